# The capacitance of a sphere from 180 curved triangles, as a whole process.
# exact: capacitance 1
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 3, order: 2}
boundary:
  sphere: {potential: 1}
solver: {error_estimate: false}
