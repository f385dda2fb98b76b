# Six right-hand sides, to set beside one.
kernel: stokes
domain: exterior
mesh: {shape: sphere, divisions: 8, order: 2}
analysis: resistance
solver: {operator: dense, error_estimate: false}
