# The tutorial's bracket, pulled towards its back and then pushed sideways. Units are mm, N and MPa.
# The references are from CalculiX, with quadratic tetrahedra.
#
# expect: /load_cases/pull/surfaces/pin/mean/displacement/0 = -0.1482 within 1%
# expect: /load_cases/side/surfaces/pin/mean/displacement/1 = 0.0504 within 1.5%
kernel: elastic
parameters: {young_modulus: 210000, poisson_ratio: 0.3}
domain: interior
mesh:
  file: tutorial/bracket.step
  select:
    bolts: {face: [17, 18]}
    pin: {near: [3, 0, 38]}
boundary:
  bolts: {displacement: 0}
  default: {traction: 0}
load_cases:
  pull: {boundary: {pin: {force: [-500, 0, 0]}}}
  side: {boundary: {pin: {force: [0, 500, 0]}}}
answers: [surfaces.pin.mean.displacement]
