# All that rests on the undocumented insides of GAP's pc groups.
# tst/internals.tst compares the result with what GroupByRws makes.
#
# Nearly all the time of GroupByRwsNC goes into deriving families, filters and
# inverses that are the same for every group here. So these are derived once,
# on first use, and a group is put together from its parts.

CGROUPS.kinds := [];
CGROUPS.collectors := [];

# The kinds 1 and 2 have kernel words of 8 and 16 bits. Longer words always get
# the fast arithmetic: on those of 32 bits GAP's CanonicalPcElement is wrong.
CGROUPS.fastKind := 3;

CGROUPS.Kind := function(number)
  local kind, implied, filter, family, bits;
  if IsBound(CGROUPS.kinds[number]) then
    return CGROUPS.kinds[number];
  fi;
  implied := CanEasilySortElements and IsElementFinitePolycyclicGroup;
  if number = CGROUPS.fastKind then
    implied := implied and CGROUPS_IsFastElement;
    filter := IsElementsFamilyByRws;
    kind := rec(element := CGROUPS_IsFastRep and IsNoImmediateMethodsObject);
  else
    bits := String(4 * 2 ^ number);
    filter := ValueGlobal(
      Concatenation("IsElementsFamilyBy", bits, "BitsSingleCollector"));
    kind := rec(component := Concatenation(bits, "BitsType"),
      element := ValueGlobal(Concatenation("Is", bits, "BitsPcWordRep")));
  fi;
  family := NewFamily("PcElementsFamily(...)",
    IsMultiplicativeElementWithInverseByPolycyclicCollector
    and IsAssociativeElement, implied, CanEasilySortElements and filter);
  kind.family := family;
  kind.collections := CollectionsFamily(family);
  kind.familyType := Subtype(TypeObj(family), HasOne and HasDefiningPcgs);
  kind.collectionsType := TypeObj(kind.collections);
  kind.pcgs := IsPcgsDefaultRep and IsPcgs and IsFamilyPcgs and HasLength
    and HasOneOfPcgs and HasRelativeOrders and HasGroupOfPcgs
    and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs;
  kind.group := IsGroup and IsAttributeStoringRep and IsFinitelyGeneratedGroup
    and IsWholeFamily and IsFinite and HasIsEmpty and IsNonTrivial
    and HasIsTrivial and HasIsPerfectGroup and HasSize and HasOne
    and HasGeneratorsOfMagmaWithInverses and HasFamilyPcgs and HasHomePcgs
    and HasPcgs and HasGeneralizedPcgs and IsCGroup and HasCGROUPS_Shape;
  kind.groupWithId := kind.group and HasIdCGroup;
  CGROUPS.kinds[number] := kind;
  return kind;
end;

# A new family like <model>, as a record that still lacks its type.
CGROUPS.FamilyRecord := function(model)
  return rec(NAME := model!.NAME, REQ_FLAGS := model!.REQ_FLAGS,
             IMP_FLAGS := model!.IMP_FLAGS, nTYPES := 0, HASH_SIZE := 32,
             TYPES := [], TYPES_LIST_FAM := []);
end;

# An empty collector whose words can hold these relative orders, with its kind.
CGROUPS.BlankCollector := function(orders)
  local rank, shared, largest, kind, blank;
  rank := Length(orders);
  if not IsBound(CGROUPS.collectors[rank]) then
    CGROUPS.collectors[rank] := rec(blanks := [],
      free := FreeGroup(IsSyllableWordsFamily, rank));
  fi;
  shared := CGROUPS.collectors[rank];
  largest := MaximumList(orders);
  kind := 1;
  while ElementsFamily(FamilyObj(shared.free))!.expBitsInfo[kind] <= largest do
    kind := kind + 1;
  od;
  if not IsBound(shared.blanks[kind]) then
    blank := SingleCollector(shared.free, orders);
    SetFilterObj(blank, IsUpToDatePolycyclicCollector);
    MakeImmutable(blank![SCP_RWS_GENERATORS]);
    shared.blanks[kind] := rec(kind := kind, collector := MakeImmutable(blank),
      zero := MakeImmutable(ListWithIdenticalEntries(rank, 0)));
  fi;
  return shared.blanks[kind];
end;

