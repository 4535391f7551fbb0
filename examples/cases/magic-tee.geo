// A magic tee of WR-90 guides, in mm. Mesh it with: gmsh -3 magic-tee.geo
SetFactory("OpenCASCADE");
a = 22.86; b = 10.16;  // the sides of the guide
arm = 12;              // how far each arm stands out

Box(1) = {-a/2, 0, -a/2 - arm, a, b, a + 2*arm};  // the straight guide, along z
Box(2) = {a/2, 0, -a/2, arm, b, a};               // the H arm, on its narrow wall
Box(3) = {-a/2, b, -b/2, a, arm, b};              // the E arm, on its broad wall
BooleanUnion(4) = { Volume{1}; Delete; }{ Volume{2, 3}; Delete; };

// Each port is the face that lies in a thin box. All other faces are metal.
e = 1e-3; far = 100; end = a/2 + arm;
Physical Surface("left") = Surface In BoundingBox{-far, -far, -end - e, far, far, -end + e};
Physical Surface("right") = Surface In BoundingBox{-far, -far, end - e, far, far, end + e};
Physical Surface("sum") = Surface In BoundingBox{end - e, -far, -far, end + e, far, far};
Physical Surface("difference") = Surface In BoundingBox{-far, b + arm - e, -far, far, b + arm + e, far};
Physical Volume("air") = {4};

Mesh.MeshSizeMin = 12;
Mesh.MeshSizeMax = 12;
