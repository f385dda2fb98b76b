# A dipole over many wavenumbers, most of them interpolated.
kernel: helmholtz
domain: exterior
mesh: {shape: sphere, divisions: 1, order: 3}
boundary: {default: {flux: z}}
far_field: {arc: zx, from: -90, to: 90}
sweep: {wavenumber: {from: 0.2, to: 2, steps: 40, spacing: log}, interpolate: true}
