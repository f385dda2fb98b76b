kernel: waves
parameters: {omega: 1.2, density: 1000}
domain: exterior
analysis: radiation
mesh: {shape: cylinder, name: buoy, radius: 5, height: 10, divisions: 2}
accuracy: 3e-3
