kernel: helmholtz
parameters: {frequency: 140, sound_speed: 343, density: 1.2}
domain: interior
mesh: part.geo
boundary:
  mouth: {pressure: 1}
  default: {flux: 0}
accuracy: 1e-2
