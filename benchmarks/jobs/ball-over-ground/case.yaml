kernel: laplace
domain: exterior
mesh: {shape: sphere, center: [0, 0, 1.0001], divisions: 4, order: 2}
analysis: capacitance
mirrors: [{plane: z, parity: odd}]
accuracy: 1e-3
