// Source of halves-*: the rectangle [0, 2] x [0, 1], in triangles on the left and in clockwise
// quadrilaterals on the right, with overlapping groups. Run: gmsh halves.geo -parse_and_exit
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0};
Point(4) = {2, 1, 0}; Point(5) = {1, 1, 0}; Point(6) = {0, 1, 0};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {7, -4, -3, -2}; Plane Surface(2) = {2};
Transfinite Curve{1:7} = 2; Transfinite Surface{1, 2}; Recombine Surface{2};
Physical Curve("wall", 1) = {1:6};
Physical Curve("left side", 2) = {-6};
Physical Curve(9) = {3};
Physical Surface("all", 1) = {1, 2};
Physical Surface("cœur", 2) = {2};
Mesh 2; SetOrder 2;
Save "halves-text.msh2"; Save "halves-text.msh4";
Mesh.Binary = 1;
Save "halves-binary.msh2"; Save "halves-binary.msh4";
