# A steel bar of 1 m stands on rollers on three sides and is pulled with 100 MPa. It stretches by 1e8 / 2e11 m, and its
# sides draw in by Poisson's ratio times that strain.
#
# expect: /surfaces/xmax/mean/displacement/0 = 5e-4 within 0.05%
# expect: /surfaces/ymax/mean/displacement/1 = -3.75e-5 within 0.05%
# expect: /probes/0/von_mises = 1e8 within 0.05%
kernel: elastic
parameters: {young_modulus: 2e11, poisson_ratio: 0.3}
domain: interior
mesh: {shape: box, size: [1, 0.25, 0.25], divisions: [2, 1, 1]}
boundary:
  xmin: {slide: true}
  ymin: {slide: true}
  zmin: {displacement: [free, free, 0]}   # the same as slide on this face
  xmax: {traction: [1e8, 0, 0]}
  default: {traction: [0, 0, 0]}
probes: [[0, 0, 0]]
accuracy: 1e-3
