# Operations on a group of automorphisms of a known group together with another
# such group, or with one automorphism. Below, S and T are the numbers of the
# two: see subgroups.gi.

# The result of a method: Value(frame, S, T). Unless the <other> argument
# consists of automorphisms of the same group, the method passes the call on.
CGROUPS.AutGroups.OfBoth := function(B, other, Value)
  local numbers;
  numbers := CGROUPS.AutGroups.Beside(B, other);
  if numbers = fail then
    TryNextMethod();
  fi;
  return Value(CGROUPS.AutGroups.Frame(B), CGROUPS_AutSubgroup(B), numbers);
end;

# SUM_FLAGS, since the method for C-groups has it.
InstallMethod(IsSubset, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup], SUM_FLAGS,
{B, C} -> CGROUPS.AutGroups.OfBoth(B, C, CGROUPS.AutSubgroups.IsSubset));

CGROUPS.AutGroups.AreEqual := {frame, S, T} ->
  S.size = T.size and CGROUPS.AutSubgroups.IsSubset(frame, S, T);

InstallMethod(\=, "for automorphisms of a C-group and a group", IsIdenticalObj,
[CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.OfBoth(B, C, CGROUPS.AutGroups.AreEqual));

InstallMethod(\=, "for a group and automorphisms of a C-group", IsIdenticalObj,
[IsGroup, CGROUPS_IsAutGroup],
{C, B} -> CGROUPS.AutGroups.OfBoth(B, C, CGROUPS.AutGroups.AreEqual));

InstallMethod(IndexOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup], function(B, C)
  if not IsSubset(B, C) then
    TryNextMethod();
  fi;
  return Size(B) / Size(C);
end);

# The divisor of b whose multiples are the translations in [S, T].
CGROUPS.AutGroups.Commutator := {frame, S, T} ->
  CGROUPS.AutSubgroups.Commutators(frame, S,
                                   CGROUPS.AutSubgroups.Generators(frame, T));

InstallMethod(IsNormalOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.OfBoth(B, C,
  {frame, S, T} -> CGROUPS.AutGroups.Commutator(frame, S, T) mod T.t = 0));

InstallMethod(Intersection2, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.OfBoth(B, C, {frame, S, T} ->
  CGROUPS.AutGroups.Subgroup(B,
                             CGROUPS.AutSubgroups.Intersection(frame, S, T))));

InstallMethod(NormalizerOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.OfBoth(B, C, {frame, S, T} ->
  CGROUPS.AutGroups.Subgroup(B, CGROUPS.AutSubgroups.Commuting(frame, S,
    CGROUPS.AutSubgroups.Generators(frame, T), T.t))));

# The core has the elements of T whose commutators with S lie in T.
InstallMethod(CoreOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, CGROUPS_IsAutGroup],
{B, C} -> CGROUPS.AutGroups.OfBoth(C, B, {frame, T, S} ->
  CGROUPS.AutGroups.Subgroup(C, CGROUPS.AutSubgroups.Commuting(frame, T,
    CGROUPS.AutSubgroups.Generators(frame, S), T.t))));

# The result of a method: the group that [S, T] generates, together with T if
# <withT> is true. Where it can, it has <B> as its parent.
CGROUPS.AutGroups.WithCommutators := {B, C, withT} ->
  CGROUPS.AutGroups.OfBoth(B, C, function(frame, S, T)
    local elements, numbers;
    elements := [CGROUPS.Affine.Translation(frame,
                   CGROUPS.AutGroups.Commutator(frame, S, T))];
    if withT then
      Append(elements, CGROUPS.AutSubgroups.Generators(frame, T));
    fi;
    numbers := CGROUPS.AutSubgroups.Generated(frame, elements);
    if CGROUPS.AutSubgroups.IsSubset(frame, S, numbers) then
      return CGROUPS.AutGroups.Subgroup(B, numbers);
    fi;
    return CGROUPS.AutGroups.New(CGROUPS_Domain(B), numbers);
  end);

InstallMethod(CommutatorSubgroup,
"for two groups of automorphisms of a C-group", IsIdenticalObj,
[CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.WithCommutators(B, C, false));

InstallMethod(NormalClosureOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.WithCommutators(B, C, true));

# GAP's method would look for a nice monomorphism first.
InstallMethod(ConjugateGroup, "for automorphisms of a C-group and one more",
IsCollsElms, [CGROUPS_IsAutGroup, IsMultiplicativeElementWithInverse],
function(B, map)
  local G, maps;
  G := CGROUPS_Domain(B);
  if not CGROUPS_IsKnownLarge(G) or not CGROUPS.Aut.Is(G, map) then
    TryNextMethod();
  fi;
  maps := OnTuples(GeneratorsOfGroup(B), map);
  return CGROUPS.AutGroups.Store(GroupWithGenerators(maps, One(B)), G,
                                 CGROUPS.AutGroups.Generated(G, maps));
end);

CGROUPS.AutGroups.Centralizer := {B, other} ->
  CGROUPS.AutGroups.OfBoth(B, other, {frame, S, T} ->
    CGROUPS.AutGroups.Subgroup(B, CGROUPS.AutSubgroups.Commuting(frame, S,
      CGROUPS.AutSubgroups.Generators(frame, T), frame.b)));

InstallMethod(CentralizerOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup], CGROUPS.AutGroups.Centralizer);

InstallMethod(CentralizerOp, "for automorphisms of a C-group and one more",
IsCollsElms, [CGROUPS_IsAutGroup, IsObject], CGROUPS.AutGroups.Centralizer);

# The result of a method for the closure of <B> with an <other> group or map. As
# in GAP, it keeps the generators, and adds New(other). On a small group it is
# left to GAP, whose closure keeps the nice monomorphism.
CGROUPS.AutGroups.Closure := function(B, other, New)
  if not CGROUPS_IsKnownLarge(CGROUPS_Domain(B)) then
    TryNextMethod();
  fi;
  return CGROUPS.AutGroups.OfBoth(B, other, function(frame, S, T)
    local maps;
    if CGROUPS.AutSubgroups.IsSubset(frame, S, T) then
      return B;
    fi;
    maps := Concatenation(GeneratorsOfGroup(B), New(other));
    return CGROUPS.AutGroups.Store(GroupWithGenerators(maps), CGROUPS_Domain(B),
      CGROUPS.AutGroups.Generated(CGROUPS_Domain(B), maps));
  end);
end;

InstallMethod(ClosureGroup, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup],
{B, C} -> CGROUPS.AutGroups.Closure(B, C, GeneratorsOfGroup));

InstallMethod(ClosureGroup, "for automorphisms of a C-group and one more",
IsCollsElms, [CGROUPS_IsAutGroup, IsMultiplicativeElementWithInverse],
{B, map} -> CGROUPS.AutGroups.Closure(B, map, map -> [map]));
