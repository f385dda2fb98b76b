# A sphere at unit potential in an electrolyte. The exact flux is 1 + screening = 3.
kernel: screened-poisson
parameters: {screening: 2}
domain: exterior
mesh: {shape: sphere, divisions: 4, order: 2}
boundary:
  sphere: {potential: 1}
probes: [[0, 0, 2]]   # exact: exp(-2) / 2 = 0.0676676