# The entries of a single collector, as a plain list.
CGROUPS.CollectorEntries := function(blank, orders, blocks, conjugates)
  local type, word, rank, generators, powers, inverses, table, reach, k, block,
  inverse, last, relation, entries;
  type := blank![SCP_DEFAULT_TYPE];
  word := type![AWP_FUN_ASSOC_WORD];
  rank := Length(orders);
  generators := blank![SCP_RWS_GENERATORS];

  powers := [];
  inverses := EmptyPlist(rank);
  last := 0;
  for block in blocks do
    last := last + block[2];
    inverse := [last, block[1] - 1];
    inverses[last] := word(type, inverse);
    for k in [last - 1, last - 2 .. last - block[2] + 1] do
      powers[k] := generators[k + 1];
      inverse := Concatenation([k, block[1] - 1], inverse);
      inverses[k] := word(type, inverse);
    od;
  od;

  # The generators from k on commute with all those after reach[k].
  table := ListWithIdenticalEntries(rank, MakeImmutable([]));
  reach := ListWithIdenticalEntries(rank, 0);
  for relation in conjugates do
    if not IsMutable(table[relation[1]]) then
      table[relation[1]] := [];
    fi;
    table[relation[1]][relation[2]] := word(type, relation[3]);
    if reach[relation[2]] < relation[1] then
      reach[relation[2]] := relation[1];
    fi;
  od;
  last := 0;
  for k in [rank, rank - 1 .. 1] do
    if last < reach[k] then
      last := reach[k];
    fi;
    reach[k] := last;
    if last = 0 then
      reach[k] := k;
    fi;
  od;

  entries := EmptyPlist(SCP_AVECTOR);
  entries[SCP_UNDERLYING_FAMILY] := blank![SCP_UNDERLYING_FAMILY];
  entries[SCP_RWS_GENERATORS] := generators;
  entries[SCP_NUMBER_RWS_GENERATORS] := rank;
  entries[SCP_DEFAULT_TYPE] := type;
  entries[SCP_IS_DEFAULT_TYPE] := blank![SCP_IS_DEFAULT_TYPE];
  entries[SCP_RELATIVE_ORDERS] := orders;
  entries[SCP_POWERS] := MakeImmutable(powers);
  entries[SCP_CONJUGATES] := MakeImmutable(table);
  entries[SCP_INVERSES] := MakeImmutable(inverses);
  entries[SCP_AVECTOR] := MakeImmutable(reach);
  if IsBound(blank![SCP_COLLECTOR]) then
    entries[SCP_COLLECTOR] := blank![SCP_COLLECTOR];
  fi;
  return entries;
end;

# Each of these two completes the element type, sets the identity of the family
# and returns the generators.
CGROUPS.KernelGenerators := function(family, type, entries, collectorType)
  local free, k, word, generators;
  free := entries[SCP_DEFAULT_TYPE];
  type![PCWP_NAMES] := entries[SCP_UNDERLYING_FAMILY]!.names;
  for k in [AWP_FIRST_ENTRY + 1 .. AWP_LAST_ENTRY] do
    type![k] := free![k];
  od;
  entries := ShallowCopy(entries);
  entries[SCP_DEFAULT_TYPE] := type;
  # The kernel needs a plain list, and IsRange may make a shared one a range.
  entries[SCP_RELATIVE_ORDERS] := ShallowCopy(entries[SCP_RELATIVE_ORDERS]);
  type![PCWP_COLLECTOR] := SET_TYPE_POSOBJ(entries, collectorType);
  word := type![AWP_FUN_ASSOC_WORD];
  family!.OneImmutable := word(type, []);
  generators := [];
  for k in [1 .. entries![SCP_NUMBER_RWS_GENERATORS]] do
    generators[k] := word(type, [k, 1]);
  od;
  return generators;
end;

CGROUPS.FastByVector := {type, exponents} ->
  CGROUPS.FastByExponents(FamilyType(type)!.law, exponents);

