# Heat leaves a spherical tank through its insulation, which lies between the radii 1 and 2. The inside is held 1 degree
# above the air, and the outside is cooled by convection. The two resistances in series, 1/(8 pi) and 1/(16 pi), let
# 16 pi/3 pass and leave the outside at 1/3. The mesh is Gmsh's, of second order, from meshes/hollow-sphere.geo.
#
# expect: /surfaces/inner/integral/flux = 16.7552 within 0.05%
# expect: /surfaces/outer/mean/potential = 0.33333 within 0.05%
# expect: /probes/0/potential = 0.55556 within 0.05%
kernel: laplace
parameters: {coefficient: 1}              # the conductivity
domain: interior
mesh: meshes/hollow-sphere.msh
boundary:
  inner: {potential: 1}
  outer: {robin: {a: 1, b: 1, c: 0}}      # a is the film coefficient
probes: [[1.5, 0, 0]]
slices: [{name: middle, plane: z, points: 40}]
accuracy: 1e-2
