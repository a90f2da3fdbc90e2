# Lists of homomorphisms, against GAP's general methods on plain copies.
gap> START_TEST("cgroups: compare homomorphisms");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> SetAssertionLevel(1);
gap> Same := CGroupsTest.Same;;
gap> Plain := id -> CGroupsTest.Fresh(CGroupById(IsPermGroup, id));;
gap> Values := map -> List(GeneratorsOfGroup(Source(map)), g -> g ^ map);;
gap> Classes := {H, maps} -> SortedList(List(maps, map -> Minimum(Orbit(H, Values(map), OnTuples))));;
gap> Sizes := maps -> List(maps, map -> [Size(Kernel(map)), Size(Image(map))]);;

# Between C-groups
gap> ids := IdsOfAllCGroups(CGroupsTest.Tier([1, 6, 20], [1, 4, 6, 12, 18, 20, 21, 42, 63]));;
gap> for first in ids do
>   for second in ids do
>     G := CGroupById(IsPermGroup, first); H := Plain(second);
>     Same([first, second], Classes(H, CGroupHomomorphismClasses(G, H)),
>          Classes(H, AllHomomorphismClasses(Plain(first), Plain(second))));
>     Same([first, second], Sizes(GQuotients(G, H)), Sizes(GQuotients(Plain(first), Plain(second))));
>     Same([first, second], Sizes(IsomorphicSubgroups(G, H)),
>          Sizes(IsomorphicSubgroups(Plain(first), Plain(second))));
>     Same([first, second, "known"], HasIsCGroup(H), false);
>   od;
> od;

# Into a subgroup, whose frame lies in another, and into other groups
gap> G := CGroupByParameters(IsPermGroup, 12, 35, 3);; U := Subgroup(G, [(G.1 ^ 2) ^ G.2, G.2]);;
gap> Classes(U, CGroupHomomorphismClasses(U, U)) =
>    Classes(U, AllHomomorphismClasses(CGroupsTest.Fresh(U), CGroupsTest.Fresh(U)));
true
gap> H := SymmetricGroup(4);;
gap> Classes(H, CGroupHomomorphismClasses(G, H)) = Classes(H, AllHomomorphismClasses(CGroupsTest.Fresh(G), H));
true
gap> [GQuotients(G, H), IsomorphicSubgroups(G, Group((1, 2), (3, 4)))];
[ [  ], [  ] ]

# From seeded random presentations, and from knots. Kernels are compared by their coset tables.
gap> source := RandomSource(IsMersenneTwister, 3);;
gap> F := FreeGroup(3);; a := F.1;; b := F.2;; c := F.3;;
gap> Word := {} -> Product([1 .. 4], _ -> Random(source, [a, b, c]) ^ Random(source, -4, 6));;
gap> presentations := Concatenation([[a * b * a / (b * a * b), c], [a ^ b / c, b ^ c / a],
>   [a ^ 2, b ^ 6, c], [c], [Comm(a, b) ^ 3, c ^ 9], [a, b, c]],
>   List([1 .. CGroupsTest.Tier(1, 4)], _ -> [Word(), Word() ^ 3]));;
gap> Table := function(map)
>   local table;
>   table := Concatenation(List(Values(map), g -> List([g, g ^ -1], h ->
>     List(AsSSortedList(Range(map)), k -> Position(AsSSortedList(Range(map)), k * h)))));
>   StandardizeTable(table);
>   return table;
> end;;
gap> total := 0;;
gap> for p in CGroupsTest.Tier([[2, 9, -1], [4, 5, 2], [12, 1, 0]],
>       [[2, 9, -1], [4, 5, 2], [12, 1, 0], [4, 3, 2], [2, 15, -1], [3, 7, 2], [8, 5, 2]]) do
>   for relators in presentations do
>     P := F / relators;
>     maps := GQuotients(P, CGroupByParameters(IsPermGroup, p));
>     total := total + Length(maps);
>     Same([p, relators], SortedList(List(maps, Table)),
>          SortedList(List(GQuotients(F / relators, CGroupsTest.Fresh(CGroupByParameters(IsPermGroup, p))), Table)));
>     Same([p, relators], Length(GQuotients(P, CGroupByParameters(p) : findall := false)), SignInt(Length(maps)));
>     Same([p, relators], [HasIsCGroup(P), HasIsFinite(P)], [false, HasIsFinite(F / relators)]);
>   od;
> od;
gap> total > 100;
true

#
gap> STOP_TEST("cgroups: compare homomorphisms");
