# Character tables and representations.
gap> START_TEST("cgroups: tables");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);

# Against Dixon and Schneider, on classes that were set before the group was known
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([1, 36, 42], Concatenation([1 .. 100], [156, 180, 189]))) do
>   H := CGroupsTest.Fresh(CGroupById(IsPermGroup, id));
>   G := CGroupsTest.Fresh(H);
>   classes := ShallowCopy(ConjugacyClasses(H));
>   places := Concatenation([1], Shuffle([2 .. Length(classes)]));
>   SetConjugacyClasses(G, ListX(classes{places}, [G], {c, G} -> ConjugacyClass(G, Random(c))));
>   Same(id, IdCGroup(G), id);
>   expected := List(IrrDixonSchneider(H), ValuesOfClassFunction);
>   Same(id, Set(Irr(G), ValuesOfClassFunction), Set(expected{[1 .. Length(expected)]}{places}));
>   Same(id, [Irr(G)[1], LinearCharacters(G)],
>        [TrivialCharacter(G), Filtered(Irr(G), chi -> chi[1] = 1)]);
>   Same(id, places{PowerMap(CharacterTable(G), 2)}, PowerMap(CharacterTable(H), 2){places});
>   for k in [1 .. Length(classes)] do
>     map := IrreducibleRepresentations(G)[k];
>     Same(id, ListX(ConjugacyClasses(G), [map], {c, map} -> Trace(Representative(c) ^ map)),
>          ValuesOfClassFunction(Irr(G)[k]));
>     g := Random(G);
>     h := Random(G);
>     Same(id, [(g * h) ^ map, IsMonomialMatrix(g ^ map), PreImagesRepresentative(map, g ^ map) ^ map],
>          [g ^ map * h ^ map, true, g ^ map]);
>   od;
> od;

# Orthogonality in larger tables
gap> for p in CGroupsTest.Tier([[4, 101, 10]], [[4, 101, 10], [60, 7 * 61, 3], [2, 1001, -1]]) do
>   G := CGroupByParameters(p);
>   Same(p, Collected(List(Irr(G), Degree)), CharacterDegrees(G));
>   some := Shuffle(ShallowCopy(Irr(G))){[1 .. 12]};
>   Same(p, MatScalarProducts(some, some), IdentityMat(12));
>   Same(p, Indicator(CharacterTable(G), 2) * List(Irr(G), Degree),
>        Sum(Filtered(ConjugacyClasses(G), c -> IsOne(Representative(c) ^ 2)), Size));
> od;

# What follows a table, beside GAP's methods on a table with no group
gap> Shown := function(table, options...)
>   local text, stream;
>   text := "";
>   stream := OutputTextString(text, true);
>   CALL_WITH_STREAM(stream, Display, Concatenation([table], options));
>   CloseStream(stream);
>   return text;
> end;;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([1, 20, 63], [1 .. 64])) do
>   table := CharacterTable(CGroupById(id));
>   plain := ConvertToCharacterTableNC(rec(UnderlyingCharacteristic := 0,
>     NrConjugacyClasses := Length(Irr(table)), Size := id[1],
>     Irr := List(Irr(table), ValuesOfClassFunction), Identifier := Identifier(table)));
>   Same(id, SizesCentralizers(table), SizesCentralizers(plain));
>   Same(id, OrdersClassRepresentatives(table),
>        List(ConjugacyClasses(table), c -> Order(Representative(c))));
>   SetOrdersClassRepresentatives(plain, OrdersClassRepresentatives(table));
>   Same(id, PositionsBound(ComputedPowerMaps(table)), Union([1], PrimeDivisors(id[1])));
>   Shown(table);
>   other := CharacterTable(CGroupsTest.Fresh(CGroupById(IsPermGroup, id)));
>   IrrDixonSchneider(UnderlyingGroup(other));
>   Same(id, PositionsBound(ComputedPowerMaps(table)),
>        Union([1], PositionsBound(ComputedPowerMaps(other))));
>   SetComputedPowerMaps(plain, ShallowCopy(ComputedPowerMaps(table)));
>   Same(id, [Shown(table), Shown(table, rec(chars := 1))], [Shown(plain), Shown(plain, rec(chars := 1))]);
>   Same(id, ListX([table], [1 .. 6], Indicator), ListX([plain], [1 .. 6], Indicator));
> od;

# A sorted table gets the power maps too.
gap> table := CharacterTable(CGroupByParameters(3, 7, 2));; Irr(table);; OrdersClassRepresentatives(table);
[ 1, 3, 7, 3, 7 ]
gap> ComputedPowerMaps(CharacterTableWithSortedClasses(table, (2, 4)))[3];
[ 1, 1, 5, 1, 3 ]

# Equal values are stored once.
gap> values := Filtered(Flat(List(Irr(CGroupById(2 * 3 * 11, 2)), ValuesOfClassFunction)), z -> not IsInt(z));;
gap> Length(Set(values, MASTER_POINTER_NUMBER)) = Length(Set(values));
true

# Limits
gap> saved := CGROUPS.Memory.Limit;; CGROUPS.Memory.Limit := {} -> 2 ^ 30;;
gap> Irr(CGroupById(2 * 1000003, 2));
Error, cgroups: a table of 500003 classes does not fit in GAP's memory limit of 1024 MB; CharacterDegrees needs no table
gap> CGroupByParameters(IsMatrixGroup, 1000002, 1000003, 2);
Error, CGroupByParameters: a set of matrices of degree 1000002 does not fit in GAP's memory limit of 1024 MB; use IsPcGroup
gap> Irr(CGroupByParameters(1000, 1008001, PowerModInt(PrimitiveRootMod(1008001), 1008, 1008001)));
Error, cgroups: the values need roots of unity of order 1008001, past GAP's limit of 1000000; CharacterDegrees needs no table
gap> CGROUPS.Memory.Limit := saved;;

#
gap> STOP_TEST("cgroups: tables");
