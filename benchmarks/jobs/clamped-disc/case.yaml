kernel: elastic
parameters: {young_modulus: 1000, poisson_ratio: 0}
domain: interior
mesh: part.geo
boundary:
  rim: {displacement: 0}
  top: {pressure: 1e-3}
  bottom: {traction: 0}
probes: [[0, 0, 0.01]]
accuracy: 1e-2
