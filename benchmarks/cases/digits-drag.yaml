# An ellipsoid's drag along its shortest axis to eight digits, as a whole process.
# exact: ellipsoid_drag 1 0.6 0.4
kernel: stokes
domain: exterior
mesh: {shape: ellipsoid, radii: [1, 0.6, 0.4], divisions: 2, order: 6}
boundary:
  ellipsoid: {velocity: [0, 0, 1]}
solver: {tolerance: 1e-8, error_estimate: false}
