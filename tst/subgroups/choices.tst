# Least elements, canonical elements, and the order of maps.
gap> START_TEST("cgroups: choices");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;; id := fail;;
gap> source := RandomSource(IsMersenneTwister, 4);;

# For permutations they are those that GAP finds with a stabiliser chain.
gap> Check := function(id, Action1)
>   local P, S, G, g, h;
>   P := Action1(CGroupsTest.Fresh(CGroupById(IsPermGroup, id)));
>   S := SymmetricGroup(LargestMovedPoint(P) + 2);
>   P := P ^ Random(source, S);
>   G := CGroupsTest.Fresh(P);
>   g := Random(source, S);
>   h := Random(source, P);
>   Same(id, [IsCGroup(G), CanonicalRightCosetElement(G, g), GeneratorsSmallest(G),
>             PcElementByExponents(Pcgs(G), ExponentsOfPcElement(Pcgs(G), h)), HasStabChainMutable(G)],
>        [true, CanonicalRightCosetElement(P, g), GeneratorsSmallest(P), h, false]);
>   return true;
> end;;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([1, 36, 60], Concatenation([1 .. 64], [180, 252]))) do
>   CGroupsTest.AsLarge({} -> Check(id, IdFunc) and Check(id, G -> Image(RegularActionHomomorphism(G))));
> od;

# Where GAP cannot list the elements, they depend only on the coset, also between equal groups with frames of their own.
gap> for filter in [IsMatrixGroup, IsFpGroup] do
>   G := CGroupByParameters(filter, 6, 1000003, -1);
>   U := Subgroup(G, [G.1 ^ 3, G.2]);
>   H := Group(G.1 * G.2, G.1 ^ -1);
>   IsCGroup(H);
>   V := Subgroup(H, [G.2 ^ 5, G.1 ^ 3 * G.2]);
>   g := CanonicalRightCosetElement(U, G.1 * G.2);
>   Same(filter, [g / G.1 in U, CanonicalRightCosetElement(V, G.2 ^ 7 * G.1 ^ 4) = g,
>                 CanonicalRightCosetElement(V, G.1 ^ 2) = g], [true, true, false]);
> od;
gap> G := CGroupByParameters(IsFpGroup, 2, 10 ^ 20 + 39, -1);;
gap> Length(Set([G.1, G.2, G.1 * G.2, G.1 ^ 3], g -> InnerAutomorphism(G, g)));
3

#
gap> STOP_TEST("cgroups: choices");
