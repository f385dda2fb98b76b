kernel: laplace
domain: exterior
mesh: part.geo
analysis: capacitance
accuracy: 1e-3
