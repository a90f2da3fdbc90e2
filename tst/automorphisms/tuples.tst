# Tuples and sets under automorphisms, against the action on the positions of the elements.
gap> START_TEST("cgroups: tuples and sets");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> source := RandomSource(IsMersenneTwister, 27);; SetAssertionLevel(1);
gap> Compare := function(label, s, from, to, Act)
>   local Elements, B, P, f;
>   Elements := positions -> s.elements{positions};
>   label := [label, from, to, NameFunction(Act)];
>   for B in [s.A, Subgroup(s.A, s.Some(2))] do
>     P := Stabilizer(s.Perm(B), from, Act);
>     CGroupsTest.Same(label, [s.Perm(Stabilizer(B, Elements(from), Act)), OrbitLength(B, Elements(from), Act)],
>                      [P, Size(B) / Size(P)]);
>   od;
>   f := RepresentativeAction(s.A, Elements(from), Elements(to), Act);
>   CGroupsTest.Same(label, f = fail, RepresentativeAction(s.Perm(s.A), from, to, Act) = fail);
>   CGroupsTest.Same(label, f = fail or (f in s.A and Act(from, s.Perm(f)) = to), true);
> end;;
gap> CheckAll := function(filter, p)
>   local s, Some, length, from, f, set;
>   s := CGroupsTest.AutSetting(CGroupByParameters(filter, p), source);
>   Some := count -> List([1 .. count], _ -> Random(source, 1, Size(s.G)));
>   for length in CGroupsTest.Tier([0, 2, 3], [0, 1, 1, 2, 2, 2, 3, 3, 5]) do
>     from := Some(length); f := s.Perm(Random(source, s.A));
>     Compare(p, s, from, OnTuples(from, f), OnTuples);
>     Compare(p, s, from, Concatenation(OnTuples(from{[2 .. length]}, f), Some(Minimum(length, 1))), OnTuples);
>     set := Union(Orbits(Group(s.Perm(s.Some(1)[1])), from));
>     Compare(p, s, set, OnSets(set, f), OnSets);
>     Compare(p, s, Set(from), Union(List(from, k -> [k ^ s.Perm(Random(source, s.A))])), OnSets);
>   od;
>   from := Some(2);
>   Compare(p, s, from, OnPairs(from, f), OnPairs);
>   return true;
> end;;
gap> Check := {filter, p} -> CGroupsTest.With("Actions.imagesPerSolution", 0, {} -> CheckAll(filter, p));;
gap> for p in CGroupsTest.AutParameters() do CGroupsTest.AsLarge({} -> Check(IsPcGroup, p)); od;
gap> List([IsPermGroup, IsMatrixGroup, IsFpGroup], filter -> CGroupsTest.AsLarge({} -> Check(filter, [4, 9, -1])));
[ true, true, true ]

# The reflections x y^k, for k in a subgroup of the units, are kept by just that subgroup.
gap> q := 10 ^ 20 + 441;; w := PowerModInt(PrimitiveRootMod(q), (q - 1) / 20, q);;
gap> G := CGroupByParameters(2, q, -1);; A := AutomorphismGroup(G);;
gap> set := Set([1 .. 20], k -> G.1 * G.2 ^ (w ^ k));; f := Random(source, A);;
gap> [Size(Stabilizer(A, set, OnSets)), OnSets(set, RepresentativeAction(A, set, OnSets(set, f), OnSets)) = OnSets(set, f)];
[ 20, true ]
gap> [RepresentativeAction(A, set, Set([1 .. 20], k -> G.1 * G.2 ^ k), OnSets), RepresentativeAction(A, set, set{[1, 2]}, OnSets)];
[ fail, fail ]
gap> B := Group(GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1, G.2 ^ -1]));;
gap> [Size(Stabilizer(B, set, OnSets)), OrbitLength(B, set{[1 .. 3]}, OnSets), OrbitLength(A, [G.1, G.1], OnPairs) = q];
[ 2, 2, true ]

# Here a search that branched at each prime in turn would take 2^22 steps.
gap> primes := Primes{[2 .. 24]};; n := Product(primes);; G := CGroupByParameters(2, n, -1);;
gap> set := Set(Concatenation(n * ListX(primes{[1 .. 22]}, [1, -1], {p, sign} -> sign / p), [-1, -2]), j -> G.1 * G.2 ^ j);;
gap> Size(Stabilizer(AutomorphismGroup(G), set, OnSets));
1

#
gap> STOP_TEST("cgroups: tuples and sets");
