# GAP's own collector for a pc shape, made by its public constructors.
#
# The parts of a pc shape are the relative orders of a pc sequence.

CGROUPS.Collectors := rec();

CGROUPS.Collectors.Conjugates := shape ->
  CGROUPS.Core.Ask("relations", CGROUPS.Core.Wire(shape), shape.parts);

# Fills an empty collector of GAP or of Polycyclic. Word turns the external
# representation of a word into what that collector takes.
CGROUPS.Collectors.Fill := function(collector, shape, Word)
  local k, relation;
  for k in [2 .. Length(shape.parts)] do
    if shape.parts[k - 1] = shape.parts[k] then
      SetPower(collector, k - 1, Word([k, 1]));
    fi;
  od;
  for relation in CGROUPS.Collectors.Conjugates(shape) do
    SetConjugate(collector, relation.target, relation.actor,
                 Word(relation.word));
  od;
  UpdatePolycyclicCollector(collector);
  return collector;
end;

CGROUPS.Collectors.New := function(shape)
  local free;
  free := FreeGroup(IsSyllableWordsFamily, Length(shape.parts));
  return CGROUPS.Collectors.Fill(SingleCollector(free, ShallowCopy(shape.parts)),
    shape, word -> ObjByExtRep(FamilyObj(One(free)), word));
end;

# Our elements need no collector, but a few of GAP's methods look for one in
# their family. It is made when the first of them is called.
CGROUPS.Collectors.OfFamily := function(family)
  if not IsBound(family!.rewritingSystem) then
    family!.rewritingSystem := MakeImmutable(CGROUPS.Collectors.New(family!.shape));
  fi;
  return family!.rewritingSystem;
end;

CGROUPS.Errors.Method(PcgsByPcSequenceNC, [CGROUPS_IsFastElementFamily, IsList],
function(family, _)
  CGROUPS.Collectors.OfFamily(family);
  TryNextMethod();
end);

CGROUPS.Errors.Method(IsConfluent, [IsPcGroup and CGROUPS_IsFastElementCollection],
ReturnTrue);

CGROUPS.Errors.Method(UnderlyingElement, [CGROUPS_IsFastElement],
g -> ObjByExtRep(UnderlyingFamily(CGROUPS.Collectors.OfFamily(FamilyObj(g))),
                 ExtRepOfObj(g)));

CGROUPS.Errors.Method(ElementByRws, [CGROUPS_IsFastElementFamily, IsAssocWord],
{family, word} -> ObjByExtRep(family, ExtRepOfObj(word)));

CGROUPS.Errors.Method(ElementByRws, [CGROUPS_IsFastElementFamily, IsList],
ObjByExtRep);

# The group of a collector, unchecked. Its family is marked for the next method.
CGROUPS.Collectors.Group := function(collector)
  local G;
  G := GroupByRwsNC(collector);
  FamilyObj(G)!.byCGroups := true;
  return G;
end;

# On words of 32 bits GAP's method, up to 4.16 at least, drops one generator too
# many. Groups that this package did not make are left to it.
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
