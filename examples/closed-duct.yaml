# A piston drives a duct of air whose other walls are hard. Below the first cross mode the wave is plane:
# p = i rho c v cos(k (L - x)) / sin(k L), here with L = 1 m and k = 2 pi 100 / 343 per metre.
#
# expect: /surfaces/xmax/mean/pressure/im = 4.26033 within 0.05%
# expect: /probes/0/pressure/im = 2.59481 within 0.05%
kernel: helmholtz
parameters: {frequency: 100, sound_speed: 343, density: 1.2}
domain: interior
mesh: {shape: box, size: [1, 0.2, 0.2], center: [0.5, 0, 0], divisions: [4, 1, 1], order: 2}
boundary:
  xmin: {wall_velocity: 0.01}
  default: {flux: 0}
probes: [[0.5, 0, 0]]
accuracy: 1e-3
