kernel: laplace
domain: exterior
mesh: {shape: box, divisions: 1, order: 1}
analysis: capacitance
accuracy: 1e-7
