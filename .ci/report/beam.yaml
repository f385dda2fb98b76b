# A solid that bends. Its first cells miss this accuracy, so it has steps of refinement.
kernel: elastic
parameters: {young_modulus: 200e9, poisson_ratio: 0.3}
domain: interior
mesh: {shape: box, size: [0.6, 0.1, 0.1], divisions: [3,1,1]}
boundary: {xmin: {displacement: 0}, xmax: {traction: [0, 0, -1e6]}, default: {traction: 0}}
accuracy: 4e-3
