# A steel plate with a hole is pulled by 100 MPa at both ends; lengths are in mm. Nothing holds it, which is allowed
# because the loads balance. For a hole a quarter as wide as a thin plate, Roark's formula gives a peak of 323 MPa.
#
# expect: /peaks/von_mises/value = 323 within 3%
kernel: elastic
parameters: {young_modulus: 210000, poisson_ratio: 0.3}
domain: interior
mesh: meshes/plate-with-hole.msh
boundary:
  left: {traction: [-100, 0, 0]}
  right: {traction: [100, 0, 0]}
  default: {traction: [0, 0, 0]}
accuracy: 5e-2
