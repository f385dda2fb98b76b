# A hard sphere at ka = 10 on 62,720 flat triangles, to NumCalc's error of 2.6e-3.
# exact: hard_sphere 10
kernel: helmholtz
parameters: {wavenumber: 10}
domain: exterior
mesh: {shape: sphere, divisions: 56}
boundary:
  sphere: {flux: 0}
background:
  plane_wave: {direction: [0, 0, 1], amplitude: 1}
solver: {tolerance: 1e-3, error_estimate: false}
