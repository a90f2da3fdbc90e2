# GAP's everyday operations, by subject. Each takes a context of compare.g, and
# gives a value that is the same for every right answer.

CGroupsTest.Sizes := list -> SortedList(List(list, Size));
CGroupsTest.Names := {c, list} -> SortedList(c.Name(AsList(list)));

CGroupsTest.subgroups := rec(
  Size := c -> [Size(c.U), Size(c.V), Index(c.G, c.U), Index(c.G, c.V)],
  In := c -> List(c.elements, g -> [g in c.U, g in c.V]),
  Elements := c -> List([c.G, c.V], U -> CGroupsTest.Names(c, Elements(U))),
  Enumerator := c -> Position(Enumerator(c.V), Enumerator(c.V)[Size(c.V)]),
  Random := c -> [Random(c.V) in c.V, PseudoRandom(c.G) in c.G],
  Order := c -> List(c.elements, Order),
  Normalizer := c -> c.Name([Normalizer(c.G, c.U), Normalizer(c.V, c.U)]),
  Centralizer := c -> c.Name([Centralizer(c.G, c.g), Centralizer(c.G, c.V),
                              Centralizer(c.V, c.h), Centralizer(c.U, c.V)]),
  Core := c -> c.Name([Core(c.G, c.U), Core(c.G, c.V)]),
  NormalClosure := c ->
    c.Name([NormalClosure(c.G, c.U), NormalClosure(c.V, c.U)]),
  Intersection := c ->
    c.Name([Intersection(c.U, c.V), Intersection(c.U, c.U ^ c.h)]),
  ClosureGroup := c -> c.Name([ClosureGroup(c.U, c.g), ClosureGroup(c.U, c.V),
                               ClosureSubgroup(c.U, c.U.1 ^ c.h)]),
  CommutatorSubgroup := c -> c.Name([CommutatorSubgroup(c.U, c.V),
                                     CommutatorSubgroup(c.U, c.U ^ c.g)]),
  IsNormal := c -> [IsNormal(c.G, c.U), IsNormal(c.U, c.V), IsNormal(c.G, c.N)],
  IsSubnormal := c -> [IsSubnormal(c.G, c.U), IsSubnormal(c.G, c.V)],
  IsCharacteristic := c ->
    List([c.U, c.N], U -> IsCharacteristicSubgroup(c.G, U)),
  IsSubset := c ->
    [IsSubset(c.U, c.V), IsSubset(c.V, c.U), IsSubgroup(c.G, c.U)],
  Equal := c -> [c.U = c.V, c.U = c.U ^ c.g, c.G = ClosureGroup(c.U, c.V)],
  Conjugates := c -> CGroupsTest.Names(c, ConjugateSubgroups(c.G, c.U)),
  Canonical := c ->
    c.Name(List([DerivedSubgroup, Centre, FittingSubgroup, Socle,
    FrattiniSubgroup, SolvableRadical], Operation -> Operation(c.G))),
  PCore := c -> c.Name(List([2, 3, 5, 11], p -> PCore(c.G, p))),
  Sylow := c -> List([2, 3, 5], p -> c.Orders([SylowSubgroup(c.G, p),
    SylowComplement(c.G, p), HallSubgroup(c.G, [p, 7])])),
  Systems := c -> List([SylowSystem, ComplementSystem, HallSystem],
                       Operation -> c.Orders(Operation(c.G))),
  Maximal := c -> [CGroupsTest.Names(c, MaximalSubgroups(c.G)),
    c.Orders(MaximalSubgroupClassReps(c.G)),
    CGroupsTest.Sizes(ConjugacyClassesMaximalSubgroups(c.G))],
  MaximalNormal := c -> CGroupsTest.Names(c, MaximalNormalSubgroups(c.G)),
  MinimalNormal := c -> CGroupsTest.Names(c, MinimalNormalSubgroups(c.G)),
  NormalSubgroups := c -> CGroupsTest.Names(c, NormalSubgroups(c.V)),
  Characteristic := c -> CGroupsTest.Names(c, CharacteristicSubgroups(c.G)),
  AllSubgroups := c -> CGroupsTest.Names(c, AllSubgroups(c.G)),
  Chief := c -> List([ChiefSeries, CompositionSeries], Series ->
    [Length(Series(c.G)), ForAll(Series(c.G), N -> IsNormal(c.G, N))]),
  Series := c ->
    c.Name([DerivedSeriesOfGroup(c.G), UpperCentralSeriesOfGroup(c.G),
    DuplicateFreeList(LowerCentralSeriesOfGroup(c.G))]),
  SpecialPcgs := function(c)
    local pcgs;
    pcgs := SpecialPcgs(c.G);
    return [LGWeights(pcgs), LGFirst(pcgs), LGHeads(pcgs), LGLength(c.G),
      c.Name(PcElementByExponents(pcgs, ExponentsOfPcElement(pcgs, c.g))),
      Length(InducedPcgs(pcgs, c.V))];
  end,
  Elementary := function(c)
    local series;
    series := DuplicateFreeList(ElementaryAbelianSeries(c.G));
    return [c.Name([series[1], Last(series)]),
      ForAll([2 .. Length(series)], k -> IsNormal(c.G, series[k])
        and HasElementaryAbelianFactorGroup(series[k - 1], series[k]))];
  end,
  Subnormal := c -> c.Name(SubnormalSeries(c.G, c.U)),
  Complements := c -> Set(NormalSubgroups(c.G), N ->
    [Size(N), c.Orders(ComplementClassesRepresentatives(c.G, N))]),
  Intermediate := function(c)
    local found, names;
    found := IntermediateSubgroups(c.G, c.U);
    names := c.Name(Concatenation([c.U], found.subgroups, [c.G]));
    return [Set(names), Set(found.inclusions, pair -> names{pair + 1})];
  end,
  Lattice := c ->
    [CGroupsTest.Sizes(ConjugacyClassesSubgroups(LatticeSubgroups(c.G))),
    SortedList(List(MaximalSubgroupsLattice(LatticeSubgroups(c.G)), Length))],
  SubgroupClass := c -> List([c.V, c.U ^ c.g],
                             U -> U in ConjugacyClassSubgroups(c.G, c.U)),
  Marks := function(c)
    local tom;
    tom := TableOfMarks(c.G);
    return [MatTom(tom), LengthsTom(tom), NormalizersTom(tom),
            MoebiusTom(tom).mu,
      List([1 .. Length(OrdersTom(tom))],
           k -> [DerivedSubgroupTom(tom, k), Size(RepresentativeTom(tom, k))])];
  end,
  Search := function(c)
    local map;
    map := IsomorphismPermGroup(c.G);
    return c.Name(PreImage(map, SubgroupByProperty(Image(map),
                                  g -> IsOne(Comm(g, c.g ^ map)))));
  end,
  Stabilizer := c -> [c.Name([Stabilizer(c.G, c.g), Stabilizer(c.V, c.h),
    Stabilizer(c.G, c.U)]), OrbitLength(c.G, c.g), OrbitLength(c.G, c.V)],
  Cosets := c -> Set(RightCosets(c.G, c.V), k -> CGroupsTest.Names(c, k)),
  Coset := c -> [RightCoset(c.V, c.g) = RightCoset(c.V, c.h),
    RightCoset(c.V, c.g) = RightCoset(c.V, c.V.1 * c.g),
    List(c.elements, g -> g in RightCoset(c.U, c.g))],
  Transversal := function(c)
    local list;
    list := RightTransversal(c.G, c.U);
    return [Length(list), IsOne(list[1]), Size(Action(c.G, list, OnRight)),
            List(list, t -> PositionCanonical(list, c.U.1 * t))];
  end,
  DoubleCosets := c -> SortedList(List(DoubleCosets(c.G, c.U, c.V),
    k -> [Size(k), CGroupsTest.Names(c, k)])),
  DoubleCosetReps := c -> List([c.U, c.V ^ c.g], V -> SortedList(List(
    DoubleCosetRepsAndSizes(c.G, c.U ^ c.h, V), entry -> [entry[2],
      Minimum(c.Name(ListX(c.U ^ c.h, V, {u, v} -> u * entry[1] * v)))]))),
  Generators := c -> List([MinimalGeneratingSet, SmallGeneratingSet],
    Generators -> c.Name(Subgroup(c.G, Generators(c.G)))));

