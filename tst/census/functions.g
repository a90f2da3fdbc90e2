# What the census calls besides the declared operations: global functions,
# operators, and short sequences of calls that count on each other.

Census.functions := rec(
  # Which of the objects are less than which, and which are equal.
  Comparisons := list -> List(list, u -> List(list, v -> [u < v, u = v])),

  EachImagesSmallestGenerators := maps -> List(maps, ImagesSmallestGenerators),

  CanonicalCosetElements := {subgroups, elements} -> List(subgroups,
    U -> List(elements, g -> CanonicalRightCosetElement(U, g))),

  # Whether each double coset equals that of a copy which nobody identified.
  DoubleCosetsOfCopies := {subgroups, elements} -> List(subgroups, function(U)
    local V;
    V := CGroupsTest.Fresh(U);
    return List(elements, g -> DoubleCoset(U, g, U) = DoubleCoset(V, g, V));
  end),

  # Double cosets that have stored their right cosets.
  SizedDoubleCosets := {subgroups, elements} -> List(subgroups, function(U)
    local cosets;
    cosets := List(elements, g -> DoubleCoset(U, g, U));
    Perform(cosets, Size);
    return cosets;
  end),

  FixingByProperty := {A, g} -> SubgroupByProperty(A, f -> g ^ f = g),

  # Whether the pcgs of a direct product starts with that of its first factor.
  ProductKeepsPcgs := function(G, H)
    local D;
    D := DirectProduct(G, H);
    return IsPcGroup(G) and Pcgs(D){[1 .. Length(Pcgs(G))]}
      = List(Pcgs(G), g -> Image(Embedding(D, 1), g));
  end,

  NrQuotientsWhenOneWillDo := {F, G} ->
    Length(GQuotients(F, G : findall := false)),

  PrefrattiniSizeAfterSize := function(G)
    Size(G);
    return Size(PrefrattiniSubgroup(G));
  end,

  # The orders of the centres of the extensions by a sign module over GF(3).
  ExtensionsOnPcgs := function(G)
    local squares, matrices;
    squares := Group(List(GeneratorsOfGroup(G), g -> g ^ 2));
    squares := NormalClosure(Group(GeneratorsOfGroup(G)), squares);
    matrices := List(Pcgs(G),
                     g -> [[Z(3) ^ Number([g], h -> not h in squares)]]);
    return SortedList(List(Extensions(G, GModuleByMats(matrices, GF(3))),
                           H -> Size(Centre(H))));
  end,

  Holomorph := G -> SemidirectProduct(AutomorphismGroup(G), G),

  # Whether the string of a map can be read back.
  StringReadsBack := map -> EvalString(String(map)) = map,

  ImageSize := map -> Size(Image(map)));

# The names, from above or from GAP, to call on each subject.
Census.functionsOf := rec(
  group := ["ExtensionsOnPcgs", "Holomorph", "PrefrattiniSizeAfterSize"],
  withSubgroup := ["=", "DirectProduct", "IsomorphismGroups"],
  withNormal := ["/", "NaturalHomomorphismByNormalSubgroup"],
  withOther := ["DirectProduct", "IsomorphismGroups"],
  fromOther := ["DirectProduct", "IsomorphismGroups"],
  twoSubgroups := ["<", "=", "ClosureGroup", "Intersection"],
  withElement := ["^", "Stabilizer"],
  withElements := ["RepresentativeAction"],
  withList := ["Subgroup", "SubgroupNC"],
  withTwoLists := ["GroupHomomorphismByImages", "GroupHomomorphismByImagesNC",
                   "RepresentativeAction"],
  elements := ["*", "/", "<", "=", "^"],
  automorphism := ["ImageSize", "StringReadsBack"],
  isomorphism := ["ImageSize", "StringReadsBack"],
  toFp := ["ImageSize"],
  twoMaps := ["*", "<", "="],
  mapAndList := ["Image", "PreImage"],
  aroundElement := ["DoubleCoset"],
  generatorsAndImages := ["GroupGeneralMappingByImages",
    "GroupGeneralMappingByImagesNC", "GroupHomomorphismByImages",
    "GroupHomomorphismByImagesNC"],
  pcgsAndImages := ~.generatorsAndImages,
  someElements := ["Comparisons"],
  someMaps := ["Comparisons", "EachImagesSmallestGenerators"],
  someCosets := ["Comparisons"],
  subgroupsAndElements := ["CanonicalCosetElements", "DoubleCosetsOfCopies",
                           "SizedDoubleCosets"],
  innerAndElement := ["FixingByProperty", "OrbitLength", "Stabilizer"],
  automorphismsAndElement := ~.innerAndElement,
  twoFactors := ["DirectProduct", "ProductKeepsPcgs"],
  withHuge := ["IsomorphismGroups"],
  fromManyGenerators := ["NrQuotientsWhenOneWillDo"]);
