kernel: helmholtz
parameters: {frequency: 3250, sound_speed: 1500, density: 1000}
domain: exterior
mesh: part.geo
regions:
  bubble: {sound_speed: 343, density: 1.2}
background: {plane_wave: {direction: [0, 0, 1]}}
far_field: [[0, 0, 1]]
accuracy: 3e-3