CGroupsTest.classes := rec(
  Classes := c -> [IsOne(Representative(ConjugacyClasses(c.G)[1])),
    Set(ConjugacyClasses(c.G), k -> [Size(k), CGroupsTest.Names(c, k)])],
  OfSubgroup := c -> CGroupsTest.Sizes(ConjugacyClasses(c.V)),
  Class := function(c)
    local class;
    class := ConjugacyClass(c.G, c.g);
    return [Size(class), c.Name(Centralizer(class)), class = c.h ^ c.G,
            class = (c.g ^ c.h) ^ c.G, List(c.elements, g -> g in class)];
  end,
  IsConjugate := c -> [List(c.elements, g -> IsConjugate(c.G, c.y, g)),
    IsConjugate(c.G, c.U, c.V), IsConjugate(c.G, c.U, c.U ^ c.g),
    IsConjugate(c.V, c.V.1, c.V.2)],
  Representative := c -> List([c.g, c.y, c.U],
    d -> d ^ RepresentativeAction(c.G, d, d ^ c.h) = d ^ c.h),
  NoRepresentative := c -> List(c.elements,
    g -> RepresentativeAction(c.G, c.g, g) = fail),
  Rational := c -> Set(RationalClasses(c.G),
    k -> [Size(k), PositionsProperty(c.elements, g -> g in k)]),
  RationalElements := c -> CGroupsTest.Names(c, RationalClass(c.G, c.g)),
  Orbit := c -> CGroupsTest.Names(c, Orbit(c.G, c.g)));

