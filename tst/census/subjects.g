# What the census asks about: argument lists, made from a group G = <x> : <y>.

CallFuncList(function()
  local Top, Low, Auto, Endo, Natural, Outer, Table, Like, Inner, Coprime,
        Powers;
  Top := {G, x} -> Subgroup(G, [x]);
  Low := {G, y} -> Subgroup(G, [y]);
  Auto := {G, x, y} -> GroupHomomorphismByImages(G, G, [x, y], [x ^ y, y ^ -1]);
  Endo := {G, x, y} -> GroupHomomorphismByImages(G, G, [x, y], [x, One(G)]);
  Natural := {G, y} -> NaturalHomomorphismByNormalSubgroup(G, Low(G, y));
  Outer := A -> NaturalHomomorphismByNormalSubgroup(A,
                  InnerAutomorphismsAutomorphismGroup(A));
  Table := G -> UnderlyingCharacterTable(Irr(G)[1]);
  Inner := {G, x, y} -> Group(InnerAutomorphism(G, x), InnerAutomorphism(G, y));
  Powers := {G, x, y} -> List(Filtered([1 .. 8], k -> Gcd(k, Order(y)) = 1),
    k -> GroupHomomorphismByImagesNC(G, G, [x, y], [x, y ^ k]));

  # The group H, identified if G is.
  Like := function(G, H)
    if HasIsCGroup(G) then
      IsCGroup(H);
    fi;
    return H;
  end;

  # A cyclic group in this filter whose order is prime to that of every G.
  Coprime := {G, filter} -> Like(G, CyclicGroup(filter, 13));

  Census.subjects := rec(
    group := {G, x, y} -> [G],
    subgroup := {G, x, y} -> [Top(G, x)],
    sylow := {G, x, y} -> [SylowSubgroup(G, 2)],
    derived := {G, x, y} -> [DerivedSubgroup(G)],
    trivial := {G, x, y} -> [TrivialSubgroup(G)],
    factor := {G, x, y} -> [G / Low(G, y)],
    withSubgroup := {G, x, y} -> [G, Top(G, x)],
    withNormal := {G, x, y} -> [G, FittingSubgroup(G)],
    withOther := {G, x, y} -> [G, Group((1, 2), (1, 2, 3))],
    fromOther := {G, x, y} -> [Group((1, 2), (1, 2, 3)), G],
    twoSubgroups := {G, x, y} -> [Top(G, x), Top(G, x ^ y)],
    withTwoSubgroups := {G, x, y} -> [G, Top(G, x), Top(G, x ^ y)],
    withElement := {G, x, y} -> [G, x * y],
    withOutsider := {G, x, y} -> [Top(G, x), y],
    withElements := {G, x, y} -> [G, x, x ^ y],
    withList := {G, x, y} -> [G, [x, y]],
    withPrime := {G, x, y} -> [G, 2],
    element := {G, x, y} -> [x * y],
    elements := {G, x, y} -> [x, y],
    pcgs := {G, x, y} -> [Pcgs(G)],
    pcgsAndElement := {G, x, y} -> [Pcgs(G), x * y],
    special := {G, x, y} -> [SpecialPcgs(G)],
    specialAndSubgroup := {G, x, y} -> [SpecialPcgs(G), Top(G, x ^ y)],
    natural := {G, x, y} -> [Natural(G, y)],
    automorphism := {G, x, y} -> [Auto(G, x, y)],
    endomorphism := {G, x, y} -> [Endo(G, x, y)],
    relation := {G, x, y} -> [InverseGeneralMapping(Endo(G, x, y))],
    noMap := {G, x, y} -> [GroupGeneralMappingByImages(G, G, [x, y], [y, x])],
    intoPerms := {G, x, y} -> [GroupHomomorphismByImages(G, SymmetricGroup(3),
                                                       [x, y], [(1, 2), ()])],
    twoMaps := {G, x, y} -> [Endo(G, x, y), Auto(G, x, y)],
    mapAndSubgroup := {G, x, y} -> [Auto(G, x, y), Low(G, y)],
    mapAndElement := {G, x, y} -> [Endo(G, x, y), x],
    isomorphism := {G, x, y} -> [IsomorphismGroups(G, G)],
    toPc := {G, x, y} -> [IsomorphismPcGroup(G)],
    toFp := {G, x, y} -> [IsomorphismFpGroup(G)],
    toPerm := {G, x, y} -> [IsomorphismPermGroup(G)],
    cosetAction := {G, x, y} -> [FactorCosetAction(G, Top(G, x))],
    automorphisms := {G, x, y} -> [AutomorphismGroup(G)],
    someAutomorphisms := {G, x, y} -> [Group(Auto(G, x, y))],
    automorphismsAndInner := {G, x, y} -> [AutomorphismGroup(G),
      InnerAutomorphismsAutomorphismGroup(AutomorphismGroup(G))],
    automorphismsAndOne := {G, x, y} -> [AutomorphismGroup(G), Auto(G, x, y)],
    twoAutomorphismGroups := {G, x, y} ->
      [Group(Auto(G, x, y)), Group(InnerAutomorphism(G, x))],
    outer := {G, x, y} -> [Outer(AutomorphismGroup(G))],
    outerGroup := {G, x, y} -> [Image(Outer(AutomorphismGroup(G)))],
    product := {G, x, y} -> [DirectProduct(Top(G, x), Low(G, y))],
    cover := {G, x, y} -> [EpimorphismSchurCover(G)],
    class := {G, x, y} -> [ConjugacyClass(G, x)],
    listedClass := {G, x, y} -> [ConjugacyClasses(G)[1]],
    rationalClass := {G, x, y} -> [RationalClass(G, x)],
    subgroupClass := {G, x, y} -> [ConjugacyClassSubgroups(G, Top(G, x))],
    lattice := {G, x, y} -> [LatticeSubgroups(G)],
    coset := {G, x, y} -> [RightCoset(Top(G, x), y)],
    transversal := {G, x, y} -> [RightTransversal(G, Top(G, x))],
    table := {G, x, y} -> [Table(G)],
    tableAndPrime := {G, x, y} -> [Table(G), 2],
    character := {G, x, y} -> [Sum(Irr(G))],
    marks := {G, x, y} -> [TableOfMarks(G)],
    doubleCoset := {G, x, y} -> [DoubleCoset(Top(G, x), y, Top(G, x))],
    aroundElement := {G, x, y} -> [Top(G, x ^ 2), x * y, Top(G, x ^ 2)],
    withMemory := {G, x, y} -> [Product(GeneratorsWithMemory([x, y]))],

    # Subgroups of the automorphism group, and a group that nobody identified.
    sylowAutomorphisms := {G, x, y} -> [SylowSubgroup(AutomorphismGroup(G), 2)],
    stabiliser := {G, x, y} ->
      [Stabilizer(AutomorphismGroup(G), x ^ (Order(x) / 2))],
    inner := {G, x, y} -> [Inner(G, x, y)],

    # Direct products with another group.
    timesPc := {G, x, y} -> [DirectProduct(G, Coprime(G, IsPcGroup))],
    timesPerm := {G, x, y} -> [DirectProduct(G, Coprime(G, IsPermGroup))],
    embedding := {G, x, y} ->
      [Embedding(DirectProduct(G, Coprime(G, IsPcGroup)), 1)],

    # These pass lists that the caller may change.
    withPrimes := {G, x, y} -> [G, [2, 3]],
    withTwoLists := {G, x, y} -> [G, [x, y], [x ^ y, y ^ -1]],
    pcgsAndList := {G, x, y} -> [Pcgs(G), [x ^ 2, y]],
    mapAndList := {G, x, y} -> [Auto(G, x, y), [x, y]],
    generatorsAndImages := {G, x, y} -> [G, G, [x, y], [x ^ y, y ^ -1]],
    pcgsAndImages := {G, x, y} -> [G, G, Pcgs(G), List(Pcgs(G), g -> g ^ y)]);

  # On these only what functions.g names is called, each in a process that has
  # made no other group: a choice may be stored in a family.
  Census.narrowSubjects := rec(
    someElements := {G, x, y} -> [[x, y, x * y, y * x, x ^ -1, y ^ 2, One(G)]],
    someMaps := {G, x, y} -> [Powers(G, x, y)],
    someCosets := {G, x, y} -> [List([x, y, x * y, y ^ 2, x ^ 3 * y ^ 3],
                                     g -> RightCoset(Top(G, x ^ 2), g))],
    subgroupsAndElements := {G, x, y} ->
      [[Top(G, x), Low(G, y), Subgroup(G, [x ^ 2, y ^ 3])],
       [x, y, x * y, x ^ 3 * y ^ 2]],
    innerAndElement := {G, x, y} -> [Inner(G, x, y), y],
    automorphismsAndElement := {G, x, y} -> [AutomorphismGroup(G), x],
    twoFactors := {G, x, y} -> [G, Coprime(G, IsPcGroup)],
    withHuge := {G, x, y} -> [G, GL(17, 251)],
    fromManyGenerators := function(G, x, y)
      local F;
      F := FreeGroup(9);
      return [F / List([2 .. 9], k -> Comm(F.1, F.(k))), G];
    end);
end, []);

Perform(RecNames(Census.narrowSubjects), function(name)
  Census.subjects.(name) := Census.narrowSubjects.(name);
end);
