# A sheet across one of two blocks that touch. The kernel has no line for either.
kernel: screened-poisson
parameters: {screening: 1}
domain: interior
mesh:
  - {shape: box, name: a, center: [0, 0, 0.5], divisions: 2, order: 2}
  - {shape: box, name: b, center: [0, 0, 1.5], divisions: 3, order: 2}
  - {shape: rectangle, name: electrode, center: [0, 0, 0.5], order: 2}
regions:
  b: {screening: 2}
boundary:
  electrode: {potential: 1}   # exact total flux: 1.7261
  default: {flux: 0}
