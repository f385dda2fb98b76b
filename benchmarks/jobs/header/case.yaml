kernel: laplace
domain: exterior
mesh: housed.step
regions:
  solid_5: {coefficient: 3.5}
mirrors:
- {plane: z, at: 0, parity: odd}
analysis: capacitance
accuracy: 1e-2
