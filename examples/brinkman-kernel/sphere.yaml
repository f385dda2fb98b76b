# A fixed sphere in a uniform flow through a porous medium.
# The exact drag is 6 pi (1 + 2 + 4/3) = 81.681: the flow's own pressure gradient pushes on it too.
kernel: brinkman
parameters: {viscosity: 1, permeability: 0.25}
domain: exterior
mesh: {shape: sphere, divisions: 4, order: 2}
background: {velocity: [0, 0, 1]}
boundary:
  sphere: {velocity: [0, 0, 0]}
