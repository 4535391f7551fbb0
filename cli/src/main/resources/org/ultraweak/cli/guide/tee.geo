// An H-plane tee of WR-90 guides, in mm. Mesh it with: gmsh -3 tee.geo
SetFactory("OpenCASCADE");
a = 22.86; b = 10.16; arm = 12;

Box(1) = {0, 0, 0, a, b, a};
Box(2) = {0, 0, -arm, a, b, arm};
Box(3) = {0, 0, a, a, b, arm};
Box(4) = {a, 0, 0, arm, b, a};
BooleanFragments{ Volume{:}; Delete; }{}  // so that volumes which touch share their nodes

// Each port is the face that lies in a thin box.
e = 1e-3; far = 100; end = a + arm;
Physical Surface("left") = Surface In BoundingBox{-far, -far, -arm - e, far, far, -arm + e};
Physical Surface("right") = Surface In BoundingBox{-far, -far, end - e, far, far, end + e};
Physical Surface("branch") = Surface In BoundingBox{end - e, -far, -far, end + e, far, far};
Physical Volume("centre") = {1};
Physical Volume("arms") = {2, 3, 4};

// Coarse cells do, since the program refines them. Add -order 3 if a wall is round.
Mesh.MeshSizeMin = 14;
Mesh.MeshSizeMax = 14;
