# A charged cube, whose flux has no limit at its edges.
kernel: laplace
domain: exterior
mesh: {shape: box}
boundary: {default: {potential: 1}}
accuracy: 1e-3
