# One finger of a comb drive at 10 V, between two grounded fingers. Lengths are in micrometres, and with the
# permittivity in attofarads a micrometre the force is in piconewtons. The reference is half of V^2 dC/dx.
kernel: laplace
domain: exterior
parameters: {coefficient: 8.854}
mesh:
  - {shape: box, name: rotor, size: [20, 2, 4], center: [0, 0, 0]}
  - {shape: box, name: stator, size: [20, 2, 4], center: [10, 4, 0]}
mirrors:
  - {plane: y, parity: even, side: above, counts: whole}
  - {plane: z, parity: even, side: above, counts: whole}
boundary:
  rotor: {potential: 10}
  stator: {potential: 0}
integrals:
  pull: {over: rotor, of: -flux^2 * nx / (2 * coefficient)}
  energy: {over: rotor, of: flux * potential / 2}
accuracy: 1e-2
