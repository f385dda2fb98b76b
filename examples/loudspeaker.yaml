# A driver in a spherical cabinet moves at 1 cm/s in air. The sweep gives the power in watts and the level at 1 m on
# the axis. A series of spherical waves gives the exact values, here for 125 Hz and 2 kHz.
#
# expect: 0001/results/radiated_power = 5.9903e-7 within 0.2%
# expect: 0005/results/radiated_power = 1.2793e-4 within 0.5%
# expect: 0005/probes/0/sound_pressure_level = 76.808 within 0.03%
kernel: helmholtz
parameters: {sound_speed: 343, density: 1.2}
domain: exterior
mesh: meshes/loudspeaker.msh
boundary:
  driver: {wall_velocity: 0.01}
  cabinet: {wall_velocity: 0}
probes: [[1, 0, 0]]
sweep: {frequency: [125, 250, 500, 1000, 2000]}
accuracy: 1e-2
