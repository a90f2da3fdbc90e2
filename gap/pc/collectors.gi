# GAP's own collector for a shape, made by GAP's public constructors. Here the
# parts of a shape must be the relative orders of the wanted pc sequence. In
# a shape from the core, equal ones are neighbours.

CGROUPS.Collectors := rec();

# Enters the relations in an empty collector of GAP or of Polycyclic. Word turns
# the external representation of a word into what that collector takes.
CGROUPS.Collectors.Fill := function(collector, shape, Word)
  local k, relation;
  for k in [2 .. Length(shape.parts)] do
    if shape.parts[k - 1] = shape.parts[k] then
      SetPower(collector, k - 1, Word([k, 1]));
    fi;
  od;
  for relation in CGROUPS.Core.Ask("relations", shape, shape.parts) do
    SetConjugate(collector, relation.target, relation.actor,
                 Word(relation.word));
  od;
  UpdatePolycyclicCollector(collector);
  return collector;
end;

# Collectors of one rank share their free group, which is costly to make.
CGROUPS.Collectors.FreeGroup := CGROUPS.Arith.Remembering(
  rank -> FreeGroup(IsSyllableWordsFamily, rank));

CGROUPS.Collectors.New := function(shape)
  local F;
  F := CGROUPS.Collectors.FreeGroup(Length(shape.parts));
  return CGROUPS.Collectors.Fill(SingleCollector(F, ShallowCopy(shape.parts)),
    shape, word -> ObjByExtRep(FamilyObj(One(F)), word));
end;

# The collector of a family of our pc elements. They need none, but the next few
# of GAP's operations look for one in the family, so it is made for those.
CGROUPS.Collectors.OfFamily := function(family)
  if not IsBound(family!.rewritingSystem) then
    family!.rewritingSystem :=
      MakeImmutable(CGROUPS.Collectors.New(family!.shape));
  fi;
  return family!.rewritingSystem;
end;

# SUM_FLAGS, since this must run before any of GAP's methods, which do the work.
InstallMethod(PcgsByPcSequenceNC, "for a family of C-group elements",
[CGROUPS_IsFastFamily, IsHomogeneousList], SUM_FLAGS, function(family, _)
  CGROUPS.Collectors.OfFamily(family);
  TryNextMethod();
end);

InstallOtherMethod(IsConfluent, "for a group of C-group elements",
[IsPcGroup and CGROUPS_IsFastCollection], _ -> true);

InstallOtherMethod(UnderlyingElement, "for a C-group element",
[CGROUPS_IsFastElement], g -> ObjByExtRep(
  UnderlyingFamily(CGROUPS.Collectors.OfFamily(FamilyObj(g))), ExtRepOfObj(g)));

InstallMethod(ElementByRws, "for a family of C-group elements and a word",
[CGROUPS_IsFastFamily and IsElementsFamilyByRws, IsAssocWord],
{family, word} -> ObjByExtRep(family, ExtRepOfObj(word)));

InstallMethod(ElementByRws, "for a family of C-group elements and a list",
[CGROUPS_IsFastFamily and IsElementsFamilyByRws, IsList], ObjByExtRep);

# The group of a collector, unchecked. Its family is marked for the method of
# CanonicalPcElement below.
CGROUPS.Collectors.Group := function(collector)
  local G;
  G := GroupByRwsNC(collector);
  FamilyObj(G)!.byCGroups := true;
  return G;
end;

# Where the package has the choice, it gives GAP's collector no larger prime.
CGROUPS.Collectors.limit := 2 ^ 20;

# GAP's pc group with these relative <orders>, unchecked. Power(k) gives the
# exponents of the power relation of generator k, and Conjugate(l, k) those of
# generator l under generator k.
CGROUPS.Collectors.Build := function(orders, Power, Conjugate)
  local F, collector, Word, k, l;
  F := FreeGroup(IsSyllableWordsFamily, Length(orders));
  collector := SingleCollector(F, orders);
  Word := exponents ->
    ObjByExtRep(FamilyObj(One(F)), CGROUPS.Exponents.ExtRep(exponents));
  for k in [1 .. Length(orders)] do
    SetPower(collector, k, Word(Power(k)));
    for l in [k + 1 .. Length(orders)] do
      SetConjugate(collector, l, k, Word(Conjugate(l, k)));
    od;
  od;
  return CGROUPS.Collectors.Group(collector);
end;

# The same for a split extension, whose pc generators are those of some <layers>
# in turn. Each is a pcgs. Act(k, h) gives the conjugate of an element h of a
# later layer by generator k.
CGROUPS.Collectors.Stacked := function(layers, Act)
  local generators, orders, layerOf, Exponents;
  generators := Concatenation(List(layers, AsList));
  orders := Concatenation(List(layers, RelativeOrders));
  layerOf := Concatenation(List([1 .. Length(layers)],
    m -> ListWithIdenticalEntries(Length(layers[m]), m)));
  # The exponents in the whole sequence of an element <h> of the <m>-th layer,
  # without the zeros of later layers.
  Exponents := {m, h} -> Concatenation(
    ListWithIdenticalEntries(Position(layerOf, m) - 1, 0),
    ExponentsOfPcElement(layers[m], h));
  return CGROUPS.Collectors.Build(orders,
    k -> Exponents(layerOf[k], generators[k] ^ orders[k]), function(l, k)
      if layerOf[l] = layerOf[k] then
        return Exponents(layerOf[l], generators[l] ^ generators[k]);
      fi;
      return Exponents(layerOf[l], Act(k, generators[l]));
    end);
end;

# On words of 32 bits GAP's method, up to 4.16 at least, drops one generator too
# many. Groups that this package did not make are left to it. The offset puts
# this before that method, which has the same filters.
InstallMethod(CanonicalPcElement, "for a group that cgroups made", IsCollsElms,
[IsInducedPcgs and IsTailInducedPcgsRep and IsParentPcgsFamilyPcgs,
 IsMultiplicativeElementWithInverseByRws and Is32BitsPcWordRep], 1,
function(pcgs, g)
  if not IsBound(FamilyObj(pcgs)!.byCGroups) then
    TryNextMethod();
  fi;
  return HeadPcElementByNumber(ParentPcgs(pcgs), g,
                               Length(ParentPcgs(pcgs)) - Length(pcgs) + 1);
end);
