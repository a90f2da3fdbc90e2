# The toolbox at a prime near 10^20, on (C5 x Cq) : C12, where x acts with order 4
# and with order 6. The values are those that GAP finds at q = 13, in terms of q.
gap> START_TEST("cgroups: large");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> Make := {filter, q} -> CGroupByParameters(filter, 12, 5 * q,
>   ChineseRem([5, q], [2, PowerModInt(PrimitiveRootMod(q), (q - 1) / 6, q)]));;
gap> Check := function(G, q)
>   local x, y, z, Sub, Sizes, map, A, f, g;
>   x := G.1; y := G.2; z := y ^ 5;
>   Sub := {generators...} -> Subgroup(G, generators);
>   Sizes := CGroupsTest.Sizes;
>   Same([q, "relative"], List([Normalizer(G, Sub((x ^ 6) ^ y)), Centralizer(G, z),
>     Centralizer(G, x ^ 4 * z), Core(G, Sub(x, z)), NormalClosure(G, Sub(x ^ 6)),
>     Intersection(Sub(x), Sub(x ^ z)), ClosureGroup(Sub(x), x ^ z),
>     CommutatorSubgroup(Sub(x ^ 4), G), Socle(G)], Size),
>     [12 * q, 10 * q, 60, 3 * q, 10, 2, 12 * q, q, 5 * q]);
>   Same([q, "conjugate"], [Sub(x) ^ RepresentativeAction(G, Sub(x), Sub(x * y)) = Sub(x * y),
>     x ^ RepresentativeAction(G, x, x * y ^ 7) = x * y ^ 7, IsConjugate(G, z, z ^ 2),
>     Size(z ^ G), Length(RationalClasses(G))], [true, true, false, 6, 11]);
>   Same([q, "lists"], List([MaximalSubgroupClassReps(G), MinimalNormalSubgroups(G),
>     SylowSystem(G), IntermediateSubgroups(G, Sub(x)).subgroups], Sizes),
>     [[60, 12 * q, 20 * q, 30 * q], [5, q], [3, 4, 5, q], [60, 12 * q]]);
>   Same([q, "marks"], List(MarksTom(TableOfMarks(G)), row -> row[1]), Reversed(DivisorsInt(60 * q)));
>   Same([q, "cosets"], [Size(Image(FactorCosetAction(G, Sub(x, z)))),
>     Length(RightTransversal(G, Sub(x))), RightCoset(Sub(x), y) = RightCoset(Sub(x), x * y),
>     Product(RelativeOrders(SpecialPcgs(G)))], [20, 5 * q, true, 60 * q]);
>   Same([q, "numbers"], [EulerianFunction(G, 2), CharacterDegrees(G, 2)[1]],
>        [96 * 20 * q * (q - 1), [1, 3]]);
>   map := GroupHomomorphismByImages(G, G, [x * y, x * y ^ 2], [x * z, x * z ^ 2]);
>   Same([q, "map"], [Sizes([Kernel(map), Image(map), PreImage(map, Sub(z))]),
>     GroupHomomorphismByImages(G, G, [x, y], [x ^ 5, y])], [[5, 5 * q, 12 * q], fail]);
>   A := AutomorphismGroup(G);
>   f := Random(A); g := Random(A);
>   Same([q, "automorphisms"], [Size(A), Size(InnerAutomorphismsAutomorphismGroup(A)),
>     (x * y) ^ (f * g) = (x ^ f * y ^ f) ^ g, IsOne(f ^ Order(f)), f / g in A],
>     [20 * q * (q - 1), 60 * q, true, true, true]);
> end;;
gap> Check(Make(IsPermGroup, 13), 13);
gap> Check(Make(IsPcGroup, 10 ^ 20 + 129), 10 ^ 20 + 129);
gap> Check(Make(IsFpGroup, 10 ^ 20 + 129), 10 ^ 20 + 129);
gap> Check(Make(IsPermGroup, 10009), 10009);
gap> Check(Make(IsMatrixGroup, 1009), 1009);

# Answers that are too large
gap> G := Make(IsPcGroup, 10 ^ 20 + 129);;
gap> saved := CGROUPS.Memory.Limit;; CGROUPS.Memory.Limit := {} -> 2 ^ 30;;
gap> MaximalSubgroups(G);
Error, cgroups: a list of at least 100000000000000000136 subgroups does not fit in GAP's memory limit of 1024 MB
gap> ConjugacyClasses(G);
Error, cgroups: a list of 66666666666666666767 classes does not fit in GAP's memory limit of 1024 MB; use NrConjugacyClasses
gap> FactorCosetAction(G, Group(G.1));
Error, cgroups: an action on 500000000000000000645 cosets does not fit in GAP's memory limit of 1024 MB
gap> IsomorphismPermGroup(G);
Error, cgroups: the least degree is 100000000000000000134, which does not fit in GAP's memory limit of 1024 MB; use IsPcGroup
gap> CGROUPS.Memory.Limit := saved;;

# Whether elements are conjugate needs no logarithm here, but the conjugator does.
gap> p := NextPrimeInt(2 ^ 50);; q := First([2, 4 .. 1000] * p + 1, IsPrimeInt);;
gap> r := PowerModInt(5, (q - 1) / p, q);; G := CGroupByParameters(p, q, r);;
gap> [IsConjugate(G, G.2, G.2 ^ (G.1 ^ 12345)), IsConjugate(G, G.2, G.2 ^ -1)];
[ true, false ]
gap> RepresentativeAction(G, G.2, G.2 ^ (G.1 ^ 12345));
Error, cgroups: the answer needs a discrete logarithm modulo the prime 1125899906842679, past the limit of 2^46

#
gap> STOP_TEST("cgroups: large");
