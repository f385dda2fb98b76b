# A spherical bubble rises through a viscous liquid. Buoyancy loads its surface with the traction -z n, and it rises
# at the speed 1/3 (Hadamard and Rybczynski). The liquid slips along the surface, so the mean velocity there is 2/9.
#
# expect: /surfaces/sphere/mean/velocity/2 = 0.22222 within 0.1%
# expect: /probes/0/velocity/2 = 0.16667 within 0.1%
kernel: stokes
parameters: {viscosity: 1}
domain: exterior
mesh: {shape: sphere, divisions: 2}
boundary:
  sphere: {traction: [-z*nx, -z*ny, -z*nz]}
probes: [[0, 0, 2]]
accuracy: 1e-2
