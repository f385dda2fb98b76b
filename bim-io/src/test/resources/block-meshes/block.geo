// A 3 x 1 x 1 block of a brick, two wedges, and tetrahedra on pyramids.
For i In {0:3}
  Point(1 + i) = {i, 0, 0, 2}; Point(5 + i) = {i, 1, 0, 2};
  Line(1 + i) = {1 + i, 5 + i};
EndFor
For i In {0:2}
  Line(5 + i) = {1 + i, 2 + i}; Line(8 + i) = {5 + i, 6 + i};
  Curve Loop(1 + i) = {5 + i, 2 + i, -(8 + i), -(1 + i)};
  Plane Surface(1 + i) = {1 + i};
EndFor
Transfinite Curve{:} = 2;
Transfinite Surface{1:3};
Recombine Surface{1, 3};
brick[] = Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; };
wedges[] = Extrude {0, 0, 1} { Surface{2}; Layers{1}; Recombine; };
rest[] = Extrude {0, 0, 1} { Surface{3}; };
Physical Surface("floor") = {1:3};
Physical Surface("pad") = {2};
Physical Volume("block") = {1:3};
