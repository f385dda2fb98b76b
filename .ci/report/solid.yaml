# Vectors and tensors on flat cells with creases: a unit tension along x.
kernel: elastic
parameters: {young_modulus: 1, poisson_ratio: 0.3}
domain: interior
mesh: {shape: box, size: [2, 1, 1], divisions: 2}
boundary: {default: {traction: [nx, 0, 0]}}
