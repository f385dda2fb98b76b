kernel: elastic
parameters: {young_modulus: 210000, poisson_ratio: 0.3}
domain: interior
mesh:
  file: bracket.step
  select: {bolts: 'hypot(x-36, abs(y)-11) < 3.35 and z < 5.2 and abs(nz) < 0.1', pin: 'hypot(y, z-38) < 5.05 and abs(nx) < 0.1'}
boundary:
  bolts: {displacement: 0}
  pin:
    traction: [-500/(2*pi*5*6), 0, 0]
  default: {traction: 0}
probes:
- [6.076, 0, 10.1318]
- [11.0, 0, 6.0]
accuracy: 1e-2
