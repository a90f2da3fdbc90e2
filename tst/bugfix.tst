# Faults that were once found, each with the right value. Plain GAP gives the same wherever it can.
gap> START_TEST("cgroups: bugfix");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Known := function(G) Assert(0, IsCGroup(G)); return G; end;;
gap> Both := Value -> Set([Value(), CGroupsTest.AsLarge(Value)]);;
gap> Affine := {q, r} -> Group([[r, 0], [0, 1]] * Z(q) ^ 0, [[1, 1], [0, 1]] * Z(q) ^ 0);;

# A subgroup of Aut(G) has a faithful nice monomorphism.
gap> Both(function()
>   local S;
>   S := SylowSubgroup(AutomorphismGroup(Known(CGroupsTest.Plain(CGroupById(30, 3)))), 2);
>   return [AbelianInvariants(Image(NiceMonomorphism(S), S)), NrConjugacyClasses(S)];
> end);
[ [ [ 2, 4 ], 8 ] ]

# GAP's search works in a group of automorphisms that the user made.
gap> Both(function()
>   local G, B;
>   G := Known(DihedralGroup(IsPermGroup, 10));
>   B := Group(InnerAutomorphism(G, G.1), InnerAutomorphism(G, G.2));
>   return Size(SubgroupByProperty(B, f -> G.1 ^ f = G.1));
> end);
[ 5 ]

# Its size needs no list.
gap> A := AutomorphismGroup(CGroupByParameters(2, 1155, -1));; B := Group(GeneratorsOfGroup(A));;
gap> [Size(B), HasEnumerator(B)];
[ 554400, false ]

# A restriction has the range that GAP gives it.
gap> RangeSize := G -> Size(Range(RestrictedMapping(
>   GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ G.2, G.2 ^ -1]) ^ 2, Subgroup(G, [G.2]))));;
gap> RangeSize(Known(CGroupsTest.Perm(10, 101, 14))) = RangeSize(CGroupsTest.Perm(10, 101, 14));
true

# GAP works in a group of cyclotomic matrices through rational ones.
gap> IsRationalMatrixGroup(NiceObject(Known(Group([[0, E(4)], [E(4), 0]], [[E(21), 0], [0, E(21) ^ -1]]))));
true

# A map does not keep the caller's list.
gap> Both(function()
>   local G, images, map;
>   G := CGroupById(21, 2);
>   images := [G.1, G.2 ^ 2];
>   map := GroupHomomorphismByImages(G, G, Pcgs(G), images);
>   images[2] := G.2;
>   return map!.sourcePcgsImages = [G.1, G.2 ^ 2] and G.2 ^ map = G.2 ^ 2;
> end);
[ true ]

# Nor does an iterator.
gap> wanted := [1];; iterator := CGroupsIterator(30, G -> Size(Centre(G)), wanted);; wanted[1] := 30;;
gap> Size(Centre(NextIterator(iterator)));
1

# Canonical elements and the order of maps are the same before and after a group is known.
gap> G := Affine(43, 3) ^ ([[1, 2], [3, 5]] * Z(43) ^ 0);; U := Subgroup(G, [G.1 ^ 3, G.2]);;
gap> Choices := U -> [CanonicalRightCosetElement(U, G.1), ImagesSmallestGenerators(IdentityMapping(U))];;
gap> Choices(U) = Choices(Subgroup(Known(CGroupsTest.Fresh(G)), GeneratorsOfGroup(U)));
true
gap> g := Z(1009) ^ 3;;
gap> CanonicalRightCosetElement(Subgroup(Known(Group(g)), [g ^ 2]), g) = CanonicalRightCosetElement(Group(g ^ 2), g);
true

# Where the choice is ours, the family keeps no group for it.
gap> weak := WeakPointerObj([]);;
gap> Choose := function(k)
>   local U;
>   U := CGroupByParameters(IsMatrixGroup, 2, [1000003, 1000033, 1000037][k], -1);
>   CanonicalRightCosetElement(U, U.1);
>   SetElmWPObj(weak, k, U);
> end;;
gap> Perform([1 .. 3], Choose);; GASMAN("collect");; GASMAN("collect");
gap> IsBoundElmWPObj(weak, 1);
false

