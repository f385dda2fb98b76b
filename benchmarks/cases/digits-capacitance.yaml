# An ellipsoid's capacitance to nine digits, as a whole process.
# exact: ellipsoid_capacitance 1 0.6 0.4
kernel: laplace
domain: exterior
mesh: {shape: ellipsoid, radii: [1, 0.6, 0.4], divisions: 2, order: 7}
boundary:
  ellipsoid: {potential: 1}
solver: {tolerance: 1e-7, error_estimate: false}
