kernel: elastic
parameters: {young_modulus: 210000, poisson_ratio: 0.3}
domain: interior
mesh:
  file: le1.step
  select: {symmetry: x < 1e-3 or y < 1e-3 or abs(nz) > 0.9, outer: (x/3250)^2 + (y/2750)^2 > 0.98 and nx + ny > 0.5}
boundary:
  symmetry: {slide: true}
  outer: {pressure: -10}
  default: {traction: 0}
probes:
- [2000, 0, 50]
accuracy: 1e-2