CGroupsTest.invariants := rec(
  Properties := c ->
    List([IsAbelian, IsCyclic, IsNilpotentGroup, IsSolvableGroup,
    IsSupersolvableGroup, IsMonomialGroup, IsPerfectGroup, IsSimpleGroup,
    IsPGroup, IsFinite, IsTrivial, IsElementaryAbelian],
    Is -> [Is(c.G), Is(c.V)]),
  Numbers := c -> List([Exponent, DerivedLength, NrConjugacyClasses,
    AbelianInvariants, AbelianInvariantsMultiplier], Value -> Value(c.G)),
  Degree := c -> MinimalFaithfulPermutationDegree(c.G),
  Rank := c -> Number(MinimalGeneratingSet(c.G), g -> not IsOne(g)),
  Eulerian := c -> List([1 .. 3], k -> EulerianFunction(c.G, k)),
  # GAP's own method is random, and in 4.12 fails now and then. So the plain
  # side takes the degrees from its tables.
  Degrees := c -> List([0, 2, 3, 5, 7], function(p)
    if HasIsCGroup(c.G) then
      return CharacterDegrees(c.G, p);
    elif p = 0 or Size(c.G) mod p <> 0 then
      return Collected(List(Irr(c.G), Degree));
    fi;
    return Collected(List(Irr(CharacterTable(c.G) mod p), Degree));
  end),
  IsPNilpotent := c -> List([2, 3, 5], p -> IsPNilpotent(c.G, p)),
  Product := c -> AbelianInvariants(DirectProduct(c.G, c.G)));

if CGroupsTest.Has("smallgrp") then
  CGroupsTest.invariants.IdGroup := c -> [IdGroup(c.G), IdGroup(c.V)];
fi;

