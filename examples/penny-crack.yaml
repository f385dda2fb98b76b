# A round crack, 10 mm across, deep in steel that is pulled across it by 100 MPa. Lengths are in mm.
# The reference is Sneddon's: the middle of each face moves by 4 (1 - nu^2) sigma a / (pi E).
#
# expect: /peaks/displacement/value = 0.0028966 within 1%
kernel: elastic
domain: exterior
parameters: {young_modulus: 200000, poisson_ratio: 0.3}
mesh: {shape: disc, name: crack, radius: 5, order: 2}
mirrors:
  - {plane: x, parity: even, side: above}
  - {plane: y, parity: even, side: above}
background:
  stress: [[0, 0, 0], [0, 0, 0], [0, 0, 100]]
boundary:
  crack: {traction: 0}
accuracy: 1e-3
answers: [peaks.displacement]
