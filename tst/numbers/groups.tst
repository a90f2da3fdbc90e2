# Pairs, triples and orbits, against the permutation group of a shape.
gap> START_TEST("cgroups: numbers");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;; Pairs := CGROUPS.Pairs;; Triples := CGROUPS.Triples;;
gap> source := RandomSource(IsMersenneTwister, 2);;
gap> Check := function(a, b, r)
>   local shape, G, Element, Subgroup1, Some, k, g, h, e, S, T, U, V, found;
>   shape := CGROUPS.Shapes.New([a, b], a, b, r);
>   G := CGroupsTest.Perm(a, b, r);
>   Element := pair -> G.1 ^ pair.i * G.2 ^ pair.j;
>   Subgroup1 := S -> Subgroup(G, [G.1 ^ S.s, G.2 ^ S.t]) ^ (G.2 ^ S.j);
>   Some := {} -> Pairs.Power(shape, Pairs.New(Random(source, 0, a - 1), Random(source, 0, b - 1)),
>                             Random(source, DivisorsInt(a * b)));
>   for k in [1 .. CGroupsTest.Tier(12, 80)] do
>     g := Some(); h := Some(); e := Random(source, -50, 50);
>     Same([shape, g, h], [Element(Pairs.Product(shape, g, h)), Element(Pairs.Power(shape, g, e)), Pairs.Order(shape, g)],
>          [Element(g) * Element(h), Element(g) ^ e, Order(Element(g))]);
>     found := CGROUPS.Orbits.Conjugator(shape, g, Pairs.New(g.i, h.j), true);
>     Same([shape, g, h], found <> fail and Element(g) ^ Element(found) = Element(Pairs.New(g.i, h.j)),
>          IsConjugate(G, Element(g), Element(Pairs.New(g.i, h.j))));
>     S := Triples.Generated(shape, [g, h]); U := Subgroup(G, [Element(g), Element(h)]);
>     g := Some(); h := Some();
>     T := Triples.Cyclic(shape, g); V := Subgroup(G, [Element(g)]);
>     Same([shape, S, T], List([S, T, Triples.Closure(shape, S, T), Triples.Intersection(shape, S, T),
>         Triples.Commutator(shape, S, T), Triples.Core(shape, S, T), Triples.Normalizer(shape, S),
>         Triples.Centralizer(shape, S), Triples.Conjugate(shape, S, h)], Subgroup1),
>       [U, V, ClosureGroup(U, V), Intersection(U, V), CommutatorSubgroup(U, V), Core(U, V), Normalizer(G, U),
>        Centralizer(G, U), U ^ Element(h)]);
>     Same([shape, S, T], [Triples.Contains(shape, S, h), Triples.IsSubset(S, T), S.moved],
>          [Element(h) in U, IsSubset(U, V), Index(G, Normalizer(G, U))]);
>   od;
>   Same(shape, SortedList(List(CGROUPS.Orbits.All(shape, b), orbit -> orbit.length)),
>        SortedList(OrbitLengths(Group(G.1), [1 .. b])));
> end;;
gap> Check(12, 35, 3); Check(4, 45, 17); Check(18, 91, 17); Check(8, 25, 7);

#
gap> STOP_TEST("cgroups: numbers");
