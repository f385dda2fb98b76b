# A ciliate, twice as long as it is wide, swims along x with no force or torque on it. Its cilia drive the liquid
# backwards: the slip is the tangential part of (-1, 0, 0). With t one over the eccentricity, the exact speed is
# t (t - (t² - 1) arcoth t).
#
# expect: /bodies/cell/velocity/0 = 0.826436 within 0.1%
kernel: stokes
parameters: {viscosity: 1}
domain: exterior
mesh: {name: cell, shape: ellipsoid, radii: [2, 1, 1], divisions: 3, order: 2}
boundary:
  cell:
    rigid: {slip: [nx*nx - 1, nx*ny, nx*nz]}
slices:
  - {name: middle, origin: [-4.5, 0, -3], edges: [[9, 0, 0], [0, 0, 6]], points: [45, 30]}
# It asks for no accuracy, which would be spent on the peak of a pressure that is zero everywhere.
