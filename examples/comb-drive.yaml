# One finger of a comb drive at 10 V, between two grounded fingers. Lengths are in micrometres, and with the
# permittivity in attofarads a micrometre the force is in piconewtons. The reference is half of V^2 dC/dx, from the
# energies with the grounded fingers 0.2 nearer and farther.
#
# expect: /results/pull = 1874 within 2%
kernel: laplace
domain: exterior
parameters: {coefficient: 8.854}
mesh:
  - {shape: box, name: rotor, size: [20, 2, 4], center: [0, 0, 0]}
  - {shape: box, name: stator, size: [20, 2, 4], center: [10, 4, 0]}
  - {shape: box, name: other, size: [20, 2, 4], center: [10, -4, 0]}
mirrors:
  - {plane: z, parity: even, side: above, counts: whole}
boundary:
  rotor: {potential: 10}
  default: {potential: 0}
integrals:
  pull: {over: rotor, of: -flux^2 * nx / (2 * coefficient)}
  energy: {over: rotor, of: flux * potential / 2}
accuracy: 1e-2
answers: [results]
