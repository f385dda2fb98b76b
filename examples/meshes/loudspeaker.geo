// A spherical cabinet of radius 0.1 m, whose driver is the cap within 30 degrees of +x.
// Mesh it with: gmsh -2 loudspeaker.geo
a = 0.1; cap = Pi / 6;
Point(1) = {0, 0, 0};
Point(2) = {a, 0, 0, 0.03};
Point(3) = {-a, 0, 0, 0.046};
For i In {0:3}
  Point(10 + i) = {a * Cos(cap), a * Sin(cap) * Cos(i * Pi / 2), a * Sin(cap) * Sin(i * Pi / 2), 0.023};
  Point(20 + i) = {0, a * Cos(i * Pi / 2), a * Sin(i * Pi / 2), 0.042};
  Circle(10 + i) = {2, 1, 10 + i};
  Circle(20 + i) = {10 + i, 1, 20 + i};
  Circle(30 + i) = {20 + i, 1, 3};
EndFor
Point(4) = {a * Cos(cap), 0, 0};
For i In {0:3}
  j = (i + 1) % 4;
  Circle(40 + i) = {10 + i, 4, 10 + j};
  Circle(50 + i) = {20 + i, 1, 20 + j};
  Curve Loop(10 + i) = {10 + i, 40 + i, -(10 + j)};
  Curve Loop(20 + i) = {20 + i, 50 + i, -(20 + j), -(40 + i)};
  Curve Loop(30 + i) = {30 + i, -(30 + j), -(50 + i)};
  For band In {10:30:10}
    Surface(band + i) = {band + i} In Sphere {1};
  EndFor
EndFor
Physical Surface("driver") = {10:13};
Physical Surface("cabinet") = {20:23, 30:33};
Mesh.ElementOrder = 2;
