kernel: elastic
parameters: {young_modulus: 1000, poisson_ratio: 0.3}
domain: interior
mesh: part.geo
boundary:
  bore: {pressure: 1}
  outer: {traction: 0}
  default: {slide: true}
probes: [[sqrt(0.5), sqrt(0.5), 0.5]]
accuracy: 1e-4
