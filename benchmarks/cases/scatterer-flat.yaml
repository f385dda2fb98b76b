# The hard sphere at ka = 10 on the 5,120 flat triangles of the warm benchmark, for its error.
# exact: hard_sphere 10
kernel: helmholtz
parameters: {wavenumber: 10}
domain: exterior
mesh: {shape: sphere, divisions: 16}
background: {plane_wave: {direction: [0, 0, 1]}}
boundary:
  sphere: {flux: 0}
solver: {tolerance: 1e-3, operator: dense, error_estimate: false}
