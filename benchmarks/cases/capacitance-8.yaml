# The capacitance of a sphere from 1,280 curved triangles, as a whole process.
# exact: capacitance 1
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 8, order: 2}
boundary:
  sphere: {potential: 1}
solver: {error_estimate: false}
