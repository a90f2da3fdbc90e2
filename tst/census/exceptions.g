# Where a known group may differ from a plain one, each time with the reason.
#
# An exception holds for its operations on its subjects, groups and sides, or
# for all of each if it names none. It allows another answer, and with mayFail
# also an error.

Census.exceptions := [
  # Which representatives a transversal has is a choice.
  rec(subjects := ["transversal"], mayFail := true),

  # These are random.
  rec(operations := ["Random", "PseudoRandom"]),

  # The 2 is the position of a class, and the order of the classes is a choice.
  rec(operations := ["CharacterTableIsoclinic"], subjects := ["tableAndPrime"],
      mayFail := true),

  # Which elements a pcgs has, and whether they happen to ascend, is a choice.
  rec(operations := ["Position", "PositionNot", "PositionSortedOp", "IsSet",
                     "IsSSortedList", "IsSortedList",
                     "RelativeOrderOfPcElement"],
      subjects := ["pcgs", "pcgsAndElement", "special"]),

  # These ask what is easy, and more is.
  rec(operations := ["CanComputeIndex", "KnowsHowToDecompose"]),

  # The second group must lie in the first, which these do not check.
  rec(operations := ["DoFFSS", "FindActionKernel", "FindOperationKernel",
                     "NormalComplementNC", "RightCosetsNC"],
      subjects := ["twoSubgroups", "twoAutomorphismGroups"], mayFail := true),

  # A quotient of an fp group is a pc group once its least degree is large.
  rec(groups := ["fp"], sides := ["large"], subjects := ["factor", "natural"],
      mayFail := true),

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

  # This counts representatives of classes, which are a choice.
  rec(operations := ["NrConjugacyClassesInSupergroup"]),

  # The plain side is wrong: for Polycyclic 2.16, <x> normalises <x ^ y>.
  rec(groups := ["pcp"], subjects := ["twoSubgroups"],
      operations := ["FactorGroupNC", "Intersection2", "IsNormal",
                     "IsNormalOp"])];
