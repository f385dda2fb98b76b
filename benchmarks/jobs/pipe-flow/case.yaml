kernel: stokes
domain: interior
mesh: part.geo
boundary:
  inlet: {velocity: [0, 0, free], traction: [0, 0, 1]}
  outlet: {velocity: [0, 0, free]}
  wall: {velocity: 0}
accuracy: 3e-3
