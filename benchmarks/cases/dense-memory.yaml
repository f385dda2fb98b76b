# The peak memory of an iterative dense solve. Its matrix takes 1,954 MB.
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 40}
boundary:
  sphere: {potential: 1+z}
solver: {operator: dense, method: iterative, tolerance: 1e-4, error_estimate: false}
