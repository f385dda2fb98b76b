# 100,820 flat triangles at the default tolerance: a tenth of laplace-million.
# exact: capacitance 1
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 71}
boundary:
  sphere: {potential: 1}
solver: {error_estimate: false}
