# 1,003,520 flat triangles at the default tolerance, for 20 GB and 15 minutes on two cores.
# exact: capacitance 1
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 224}
boundary:
  sphere: {potential: 1}
solver: {error_estimate: false}
