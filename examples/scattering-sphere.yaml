# A plane wave along x meets a rigid sphere at ka = 5. Rayleigh's series gives the exact far field, ahead and back.
#
# expect: /far_field/0/amplitude/re = 0.807507 within 0.5%
# expect: /far_field/0/amplitude/im = 1.629204 within 0.1%
# expect: /far_field/1/amplitude/re = -0.369270 within 0.2%
# expect: /far_field/1/amplitude/im = 0.365979 within 0.2%
kernel: helmholtz
parameters: {wavenumber: 5}
domain: exterior
mesh: {shape: sphere, divisions: 3, order: 2}
background:
  plane_wave: {direction: [1, 0, 0], amplitude: 1}
boundary:
  sphere: {flux: 0}
far_field: [[1, 0, 0], [-1, 0, 0]]
slices:
  - {name: middle, origin: [-3.5, -2.5, 0], edges: [[7, 0, 0], [0, 5, 0]], points: [56, 40]}
accuracy: 1e-2
