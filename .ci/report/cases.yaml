# Two load cases, one of them with a name that looks like markup.
kernel: elastic
parameters: {young_modulus: 1000, poisson_ratio: 0}
domain: interior
mesh: {shape: box, size: [2, 1, 1], divisions: 1, order: 3}
boundary: {xmin: {displacement: 0}, default: {traction: 0}}
load_cases:
  once: {boundary: {xmax: {force: [1, 0, 0]}}}
  <b>twice</b>: {boundary: {xmax: {force: [2, 0, 0]}}}
