# The added mass, in kg and kg m², of a hull 12 m long and 2 m across, deep in sea water. The hull is a spheroid, for
# which Lamb's inertia coefficients are exact: surge, sway, then pitch.
#
# expect: /results/added_mass/matrix/0/0 = 1163.96 within 0.3%
# expect: /results/added_mass/matrix/1/1 = 23626.1 within 0.3%
# expect: /results/added_mass/matrix/4/4 = 145321 within 0.3%
kernel: laplace
parameters: {coefficient: 1025} # the density
domain: exterior
mesh: meshes/hull.msh
analysis: added_mass
accuracy: 1e-2
