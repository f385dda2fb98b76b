kernel: helmholtz
parameters: {sound_speed: 343, density: 1.2}
domain: exterior
mesh: {shape: sphere, divisions: 3}
boundary: {default: {wall_velocity: 0.01}}
sweep: {frequency: [80, 10, 20, 40]}
