# Operations on a known group together with another group or an element, where
# one frame holds both. Below, S and T are the triples of the two.

# The result of a method: the group for the triple Operation(frame, S, T). Where
# it can be, that is <G> or <other> itself, or has G as its parent. If no frame
# holds both, the method passes the call on.
CGROUPS.Subgroups.Combined := function(G, other, Operation)
  local both, frame, triple;
  both := CGROUPS.Places.Both(G, other);
  if both = fail then
    TryNextMethod();
  fi;
  frame := both.frame;
  triple := Operation(frame, both.first, both.second);
  if CGROUPS.Places.IsPresented(G) and triple <> CGROUPS.Triples.whole then
    # GAP counts on the quotient that defines such a subgroup.
    return CGROUPS.Places.Subgroup(G, frame, triple);
  elif triple = both.first then
    return G;
  elif CGROUPS.Triples.IsSubset(both.first, triple) then
    return CGROUPS.Places.Subgroup(G, frame, triple);
  elif triple = both.second and IsGroup(other) then
    return other;
  fi;
  return CGROUPS.Places.Store(GroupWithGenerators(
    List(CGROUPS.Triples.Generators(frame, triple), frame.Element), One(G)),
    frame, triple);
end;

InstallMethod(NormalizerOp, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup], {G, U} -> CGROUPS.Subgroups.Combined(G, U,
  {frame, S, T} -> CGROUPS.Triples.Intersection(frame, S,
                     CGROUPS.Triples.Normalizer(frame, T))));

CGROUPS.Subgroups.Centralizer := {frame, S, T} ->
  CGROUPS.Triples.Intersection(frame, S, CGROUPS.Triples.Centralizer(frame, T));

InstallMethod(CentralizerOp, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.Combined(G, U, CGROUPS.Subgroups.Centralizer));

InstallMethod(CentralizerOp, "for a C-group and an element", IsCollsElms,
[CGROUPS_IsKnown, IsMultiplicativeElementWithInverse],
{G, g} -> CGROUPS.Subgroups.Combined(G, g, CGROUPS.Subgroups.Centralizer));

InstallMethod(CoreOp, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.Combined(G, U, CGROUPS.Triples.Core));

InstallMethod(NormalClosureOp, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup], {G, U} -> CGROUPS.Subgroups.Combined(G, U,
  {frame, S, T} -> CGROUPS.Triples.Closure(frame, T,
                     CGROUPS.Triples.Commutator(frame, S, T))));

InstallMethod(Intersection2, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.Combined(G, U, CGROUPS.Triples.Intersection));

InstallMethod(CommutatorSubgroup, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.Combined(G, U, CGROUPS.Triples.Commutator));

# The result of a method for the closure of <G> with an <other> group or
# element. As in GAP, it keeps the generators, and adds New(other).
CGROUPS.Subgroups.Closure := function(G, other, New)
  local both;
  both := CGROUPS.Places.Both(G, other);
  if both = fail then
    TryNextMethod();
  elif CGROUPS.Triples.IsSubset(both.first, both.second) then
    return G;
  fi;
  return CGROUPS.Places.Store(
    GroupWithGenerators(Concatenation(GeneratorsOfGroup(G), New(other))),
    both.frame, CGROUPS.Triples.Closure(both.frame, both.first, both.second));
end;

InstallMethod(ClosureGroup, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.Closure(G, U, GeneratorsOfGroup));

InstallMethod(ClosureGroup, "for a C-group and an element", IsCollsElms,
[CGROUPS_IsKnown, IsMultiplicativeElementWithInverse],
{G, g} -> CGROUPS.Subgroups.Closure(G, g, g -> [g]));

InstallMethod(ConjugateGroup, "for a C-group and an element", IsCollsElms,
[CGROUPS_IsKnown, IsMultiplicativeElementWithInverse], function(G, g)
  local place, pair, H;
  place := CGROUPS.Places.OfGroup(G);
  pair := CGROUPS.Places.Pair(place.frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  H := GroupWithGenerators(OnTuples(GeneratorsOfGroup(G), g), One(G));
  return CGROUPS.Places.Store(H, place.frame,
    CGROUPS.Triples.Conjugate(place.frame, place.triple, pair));
end);

# The result of a method: Holds(frame, S, T). If no frame holds both groups, the
# method passes the call on.
CGROUPS.Subgroups.Compared := function(G, U, Holds)
  local both;
  both := CGROUPS.Places.Both(G, U);
  if both = fail then
    TryNextMethod();
  fi;
  return Holds(both.frame, both.first, both.second);
end;

# SUM_FLAGS, since Polycyclic's method has it, and is slow at large primes.
InstallMethod(IsSubset, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup], SUM_FLAGS, {G, U} -> CGROUPS.Subgroups.Compared(G,
  U, {_, S, T} -> CGROUPS.Triples.IsSubset(S, T)));

InstallMethod(\=, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.Compared(G, U, {_, S, T} -> S = T));

InstallMethod(\=, "for a group and a C-group", IsIdenticalObj,
[IsGroup, CGROUPS_IsKnown],
{U, G} -> CGROUPS.Subgroups.Compared(G, U, {_, S, T} -> S = T));

InstallMethod(IsNormalOp, "for a C-group and a group", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup], {G, U} -> CGROUPS.Subgroups.Compared(G, U,
  {frame, S, T} ->
    CGROUPS.Triples.IsSubset(CGROUPS.Triples.Normalizer(frame, T), S)));

# The result of a method: Value(T) for the triple of a subgroup <U> in the frame
# of <G>. If it is no subgroup, the method passes the call on.
CGROUPS.Subgroups.OfTriple := function(G, U, Value)
  local triple;
  triple := CGROUPS.Places.Inside(G, U);
  if triple = fail then
    TryNextMethod();
  fi;
  return Value(triple);
end;

# A subnormal subgroup is the only one of its order.
InstallMethod(IsSubnormal, "for a C-group and a subgroup", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.OfTriple(G, U, T -> T.moved = 1));

InstallMethod(IsCharacteristicSubgroup, "for a C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.OfTriple(G, U, T -> T.moved = 1));

InstallMethod(IndexOp, "for a C-group and a subgroup", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.OfTriple(G, U, T -> T.s * T.t));

InstallMethod(IndexNC, "for a C-group and a subgroup", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup],
{G, U} -> CGROUPS.Subgroups.OfTriple(G, U, T -> T.s * T.t));