CGROUPS.FastGenerators := function(family, type, law)
  local generators, k, pair;
  law.type := type;
  family!.law := law;
  type![AWP_FUN_OBJ_BY_VECTOR] := CGROUPS.FastByVector;
  family!.OneImmutable := CGROUPS.FastElement(law, 0, 0);
  generators := [];
  for k in [1 .. Length(law.sides)] do
    pair := [0, 0];
    pair[law.sides[k]] := law.weights[k];
    generators[k] := CGROUPS.FastElement(law, pair[1], pair[2]);
  od;
  return generators;
end;

CGROUPS.EmptyLists := function(length)
  local lists, k;
  lists := EmptyPlist(length);
  for k in [1 .. length] do
    lists[k] := [];
  od;
  return lists;
end;

# The nontrivial pc group with a presentation from the core, and with an ID
# unless that is fail.
CGROUPS.AssemblePcGroup := function(presentation, orders, fast, id)
  local blank, entries, kind, family, collections, type, generators, pcgs,
  rank, parameters, G, filter;
  blank := CGROUPS.BlankCollector(orders);
  entries := CGROUPS.CollectorEntries(blank.collector, orders, presentation[1],
                                      presentation[2]);
  fast := fast or blank.kind >= CGROUPS.fastKind;
  if fast then
    kind := CGROUPS.Kind(CGROUPS.fastKind);
  else
    kind := CGROUPS.Kind(blank.kind);
  fi;

  family := SET_TYPE_COMOBJ(CGROUPS.FamilyRecord(kind.family), kind.familyType);
  collections := SET_TYPE_COMOBJ(CGROUPS.FamilyRecord(kind.collections),
                                 kind.collectionsType);
  family!.CollectionsFamily := collections;
  collections!.ElementsFamily := family;
  type := NewType(family, kind.element);
  type![AWP_PURE_TYPE] := type;
  parameters := presentation[3];
  if fast then
    generators := CGROUPS.FastGenerators(family, type,
                                    CGROUPS.Law(presentation[1], parameters));
  else
    family!.(kind.component) := type;
    family!.defaultType := NewType(family, IsPackedElementDefaultRep);
    generators := CGROUPS.KernelGenerators(family, type, entries,
                                           TypeObj(blank.collector));
  fi;
  MakeImmutable(generators);
  family!.rewritingSystem := SET_TYPE_POSOBJ(entries, TypeObj(blank.collector));

  rank := Length(orders);
  pcgs := rec(pcSequence := generators, zeroVector := blank.zero, powers := [],
    conjugates := CGROUPS.EmptyLists(rank), Length := rank,
    pcSeqPowers := CGROUPS.EmptyLists(rank), RelativeOrders := orders,
    pcSeqPowersInv := CGROUPS.EmptyLists(rank),
    OneOfPcgs := family!.OneImmutable);
  family!.DefiningPcgs := pcgs;
  G := rec(Size := parameters[1] * parameters[2],
    OneImmutable := family!.OneImmutable, FamilyPcgs := pcgs, HomePcgs := pcgs,
    Pcgs := pcgs, GeneralizedPcgs := pcgs,
    GeneratorsOfMagmaWithInverses := generators,
    CGROUPS_Shape := MakeImmutable([orders, parameters[1], parameters[2],
                                    parameters[3]]));
  pcgs.GroupOfPcgs := G;
  filter := kind.group;
  if id <> fail then
    G.IdCGroup := MakeImmutable(id);
    filter := kind.groupWithId;
  fi;
  SET_TYPE_COMOBJ(pcgs, NewType(collections, kind.pcgs));
  return SET_TYPE_COMOBJ(G, NewType(collections, filter));
end;

# The defining relations of the family of a pc group, read with no product: the
# relative orders; the words for the powers, if not trivial; and [j, i, u] for
# each exponent u other than 1 of g_j in g_j^g_i. It is fail where the collector
# is of another kind.
CGROUPS.Relations := function(G)
  local collector, units, table, j, i, word, powers;
  collector := ElementsFamily(FamilyObj(G))!.rewritingSystem;
  if not IsSingleCollectorRep(collector) then
    return fail;
  fi;
  units := [];
  table := collector![SCP_CONJUGATES];
  for j in [2 .. Length(table)] do
    for i in [1 .. Length(table[j])] do
      if IsBound(table[j][i]) then
        word := ExtRepOfObj(table[j][i]);
        if word[1] <> j then
          Add(units, [j, i, 0]);
        elif word[2] <> 1 then
          Add(units, [j, i, word[2]]);
        fi;
      fi;
    od;
  od;
  powers := collector![SCP_POWERS];
  return rec(orders := collector![SCP_RELATIVE_ORDERS], powers := powers,
             units := units);
