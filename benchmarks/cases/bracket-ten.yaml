# The bracket under ten forces and moments on one matrix.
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
load_cases:
  pull: {}
  side: {boundary: {pin: {force: [0, 500, 0]}}}
  lift: {boundary: {pin: {force: [0, 0, 500]}}}
  askew: {boundary: {pin: {force: [-300, 300, 300]}}}
  twist: {boundary: {pin: {moment: [0, 0, 5000]}}}
  tilt: {boundary: {pin: {moment: [0, 5000, 0]}}}
  wring: {boundary: {pin: {moment: [5000, 0, 0]}}}
  back: {boundary: {pin: {force: [300, 0, 400]}}}
  aslant: {boundary: {pin: {force: [-400, -300, 0]}}}
  both: {boundary: {pin: {force: [-500, 0, 0], moment: [0, -5000, 0]}}}
