kernel: helmholtz
parameters: {sound_speed: 343, density: 1.2, frequency: 1500}
domain: interior
mesh:
  file: muffler.brep
  select: {inlet: x < -0.0599, outlet: x > 0.3422}
mirrors:
- {plane: y, parity: even}
- {plane: z, parity: even}
boundary:
  inlet:
    robin:
      a: {im: -2*pi*frequency/sound_speed}
      b: 1
      c: {im: -4*pi*frequency/sound_speed}
  outlet: {impedance: density*sound_speed}
  default: {flux: 0}
accuracy: 1e-2
