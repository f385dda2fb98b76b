kernel: stokes
domain: exterior
mesh: nut.step
analysis: resistance
accuracy: 1e-2
