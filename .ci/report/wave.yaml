# Complex fields on quadratic cells, a slice, a directivity, and a name that must stay text.
kernel: helmholtz
parameters: {wavenumber: 2}
domain: exterior
mesh: {name: "</script><img src=x>", shape: sphere, divisions: 3, order: 2}
background: {plane_wave: {direction: [1, 0, 0], amplitude: 1}}
boundary: {default: {flux: 0}}
slices: [{name: cut, plane: z, points: 25}]
