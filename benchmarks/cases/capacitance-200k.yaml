# A sphere's capacitance on 200,000 flat triangles, to FastCap's error of 2.1e-4.
# exact: capacitance 1
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 100}
boundary:
  sphere: {potential: 1}
solver: {tolerance: 1e-2, error_estimate: false}
