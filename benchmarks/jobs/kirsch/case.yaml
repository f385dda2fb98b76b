kernel: elastic
parameters: {young_modulus: 1000, poisson_ratio: 0.3}
domain: interior
mesh: part.geo
boundary:
  hole: {traction: 0}
  x1: {traction: ["1-(1.5*cos(2*atan2(y,x))+cos(4*atan2(y,x)))/(x^2+y^2)+1.5*cos(4*atan2(y,x))/(x^2+y^2)^2", "-(0.5*sin(2*atan2(y,x))+sin(4*atan2(y,x)))/(x^2+y^2)+1.5*sin(4*atan2(y,x))/(x^2+y^2)^2", 0]}
  y1: {traction: ["-(0.5*sin(2*atan2(y,x))+sin(4*atan2(y,x)))/(x^2+y^2)+1.5*sin(4*atan2(y,x))/(x^2+y^2)^2", "-(0.5*cos(2*atan2(y,x))-cos(4*atan2(y,x)))/(x^2+y^2)-1.5*cos(4*atan2(y,x))/(x^2+y^2)^2", 0]}
  default: {slide: true}
probes: [[0, 1, 0.5]]
accuracy: 3e-3