# GAP's Size and Pcgs store that a permutation group is soluble.
gap> Both({} -> HasIsSolvableGroup(Known(Group((1, 2, 3), (1, 2)(4, 5, 6, 7)))));
[ true ]
gap> Both({} -> Size(PrefrattiniSubgroup(Known(Group((1, 2, 3), (1, 2)(4, 5, 6, 7))))));
[ 2 ]

# A p-group has GAP's collector in its family.
gap> GetPowerNC(FamilyObj(One(CGroupById(27, 1)))!.rewritingSystem, 1);
f2

# Stored sizes are compared first.
gap> H := GL(17, 251);; G := CGroupByParameters(IsMatrixGroup, 2, 1009, -1);;
gap> [IsomorphismGroups(G, H), GQuotients(G, H), IsomorphicSubgroups(G, H), HasIsCGroup(H)];
[ fail, [  ], [  ], false ]

# Past a limit of ours, GAP gets its turn.
gap> F := FreeGroup(2);;
gap> CGroupsTest.With("Fox.limit", 0, {} -> Length(GQuotients(F / [F.1 ^ 2, F.2 ^ 3], CGroupById(6, 2))));
1

# The order of a word with memory
gap> G := Known(CGroupsTest.Fp(6, 7, 3));;
gap> Order(Product(GeneratorsWithMemory([G.1, G.2])));
6

# The pc generators of a direct product are those of its factors.
gap> G := Known(DihedralGroup(18));; G := Known(PcGroupWithPcgs(PcgsByPcSequence(FamilyObj(G.1), [G.1, G.2, G.3 ^ 2])));;
gap> D := DirectProduct(G, CGroupByParameters(5, 1021, 589));;
gap> [OnTuples(AsList(Pcgs(G)), Embedding(D, 1)) = Pcgs(D){[1 .. 3]}, IdCGroup(CGroupsTest.Fresh(D)) = IdCGroup(D)];
[ true, true ]

# The order counts in the rule, and a small subgroup of a large group is GAP's.
gap> G := CGroupByParameters(IsPermGroup, 2, Product(Primes{[2 .. 10]}), -1);;
gap> U := Subgroup(G, [G.1]);; Size(U);
2
gap> [Length(RightTransversal(G, U)), CGROUPS_IsKnownLarge(G), CGROUPS_IsKnownLarge(U)];
[ 3234846615, true, false ]
gap> Size(ClosureGroup(U, U ^ G.2)) = Size(G);
true

# On a small group, what we hand back has no filter of ours.
gap> G := CGroupById(20, 3);; A := AutomorphismGroup(G);;
gap> Ours := object -> Filtered(NamesFilter(TRUES_FLAGS(FlagsType(TypeObj(object)))),
>                               name -> PositionSublist(name, "CGROUPS") <> fail);;
gap> Union(List([A, A.1, Group(A.1, A.2), IsomorphismGroups(G, G), IrreducibleRepresentations(G)[5],
>                RationalClasses(Known(SymmetricGroup(3)))[2]], Ours));
[  ]

# Reduced multiplication works in an identified fp group.
gap> Presented := {} -> Known(CGroupsTest.Fp(6, 7, 3));;
gap> G := Presented();; SetReducedMultiplication(G);
gap> [Order(G.1 * G.1), Order(G.1 * G.2), IsOne(G.2 ^ G.1 / G.2 ^ 3)];
[ 3, 6, true ]

# A coset table is whole where a generator fixes every coset.
gap> G := Presented();; U := Subgroup(G, [G.2]);;
gap> [Set(CosetTable(G, U), Length), IndexInWholeGroup(U)];
[ [ 6 ], 6 ]

# A subgroup of an fp group has the quotient that defines it.
gap> Size(Image(DefiningQuotientHomomorphism(DerivedSubgroup(Presented()))));
6
gap> V := Subgroup(G, [G.1 ^ 3, G.2]);;
gap> List([Core(G, U), Intersection(U, V), Normalizer(V, U), DerivedSubgroup(V)],
>         W -> Size(Image(DefiningQuotientHomomorphism(W))));
[ 6, 6, 3, 6 ]

# An image is generated by the images of the generators.
gap> map := IsomorphismPermGroup(G);;
gap> GeneratorsOfGroup(Image(map)) = [G.1 ^ map, G.2 ^ map];
true

