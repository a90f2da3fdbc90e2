# What the census asks about: argument lists, made from a group G = <x> : <y>.

CallFuncList(function()
  local Top, Low, Auto, Endo, Natural, Outer, Table;
  Top := {G, x} -> Subgroup(G, [x]);
  Low := {G, y} -> Subgroup(G, [y]);
  Auto := {G, x, y} -> GroupHomomorphismByImages(G, G, [x, y], [x ^ y, y ^ -1]);
  Endo := {G, x, y} -> GroupHomomorphismByImages(G, G, [x, y], [x, One(G)]);
  Natural := {G, y} -> NaturalHomomorphismByNormalSubgroup(G, Low(G, y));
  Outer := A -> NaturalHomomorphismByNormalSubgroup(A,
                  InnerAutomorphismsAutomorphismGroup(A));
  Table := G -> UnderlyingCharacterTable(Irr(G)[1]);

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
    marks := {G, x, y} -> [TableOfMarks(G)]);
end, []);
