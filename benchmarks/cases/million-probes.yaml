# A million probes, with gradients, on four planes through a body of 4,842 nodes, for a minute.
kernel: laplace
domain: exterior
mesh: {shape: sphere, divisions: 22}
boundary:
  sphere: {potential: 1 + z}
slices:
  - {plane: x, at: 0, points: 500}
  - {plane: y, at: 0, points: 500}
  - {plane: z, at: 0, points: 500}
  - {plane: z, at: 0.5, points: 500}
solver: {error_estimate: false}
