kernel: helmholtz
parameters: {frequency: 286, sound_speed: 343, density: 1.2}
domain: interior
mesh: part.geo
boundary:
  inlet: {robin: {a: {im: -2*pi*286/343}, b: 1, c: {im: -4*pi*286/343}}}
  outlet: {impedance: 411.6}
  wall: {flux: 0}
accuracy: 1e-3