end;

InstallMethod(UnderlyingElement, "for a fast C-group element",
[CGROUPS_IsFastElement],
g -> ObjByExtRep(UnderlyingFamily(FamilyObj(g)!.rewritingSystem),
                 ExtRepOfObj(g)));

InstallMethod(ElementByRws, "for a family of fast C-group elements and a word",
[CGROUPS_IsFastElementFamily and IsElementsFamilyByRws, IsAssocWord],
{family, word} -> ObjByExtRep(family, ExtRepOfObj(word)));

InstallMethod(ElementByRws, "for a family of fast C-group elements and a list",
[CGROUPS_IsFastElementFamily and IsElementsFamilyByRws, IsList], ObjByExtRep);

InstallMethod(ExponentsOfPcElement, "for a fast C-group element", IsCollsElms,
[IsPcgs and IsFamilyPcgs, CGROUPS_IsFastElement],
{_, g} -> CGROUPS.FastExponents(g));

InstallMethod(DepthOfPcElement, "for a fast C-group element", IsCollsElms,
[IsPcgs and IsFamilyPcgs, CGROUPS_IsFastElement],
{_, g} -> PositionNonZero(CGROUPS.FastExponents(g)));

InstallMethod(LeadingExponentOfPcElement, "for a fast C-group element",
IsCollsElms, [IsPcgs and IsFamilyPcgs, CGROUPS_IsFastElement],
{_, g} -> First(CGROUPS.FastExponents(g), e -> e <> 0));

# GAP's methods for an induced pcgs keep the powers of each generator in a list
# that the exponent indexes, which for a large prime exhausts memory. This sift
# keeps none. It returns the exponents, and the part of <g> that is left.
CGROUPS.Sift := function(pcgs, g)
  local parent, exponents, depth, k;
  parent := ParentPcgs(pcgs);
  exponents := ShallowCopy(pcgs!.zeroVector);
  depth := DepthOfPcElement(parent, g);
  while depth <= Length(parent) and IsBound(pcgs!.depthMapFromParent[depth]) do
    k := pcgs!.depthMapFromParent[depth];
    exponents[k] := LeadingExponentOfPcElement(parent, g) /
                    LeadCoeffsIGS(pcgs)[depth] mod RelativeOrders(pcgs)[k];
    g := pcgs[k] ^ -exponents[k] * g;
    depth := DepthOfPcElement(parent, g);
  od;
  return [exponents, g];
end;

CGROUPS.InducedExponents := function(pcgs, g)
  local sifted;
  # The method for part of the parent's generators takes no powers.
  if IsSubsetInducedPcgsRep(pcgs) then
    TryNextMethod();
  fi;
  sifted := CGROUPS.Sift(pcgs, g);
  if not IsOne(sifted[2]) then
    CGROUPS.Error("ExponentsOfPcElement",
                  "<elm> must lie in the group that <pcgs> generates");
  fi;
  return sifted[1];
end;

CallFuncList(function(induced)
  InstallMethod(SiftedPcElement, "for a fast C-group element", IsCollsElms,
  [induced, CGROUPS_IsFastElement], {pcgs, g} -> CGROUPS.Sift(pcgs, g)[2]);

  InstallMethod(ExponentsOfPcElement, "for a fast C-group element", IsCollsElms,
  [induced, CGROUPS_IsFastElement], CGROUPS.InducedExponents);

  InstallOtherMethod(ExponentsOfPcElement, "for a fast C-group element",
  IsCollsElmsX, [induced, CGROUPS_IsFastElement, IsList],
  {pcgs, g, range} -> ExponentsOfPcElement(pcgs, g){range});

  InstallMethod(ExponentOfPcElement, "for a fast C-group element", IsCollsElmsX,
  [induced, CGROUPS_IsFastElement, IsPosInt],
  {pcgs, g, k} -> ExponentsOfPcElement(pcgs, g)[k]);
end, [IsInducedPcgs and IsInducedPcgsRep and IsPrimeOrdersPcgs]);
