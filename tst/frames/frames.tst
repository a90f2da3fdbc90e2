# Logarithms and frames for each kind of element.
gap> START_TEST("cgroups: frames");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;
gap> source := RandomSource(IsMersenneTwister, 6);;

# A logarithm is found for each power of the base, however often it is asked for. A frame on that base
# gives coordinates to nothing else.
gap> Check := function(base, outsider)
>   local view, order, Logarithm1, k;
>   view := CGROUPS_View(One(base), [base, outsider]);
>   order := view.Order(view.Image(base));
>   Logarithm1 := CGROUPS.Views.Logarithm(view, view.Image(base), order, 1);
>   for k in Concatenation([0, 1, order - 1], List([1 .. 9], _ -> Random(source, 0, order - 1))) do
>     Same([base, k], Logarithm1(view.Image(base ^ k)) mod order, k mod order);
>   od;
>   return [order, CGROUPS.Framing.On(CGROUPS.Shapes.New([order], order, 1, 0), base, One(base))
>                    .Coordinates(outsider)];
> end;;
gap> Check(DiagonalMat([Z(1009) ^ 144, Z(1009) ^ 7]), DiagonalMat([Z(1009) ^ 144, Z(1009)]));
[ 1008, fail ]
gap> Check((1, 2, 3, 4)(5, 6, 7, 8, 9, 10), (1, 2, 3, 4));
[ 12, fail ]
gap> P := AbelianGroup([36, 2]);; Check(P.1, P.2);
[ 36, fail ]
gap> Check([[1, 1, 0], [0, 1, 1], [0, 0, 1]] * Z(101) ^ 0, [[1, 0, 1], [0, 1, 0], [0, 0, 1]] * Z(101) ^ 0);
[ 101, fail ]
gap> Check(Z(1009) ^ 2, Z(1009));
[ 504, fail ]
gap> Check([[E(9), 0], [0, -1]], [[-1, 0], [0, 1]]);
[ 18, fail ]
gap> Check(DirectProductElement([(1, 2, 3, 4), Z(7)]), DirectProductElement([(1, 2, 3, 4), Z(7) ^ 2]));
[ 12, fail ]

# The frame of a group and that of a subgroup translate both ways, and keep their relation.
gap> for id in CGroupsTest.Tier([[12, 2], [60, 6]], IdsOfAllCGroups([12, 60, 126])) do
>   for G in CGroupsTest.Forms(id) do
>     IsCGroup(G);
>     for U in [G, Subgroup(G, [Random(source, G), Random(source, G) ^ 2])] do
>       frame := CGROUPS.Known.Frame(U);
>       xy := CGROUPS.Frames.Generators(frame);
>       pair := CGROUPS.Pairs.New(Random(source, 0, frame.a - 1), Random(source, 0, frame.b - 1));
>       Same(id, [List(xy, Order), xy[2] ^ xy[1], frame.Element(pair), frame.Coordinates(frame.Element(pair))],
>            [[frame.a, frame.b], xy[2] ^ frame.r, xy[1] ^ pair.i * xy[2] ^ pair.j, pair]);
>       Same(id, fail in List(GeneratorsOfGroup(G), frame.Coordinates), Size(U) < id[1]);
>     od;
>   od;
> od;

#
gap> STOP_TEST("cgroups: frames");
