# Puts a pc group of our elements together from undocumented parts of GAP.
# pcgroups.gi checks the result before it relies on it.
#
# Nearly all the time of GroupByRwsNC goes into deriving families, filters and
# inverses that are the same for every group here. So these are derived once,
# and kept in a record, the blueprint.

CGROUPS.Assembly := rec();

# Every collection of the elements gets the <filter>.
CGROUPS.Assembly.Blueprint := function(filter)
  local family, collections, group, Flags;
  family := NewFamily("PcElementsFamily(...)",
    IsMultiplicativeElementWithInverseByPolycyclicCollector
    and IsAssociativeElement,
    CanEasilySortElements and IsElementFinitePolycyclicGroup,
    CanEasilySortElements and IsElementsFamilyByRws and CGROUPS_IsFastFamily);
  collections := CollectionsFamily(family);
  collections!.IMP_FLAGS := WITH_IMPS_FLAGS(AND_FLAGS(collections!.IMP_FLAGS,
    FLAGS_FILTER(CGROUPS_IsFastCollection and filter)));
  # A tester alone, such as HasIsTrivial, stores that its property is false.
  group := IsGroup and IsAttributeStoringRep and IsFinitelyGeneratedGroup
    and IsWholeFamily and IsFinite and HasIsEmpty and IsNonTrivial
    and HasIsTrivial and HasIsPerfectGroup and HasSize and HasOne
    and HasGeneratorsOfMagmaWithInverses and HasFamilyPcgs and HasHomePcgs
    and HasPcgs and HasGeneralizedPcgs and IsCGroup and HasCGROUPS_Shape;
  Flags := {family, filter} -> FlagsType(NewType(family, filter));
  return rec(family := family, collections := collections, zeros := [],
    familyType := Subtype(TypeObj(family), HasOne and HasDefiningPcgs),
    collectionsType := TypeObj(collections),
    packed := Flags(family, CGROUPS_IsPackedRep and IsNoImmediateMethodsObject),
    big := Flags(family, CGROUPS_IsBigRep and IsNoImmediateMethodsObject),
    pcgs := Flags(collections, IsPcgsDefaultRep and IsPcgs and IsFamilyPcgs
      and HasLength and HasOneOfPcgs and HasRelativeOrders and HasGroupOfPcgs
      and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs),
    group := Flags(collections, group),
    groupWithId := Flags(collections, group and HasIdCGroup));
end;

# A new family of this <type>, with the filters of the family <like>. The other
# components are those that GAP's NEW_FAMILY gives.
CGROUPS.Assembly.Family := {like, type} -> SET_TYPE_COMOBJ(
  rec(NAME := like!.NAME, REQ_FLAGS := like!.REQ_FLAGS,
      IMP_FLAGS := like!.IMP_FLAGS, nTYPES := 0, HASH_SIZE := 32,
      TYPES := [], TYPES_LIST_FAM := []), type);

# This is quicker than List with a function.
CGROUPS.Assembly.EmptyLists := function(length)
  local lists, k;
  lists := EmptyPlist(length);
  for k in [1 .. length] do
    lists[k] := [];
  od;
  return lists;
end;

# Each of the next two sets the identity of a new family, and returns its pc
# generators. To make an element from its exponents, GAP's ObjByVector calls the
# entry AWP_FUN_OBJ_BY_VECTOR of their type with the entry AWP_PURE_TYPE.

CGROUPS.Assembly.PackedGenerators := function(blueprint, family, shape)
  local type, law, one;
  type := NEW_TYPE(family, blueprint.packed, fail, fail);
  law := EmptyPlist(CGROUPS_TYPE);
  law[CGROUPS_PACKED] := shape.packed;
  law[CGROUPS_TYPE] := type;
  one := [0, 0, 1 mod shape.b, law, fail];   # see pcelements.gi
  family!.OneImmutable := SET_TYPE_POSOBJ(one, type);
  type![AWP_FUN_OBJ_BY_VECTOR] := CGROUPS.PcElements.PackedByExponents;
  type![AWP_PURE_TYPE] := one;
  return CGROUPS_Generators(one, Length(shape.parts));
end;

CGROUPS.Assembly.BigGenerators := function(blueprint, family, shape)
  local law;
  law := rec(a := shape.a, b := shape.b, r := shape.r,
             basis := CGROUPS.Exponents.Basis(shape, shape.parts),
             type := NEW_TYPE(family, blueprint.big, fail, fail));
  family!.OneImmutable := CGROUPS.Big.Element(law, CGROUPS.Pairs.New(0, 0));
  law.type![AWP_FUN_OBJ_BY_VECTOR] := CGROUPS.Big.ByExponents;
  law.type![AWP_PURE_TYPE] := law;
  return List(CGROUPS.Exponents.Generators(law.basis),
              pair -> CGROUPS.Big.Element(law, pair));
end;

# The nontrivial group of a shape from CGROUPS.PcGroups.Shape. It stores the
# <id> unless that is fail.
CGROUPS.Assembly.Group := function(blueprint, shape, id)
  local family, collections, generators, rank, pcgs, G, flags;
  family := CGROUPS.Assembly.Family(blueprint.family, blueprint.familyType);
  collections := CGROUPS.Assembly.Family(blueprint.collections,
                                         blueprint.collectionsType);
  family!.CollectionsFamily := collections;
  family!.shape := shape;
  collections!.ElementsFamily := family;
  if IsBound(shape.packed) then
    generators := CGROUPS.Assembly.PackedGenerators(blueprint, family, shape);
  else
    generators := CGROUPS.Assembly.BigGenerators(blueprint, family, shape);
  fi;
  MakeImmutable(generators);

  rank := Length(generators);
  if not IsBound(blueprint.zeros[rank]) then
    blueprint.zeros[rank] := MakeImmutable(ListWithIdenticalEntries(rank, 0));
  fi;
  pcgs := rec(pcSequence := generators, zeroVector := blueprint.zeros[rank],
    powers := [], conjugates := CGROUPS.Assembly.EmptyLists(rank),
    pcSeqPowers := CGROUPS.Assembly.EmptyLists(rank), Length := rank,
    pcSeqPowersInv := CGROUPS.Assembly.EmptyLists(rank),
    RelativeOrders := shape.parts, OneOfPcgs := family!.OneImmutable);
  family!.DefiningPcgs := pcgs;
  G := rec(Size := shape.a * shape.b, OneImmutable := family!.OneImmutable,
    FamilyPcgs := pcgs, HomePcgs := pcgs, Pcgs := pcgs, GeneralizedPcgs := pcgs,
    GeneratorsOfMagmaWithInverses := generators, CGROUPS_Shape := shape);
  pcgs.GroupOfPcgs := G;
  flags := blueprint.group;
  if id <> fail then
    G.IdCGroup := MakeImmutable(id);
    flags := blueprint.groupWithId;
  fi;
  SET_TYPE_COMOBJ(pcgs, NEW_TYPE(collections, blueprint.pcgs, fail, fail));
  return SET_TYPE_COMOBJ(G, NEW_TYPE(collections, flags, fail, fail));
end;
