kernel: laplace
parameters: {coefficient: 0.2}
domain: interior
mesh:
  file: heatsink.step
  select: {chip: z < -0.999}
boundary:
  chip: {flux: 10/196}
  default:
    robin: {a: 50e-6, b: 1}
accuracy: 1e-2
