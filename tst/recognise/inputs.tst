# Inputs that are large, infinite or mistaken.
gap> START_TEST("cgroups: inputs");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;; Id := IdCGroupByParameters;;
gap> source := RandomSource(IsMersenneTwister, 25);;

# Rational matrices of large dimension
gap> IdCGroup(Group(List(GeneratorsOfGroup(DihedralGroup(IsPermGroup, 202)), g -> PermutationMat(g, 101))));
[ 202, 2 ]
gap> IdCGroup(CyclicGroup(IsMatrixGroup, 60));
[ 60, 1 ]

# Many generators, of which the first few give only a subgroup, beside GAP's size and exponent
gap> Check := function(big, Convert)
>   local generators, P;
>   generators := List([1 .. Random(source, 1, 9)], _ -> Random(source, big) ^ Random(source, [1, 2, 6, 10, 15, 30]));
>   P := Group(generators);
>   Same(generators, IsCGroup(Group(List(generators, Convert))), Exponent(P) = Size(P));
>   if Exponent(P) = Size(P) then
>     Same(generators, IdCGroup(Group(List(generators, Convert))), IdCGroup(Image(IsomorphismPcGroup(P))));
>   fi;
> end;;
gap> big := DirectProduct(CGroupsTest.Perm(4, 5, 2), CGroupsTest.Perm(3, 7, 2), Group((1, 2)));;
gap> for Convert in [IdFunc, g -> PermutationMat(g, 21), g -> PermutationMat(g, 21, GF(2))] do
>   Perform([1 .. CGroupsTest.Tier(15, 300)], function(_) Check(big, Convert); end);
> od;

# Long permutations, with one long cycle and with two
gap> for p in [[6, 40009, -1], [2, 20011 * 20021, -1]] do
>   G := CGroupByParameters(IsPermGroup, p);
>   c := Random(source, SymmetricGroup(LargestMovedPoint(G)));
>   generators := OnTuples([G.1 * G.2 ^ 5000, G.1 ^ 2, G.2 ^ 7000 * G.1, G.2 ^ 15000], c);
>   Same(p, [IdCGroup(Group(generators)), IsCGroup(Group(Concatenation(generators, [(1, 2)])))], [Id(p), false]);
> od;

# A stored size proves nothing. The group is Cp x Cp, and past the limit on logarithms that cannot be seen.
gap> Squared := function(p)
>   local q, z, G;
>   q := First([2, 4 .. 1000] * p + 1, IsPrimeInt);
>   z := ZmodnZObj(3, q) ^ ((q - 1) / p);
>   G := Group(DiagonalMat([z, z ^ 0]), DiagonalMat([z ^ 0, z]));
>   SetSize(G, p);
>   return G;
> end;;
gap> IsCGroup(Squared(33554467));
false
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> IdCGroup(Squared(NextPrimeInt(2 ^ 47)));
Error, IdCGroup: the answer needs a discrete logarithm modulo the prime 140737488355333, past the limit of 2^46

# A subgroup of a known group is proved already.
gap> q := 10 ^ 20 + 39;; G := CGroupByParameters(IsMatrixGroup, 2, q, -1);;
gap> IdCGroup(Subgroup(G, [G.1 * G.2 ^ 5, G.1 * G.2 ^ 77, G.2 ^ 3])) = [2 * q, 2];
true

# At a huge prime the order of the generators does not matter.
gap> q := 6000000000001639;; one := ZmodnZObj(1, q);;
gap> generators := [DiagonalMat([64, 1 / 64 mod q]), [[0, 1], [1, 0]], PowerModInt(3, (q - 1) / 3, q) * IdentityMat(2)] * one;;
gap> Set(Arrangements([1 .. 3], 3), order -> IdCGroup(Group(generators{order})));
[ [ 6000000000001638, 4 ] ]

# Number fields and quaternions, and matrices over them
gap> t := Indeterminate(Rationals, "t");;
gap> root := RootOfDefiningPolynomial(AlgebraicExtension(Rationals, t ^ 2 - 2));;
gap> zeta := RootOfDefiningPolynomial(AlgebraicExtension(Rationals, CyclotomicPolynomial(Rationals, 5)));;
gap> List([Group(root), Group(1 + root), Group([[1, root], [0, 1]] * root ^ 0)], IsCGroup);
[ false, false, false ]
gap> List([Group(-zeta), Group([[zeta, 0], [0, zeta ^ 4]] * zeta ^ 0, [[0, 1], [1, 0]] * zeta ^ 0)], IdCGroup);
[ [ 10, 1 ], [ 10, 2 ] ]
gap> units := GeneratorsOfAlgebra(QuaternionAlgebra(Rationals));;
gap> List([Group(units[1] + units[2]), Group(units[2], units[3]), Group(Sum(units) / 2)], IsCGroup);
[ false, false, true ]

# Automorphisms of free groups
gap> F := FreeGroup(2);; Auto := images -> GroupHomomorphismByImages(F, F, [F.1, F.2], images);;
gap> List([[F.1 * F.2, F.2], [F.1 * F.2, F.2 * F.1 * F.2], [F.1, F.2 ^ F.1]], images -> IsCGroup(Group(Auto(images))));
[ false, false, false ]
gap> IdCGroup(Group(Auto([F.2 ^ -1, F.1 ^ -1]), Auto([F.2, (F.1 * F.2) ^ -1])));
[ 6, 2 ]

# Other kinds get a stated amount of work.
gap> ring := GroupRing(Rationals, Group((1, 2)));; s := (1, 2) ^ Embedding(UnderlyingMagma(ring), ring);;
gap> IdCGroup(Group(-s));
[ 2, 1 ]
gap> IsCGroup(Group(2 * s));
Error, IsCGroup: cannot decide whether the group is finite: an element has order above 100000, and no bound is known for its kind
gap> ring := GroupRing(Integers, CyclicGroup(1009));;
gap> IdCGroup(Group(UnderlyingMagma(ring).1 ^ Embedding(UnderlyingMagma(ring), ring)));
[ 1009, 1 ]
gap> F := FreeGroup(IsSyllableWordsFamily, 2);; ring := GroupRing(GF(2), F);;
gap> IsCGroup(Group(F.1 ^ Embedding(F, ring)));
Error, IsCGroup: cannot decide whether the group is finite: an element has order above 100000, and no bound is known for its kind
gap> SetInfoLevel(InfoWarning, level);

#
gap> STOP_TEST("cgroups: inputs");
