kernel: laplace
domain: exterior
mesh: disc.obj
analysis: added_mass
accuracy: 1e-2
