// The free cylinder of NAFEMS FV41, in metres: 10 long, with radii of 1.8 and 2.2. One layer of bricks.
Point(1) = {1.8, 0, 0}; Point(2) = {2.2, 0, 0};
Line(1) = {1, 2};
Transfinite Curve{1} = 2;
wall() = Extrude{0, 0, 10}{ Curve{1}; Layers{20}; Recombine; };
face = wall(1);
For quarter In {1:4}
  swept() = Extrude{{0, 0, 1}, {0, 0, 0}, Pi / 2}{ Surface{face}; Layers{6}; Recombine; };
  face = swept(0);
  Physical Volume(quarter) = {swept(1)};
EndFor
