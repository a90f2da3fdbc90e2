# Operations on a group of automorphisms of a large group together with another
# such group, or with one automorphism. Below, S and T are the spans of the
# two, and B is the group of S: see spans.gi.

CGROUPS.Together := rec();

# The divisor of b whose multiples are the translations in [S, T].
CGROUPS.Together.Commutator := {frame, S, T} -> Gcd(Concatenation([frame.b],
  ListX(CGROUPS.Spans.Generators(frame, S), CGROUPS.Spans.Generators(frame, T),
        CGROUPS.Affine.Commutator)));

# The subgroup of <B> whose commutators with T are multiples of <t>.
CGROUPS.Together.Commuting := {B, frame, S, T, t} ->
  CGROUPS.AutGroups.Subgroup(B, CGROUPS.Spans.Commuting(frame, S,
    CGROUPS.Spans.Generators(frame, T), t));

# The group that [S, T] generates together with some <others>. Where it can, it
# has <B> as its parent.
CGROUPS.Together.WithCommutators := function(B, frame, S, T, others)
  local span;
  span := CGROUPS.Spans.Generated(frame, Concatenation(
    [CGROUPS.Affine.Translation(frame,
                                CGROUPS.Together.Commutator(frame, S, T))],
    others));
  if CGROUPS.Spans.IsSubset(frame, S, span) then
    return CGROUPS.AutGroups.Subgroup(B, span);
  fi;
  return CGROUPS.AutGroups.New(CGROUPS_Domain(B), span);
end;

# The group that these <maps> generate, which act on the domain of <B>.
CGROUPS.Together.OnMaps := {B, maps} -> CGROUPS.AutGroups.Store(
  GroupWithGenerators(maps, One(B)), CGROUPS_Domain(B),
  CGROUPS.AutGroups.Generated(CGROUPS_Domain(B), maps));

# As in GAP, the closure keeps the generators, and adds the new ones.
CGROUPS.Together.Closure := function(B, other, frame, S, T)
  local new;
  if CGROUPS.Spans.IsSubset(frame, S, T) then
    return B;
  fi;
  new := [other];
  if IsGroup(other) then
    new := GeneratorsOfGroup(other);
  fi;
  return CGROUPS.Together.OnMaps(B, Concatenation(GeneratorsOfGroup(B), new));
end;

# Each row has an operation, and the function that answers it. One method serves
# them all. IsSubset has SUM_FLAGS, since the method for C-groups has it.
Perform([
  rec(operation := IsSubset, rank := SUM_FLAGS,
      Answer := {B, _, frame, S, T} ->
        CGROUPS.Spans.IsSubset(frame, S, T)),
  rec(operation := \=, Answer := {B, _, frame, S, T} ->
    S.size = T.size and CGROUPS.Spans.IsSubset(frame, S, T)),
  rec(operation := IsNormalOp, Answer := {B, _, frame, S, T} ->
    CGROUPS.Together.Commutator(frame, S, T) mod T.t = 0),
  rec(operation := Intersection2, Answer := {B, _, frame, S, T} ->
    CGROUPS.AutGroups.Subgroup(B,
                               CGROUPS.Spans.Intersection(frame, S, T))),
  rec(operation := NormalizerOp, Answer := {B, _, frame, S, T} ->
    CGROUPS.Together.Commuting(B, frame, S, T, T.t)),
  rec(operation := CommutatorSubgroup, Answer := {B, _, frame, S, T} ->
    CGROUPS.Together.WithCommutators(B, frame, S, T, [])),
  rec(operation := NormalClosureOp, Answer := {B, _, frame, S, T} ->
    CGROUPS.Together.WithCommutators(B, frame, S, T,
      CGROUPS.Spans.Generators(frame, T))),
  rec(operation := CentralizerOp, takesElement := true,
      Answer := {B, _, frame, S, T} ->
        CGROUPS.Together.Commuting(B, frame, S, T, frame.b)),
  rec(operation := ClosureGroup, takesElement := true,
      Answer := CGROUPS.Together.Closure)],
function(row)
  local Method, rank;
  Method := function(B, other)
    local T;
    T := CGROUPS.AutGroups.Beside(B, other);
    if T = fail then
      TryNextMethod();
    fi;
    return row.Answer(B, other, CGROUPS.AutGroups.Frame(B),
                      CGROUPS_Span(B), T);
  end;
  rank := 0;
  if IsBound(row.rank) then
    rank := row.rank;
  fi;
  InstallMethod(row.operation, "for two groups of automorphisms of a C-group",
                IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup], rank, Method);
  if IsBound(row.takesElement) then
    InstallMethod(row.operation, "for automorphisms of a C-group and one more",
      IsCollsElms, [CGROUPS_IsAutGroup, IsMultiplicativeElementWithInverse],
      Method);
  fi;
end);

InstallMethod(\=, "for a group and automorphisms of a C-group", IsIdenticalObj,
[IsGroup, CGROUPS_IsAutGroup], function(C, B)
  if CGROUPS_IsAutGroup(C) or CGROUPS.AutGroups.Beside(B, C) = fail then
    TryNextMethod();
  fi;
  return B = C;
end);

InstallMethod(IndexOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, IsGroup], function(B, C)
  if not IsSubset(B, C) then
    TryNextMethod();
  fi;
  return Size(B) / Size(C);
end);

# The core has the elements of C whose commutators with B lie in C.
InstallMethod(CoreOp, "for two groups of automorphisms of a C-group",
IsIdenticalObj, [CGROUPS_IsAutGroup, CGROUPS_IsAutGroup], function(B, C)
  local S, T;
  S := CGROUPS.AutGroups.Beside(C, B);
  if S = fail then
    TryNextMethod();
  fi;
  T := CGROUPS_Span(C);
  return CGROUPS.Together.Commuting(C, CGROUPS.AutGroups.Frame(C), T, S, T.t);
end);

# GAP's method would look for a nice monomorphism first.
InstallMethod(ConjugateGroup, "for automorphisms of a C-group and one more",
IsCollsElms, [CGROUPS_IsAutGroup, IsMultiplicativeElementWithInverse],
function(B, map)
  if not CGROUPS.Single.IsOf(CGROUPS_Domain(B), map) then
    TryNextMethod();
  fi;
  return CGROUPS.Together.OnMaps(B, OnTuples(GeneratorsOfGroup(B), map));
end);
