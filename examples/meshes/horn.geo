// A conical horn behind the plane z = 0, open at its mouth, in metres: gmsh -2 horn.geo
SetFactory("OpenCASCADE");
Cone(1) = {0, 0, -0.2, 0, 0, 0.2, 0.02, 0.08};
Physical Surface("wall") = {1};
Physical Surface("driver") = {3};
Mesh.MeshSizeFromCurvature = 9;
Mesh.MeshSizeMax = 0.05;
Mesh.ElementOrder = 2;
