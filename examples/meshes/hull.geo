// A submerged hull: a spheroid 12 m long and 2 m across. Mesh it with: gmsh -2 hull.geo
SetFactory("OpenCASCADE");
Point(1) = {0, 0, 0};
Point(2) = {6, 0, 0};
Point(3) = {-6, 0, 0};
Point(4) = {0, 0, -1};
Ellipse(1) = {2, 1, 2, 4};
Ellipse(2) = {4, 1, 2, 3};
Extrude {{1, 0, 0}, {0, 0, 0}, 2 * Pi} { Curve{1, 2}; }
Coherence;
Physical Surface("hull") = Surface{:};

// Elements shrink with the girth towards the bow and the stern.
Field[1] = MathEval;
Field[1].F = "0.07 + 0.55 * Sqrt(y^2 + z^2)";
Background Field = 1;
Mesh.CharacteristicLengthExtendFromBoundary = 0;
Mesh.ElementOrder = 2;
