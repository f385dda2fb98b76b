kernel: laplace
domain: interior
mesh: part.geo
boundary:
  a: {potential: 1}
  b: {potential: 0}
  default: {flux: 0}
accuracy: 1e-3
