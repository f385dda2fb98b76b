kernel: laplace
parameters: {coefficient: 1}
domain: interior
mesh:
  - part.geo
  - {shape: sphere, name: dipole, radius: 0.01, center: [0, 0, 0.7], divisions: 2, order: 2}
regions:
  skull: {coefficient: 1/80}
  brain: {coefficient: 1}
boundary:
  scalp: {flux: 0}
  dipole: {flux: (z-0.7)/0.01/(2*pi*0.01^3)}
probes: [[0, 0, 0.998], [0, 0, -0.998]]
accuracy: 3e-3