CGroupsTest.maps := rec(
  Endomorphisms := c -> List(c.elements{[1 .. Minimum(20, Size(c.G))]},
    function(h)
      local map;
      map := GroupHomomorphismByImages(c.G, c.G, [c.x * c.y, c.x],
                                       [c.g * h, c.g]);
      if map = fail then
        return fail;
      fi;
      return c.Name([Kernel(map), Image(map), Image(map, c.h), Image(map, c.V),
                     PreImage(map, Intersection(c.U, Image(map)))]);
    end),
  Values := function(c)
    local map;
    map := GroupHomomorphismByImages(c.G, c.G, [c.x, c.y],
                                     [c.x ^ c.g, One(c.G)]);
    return c.Name([Kernel(map), Image(map), Image(map, c.h),
      Image(map, c.V), PreImage(map, Intersection(c.U, Image(map))),
      Image(map * map, c.h),
      PreImagesRepresentative(map, c.x ^ c.g) ^ map]);
  end,
  IntoPerms := function(c)
    local map;
    map := GroupHomomorphismByImages(c.G, SymmetricGroup(5), [c.y, c.x],
                                     [(), (1, 2)]);
    if map = fail then
      return fail;
    fi;
    return [c.Name([Kernel(map), PreImage(map, Group((1, 2), (3, 4)))]),
      c.g ^ map, IsSurjective(map), PreImagesRepresentative(map, (1, 2)) ^ map];
  end,
  NotOnGenerators := c ->
    GroupHomomorphismByImages(c.G, c.G, [c.y], [c.y]) = fail,
  # From an fp group, GAP's cokernel is right only if the mapping is onto.
  Relation := c -> c.Name(CoKernel(GroupGeneralMappingByImages(c.G,
    Subgroup(c.G, [c.g, c.h]), [c.x, c.y], [c.g, c.h]))),
  Inverse := function(c)
    local map;
    map := GroupHomomorphismByImages(c.G, c.G, [c.x, c.y],
                                     [c.x ^ c.g, c.y ^ -1]);
    return [c.Name([c.h ^ (map ^ -1), c.h ^ (map ^ 5)]), Order(map),
      IsOne(map / map), map = map ^ 2, IsInnerAutomorphism(map),
      map = ConjugatorAutomorphism(c.G, c.g), c.Name(Image(
        RestrictedMapping(map, c.V)))];
  end,
  Quotient := function(c)
    local map;
    map := NaturalHomomorphismByNormalSubgroup(c.G, c.N);
    return [c.Name([Kernel(map), PreImage(map, Image(map, c.U))]),
            Order(c.g ^ map), NrConjugacyClasses(c.G / c.N)];
  end,
  Abelianised := c -> c.Name(Kernel(MaximalAbelianQuotient(c.G))),
  CosetAction := function(c)
    local map;
    map := FactorCosetAction(c.G, c.U);
    return c.Name([Kernel(map), PreImage(map, Stabilizer(Image(map), 1))]);
  end,
  Action := c -> c.Name(Kernel(
    ActionHomomorphism(c.G, RightCosets(c.G, c.V), OnRight))),
  Isomorphisms := c -> List([IsomorphismPcGroup, IsomorphismPermGroup,
    IsomorphismFpGroup], function(Isomorphism)
      local map;
      map := Isomorphism(c.V);
      return [Size(Image(map)), Order(c.V.1 ^ map),
              c.Name(PreImagesRepresentative(map, c.V.1 ^ map * c.V.2 ^ map))];
    end),
  IsomorphismGroups := c -> [IsomorphismGroups(c.U, c.V) = fail,
                             Size(Image(IsomorphismGroups(c.V, c.V ^ c.g)))],
  Automorphisms := function(c)
    local A, inner;
    A := AutomorphismGroup(c.G);
    inner := InnerAutomorphismsAutomorphismGroup(A);
    return [Size(A), Size(inner), Random(A) in A, IsSubgroup(A, inner),
      ConjugatorAutomorphism(c.G, c.g) in inner,
      Size(Group(GeneratorsOfGroup(A), One(A))),
      CGroupsTest.Sizes(ConjugacyClasses(A)), Size(Centre(A)),
      CGroupsTest.Names(c, Orbit(A, c.g))];
  end,
  Holomorph := function(c)
    local P, H;
    P := Image(IsomorphismPcGroup(c.G));
    H := SemidirectProduct(AutomorphismGroup(P), P);
    return [Size(H), AbelianInvariants(H), Size(Centre(H))];
  end,
  Quotients := c -> Length(GQuotients(c.G, SymmetricGroup(3))),
  Homomorphisms := c -> Length(AllHomomorphismClasses(c.G, SymmetricGroup(3))));

CGroupsTest.characters := rec(
  Irr := c -> [Set(Irr(c.G)[1]),
               Set(Irr(c.G), chi -> List([c.g, c.h, c.x, c.y], g -> g ^ chi))],
  Dixon := c -> Set(IrrDixonSchneider(c.G), ValuesOfClassFunction)
                = Set(Irr(c.G), ValuesOfClassFunction),
  Linear := c -> Set(LinearCharacters(c.G), chi -> [c.g ^ chi, c.x ^ chi]),
  Table := function(c)
    local table;
    table := CharacterTable(c.G);
    return [IsInternallyConsistent(table), SortedList(Indicator(table, 2)),
      Set(TransposedMat([OrdersClassRepresentatives(table),
        SizesConjugacyClasses(table),
        SizesConjugacyClasses(table){PowerMap(table, 3)}]))];
  end,
  Induced := c -> Set(Irr(c.V), chi ->
    ListX([c.g, c.x, c.y, c.V.1], [InducedClassFunction(chi, c.G)], \^)),
  Restricted := c -> Set(Irr(c.G), chi -> [c.g ^ chi,
    SortedList(MatScalarProducts(Irr(c.V),
                                 [RestrictedClassFunction(chi, c.V)])[1])]),
  Permutation := c -> ListX(c.elements,
    List([c.U, c.V, c.N], U -> PermutationCharacter(c.G, U)), \^),
  Representations := c -> Set(IrreducibleRepresentations(c.G),
    map -> List([c.g, c.h, c.x, c.y], g -> Trace(g ^ map))),
  DerivedTables := function(c)
    local table, factor;
    Perform([c.G, c.V], Irr);
    table := CharacterTable(c.G);
    # GAP 4.12 stores no power map for the trivial group, and then fails.
    PowerMap(table, 1);
    factor := table / ClassPositionsOfCentre(table);
    return [Collected(OrdersClassRepresentatives(factor)),
            Size(AutomorphismsOfTable(table)),
            Length(PossibleClassFusions(CharacterTable(c.V), table))];
  end,
  Brauer := c -> SortedList(List(Irr(CharacterTable(c.G) mod 2), Degree)));
