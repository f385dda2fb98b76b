# The Maxwell capacitance matrix, in farads, of three metal balls in air. Kelvin's images give the exact values.
#
# expect: /results/capacitance/matrix/0/0 = 1.48787e-12 within 0.05%
# expect: /results/capacitance/matrix/0/1 = -4.0818e-13 within 0.05%
# expect: /results/capacitance/matrix/1/2 = -9.547e-14 within 0.1%
# expect: /results/capacitance/matrix/2/2 = 6.8294e-13 within 0.05%
kernel: laplace
parameters: {coefficient: 8.8541878e-12} # the permittivity
domain: exterior
mesh:
  - {name: large, shape: sphere, radius: 0.010, divisions: 2, order: 2}
  - {name: medium, shape: sphere, radius: 0.007, center: [0.022, 0, 0], divisions: 2, order: 2}
  - {name: small, shape: sphere, radius: 0.005, center: [0.006, 0.019, 0], divisions: 2, order: 2}
analysis: capacitance
slices:
  - {name: middle, origin: [-0.022, -0.02, 0], edges: [[0.062, 0, 0], [0, 0.052, 0]], points: [48, 40]}
accuracy: 1e-3
