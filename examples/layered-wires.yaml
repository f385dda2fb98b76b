# Two wires lie on an oxide over a nitride, and two more cross above them. Lengths are in micrometres, and with the
# permittivities in attofarads a micrometre the capacitances are in attofarads. The references are from FastCap.
#
# expect: /results/capacitance/matrix/0/0 = 413 within 3%
# expect: /results/capacitance/matrix/0/2 = -54.4 within 3%
# expect: /results/capacitance/matrix/2/3 = -83.8 within 3%
kernel: laplace
domain: exterior
parameters: {coefficient: 8.854}
mesh:
  - {shape: box, name: lower1, size: [5, 1, 1], center: [0, -1, 0.5], divisions: [4, 1, 1], order: 2}
  - {shape: box, name: lower2, size: [5, 1, 1], center: [0, 1, 0.5], divisions: [4, 1, 1], order: 2}
  - {shape: box, name: upper1, size: [1, 5, 1], center: [-1, 0, 2.5], divisions: [1, 4, 1], order: 2}
  - {shape: box, name: upper2, size: [1, 5, 1], center: [1, 0, 2.5], divisions: [1, 4, 1], order: 2}
  - {shape: box, name: oxide, size: [9, 9, 1], center: [0, 0, -0.5], divisions: [3, 3, 1], order: 2}
  - {shape: box, name: nitride, size: [9, 9, 3], center: [0, 0, -2.5], divisions: [3, 3, 1], order: 2}
regions:
  oxide: {coefficient: 34.53}     # a relative permittivity of 3.9
  nitride: {coefficient: 66.41}   # 7.5
analysis: capacitance