# A small quotient of an fp group is of permutations.
gap> IsPermGroup(G / U);
true

# The trivial fp group has class 0.
gap> NilpotencyClassOfGroup(Known(TrivialGroup(IsFpGroup)));
0

# The inverse of an endomorphism is a relation.
gap> Both(function()
>   local G, relation;
>   G := Known(Affine(7, 3));
>   relation := InverseGeneralMapping(GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1, One(G)]));
>   return [Size(PreImagesRange(relation)), IsTotal(relation)];
> end);
[ [ 6, false ] ]

# An action on cosets has its external set.
gap> Both(function()
>   local G;
>   G := CGroupById(42, 6);
>   return Size(UnderlyingExternalSet(FactorCosetAction(G, SylowSubgroup(G, 3))));
> end);
[ 14 ]

# Its images are the permutations of that set.
gap> Both(function()
>   local G, map;
>   G := CGroupByParameters(6, 7, 3);
>   map := FactorCosetAction(G, Subgroup(G, [G.1 ^ 3 * G.2]));
>   return ForAll(G, g -> g ^ map = Permutation(g, UnderlyingExternalSet(map)));
> end);
[ true ]

# The nice monomorphism of a matrix group is its action on vectors.
gap> Both({} -> Length(LinearActionBasis(NiceMonomorphism(Known(Affine(7, 3))))));
[ 2 ]

# GAP's semidirect product works on known permutation groups.
gap> Both(function()
>   local N, H, f;
>   N := Known(Group((1, 2, 3, 4, 5)));
>   H := Known(Group((1, 2, 3, 4)));
>   f := GroupHomomorphismByImages(N, N, [N.1], [N.1 ^ 2]);
>   return IdCGroup(SemidirectProduct(H, GroupHomomorphismByImages(H, Group(f), [H.1], [f]), N));
> end);
[ [ 20, 3 ] ]

# The characters of a symmetric group keep their labels.
gap> Set(CharacterParameters(UnderlyingCharacterTable(Irr(Known(SymmetricGroup(3)))[1])));
[ [ 1, [ 1, 1, 1 ] ], [ 1, [ 2, 1 ] ], [ 1, [ 3 ] ] ]

# A special pcgs of a p-group is central.
gap> U := SylowSubgroup(Known(DihedralGroup(1018)), 509);;
gap> [IndicesCentralNormalSteps(PcgsCentralSeries(U)), Length(ClassesSolvableGroup(U, 0))];
[ [ 1, 2 ], 509 ]

# Representations follow characters that were there first.
gap> G := DihedralGroup(30);; irr := List(Irr(G), ValuesOfClassFunction);;
gap> irr = List(IrreducibleRepresentations(Known(G)),
>               map -> List(ConjugacyClasses(G), class -> Trace(Representative(class) ^ map)));
true

# GAP's pc elements may have memory.
gap> IdCGroup(GroupWithMemory(DihedralGroup(62)));
[ 62, 2 ]

# So may ours.
gap> G := GroupWithMemory(CGroupById(2018, 2));;
gap> [Order(G.1 * G.2), IsString(String(G.1)), IdCGroup(G)];
[ 2, true, [ 2018, 2 ] ]

# A quotient takes the order of its primes from the group, not from its family.
gap> P := DirectProduct(CyclicGroup(1009), DihedralGroup(6054));;
gap> G := Known(Group(GeneratorsOfGroup(Image(Embedding(P, 2)))));;
gap> Q := G / SylowSubgroup(G, 3);;
gap> [RelativeOrders(Pcgs(Q)), ExponentsOfPcElement(Pcgs(Q), Q.1 * Q.2)];
[ [ 2, 1009 ], [ 1, 1 ] ]

# An abelian group is displayed as in GAP.
gap> Display(CGroupById(2 * 65537, 1));
pc-group with 2 pc-generators and relations:
g1^2 = id
g2^65537 = id
all generators commute, the groups is abelian

# A new group has what a late implication between old filters gives it.
gap> IsMarked := NewFilter("IsMarked", 0);; CGroupById(20, 3);;
gap> InstallTrueMethod(IsMarked, IsPcGroup and IsFinite);
gap> IsMarked(CGroupById(20, 3));
true

#
gap> STOP_TEST("cgroups: bugfix");
