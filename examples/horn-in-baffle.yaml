# A conical horn, 0.2 m long, set into a large wall. The driver at its throat moves at 1 cm/s.
# The reference is Webster's equation with the load of a piston at the mouth, which is itself approximate.
#
# expect: /results/radiated_power = 2.39e-6 within 10%
kernel: helmholtz
domain: exterior
parameters: {frequency: 400, sound_speed: 343, density: 1.2}
mesh: meshes/horn.msh
mirrors:
  - {plane: z, parity: even, side: above}
boundary:
  driver: {wall_velocity: 0.01}
  wall: {flux: 0}
far_field: [[0, 0, 1]]
