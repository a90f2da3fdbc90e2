# Every kind of element, and what stays true of it once its group is known.
gap> START_TEST("cgroups: kinds");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> Id := IdCGroupByParameters;;
gap> big := 10 ^ 20 + 39;;
gap> Known := function(G) Same(G, IsCGroup(G), true); return G; end;;
gap> Check := function(name, G, id)
>   local xy, map;
>   Same(name, IdCGroup(G), id);
>   xy := CGroupGenerators(G);
>   Same(name, xy[2] * xy[1], xy[1] * POW_OBJ_INT(xy[2], CGroupParameters(id)[3]));
>   map := IsomorphismCGroups(G, CGroupById(id));
>   Same(name, PreImagesRepresentative(map, ImagesRepresentative(map, G.2 * xy[2])), G.2 * xy[2]);
>   Same(name, Size(Centre(G)), Size(Centre(CGroupById(id))));
> end;;

# Wrapped elements
gap> perms := [(1, 2, 3, 4, 5), (2, 3, 5, 4)];;
gap> Affine := {one, r} -> [[[1, 1], [0, 1]], [[r, 0], [0, 1]]] * one;;
gap> Check("memory", GroupWithMemory(Group(perms)), [20, 3]);
gap> Check("memory", GroupWithMemory(Group(Affine(Z(7) ^ 0, 3))), [42, 6]);
gap> Check("programs", Group(StraightLineProgGens(perms)), [20, 3]);
gap> Check("objects", Group(List(Affine(Z(7) ^ 0, 3),
>                                m -> NewMatrix(IsPlistMatrixRep, GF(7), 2, m))), [42, 6]);
gap> G := GroupWithMemory(Group(perms));;
gap> ResultOfStraightLineProgram(SLPOfElm(CGroupGenerators(G)[2]), perms)
>    = StripMemory(CGroupGenerators(G)[2]);
true

# Tuples
gap> S3 := SymmetricGroup(3);;
gap> Check("tuples", DirectProduct(S3, CGroupById(big, 1)), Id(2 * big, 3, -1));
gap> Check("tuples", DirectProduct(Group([[E(5)]]), CGroupsTest.Fp(3, 7, 2), Group((1, 2))),
>          Id(30, 7, 2));
gap> List([Group([[1, 1], [0, 1]]), Group([[-1]]), FreeGroup(1)],
>         H -> IsCGroup(DirectProduct(S3, H)));
[ false, false, false ]

# Matrices over rings
gap> for m in [15, 1009 * 1013, 49, 3 ^ 5 * 1000003, 3 * 1000000000039] do
>   Check(m, Group(Affine(One(Integers mod m), -1)), Id(2, m, -1));
> od;
gap> IsCGroup(Group(Affine(One(Integers mod 12), -1)));
false
gap> for n in [3, 1001, 3003] do
>   Check(n, Group([[E(n), 0], [0, E(n) ^ -1]], [[0, 1], [1, 0]]), Id(2, n, -1));
> od;
gap> List([[[[2, 0], [0, E(1001)]]], [[[1 + E(61)]]], [[[3 / 5, 4 / 5], [-4 / 5, 3 / 5]]],
>          [[[E(7), 0], [0, 1]], [[E(7), 1], [0, 1]]]], list -> IsCGroup(Group(list)));
[ false, false, false, false ]

# This group is infinite, but modulo the prime of its view it has order 2.
gap> q := CGROUPS.Arith.PrimeOneMod(1, 502);;
gap> IsCGroup(Group([[-1, 0], [0, 1]], [[-1, q], [0, 1]]));
false
gap> for field in [GF(7), Rationals] do
>   t := Indeterminate(field, 1);
>   u := Indeterminate(field, 2);
>   Same(field, IsCGroup(Group([[t, 0], [0, 1]] * t ^ 0)), false);
>   Same(field, IsCGroup(Group([[1, t], [0, 1]] * t ^ 0)), field = GF(7));
>   Same(field, IsCGroup(Group([[1, t], [0, 1]] * t ^ 0, [[1, u], [0, 1]] * t ^ 0)), false);
>   Check(field, Group([[0, t], [1 / t, 0]] * t ^ 0, [[0, -t], [1 / t, -1]] * t ^ 0), [6, 2]);
> od;

# Pcp generators of relative order 1, and infinitely many generators
gap> if CGroupsTest.Has("polycyclic") then
>   Check("pcp", ValueGlobal("AbelianPcpGroup")(3, [1, 9, 25]), [225, 1]);
>   G := CGroupById(ValueGlobal("IsPcpGroup"), 60, 5);
>   Same("pcp", ValueGlobal("IsPcpGroup")(G / DerivedSubgroup(G)), true);
> fi;
gap> IsCGroup(FreeGroup(infinity));
false

# Composite relative orders
gap> warnings := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> G := CGroupsTest.Build([[4, 15], [[2, 1, [2, 2]]]]);;
gap> Order(Image(IsomorphismCGroups(Subgroup(G, [G.1, G.2 ^ 3]), CGroupById(20, 3)), G.2 ^ 3));
5

# Membership of what has no inverse, or another identity
gap> SetInfoLevel(InfoWarning, 0);
gap> ring := GroupRing(GF(2), S3);;
gap> for pair in [[PartialPerm([5], [5]), PartialPerm([1, 2, 3])], [0 * Z(7), Z(7)],
>     [ZmodnZObj(3, 9), ZmodnZObj(2, 9)], [Transformation([1, 1]), Transformation([2, 1])],
>     [Zero(ring), (1, 2) ^ Embedding(S3, ring)], [[[0]], [[-1]]], [[[1, 0], [0, 1]], [[-1]]],
>     [DirectProductElement([0 * Z(3), ()]), DirectProductElement([Z(3), (1, 2)])],
>     [GeneratorsWithMemory([(1, 3)])[1], (1, 2)]] do
>   G := Known(Group(pair[2]));
>   Same(pair, [pair[1] in G, pair[2] in G], [false, true]);
> od;
gap> SetInfoLevel(InfoWarning, warnings);
gap> GeneratorsWithMemory([(1, 2)])[1] in Known(Group((1, 2)));
true

# A wrong stored size
gap> G := Group(perms);; SetSize(G, 5);
gap> IdCGroup(G);
Error, IdCGroup: the group has the stored size 5, but its generators give a C-group of order 20
gap> G := Group((1, 2), (3, 4));; SetSize(G, 2);
gap> IdCGroup(G);
Error, IdCGroup: <G> must be a C-group, but it has a Sylow subgroup that is not cyclic

#
gap> STOP_TEST("cgroups: kinds");
