kernel: helmholtz
parameters: {frequency: 210, sound_speed: 343, density: 1.2}
domain: interior
mesh: {shape: box, size: [3.4, 0.05, 0.05], center: [1.7, 0, 0], divisions: [68, 1, 1]}
boundary:
  xmin: {wall_velocity: 1}
  default: {flux: 0}
probes: [[3.4, 0, 0]]
accuracy: 1e-4
