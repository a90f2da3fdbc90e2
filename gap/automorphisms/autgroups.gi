# Groups of automorphisms of a large group: from groups to spans and back, and
# the automorphism group itself. For a small group see convert.gi.

CGROUPS.AutGroups := rec();

# The large group on which a group of automorphisms acts.
BindGlobal("CGROUPS_Domain", NewAttribute("CGROUPS_Domain", IsGroup));

# The span of such a group in its domain's frame: see spans.gi.
BindGlobal("CGROUPS_Span",
           NewAttribute("CGROUPS_Span", IsGroup, "mutable"));

# Such a group may be a known C-group too. Then these methods still come first,
# since they need fewer logarithms.
BindGlobal("CGROUPS_IsAutGroup",
           NewFilter("CGROUPS_IsAutGroup", IsGroup, 2 * CGROUPS.rank));

BindGlobal("CGROUPS_IsFullAut",
           NewFilter("CGROUPS_IsFullAut", CGROUPS_IsAutGroup, 1));

InstallTrueMethod(CGROUPS_IsAutGroup,
                  IsGroup and Tester(CGROUPS_Domain) and HasGeneratorsOfGroup);

# GAP's own methods find this out on the way, and others count on it.
InstallTrueMethod(IsGroupOfAutomorphismsFiniteGroup and IsGroupOfAutomorphisms
                  and IsFinite, CGROUPS_IsAutGroup);

InstallSubsetMaintenance(CGROUPS_Domain, IsGroup and Tester(CGROUPS_Domain),
                         IsGroup);

# The known group of which all generators of <B> are automorphisms, or fail.
# This computes nothing, and only looks at what they have stored.
CGROUPS.AutGroups.KnownDomain := function(B)
  local maps;
  maps := GeneratorsOfGroup(B);
  if not IsEmpty(maps) and ForAll(maps, map -> HasSource(map) and HasRange(map)
      and CGROUPS_IsKnown(Source(map)) and HasIsGroupHomomorphism(map)
      and IsIdenticalObj(Source(map), Source(maps[1]))
      and IsIdenticalObj(Source(map), Range(map))
      and IsGroupHomomorphism(map)) then
    return Source(maps[1]);
  fi;
  return fail;
end;

InstallImmediateMethod(CGROUPS_Domain,
IsGroup and IsGeneralMappingCollection and HasGeneratorsOfGroup, 0, function(B)
  local G;
  G := CGROUPS.AutGroups.KnownDomain(B);
  if not CGROUPS_IsKnownLarge(G) then
    TryNextMethod();
  fi;
  return G;
end);

# Our filters give such a group a nice monomorphism, and with that GAP's method
# would ask for these generators again, without end.
InstallMethod(GeneratorsOfGroup, "for automorphisms with a property",
[IsGroup and Tester(CGROUPS_Domain) and HasElementTestFunction], CGROUPS.rank,
function(B)
  local Back;
  Back := h -> PreImagesRepresentative(NiceMonomorphism(Parent(B)), h);
  return List(GeneratorsOfGroup(SubgroupProperty(NiceObject(Parent(B)),
    h -> ElementTestFunction(B)(Back(h)))), Back);
end);

CGROUPS.AutGroups.Frame := B -> CGROUPS.Known.Frame(CGROUPS_Domain(B));

CGROUPS.AutGroups.Generated := {G, maps} -> CGROUPS.Spans.Generated(
  CGROUPS.Known.Frame(G), List(maps, map -> CGROUPS.Single.Numbers(G, map)));

InstallMethod(CGROUPS_Span, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup],
B -> CGROUPS.AutGroups.Generated(CGROUPS_Domain(B), GeneratorsOfGroup(B)));

# The span, in the frame of <B>, of the group that an <other> group or map
# generates. It is fail unless those are automorphisms of the same group.
CGROUPS.AutGroups.Beside := function(B, other)
  local G, maps;
  G := CGROUPS_Domain(B);
  maps := [other];
  if CGROUPS_IsAutGroup(other) and IsIdenticalObj(CGROUPS_Domain(other), G) then
    return CGROUPS_Span(other);
  elif IsGroup(other) and HasGeneratorsOfGroup(other) then
    # The identity shows the domain of a trivial group.
    maps := Concatenation([One(other)], GeneratorsOfGroup(other));
  fi;
  if not ForAll(maps, map -> CGROUPS.Single.IsOf(G, map)) then
    return fail;
  fi;
  return CGROUPS.AutGroups.Generated(G, maps);
