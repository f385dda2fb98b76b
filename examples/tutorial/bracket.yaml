# The case of docs/tutorial.md: a steel bracket on two bolts, with 500 N on its pin. Units are mm, N and MPa.
kernel: elastic
parameters: {young_modulus: 210000, poisson_ratio: 0.3}
domain: interior
mesh:
  file: bracket.step
  select:
    bolts: {face: [17, 18]}
    pin: {near: [3, 0, 38]}
    fillet: {face: 4}
boundary:
  bolts: {displacement: 0}
  pin: {force: [-500, 0, 0]}
  default: {traction: 0}
answers: [surfaces.pin.mean.displacement, surfaces.fillet.peak.von_mises]
