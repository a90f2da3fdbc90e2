# Where a known group may differ from a plain one, each time with the reason.
#
# An exception holds for its operations on its subjects, groups and sides, or
# for all of each if it names none. It allows another answer, and with mayFail
# also an error, or one that changes when the group is identified.

Census.exceptions := [
  # Which representatives a transversal has is a choice.
  rec(subjects := ["transversal"], mayFail := true),

  # GAP orders the words of a presentation by the first faithful image that it
  # finds, so each family has its own order.
  rec(groups := ["fp", "smoothFp"],
      operations := Concatenation(
        Census.Containing("Sorted", "Smallest", "CanonicalRep"),
        ["<", "Comparisons", "CanonicalCosetElements", "MinimumList",
         "CanonicalRightCosetElement", "EachImagesSmallestGenerators",
         "MaximumList", "RepresentativesContainedRightCosets",
         "LargestElementGroup", "MultiplicationTable"])),

  # The 2 is the position of a class, and the order of the classes is a choice.
  rec(operations := ["CharacterTableIsoclinic"], subjects := ["tableAndPrime"],
      mayFail := true),

  # Which elements a pcgs has, and whether they happen to ascend, is a choice.
  rec(operations := ["Position", "PositionNot", "PositionSortedOp", "IsSet",
                     "IsSSortedList", "IsSortedList",
                     "RelativeOrderOfPcElement"],
      subjects := ["pcgs", "pcgsAndElement", "special"]),
  rec(operations := ["Difference", "DifferenceLists", "Intersection2", "Union2",
                     "IsEqualSet", "IsSubset", "IsSubsetSet"],
      subjects := ["pcgsAndList", "specialAndSubgroup"]),

  # The manual promises a string that can be read back, which GAP's is not.
  rec(operations := ["StringReadsBack"], mayFail := true),

  # These ask what is easy, and more is.
  rec(operations := ["CanComputeIndex", "KnowsHowToDecompose"],
      mayFail := true),

  # This is fail unless an action that was made before will do.
  rec(operations := ["FindActionKernel"], mayFail := true),

  # The second group must lie in the first, which these do not check.
  rec(operations := ["DoFFSS", "FindActionKernel", "FindOperationKernel",
                     "NormalComplementNC", "RightCosetsNC"],
      subjects := ["twoSubgroups", "twoAutomorphismGroups"], mayFail := true),

  # The first group must normalise the second, which this does not check.
  rec(operations := ["NormalIntersection"], subjects := ["twoSubgroups"],
      mayFail := true),

  # The list must extend the pcgs, which this does not check.
  rec(operations := ["ExtendedPcgs"], subjects := ["pcgsAndList"],
      mayFail := true),

  # This takes two matrices for lists of generators and images, unchecked.
  rec(operations := ["GroupHomomorphismByImagesNC"], groups := ["matrix"],
      subjects := ["withElements"], mayFail := true),

  # A quotient of an fp group is a pc group once its least degree is large.
  rec(groups := ["fp"], sides := ["large", "late"],
      subjects := ["factor", "natural"], mayFail := true),

  # GAP has no method for these on any object, or none until it stores a list,
  # a home pcgs or a parent. It answers where its own method left one behind.
  rec(operations := ["AsSSortedListNonstored"],
      subjects := ["listedClass", "special"], mayFail := true),
  rec(operations := ["CanonicalPcgsWrtHomePcgs", "NormalizerInHomePcgs"],
      subjects := ["sylow"], mayFail := true),
  rec(operations := Filtered(NamesGVars(), name -> EndsWith(name, "InParent")),
      subjects := ["factor", "outerGroup"], mayFail := true),
  rec(operations := ["ParentAttr", "AssociatedSemigroup", "IsWholeFamily"],
      subjects := ["factor", "outerGroup"], mayFail := true),
  rec(operations := ["IsWordDecompHomomorphism"], subjects := ["toFp"],
      mayFail := true),

  # The manual promises the least degree, which the action that GAP takes for
  # some kinds of group has not. For others its map is no action either.
  rec(operations := ["UnderlyingExternalSet"], subjects := ["toPerm"],
      mayFail := true),

  # GAP makes a quotient of an automorphism group a permutation group or a pc
  # group, as it sees fit. Ours is a pc group.
  rec(operations := ["NaturalCharacter"], subjects := ["outer"],
      mayFail := true),

  # These maps cannot be composed with themselves. GAP compares such a square
  # only if it finds a difference before it finds that out.
  rec(operations := ["IsIdempotent"], subjects := ["relation", "cosetAction"],
      mayFail := true),

  # With a stored order the product's description asks for its invariants, which
  # GAP finds on neither side.
  rec(groups := ["fp"], mayFail := true,
      operations := ["WreathProduct", "StandardWreathProduct"]),

  # This counts representatives of classes, which are a choice.
  rec(operations := ["NrConjugacyClassesInSupergroup"]),

  # The plain side is wrong: the source of GAP's map is the whole group.
  rec(groups := ["fp"], subjects := ["trivial"],
      operations := ["IsomorphismPermGroup"]),

  # The plain side is wrong: it gives C4 x C5 a Frattini subgroup of order 5.
  rec(groups := ["pcp"], subjects := ["product"], mayFail := true,
      operations := Census.Containing("Frattini")),

  # The plain side is wrong: for Polycyclic 2.16, <x> normalises <x ^ y>.
  rec(groups := ["pcp"], subjects := ["twoSubgroups"], mayFail := true,
      operations := ["FactorGroupNC", "Intersection", "Intersection2",
                     "IsNormal", "IsNormalOp"])];

# The properties that a known group need not store when a plain one does.
Census.unpromised := [
  # This says what is easy, and nothing about the group.
  "KnowsHowToDecompose",

  # These describe how a group is written, and not the group. GAP's methods meet
  # them by chance, and ask for them where they need them.
  "IsNormalInParent", "IsWholeFamily", "IsTransitive", "IsPrimitive",
  "IsNaturalSymmetricGroup", "IsSymmetricGroup", "IsNaturalAlternatingGroup",
  "IsAlternatingGroup"];

# The calls after which a known group may lack a property, as exceptions are.
Census.byProducts := [
  # A section inherits these answers, so no method runs that could store more.
  rec(subjects := ["subgroup", "derived", "sylow", "factor"],
      operations := ["IsCGroup", "IsFinite", "IsMonomialGroup",
        "IsPolycyclicGroup", "IsSolvableGroup", "IsSupersolvableGroup"]),

  # GAP reads these off such an inherited answer.
  rec(subjects := ["subgroup", "derived", "sylow", "factor"],
      operations := ["ConjugacyClassesPerfectSubgroups", "FittingSubgroup",
        "PerfectResiduum", "RepresentativesPerfectSubgroups",
        "RepresentativesSimpleSubgroups", "SolvableRadical", "TestMonomial",
        "TestMonomialQuick"]),

  # GAP's method runs on both sides, but takes a shorter way once it knows more.
  rec(operations := ["ComplementClassesRepresentativesSolvableNC"]),
  rec(groups := ["matrix"], sides := ["known"],
      operations := ["SylowComplement", "SylowComplementOp"])];
