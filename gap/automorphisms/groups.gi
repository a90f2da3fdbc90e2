# Groups of automorphisms of a known group: from groups to numbers and back, and
# the automorphism group itself.

CGROUPS.AutGroups := rec();

# The known group on which a group of automorphisms acts.
BindGlobal("CGROUPS_Domain", NewAttribute("CGROUPS_Domain", IsGroup));

# The numbers for such a group in its domain's frame: see subgroups.gi.
BindGlobal("CGROUPS_AutSubgroup",
           NewAttribute("CGROUPS_AutSubgroup", IsGroup, "mutable"));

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

# This computes nothing, and only looks at what the generators have stored.
InstallImmediateMethod(CGROUPS_Domain,
IsGroup and IsGeneralMappingCollection and HasGeneratorsOfGroup, 0, function(B)
  local maps;
  maps := GeneratorsOfGroup(B);
  if not IsEmpty(maps) and ForAll(maps, map -> HasSource(map) and HasRange(map)
      and CGROUPS_IsKnown(Source(map)) and HasIsGroupHomomorphism(map)
      and IsIdenticalObj(Source(map), Source(maps[1]))
      and IsIdenticalObj(Source(map), Range(map))
      and IsGroupHomomorphism(map)) then
    return Source(maps[1]);
  fi;
  TryNextMethod();
end);

CGROUPS.AutGroups.Frame := B -> CGROUPS.Known.Frame(CGROUPS_Domain(B));

CGROUPS.AutGroups.Generated := {G, maps} -> CGROUPS.AutSubgroups.Generated(
  CGROUPS.Known.Frame(G), List(maps, map -> CGROUPS.Aut.Numbers(G, map)));

InstallMethod(CGROUPS_AutSubgroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup],
B -> CGROUPS.AutGroups.Generated(CGROUPS_Domain(B), GeneratorsOfGroup(B)));

# The numbers, in the frame of <B>, of the group that an <other> group or map
# generates. It is fail unless those are automorphisms of the same group.
CGROUPS.AutGroups.Beside := function(B, other)
  local G, maps;
  G := CGROUPS_Domain(B);
  maps := [other];
  if CGROUPS_IsAutGroup(other) and IsIdenticalObj(CGROUPS_Domain(other), G) then
    return CGROUPS_AutSubgroup(other);
  elif IsGroup(other) and HasGeneratorsOfGroup(other) then
    maps := Concatenation([One(other)], GeneratorsOfGroup(other));
  fi;
  if not ForAll(maps, map -> CGROUPS.Aut.Is(G, map)) then
    return fail;
  fi;
  return CGROUPS.AutGroups.Generated(G, maps);
end;

# Stores in the new group <B> that it acts on <G> and has these <numbers>.
CGROUPS.AutGroups.Store := function(B, G, numbers)
  Setter(CGROUPS_AutSubgroup)(B, numbers);
  Setter(CGROUPS_Domain)(B, G);
  SetSize(B, numbers.size);
  SetAutomorphismDomain(B, G);
  return B;
end;

CGROUPS.AutGroups.Maps := {G, numbers} ->
  List(CGROUPS.AutSubgroups.Generators(CGROUPS.Known.Frame(G), numbers),
       f -> CGROUPS.Aut.Map(G, f));

# The group of automorphisms of <G> with these <numbers>.
CGROUPS.AutGroups.New := {G, numbers} -> CGROUPS.AutGroups.Store(
  GroupWithGenerators(CGROUPS.AutGroups.Maps(G, numbers), IdentityMapping(G)),
  G, numbers);

# The subgroup of <B> with these <numbers>.
CGROUPS.AutGroups.Subgroup := function(B, numbers)
  if numbers.size = Size(B) then
    return B;
  fi;
  return CGROUPS.AutGroups.Store(
    SubgroupNC(B, CGROUPS.AutGroups.Maps(CGROUPS_Domain(B), numbers)),
    CGROUPS_Domain(B), numbers);
end;

InstallMethod(AutomorphismGroup, "for a C-group", [CGROUPS_IsKnown], function(G)
  local A;
  A := CGROUPS.AutGroups.New(G,
         CGROUPS.AutSubgroups.Whole(CGROUPS.Known.Frame(G)));
  SetFilterObj(A,
               CGROUPS_IsFullAut and IsAutomorphismGroup and IsSolvableGroup);
  return A;
end);

InstallMethod(InnerAutomorphismsAutomorphismGroup,
"for all automorphisms of a C-group", [CGROUPS_IsFullAut], function(A)
  local frame, numbers, inner;
  frame := CGROUPS.AutGroups.Frame(A);
  numbers := CGROUPS.AutSubgroups.Generated(frame,
    [CGROUPS.Affine.New(frame, 1, 0, frame.r),
     CGROUPS.Affine.Translation(frame, 1)]);
  inner := CGROUPS.AutGroups.Store(
    SubgroupNC(A, CGROUPS.AutGroups.Maps(CGROUPS_Domain(A), numbers)),
    CGROUPS_Domain(A), numbers);
  SetIsNormalInParent(inner, true);
  return inner;
end);

InstallMethod(Size, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CGROUPS_AutSubgroup(B).size);

InstallMethod(\in, "for automorphisms of a C-group",
[IsObject, CGROUPS_IsAutGroup], {map, B} ->
  CGROUPS.Aut.Is(CGROUPS_Domain(B), map) and (CGROUPS_IsFullAut(B)
  or CGROUPS.AutSubgroups.Contains(CGROUPS.AutGroups.Frame(B),
       CGROUPS_AutSubgroup(B), CGROUPS.Aut.Numbers(CGROUPS_Domain(B), map))));

InstallMethodWithRandomSource(Random,
"for a random source and automorphisms of a C-group",
[IsRandomSource, CGROUPS_IsAutGroup], {source, B} -> CGROUPS.Aut.Map(
  CGROUPS_Domain(B), CGROUPS.AutSubgroups.Random(source,
    CGROUPS.AutGroups.Frame(B), CGROUPS_AutSubgroup(B))));
