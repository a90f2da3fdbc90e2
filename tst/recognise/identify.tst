# Groups as users bring them.
gap> START_TEST("cgroups: identify");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;

# Every representation
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([2, 6, 20, 63],
>                       [2, 6, 8, 20, 36, 42, 60, 63, 156, 273, 780])) do
>   for G in CGroupsTest.Forms(id) do
>     Same(id, [HasIdCGroup(G), IsZGroup(G), IdCGroup(G)], [false, true, id]);
>   od;
> od;

# Pc sequences from random composition series, and with composite orders
gap> warnings := InfoLevel(InfoWarning);;
gap> SetInfoLevel(InfoWarning, 0);
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([36, 180], [36, 180, 468, 600, 819, 1360])) do
>   G := CGroupsTest.RandomPc(CGroupById(id));
>   Same(id, IdCGroup(G), id);
>   p := CGroupParameters(id);
>   if p[2] > 1 then
>     G := CGroupsTest.Build([p{[1, 2]}, [[2, 1, [2, p[3]]]]]);
>     Same(id, [IdCGroup(G), IdCGroup(CGroupsTest.Scrambled(G))], [id, id]);
>     Same(id, IdCGroup(Group(G.2)), [p[2], 1]);
>   fi;
> od;
gap> List([[2, 1], [2, 2], [2, 3], [2, 5]],
>      w -> IsCGroup(CGroupsTest.Build([[4, 6], [[1, 0, w]]])));
[ true, false, true, true ]
gap> SetInfoLevel(InfoWarning, warnings);

# Subgroups and quotients of groups that are no C-groups
gap> for G in [SymmetricGroup(4), GL(2, 3), SL(2, 3),
>           DirectProduct(DihedralGroup(12), CGroupsTest.Plain(CGroupById(20, 3)))] do
>   for H in List(ConjugacyClassesSubgroups(G), Representative) do
>     Same(H, IsCGroup(CGroupsTest.Fresh(H)), Exponent(H) = Size(H));
>   od;
>   for H in List(NormalSubgroups(G), N -> G / N) do
>     Same(H, IsCGroup(CGroupsTest.Fresh(H)), Exponent(H) = Size(H));
>   od;
> od;

# Permutations
gap> List([Group(()), Group([], ()), Group((1, 2), (), (3, 4, 5), (1, 2)),
>       Group((1, 2)(4, 5, 6, 7), (1, 2, 3))], IdCGroup);
[ [ 1, 1 ], [ 1, 1 ], [ 6, 1 ], [ 12, 2 ] ]
gap> List([SymmetricGroup(100), Group((1, 2), (3, 4)), AlternatingGroup(5),
>       Group((1, 2, 3), (1, 3, 2)(4, 5, 6))], IsCGroup);
[ false, false, false, false ]

# Automorphisms and units
gap> IdCGroup(AutomorphismGroup(DihedralGroup(14))) = IdCGroupByParameters(6, 7, 3);
true
gap> IdCGroup(AutomorphismGroup(CyclicGroup(1009)));
[ 1008, 1 ]
gap> IsCGroup(AutomorphismGroup(CyclicGroup(8)));
false
gap> for m in [2 .. 130] do
>   U := Units(Integers mod m);
>   Same(m, IsCGroup(U), Lambda(m) = Phi(m));
>   if IsCGroup(U) then
>     Same(m, IdCGroup(U), [Phi(m), 1]);
>   fi;
> od;

# An affine group over a large prime field
gap> p := 1000000000039;;
gap> t := Z(p) ^ ((p - 1) / 6);;
gap> G := Group([[t, 0], [0, 1]] * One(t), [[t ^ 2, 12345], [0, 1]] * One(t));;
gap> IdCGroup(G) = IdCGroupByParameters(6, p, Int(t));
true

# Infinite groups
gap> List([Group([[1, 1], [0, 1]]), Group([[-1, 0], [0, 1]], [[-1, 1], [0, 1]]),
>       Group([[0, 1], [-1, 0]], [[0, 1], [-1, -1]]), FreeGroup(2)], IsCGroup);
[ false, false, false, false ]
gap> if CGroupsTest.Has("polycyclic") then
>   Same("pcp", IsCGroup(ValueGlobal("DihedralPcpGroup")(0)), false);
> fi;
gap> IdCGroup(FreeGroup(0));
[ 1, 1 ]

# Parameters that are not canonical
gap> [IdCGroupByParameters(3, 7, 2), IdCGroupByParameters(3, 7, 4),
>  IdCGroupByParameters(2, 15, 4), IdCGroupByParameters(2, 15, -1),
>  IdCGroupByParameters(5, 1, 7), IdCGroupByParameters(1, 5, 6)];
[ [ 21, 2 ], [ 21, 2 ], [ 30, 4 ], [ 30, 3 ], [ 5, 1 ], [ 5, 1 ] ]

# No logarithm is taken that the answer does not need.
gap> p := NextPrimeInt(2 ^ 50);;
gap> q := Filtered([2, 4 .. 1000] * p + 1, IsPrimeInt);;
gap> r := List(q, q -> PowerModInt(5, (q - 1) / p, q));;
gap> IdCGroupByParameters(p, q[1], r[1])[2];
2
gap> G := CGroupsTest.Fp(p, q[1] * q[2], ChineseRem(q{[1, 2]}, r{[1, 2]}));;
gap> AddSet(Primes2, q[1]);
gap> IsCGroup(G) and CGroupCluster(G) = [[p, q[1], 1], [p, q[2], 1]];
true
gap> IdCGroup(G);
Error, IdCGroup: the answer needs a discrete logarithm modulo the prime 1125899906842679, past the limit of 2^46
gap> RemoveSet(Primes2, q[1]);

# One that is needed
gap> p := NextPrimeInt(2 ^ 36);;
gap> q := Filtered([2, 4 .. 1000] * p + 1, IsPrimeInt);;
gap> G := CGroupById(p * q[1] * q[2], 12345678901);;
gap> IdCGroup(CGroupsTest.Scrambled(G))[2];
12345678901

# Groups that nobody asked about
gap> HasIsCGroup(CyclicGroup(6)) or HasIsCGroup(SymmetricGroup(3));
false

#
gap> STOP_TEST("cgroups: identify");
