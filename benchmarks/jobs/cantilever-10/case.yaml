kernel: elastic
parameters: {young_modulus: 1000, poisson_ratio: 0}
domain: interior
mesh: part.geo
boundary:
  root: {displacement: 0}
  tip: {traction: [0, 0, 1]}
  default: {traction: 0}
accuracy: 3e-3
