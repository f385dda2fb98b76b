# A hard sphere at ka = 10 from 320 curved triangles, as a whole process.
# exact: hard_sphere 10
kernel: helmholtz
parameters: {wavenumber: 10}
domain: exterior
mesh: {shape: sphere, divisions: 4, order: 2}
background: {plane_wave: {direction: [0, 0, 1]}}
boundary:
  sphere: {flux: 0}
solver: {tolerance: 1e-4, error_estimate: false}
