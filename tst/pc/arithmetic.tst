# Both representations of our elements, against GAP's collector.
gap> START_TEST("cgroups: arithmetic");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> Groups := id -> [CGroupById(id), CGroupsTest.Plain(CGroupById(id)), CGroupsTest.Big(id)];;

# Elements
gap> Results := function(G, u, v, k)
>   local pcgs, g, h;
>   pcgs := Pcgs(G);
>   g := PcElementByExponents(pcgs, u);
>   h := PcElementByExponents(pcgs, v);
>   return [List([g * h, g / h, g ^ h, g ^ k, g ^ -1, Comm(g, h),
>                 LeftQuotient(g, h), g ^ 0, HeadPcElementByNumber(pcgs, g, 2),
>                 CleanedTailPcElement(pcgs, g, Length(pcgs))], ExtRepOfObj),
>           ExponentOfPcElement(pcgs, g, 1),
>           g < h, g = h, Order(g), String(g), DepthOfPcElement(pcgs, g),
>           LeadingExponentOfPcElement(pcgs, g), ExponentsOfPcElement(pcgs, g),
>           ObjByExtRep(FamilyObj(g), ExtRepOfObj(g)) = g,
>           Size(Group(g, h)), g in Group(h),
>           List(CanonicalPcgs(InducedPcgs(pcgs, Group(g, h))), ExtRepOfObj)];
> end;;
gap> for id in IdsOfAllCGroups([2, 9, 12, 300, 1360, 3 ^ 3 * 7 ^ 2 * 19]) do
>   groups := Groups(id);
>   Same(id, List(groups, G -> CGROUPS_IsFastElement(One(G))), [true, false, true]);
>   Same(id, List(groups, G -> CGROUPS_IsPackedRep(One(G))), [true, false, false]);
>   for round in [1 .. CGroupsTest.Tier(4, 30)] do
>     u := ExponentsOfPcElement(Pcgs(groups[1]), Random(groups[1]));
>     v := ExponentsOfPcElement(Pcgs(groups[2]), Random(groups[2]));
>     k := Random(-2 ^ 70, 2 ^ 70) mod Random([-2 ^ 70, -2 ^ 59, 2 ^ 70, 100]);
>     values := ListN(groups, [u, u, u], [v, v, v], [k, k, k], Results);
>     Same(id, values{[1, 3]}, values{[2, 2]});
>   od;
> od;

# What GAP has found out about an element does not pass to its products.
gap> List(Groups([8, 1]), G -> [IsOne(One(G)), IsOne(One(G) * G.1), IsOne(G.1), IsOne(G.1 ^ 8)]);
[ [ true, false, false, true ], [ true, false, false, true ], [ true, false, false, true ] ]

# GAP's own words of 32 bits would lose the second generator here.
gap> G := CGroupById(6 * 10007, 1);;
gap> CanonicalPcElement(InducedPcgsByPcSequence(Pcgs(G), [G.3]), G.1 * G.2 * G.3);
f1*f2

# GAP's general operations
gap> Sizes := list -> SortedList(List(list, Size));;
gap> operations := [CodePcGroup, StructureDescription, IsSupersolvableGroup,
>   G -> List(AsSSortedList(G), ExtRepOfObj),
>   G -> Sizes(ConjugacyClasses(G)), G -> Sizes(RationalClasses(G)),
>   G -> List(Pcgs(G), g -> Size(Centralizer(G, g))),
>   G -> List(Pcgs(G), g -> Size(Normalizer(G, Group(g)))),
>   G -> List(Pcgs(G), g -> Size(Core(G, Group(g)))),
>   G -> List(Pcgs(G), g -> Length(DoubleCosets(G, Group(g), Group(G.1)))),
>   G -> List(Pcgs(G), g -> Length(RightTransversal(G, Group(g)))),
>   G -> List(Pcgs(G), g -> IsConjugate(G, g, g ^ -1)),
>   G -> Size(Intersection(Group(G.1), Group(Product(Pcgs(G))))),
>   G -> SortedList(List(Irr(G), SortedList)), G -> CharacterDegrees(G, 2),
>   G -> Size(AutomorphismGroup(G)), G -> Sizes(MaximalSubgroups(G)),
>   G -> Sizes(ChiefSeries(G)){[1]}, G -> Sizes(DerivedSeries(G)),
>   G -> Sizes(LowerCentralSeries(G)), G -> Sizes(UpperCentralSeries(G)),
>   G -> Sizes(SylowSystem(G)), G -> Size(Socle(G)),
>   G -> Sizes(ConjugacyClassesSubgroups(LatticeSubgroups(G))),
>   G -> Sizes(ComplementClassesRepresentatives(G, DerivedSubgroup(G))),
>   G -> Length(MinimalGeneratingSet(G)), G -> RelativeOrders(SpecialPcgs(G)),
>   G -> Length(AllHomomorphismClasses(G, SymmetricGroup(3))),
>   G -> Size(Image(IsomorphismPermGroup(G))),
>   G -> Size(Image(IsomorphismFpGroup(G))),
>   G -> Size(Image(MaximalAbelianQuotient(G))), AbelianInvariantsMultiplier,
>   G -> CodePcGroup(DirectProduct(G, G)), G -> CodePcGroup(G / Centre(G)),
>   G -> Size(Image(Embedding(DirectProduct(G, CyclicGroup(2)), 1))),
>   G -> IsomorphismGroups(G, CGroupsTest.Plain(G)) <> fail,
>   G -> Size(Kernel(ActionHomomorphism(G, RightCosets(G, Group(G.1)), OnRight))),
>   G -> Length(MarksTom(TableOfMarks(G)))];;
gap> if CGroupsTest.Has("smallgrp") then
>   Add(operations, IdGroup);
> fi;
gap> for id in CGroupsTest.Tier([[12, 2]], IdsOfAllCGroups([6, 8, 36, 60, 63, 100])) do
>   for k in [1 .. Length(operations)] do
>     groups := Groups(id);
>     values := List(groups, operations[k]);
>     Same([id, k], values{[1, 3]}, values{[2, 2]});
>   od;
> od;

#
gap> STOP_TEST("cgroups: arithmetic");
