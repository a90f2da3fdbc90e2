# Words and presentations in chosen generators.
gap> START_TEST("cgroups: words");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> source := RandomSource(IsMersenneTwister, 27);; SetAssertionLevel(1);
gap> Chosen := function(G, count)
>   local generators;
>   repeat
>     generators := List([1 .. count], _ -> Random(source, G) ^ Random(source, [1, 1, 2, 3]));
>   until Subgroup(G, generators) = G;
>   return generators;
> end;;
gap> Spelled := {word, generators} -> CGROUPS.Words.Evaluate(word, generators, One(generators[1]));;

# The relators hold, and GAP's coset enumeration finds that they leave no larger group.
gap> Bound := function(H, orders)
>   local free, k;
>   free := FreeGeneratorsOfFpGroup(H); k := PositionMaximum(orders);
>   Assert(0, free[k] ^ orders[k] in RelatorsOfFpGroup(H));
>   return orders[k] * Length(CosetTableFromGensAndRels(free, RelatorsOfFpGroup(H), [free[k]])[1]);
> end;;
gap> generators := [];;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([18, 21, 42, 100], [2 .. 100])) do
>   for count in [2, 3, 7] do
>     G := CGroupById(id); generators := Chosen(G, count);
>     map := IsomorphismFpGroupByGenerators(G, generators); H := Range(map); g := Random(source, G);
>     CGroupsTest.Same([id, generators], [Set(RelatorsOfFpGroup(H), word -> Spelled(word, generators)),
>       Bound(H, List(generators, Order)),
>       Spelled(UnderlyingElement(g ^ map), generators), PreImagesRepresentative(map, H.1 * H.2)],
>       [[One(G)], id[1], g, generators[1] * generators[2]]);
>   od;
> od;

# Every kind of group.
gap> Check := function(label, G)
>   local generators, epi, map, g;
>   generators := Chosen(G, 3); g := Random(source, G);
>   epi := EpimorphismFromFreeGroup(Subgroup(G, generators));
>   map := IsomorphismFpGroupByGenerators(G, generators, "t");
>   CGroupsTest.Same(label, [Spelled(PreImagesRepresentative(epi, g), generators) = g, Image(epi, PreImagesRepresentative(epi, g)) = g,
>     Spelled(UnderlyingElement(g ^ map), generators) = g, String(Range(map).3), IdCGroup(Range(map)),
>     ForAll(RelatorsOfFpGroup(Range(map)), word -> IsOne(Spelled(word, generators)))], [true, true, true, "t3", IdCGroup(G), true]);
>   return true;
> end;;
gap> for p in CGroupsTest.Tier([[4, 21, 20]], [[4, 21, 20], [2, 9, 8], [4, 25, 7], [3, 91, 16]]) do
>   for kind in RecNames(CGroupsTest.Kinds(p)) do
>     CGroupsTest.With("Chosen.shortRelatorLimit", 0,
>       {} -> CGroupsTest.AsLarge({} -> Check([p, kind], CGroupsTest.Kinds(p).(kind)())));
>   od;
> od;
gap> Unit := {a, q} -> PowerModInt(PrimitiveRootMod(q), (q - 1) / a, q);;
gap> List([[43, 32423], [239, 1111351]], p -> Check(p, CGroupByParameters(p[1], p[2], Unit(p[1], p[2]))));
[ true, true ]

# On x and y the presentation is the usual one, and a permutation group of modest order has GAP's own.
gap> G := CGroupByParameters(6, 331, 32);; RelatorsOfFpGroup(Range(IsomorphismFpGroupByGenerators(G, [G.1, G.2])));
[ F1^6, F1^-1*F2*F1*F2^-32, F2^331 ]
gap> G := CGroupByParameters(IsPermGroup, 6, 331, 32);;
gap> HasIsCGroup(Range(IsomorphismFpGroupByGenerators(G, [G.1, G.1 * G.2])));
false

# At a huge prime a word is short if a generator lies in the derived subgroup. For two reflections it cannot be.
gap> q := 10 ^ 20 + 39;; G := CGroupByParameters(2, q, -1);; x := G.1;; y := G.2;;
gap> epi := EpimorphismFromFreeGroup(Subgroup(G, [x * y, y ^ 2]));;
gap> word := PreImagesRepresentative(epi, x * y ^ (10 ^ 19 + 1));; ExtRepOfObj(word);
[ 1, 1, 2, 5000000000000000000 ]
gap> epi := EpimorphismFromFreeGroup(Subgroup(G, [x, x * y]));;
gap> Image(epi, PreImagesRepresentative(epi, y ^ 3)) = y ^ 3;
true
gap> PreImagesRepresentative(epi, y ^ (10 ^ 19));
Error, cgroups: the word for this element in these generators would have 20000000000000000000 syllables, and the limit is 10^7
gap> IsomorphismFpGroupByGenerators(G, [x, x * y]);
Error, cgroups: the relators in these generators would have 200000000000000000091 syllables, and the limit is 10^7

# Reduced multiplication gives each element one word.
gap> Reduces := function(G)
>   local g, h;
>   SetReducedMultiplication(G);
>   g := Product(GeneratorsOfGroup(G)); h := G.2 * G.1 ^ -1;
>   return ExtRepOfObj(g ^ Order(g)) = [] and ExtRepOfObj(g * h * g) = ExtRepOfObj(h * (g ^ h * g))
>          and Size(Centralizer(G, g)) >= Order(g);
> end;;
gap> Fp := {a, b, r} -> CGroupByParameters(IsFpGroup, a, b, r);;
gap> G := CGroupsTest.Fp(2, q, -1);; IsCGroup(G);
true
gap> N := Fp(1, 30011, 1);; H := Fp(2, 1, 0);; f := GroupHomomorphismByImages(N, N, [N.2], [N.2 ^ -1]);;
gap> K := CGroupByParameters(43, 32423, Unit(43, 32423));;
gap> List([G, Fp(3, 7, 2), Fp(6, 100003, Unit(6, 100003)), DirectProduct(Fp(2, 10007, -1), Fp(3, 7, 2)),
>          SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1], [f]), N),
>          Range(IsomorphismFpGroupByGenerators(K, Chosen(K, 2)))], Reduces);
[ true, true, true, true, true, true ]

#
gap> STOP_TEST("cgroups: words");
