kernel: helmholtz
parameters: {frequency: 54.5, sound_speed: 343, density: 1.2}
domain: interior
mesh: part.geo
background: {point_source: {position: [1, 1.2, 0.8]}}
boundary:
  default: {flux: 0}
probes: [[4.2, 3.1, 1.2]]
accuracy: 1e-3
