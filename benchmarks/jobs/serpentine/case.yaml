kernel: stokes
parameters: {viscosity: 1e-3}
domain: interior
mesh:
  file: serpentine.step
  select: {inlet: x < 1e-6 and y < 0.11 and nx < -0.99, outlet: x > 1.999999 and y > 2.29 and nx > 0.99}
boundary:
  inlet:
    velocity: [free, 0, 0]
    traction: [1000, 0, 0]
  outlet:
    velocity: [free, 0, 0]
  default: {velocity: 0}
accuracy: 1e-2
