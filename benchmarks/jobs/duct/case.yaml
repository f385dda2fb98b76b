kernel: helmholtz
parameters: {frequency: 169.785, sound_speed: 343, density: 1.2}
domain: interior
mesh: part.geo
boundary:
  piston: {wall_velocity: 0.001}
  default: {flux: 0}
accuracy: 1e-4
