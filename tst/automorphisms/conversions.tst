# The automorphism group as a permutation group and as a pc group.
gap> START_TEST("cgroups: automorphisms");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> Check := function(id)
>   local A, f, g, map;
>   A := AutomorphismGroup(CGroupById(id));
>   for map in [IsomorphismPermGroup(A), IsomorphismPcGroup(A)] do
>     f := Random(A);
>     g := Random(A);
>     Same(id, [Size(Range(map)), (f * g) ^ map, Order(f), PreImagesRepresentative(map, f ^ map)],
>          [Size(A), f ^ map * g ^ map, Order(f ^ map), f]);
>   od;
>   return A;
> end;;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([1, 2, 16, 72], [1 .. 150])) do
>   A := Check(id);
>   P := CGroupsTest.Fresh(Image(IsomorphismPermGroup(A)));
>   B := AutomorphismGroup(CGroupsTest.Fresh(CGroupById(IsPermGroup, id)));
>   Same(id, [Size(P), AbelianInvariants(P)], [Size(B), AbelianInvariants(B)]);
>   Same(id, IsConfluent(Range(IsomorphismPcGroup(A))), true);
> od;
gap> Size(Check([2 * 10007, 2]));
100130042

# Holomorphs. At the prime 503 GAP can still check the relations.
gap> G := CGroupByParameters(4, 503, 502);; A := AutomorphismGroup(G);; H := SemidirectProduct(A, G);;
gap> f := Random(A);; g := Random(G);; e := Embedding(H, 2);;
gap> [Size(H) / Size(A), IsConfluent(H), (g ^ e) ^ (f ^ Embedding(H, 1)) = (g ^ f) ^ e];
[ 2012, true, true ]
gap> G := CGroupById(2 * 10007, 2);;
gap> Size(SemidirectProduct(AutomorphismGroup(G), G)) / 100130042;
20014

# Random is uniform.
gap> source := RandomSource(IsMersenneTwister, 3);; G := CGroupByParameters(8, 3, 2);;
gap> counts := Collected(List([1 .. 2400], _ -> OnTuples([G.1, G.2], Random(source, AutomorphismGroup(G)))));;
gap> Length(counts) = 24 and ForAll(counts, c -> AbsInt(c[2] - 100) < 45);
true

# A map as a string, and one that GAP's own check on pc groups would pass
gap> Filtered([3, 1009], function(q)
>   local map;
>   map := IsomorphismCGroups(DihedralGroup(IsPermGroup, 2 * q), CGroupById(IsPermGroup, 2 * q, 2));
>   return EvalString(String(map)) <> map;
> end);
[  ]
gap> G := CGroupById(8, 1);;
gap> GroupHomomorphismByImages(G, G, [G.1, One(G)], [G.1, G.2]);
fail

# IsomorphismGroups with one group known, and with none
gap> G := CGroupById(2018, 2);; H := DihedralGroup(IsPermGroup, 2018);;
gap> [IsBijective(IsomorphismGroups(H, G)), IsomorphismGroups(CGroupById(4, 1), Group((1, 2), (3, 4)))];
[ true, fail ]
gap> H := SymmetricGroup(3);;
gap> [IsomorphismGroups(H, DihedralGroup(6)) = fail, HasIsCGroup(H)];
[ false, false ]

#
gap> STOP_TEST("cgroups: automorphisms");