end;

# Stores in the new group <B> that it acts on <G> and has this <span>.
CGROUPS.AutGroups.Store := function(B, G, span)
  Setter(CGROUPS_Span)(B, span);
  Setter(CGROUPS_Domain)(B, G);
  SetSize(B, span.size);
  SetAutomorphismDomain(B, G);
  return B;
end;

CGROUPS.AutGroups.Maps := {G, span} ->
  List(CGROUPS.Spans.Generators(CGROUPS.Known.Frame(G), span),
       f -> CGROUPS.Single.Map(G, f));

# The group of automorphisms of <G> with this <span>.
CGROUPS.AutGroups.New := {G, span} -> CGROUPS.AutGroups.Store(
  GroupWithGenerators(CGROUPS.AutGroups.Maps(G, span), IdentityMapping(G)),
  G, span);

# A new subgroup of <B> with this <span>.
CGROUPS.AutGroups.NewSubgroup := {B, span} -> CGROUPS.AutGroups.Store(
  SubgroupNC(B, CGROUPS.AutGroups.Maps(CGROUPS_Domain(B), span)),
  CGROUPS_Domain(B), span);

# The same, or <B> itself if that is the subgroup.
CGROUPS.AutGroups.Subgroup := function(B, span)
  if span.size = Size(B) then
    return B;
  fi;
  return CGROUPS.AutGroups.NewSubgroup(B, span);
end;

InstallMethod(AutomorphismGroup, "for a large C-group", [CGROUPS_IsKnownLarge],
function(G)
  local frame, A;
  frame := CGROUPS.Known.Frame(G);
  # A subgroup counts as large only until its frame is found.
  if not CGROUPS_IsKnownLarge(G) then
    return AutomorphismGroup(G);
  fi;
  A := CGROUPS.AutGroups.New(G, CGROUPS.Spans.Whole(frame));
  SetFilterObj(A,
               CGROUPS_IsFullAut and IsAutomorphismGroup and IsSolvableGroup);
  return A;
end);

InstallMethod(InnerAutomorphismsAutomorphismGroup,
"for all automorphisms of a C-group", [CGROUPS_IsFullAut], function(A)
  local frame, span, inner;
  frame := CGROUPS.AutGroups.Frame(A);
  span := CGROUPS.Spans.Generated(frame,
    [CGROUPS.Affine.ByX(frame), CGROUPS.Affine.Translation(frame, 1)]);
  inner := CGROUPS.AutGroups.NewSubgroup(A, span);
  SetIsNormalInParent(inner, true);
  return inner;
end);

InstallMethod(Size, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CGROUPS_Span(B).size);

# On a small group such a group has no filter of ours, but GAP would list it.
InstallMethod(Size, "for automorphisms of a small C-group",
[IsGroup and IsGeneralMappingCollection and HasGeneratorsOfGroup], function(B)
  local G;
  G := CGROUPS.AutGroups.KnownDomain(B);
  if G = fail then
    TryNextMethod();
  fi;
  return CGROUPS.AutGroups.Generated(G, GeneratorsOfGroup(B)).size;
end);

InstallMethod(\in, "for automorphisms of a C-group",
[IsObject, CGROUPS_IsAutGroup], {map, B} ->
  CGROUPS.Single.IsOf(CGROUPS_Domain(B), map) and (CGROUPS_IsFullAut(B)
  or CGROUPS.Spans.Contains(CGROUPS.AutGroups.Frame(B),
       CGROUPS_Span(B), CGROUPS.Single.Numbers(CGROUPS_Domain(B), map))));

InstallMethodWithRandomSource(Random,
"for a random source and automorphisms of a C-group",
[IsRandomSource, CGROUPS_IsAutGroup], {source, B} -> CGROUPS.Single.Map(
  CGROUPS_Domain(B), CGROUPS.Spans.Random(source,
    CGROUPS.AutGroups.Frame(B), CGROUPS_Span(B))));
