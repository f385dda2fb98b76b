kernel: stokes
domain: interior
mesh: part.geo
boundary:
  ball: {velocity: [0, 0, 1]}
  wall: {velocity: 0}
accuracy: 3e-3
