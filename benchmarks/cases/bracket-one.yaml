# The bracket under one load, to compare with bracket-ten.
kernel: elastic
parameters: {young_modulus: 210000, poisson_ratio: 0.3}
domain: interior
mesh:
  file: ../../examples/tutorial/bracket.step
  select:
    bolts: {face: [17, 18]}
    pin: {near: [3, 0, 38]}
boundary:
  bolts: {displacement: 0}
  pin: {force: [-500, 0, 0]}
  default: {traction: 0}
answers: [surfaces.pin.mean.displacement]
