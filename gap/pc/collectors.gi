# GAP's own collector for a shape, made by GAP's public constructors. Here the
# parts of a shape must be the relative orders of the wanted pc sequence.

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

CGROUPS.Collectors.New := function(shape)
  local F;
  F := FreeGroup(IsSyllableWordsFamily, Length(shape.parts));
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
