# One right-hand side, to set beside six.
kernel: stokes
domain: exterior
mesh: {shape: sphere, divisions: 8, order: 2}
boundary:
  sphere: {velocity: [1, 0, 0]}
solver: {operator: dense, error_estimate: false}
