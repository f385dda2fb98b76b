# A disc with no thickness on the joint between two porous blocks. The kernel has no line for either.
kernel: brinkman
parameters: {viscosity: 1, permeability: 1}
domain: interior
mesh:
  - {shape: box, name: a, center: [0, 0, -0.5], divisions: 1, order: 2}
  - {shape: box, name: b, center: [0, 0, 0.5], divisions: 2, order: 2}
  - {shape: disc, radius: 0.3, divisions: 1, order: 2}
regions:
  b: {permeability: 0.25}
boundary:
  b.zmax: {traction: 0}
  default: {velocity: [0, 0, 1]}   # exact force on a.zmin: -5
