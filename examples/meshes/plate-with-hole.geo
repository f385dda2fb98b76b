// A plate 160 x 80 x 8 mm with a central hole 20 mm across. Mesh it with: gmsh -2 plate-with-hole.geo
SetFactory("OpenCASCADE");
Box(1) = {-80, -40, -4, 160, 80, 8};
Cylinder(2) = {0, 0, -4, 0, 0, 8, 10};
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };
left() = Surface In BoundingBox {-81, -41, -5, -79, 41, 5};
right() = Surface In BoundingBox {79, -41, -5, 81, 41, 5};
hole() = Surface In BoundingBox {-11, -11, -5, 11, 11, 5};
sides() = Surface{:};
sides() -= {left(), right(), hole()};
Physical Surface("left") = {left()};
Physical Surface("right") = {right()};
Physical Surface("hole") = {hole()};
Physical Surface("sides") = {sides()};

// Elements grow away from the hole.
Field[1] = MathEval;
Field[1].F = "3.6 + 0.6 * (Sqrt(x^2 + y^2) - 10)";
Background Field = 1;
Mesh.CharacteristicLengthExtendFromBoundary = 0;
Mesh.CharacteristicLengthMax = 24;
Mesh.ElementOrder = 2;
