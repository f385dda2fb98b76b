kernel: stokes
domain: exterior
mesh: part.geo
boundary:
  default: {velocity: [0, 0, 1]}
accuracy: 3e-3
