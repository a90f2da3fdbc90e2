# What is a choice in an answer, so that right answers may differ in it. All
# else is compared whole, except the order of a list of groups, other domains,
# maps or characters. A rule applies as in exceptions.g, and frees these:
#
#   "order"            the order of every list
#   "elements"         elements and subgroups, but not their orders; in a
#                      C-group that leaves subgroups known up to conjugacy
#   "representatives"  elements and maps
#   "subgroups"        subgroups, and their orders too
#   "generators"       a list of elements, but not the group that it generates
#   "numbers"          numbers, but not how many there are
#   "all"              everything but true, false and fail
#
# The word "in order" does the opposite: the order of every list counts.

# The operations whose names contain one of these.
Census.Containing := {parts...} -> Filtered(Census.operations,
  name -> ForAny(parts, part -> PositionSublist(name, part) <> fail));

Census.choices := [
  rec(free := ["in order"], operations := Concatenation(["AsSet"],
    Census.Containing("Series", "Sorted"))),

  # Lists of all there is.
  rec(free := ["order"],
      operations := ["AsList", "AsPlist", "ListOp", "Enumerator", "Orbits",
        "OrbitsDomain", "GeneratorsOfDomain", "HomeEnumerator",
        "ConstantTimeAccessList", "SemidirectDecompositions"]),

  # Sets of words, whose order each family chooses.
  rec(free := ["order"], groups := ["fp", "smoothFp"],
      operations := ["Difference", "Intersection2", "Union2"]),

  # Generators, and what is written in them.
  rec(free := ["generators"], operations := Concatenation(
    Census.Containing("GeneratorsOf", "Generating", "Pcgs"),
    ["DihedralGenerators", "QuaternionGenerators", "Zuppos",
     "MappingGeneratorsImages"])),
  rec(free := ["all"], operations := Concatenation(
    Census.Containing("CayleyGraph", "StabChain", "CosetTable", "ModuloPcgs"),
    ["GrowthFunctionOfGroup", "GeneratorsSubgroupsTom", "DixonRecord",
     "BaumClausenInfo", "StoredPermliftSeries", "HomePcgs"])),

  # One among several.
  rec(free := ["all"], operations := ["Random", "PseudoRandom"]),
  rec(free := ["representatives"], operations := ["Representative",
    "ProductOp", "ContainedConjugates", "RepresentativeAction",
    "IsomorphismGroups", "IrreducibleRepresentations", "First",
    "ActorOfExternalSet", "RightTransversal", "RightTransversalOp",
    "RightTransversalInParent", "PreImagesRepresentative"]),
  rec(free := ["order", "representatives"],
      operations := ["DoubleCosetRepsAndSizes"]),
  rec(free := ["all"], operations := ["TestQuasiPrimitive"]),

  # This holds a pcgs.
  rec(free := ["all"], operations := ["FittingFreeLiftSetup"]),

  # Its inclusions are positions in a list of subgroups.
  rec(free := ["numbers"], operations := ["IntermediateSubgroups"]),
  rec(free := ["elements"], operations := Concatenation(
    ["GQuotients", "IsomorphicSubgroups"],
    Census.Containing("Sylow", "Hall", "Complement", "ClassReps"))),

  # Another group, which may happen to be made of elements of this one.
  rec(free := ["elements"], operations := Concatenation(
    ["NiceObject", "MinimalFaithfulPermutationRepresentation"],
    Census.Containing("FactorGroup", "NaturalHomomorphism", "NiceMonomorphism",
                      "Isomorphism", "SchurCover"))),
  rec(free := ["subgroups"], operations := ["ChiefSeries", "CompositionSeries",
                                            "ChiefSeriesUnderAction"]),
  rec(free := ["all"], operations := Census.Containing(
    "ElementaryAbelianSeries", "ElementaryAbelianSubseries", "SeriesByPcgs",
    "PcSeries")),

  # Subjects that are a choice themselves.
  rec(free := ["elements"], subjects := ["sylow", "isomorphism"]),
  rec(free := ["representatives"], subjects := ["cover"]),
  rec(free := ["all"], subjects := ["cover"],
      operations := ["ImagesSmallestGenerators"]),
  rec(free := ["order", "representatives"], subjects := ["transversal"]),
  rec(free := ["order", "elements"],
      subjects := ["pcgs", "pcgsAndElement", "pcgsAndList", "special",
                   "specialAndSubgroup"]),
  rec(free := ["all"], subjects := ["pcgs", "pcgsAndElement", "special",
                                    "character"],
      operations := ["ExponentsOfPcElement", "LastOp", "MultiplicationTable",
                     "SortingPerm", "MaximumList", "MinimumList"]),

  # The points on which another group acts.
  rec(free := ["numbers"], operations := ["AllBlocks"],
      subjects := ["factor", "outerGroup"]),
  rec(free := ["all"], operations := ["NaturalCharacter"],
      subjects := ["toPerm"]),

  # The order of the classes, and so their positions and names.
  rec(free := ["order"], subjects := ["character", "table", "tableAndPrime"]),
  rec(free := ["order", "numbers"], operations := Concatenation(
    Census.Containing("ClassPositions", "PowerMap", "FusionConjugacyClasses"),
    ["GlobalPartitionOfClasses", "InverseClasses", "RealClasses",
     "ClassRoots"])),
  rec(free := ["all"], operations := ["ComputedPowerMaps", "Identifier",
    "PrimeBlocks", "PrimeBlocksOp", "ClassOrbit"]),

  # This record holds the embeddings that have been asked for so far.
  rec(free := ["all"], operations := ["DirectProductInfo"])];
