# The capacitances of 10 by 10 crossing wires on a substrate of two layers, to 1%.
kernel: laplace
domain: exterior
parameters: {coefficient: 8.8541878e-12}
mesh: {file: bus.lst, order: 2}
regions:
  "permittivity 3,9": {coefficient: 3.9*8.8541878e-12}
  "permittivity 7,5": {coefficient: 7.5*8.8541878e-12}
analysis: capacitance
solver: {tolerance: 3e-3, operator: compressed, error_estimate: false}
