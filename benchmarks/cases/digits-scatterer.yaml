# The sound at three points around a hard sphere at ka = 10 to five digits, as a whole process.
# exact: hard_sphere_probes 10
kernel: helmholtz
parameters: {wavenumber: 10}
domain: exterior
mesh: {shape: sphere, divisions: 3, order: 7}
background: {plane_wave: {direction: [0, 0, 1]}}
boundary:
  sphere: {flux: 0}
probes: [[0, 0, 2], [0, 0, -2], [2, 0, 0]]
solver: {error_estimate: false}
