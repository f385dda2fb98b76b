# The bracket under ten forces, which turn from one side to the other, on one matrix.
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
  at0: {boundary: {pin: {force: [-500, 0, 0]}}}
  at18: {boundary: {pin: {force: [-476, 93, 73]}}}
  at36: {boundary: {pin: {force: [-405, 176, -73]}}}
  at54: {boundary: {pin: {force: [-294, 243, -308]}}}
  at72: {boundary: {pin: {force: [-155, 285, -308]}}}
  at90: {boundary: {pin: {force: [0, 300, 0]}}}
  at108: {boundary: {pin: {force: [155, 285, 308]}}}
  at126: {boundary: {pin: {force: [294, 243, 308]}}}
  at144: {boundary: {pin: {force: [405, 176, 73]}}}
  at162: {boundary: {pin: {force: [476, 93, -73]}}}
