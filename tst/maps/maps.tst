# Isomorphisms, canonical generators and the other representations.
gap> START_TEST("cgroups: maps");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;

# Every pair of representations
gap> Forgotten := function(G)
>   if IsFpGroup(G) then
>     return G;
>   fi;
>   return CGroupsTest.Fresh(G);
> end;;
gap> map := fail;;
gap> for id in CGroupsTest.Tier([[6, 2]],
>       [[6, 2], [20, 3], [15, 1], [60, 6], [273, 5], [52, 3]]) do
>   forms := CGroupsTest.Forms(id);
>   for G in forms do
>     for H in forms do
>       map := IsomorphismCGroups(G, H);
>       generators := GeneratorsOfGroup(G);
>       images := List(generators, g -> Image(map, g));
>       Same(id, List(images, h -> PreImage(map, h)), generators);
>       Same(id, IsBijective(GroupHomomorphismByImages(
>         Forgotten(G), Forgotten(H), generators, images)), true);
>     od;
>   od;
> od;

# Exactly the isomorphic pairs
gap> groups := List(AllCGroups(IsPermGroup, [1092, 1360]), CGroupsTest.Scrambled);;
gap> others := List(AllCGroups([1092, 1360]), CGroupsTest.Scrambled);;
gap> List(groups, G -> PositionsProperty(others,
>      H -> IsomorphismCGroups(G, H) <> fail)) = List([1 .. Length(groups)], k -> [k]);
true

# It is a mapping like any other.
gap> G := SymmetricGroup(3);;
gap> map := IsomorphismCGroups(G, CGroupById(6, 2));;
gap> IsOne(map * InverseGeneralMapping(map)) and IsTrivial(Kernel(map));
true
gap> PreImage(map, Image(map, Group((1, 2)))) = Group((1, 2));
true
gap> Image(map, (1, 4));
Error, <elm> must be an element of Source(<map>)
gap> IsomorphismCGroups(Group(()), CGroupById(IsFpGroup, 1, 1)) <> fail;
true

# No stabiliser chain
gap> G := CGroupsTest.Scrambled(CGroupById(IsPermGroup, 6 * 100003, 6));;
gap> map := IsomorphismCGroups(G, CGroupById(6 * 100003, 6));;
gap> g := G.1 * G.2 ^ 5;;
gap> Image(map, g * G.3) = Image(map, g) * Image(map, G.3);
true
gap> [PreImage(map, Image(map, g)) = g, HasStabChainMutable(G)];
[ true, false ]

# Least degree, and the other filters
gap> for id in IdsOfAllCGroups([2 .. CGroupsTest.Tier(24, 130)]) do
>   G := CGroupById(IsPermGroup, id);
>   H := CGroupsTest.Fresh(G);
>   Same(id, [Size(H), IdCGroup(CGroupsTest.Fresh(G))], [id[1], id]);
>   Same(id, LargestMovedPoint(G), MinimalFaithfulPermutationDegree(H));
>   G := CGroupById(IsFpGroup, id);
>   Same(id, Length(GeneratorsOfGroup(G)), 2);
>   Same(id, IdCGroup(FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G)), id);
> od;
gap> G := CGroupById(IsFpGroup, 2 * (10 ^ 20 + 39), 2);;
gap> [G.2 ^ G.1 = G.2 ^ -1, G.1 * G.2 = G.2 * G.1];
[ true, false ]
gap> if CGroupsTest.Has("polycyclic") then
>   for G in AllCGroups(ValueGlobal("IsPcpGroup"), [1, 300]) do
>     Same(G, ValueGlobal("IsConfluent")(ValueGlobal("Collector")(One(G))), true);
>     Same(G, Size(CGroupsTest.Fresh(G)), IdCGroup(G)[1]);
>   od;
> fi;

#
gap> STOP_TEST("cgroups: maps");
