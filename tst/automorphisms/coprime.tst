# Semidirect products of coprime orders.
gap> START_TEST("cgroups: coprime products");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> source := RandomSource(IsMersenneTwister, 27);; SetAssertionLevel(1);

# The product in which the x of H acts as f, after a check of its maps.
gap> Checked := function(label, H, f, N)
>   local P, e, k, G, h, n;
>   P := SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1, H.2], [f, One(f)]), N);
>   e := [Embedding(P, 1), Embedding(P, 2)];
>   n := N.1 ^ 5 * N.2 ^ 2; h := H.1 * H.2;
>   CGroupsTest.Same(label, [HasIsCGroup(P), (n ^ e[2]) ^ (h ^ e[1]) = (n ^ f) ^ e[2], (n * N.1) ^ e[2] = n ^ e[2] * N.1 ^ e[2],
>     (h * H.1) ^ e[1] = h ^ e[1] * H.1 ^ e[1], (h ^ e[1] * n ^ e[2]) ^ Projection(P) = h, Kernel(Projection(P)) = Image(e[2]),
>     PreImagesRepresentative(e[2], n ^ e[2]) = n, ForAll(e, IsInjective), Size(P) = Size(H) * Size(N),
>     IdCGroup(CGroupsTest.Fresh(P)) = IdCGroup(P)], ListWithIdenticalEntries(10, true));
>   return P;
> end;;
gap> Auto := {N, f} -> GroupHomomorphismByImages(N, N, [N.1, N.2], [N.1 ^ f[1] * N.2 ^ f[2], N.2 ^ f[3]]);;

# Each row has the parameters of H and N, and the (u, v, w) of the action. GAP's product of plain groups decides.
gap> rows := [[[4, 1, 0], [15, 7, 2], [7, 3, 6]], [[2, 5, 4], [1, 9, 1], [0, 0, 8]], [[6, 1, 0], [35, 11, 3], [26, 4, 10]],
>             [[4, 3, 2], [1, 25, 1], [0, 0, 7]], [[2, 1, 0], [1, 21, 1], [0, 0, 8]], [[3, 1, 0], [28, 13, 5], [9, 5, 3]],
>             [[5, 1, 0], [2, 9, 8], [1, 0, 1]], [[1, 1, 0], [2, 3, 2], [1, 0, 1]], [[2, 3, 2], [1, 1, 0], [0, 0, 0]]];;
gap> Compare := function(row)
>   local H, N, f, expected, tops, lows, kind, other, Value;
>   H := CallFuncList(CGroupsTest.Perm, row[1]); N := CallFuncList(CGroupsTest.Perm, row[2]); f := Auto(N, row[3]);
>   expected := IdCGroup(SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1, H.2], [f, One(f)]), N));
>   tops := CGroupsTest.Kinds(row[1]); lows := CGroupsTest.Kinds(row[2]);
>   Value := function()
>     N := lows.(kind)();
>     return IdCGroup(Checked([row, other, kind], tops.(other)(), Auto(N, row[3]), N));
>   end;
>   for kind in Set(RecNames(lows)) do
>     for other in CGroupsTest.Tier([Random(source, [kind, Random(source, Set(RecNames(tops)))])], Set(RecNames(tops))) do
>       CGroupsTest.Same([row, other, kind], [Value(), CGroupsTest.AsLarge(Value)], [expected, expected]);
>     od;
>   od;
> end;;
gap> Perform(rows{CGroupsTest.Tier([1 .. 3], [1 .. 9])}, Compare);

# The product has the kind that GAP would give it.
gap> Dihedral := function(filter, q)
>   local N;
>   N := CGroupByParameters(filter, 1, q, 1);
>   return Checked([filter, q], CGroupByParameters(filter, 2, 1, 0), Auto(N, [0, 0, -1]), N);
> end;;
gap> q := 10 ^ 20 + 39;;
gap> [IsPcGroup(Dihedral(IsPcGroup, q)), IsFpGroup(Dihedral(IsFpGroup, q)), NrMovedPoints(Dihedral(IsPermGroup, 10007))];
[ true, true, 10007 ]

# Beside a large group the other factor need not be known, and does not become so.
gap> N := CGroupById(q, 1);; H := CyclicGroup(4);; f := GroupHomomorphismByImages(N, N, [N.1], [N.1 ^ -1]);;
gap> P := SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1], [f]), N);;
gap> [CGroupParameters(P) = [4, q, q - 1], HasIsCGroup(H), List(GeneratorsOfGroup(P), Order) = [4, 2, q]];
[ true, false, true ]
gap> H := CyclicGroup(IsPermGroup, 4);;
gap> GeneratorsOfGroup(SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1], [f]), N));
[ f1, f2, f3 ]
gap> IdCGroup(SemidirectProduct(Group(f), N)) = [2 * q, 2];
true
gap> H := CGroupById(3, 1);;
gap> SemidirectProduct(H, GroupHomomorphismByImagesNC(H, Group(f), [H.1], [f]), N);
Error, cgroups: the action of a semidirect product must be a homomorphism, but its images break a relation

#
gap> STOP_TEST("cgroups: coprime products");
