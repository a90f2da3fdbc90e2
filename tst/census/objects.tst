# What GAP and its packages rely on in the objects that we hand back, beyond their values.
gap> START_TEST("cgroups: objects");
gap> Known := function(G) Assert(0, IsCGroup(G)); return G; end;;
gap> F := FreeGroup(2);;
gap> Presented := {} -> Known(F / [F.1 ^ 6, F.2 ^ 7, F.2 ^ F.1 / F.2 ^ 3]);;
gap> Matrices := {} -> Known(Group([[[3, 0], [0, 1]], [[1, 1], [0, 1]]] * Z(7) ^ 0));;
gap> Both := function(name, Value, expected)
>   CGroupsTest.Same(name, [Value(), CGroupsTest.AsLarge(Value)], [expected, expected]);
> end;;

# Presented groups
gap> G := Presented();; SetReducedMultiplication(G);
gap> [Order(G.1 * G.1), Order(G.1 * G.2), IsOne(G.2 ^ G.1 / G.2 ^ 3)];
[ 3, 6, true ]
gap> G := Presented();; U := Subgroup(G, [G.2]);;
gap> [Set(CosetTable(G, U), Length), IndexInWholeGroup(U)];
[ [ 6 ], 6 ]
gap> Size(Image(DefiningQuotientHomomorphism(DerivedSubgroup(Presented()))));
6
gap> V := Subgroup(G, [G.1 ^ 3, G.2]);;
gap> List([Core(G, U), Intersection(U, V), Normalizer(V, U), DerivedSubgroup(V)],
>         W -> Size(Image(DefiningQuotientHomomorphism(W))));
[ 6, 6, 3, 6 ]
gap> map := IsomorphismPermGroup(G);;
gap> GeneratorsOfGroup(Image(map)) = [G.1 ^ map, G.2 ^ map];
true
gap> [IsPermGroup(G / U), NilpotencyClassOfGroup(Known(TrivialGroup(IsFpGroup)))];
[ true, 0 ]

# Maps and actions
gap> Both("relation", function()
>   local G, relation;
>   G := Matrices();
>   relation := InverseGeneralMapping(GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1, One(G)]));
>   return [Size(PreImagesRange(relation)), IsTotal(relation)];
> end, [6, false]);
gap> Both("action", function()
>   local G;
>   G := CGroupById(42, 6);
>   return Size(UnderlyingExternalSet(FactorCosetAction(G, SylowSubgroup(G, 3))));
> end, 14);
gap> Both("on the cosets", function()
>   local G, map;
>   G := CGroupByParameters(6, 7, 3);
>   map := FactorCosetAction(G, Subgroup(G, [G.1 ^ 3 * G.2]));
>   return ForAll(G, g -> g ^ map = Permutation(g, UnderlyingExternalSet(map)));
> end, true);
gap> Both("nice", {} -> Length(LinearActionBasis(NiceMonomorphism(Matrices()))), 2);
gap> Both("semidirect", function()
>   local N, H, f;
>   N := Known(Group((1, 2, 3, 4, 5)));
>   H := Known(Group((1, 2, 3, 4)));
>   f := GroupHomomorphismByImages(N, N, [N.1], [N.1 ^ 2]);
>   return IdCGroup(SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1], [f]), N));
> end, [20, 3]);

# Labels of characters, and series of a pcgs
gap> Set(CharacterParameters(UnderlyingCharacterTable(Irr(Known(SymmetricGroup(3)))[1])));
[ [ 1, [ 1, 1, 1 ] ], [ 1, [ 2, 1 ] ], [ 1, [ 3 ] ] ]
gap> U := SylowSubgroup(Known(DihedralGroup(1018)), 509);;
gap> [IndicesCentralNormalSteps(PcgsCentralSeries(U)), Length(ClassesSolvableGroup(U, 0))];
[ [ 1, 2 ], 509 ]

# Representations follow characters that were there first.
gap> G := DihedralGroup(30);; irr := List(Irr(G), ValuesOfClassFunction);;
gap> irr = List(IrreducibleRepresentations(Known(G)),
>               map -> List(ConjugacyClasses(G), class -> Trace(Representative(class) ^ map)));
true

# Elements with memory
gap> IdCGroup(GroupWithMemory(DihedralGroup(62)));
[ 62, 2 ]
gap> G := GroupWithMemory(CGroupById(2018, 2));;
gap> [Order(G.1 * G.2), IsString(String(G.1)), IdCGroup(G)];
[ 2, true, [ 2018, 2 ] ]

# Each method has a description, and few rank at SUM_FLAGS.
gap> ours := [];;
gap> for operation in OPERATIONS do
>   for count in [1 .. 5] do
>     Append(ours, Filtered(MethodsOperation(operation, count), method -> IsBound(method.location)
>       and PositionSublist(method.location[1], GAPInfo.PackagesInfo.cgroups[1].InstallationPath) = 1));
>   od;
> od;
gap> ours := Filtered(ours, method -> PositionSublist(method.info, "system ") = fail
>      and not method.info in ["CGROUPS_Domain", "CGROUPS_Domain: immediate method"]);;
gap> [Length(ours) > 200, Filtered(ours, method -> not ':' in method.info)];
[ true, [  ] ]
gap> Number(ours, method -> method.rank >= SUM_FLAGS) <= 12;
true

#
gap> STOP_TEST("cgroups: objects");
