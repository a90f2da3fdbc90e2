# Operations on a known group together with another group or an element, where
# the frame of a large group holds both.
#
# Below, <both> is a record from CGROUPS.Places.Both, with that frame and the
# triples first and second. S and T are those triples.

CGROUPS.Relative := rec();

# The new group on these <generators>, which is the <triple> of the <frame> of a
# large group, and need not lie in <G>.
CGROUPS.Relative.Beside := function(G, generators, frame, triple)
  local U;
  U := GroupWithGenerators(generators, One(G));
  SetCGROUPS_IsInLarge(U, true);
  return CGROUPS.Places.Store(U, frame, triple);
end;

# The function of <G>, <other> and <both> that gives the group for the triple
# Operation(frame, S, T). Where it can be, that is G or the other group itself,
# or has G as its parent.
CGROUPS.Relative.AsGroup := Operation -> function(G, other, both)
  local frame, triple;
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
  return CGROUPS.Relative.Beside(G,
    List(CGROUPS.Triples.Generators(frame, triple), frame.Element), frame,
    triple);
end;

CGROUPS.Relative.Centralizer := CGROUPS.Relative.AsGroup({frame, S, T} ->
  CGROUPS.Triples.Intersection(frame, S,
                               CGROUPS.Triples.Centralizer(frame, T)));

# As in GAP, the closure keeps the generators, and adds the new ones.
CGROUPS.Relative.Closure := function(G, other, both)
  local new;
  if CGROUPS.Triples.IsSubset(both.first, both.second) then
    return G;
  fi;
  new := [other];
  if IsGroup(other) then
    new := GeneratorsOfGroup(other);
  fi;
  return CGROUPS.Relative.Beside(G, Concatenation(GeneratorsOfGroup(G), new),
    both.frame, CGROUPS.Triples.Closure(both.frame, both.first, both.second));
end;

# Each row has an operation, and the function that answers it from <both>. One
# method serves them all. Either group may be the one that needs it.
Perform([
  rec(operation := CentralizerOp, Answer := CGROUPS.Relative.Centralizer,
      takesElement := true),
  rec(operation := ClosureGroup, Answer := CGROUPS.Relative.Closure,
      takesElement := true),
  rec(operation := CommutatorSubgroup,
      Answer := CGROUPS.Relative.AsGroup(CGROUPS.Triples.Commutator)),
  rec(operation := CoreOp,
      Answer := CGROUPS.Relative.AsGroup(CGROUPS.Triples.Core)),
  rec(operation := Intersection2,
      Answer := CGROUPS.Relative.AsGroup(CGROUPS.Triples.Intersection)),
  rec(operation := NormalClosureOp,
      Answer := CGROUPS.Relative.AsGroup({frame, S, T} ->
        CGROUPS.Triples.Closure(frame, T,
                                CGROUPS.Triples.Commutator(frame, S, T)))),
  rec(operation := NormalizerOp,
      Answer := CGROUPS.Relative.AsGroup({frame, S, T} ->
        CGROUPS.Triples.Intersection(frame, S,
                                     CGROUPS.Triples.Normalizer(frame, T)))),
  rec(operation := IsNormalOp, Answer := {G, _, both} ->
    CGROUPS.Triples.IsSubset(
      CGROUPS.Triples.Normalizer(both.frame, both.second), both.first))],
function(row)
  local Method;
  Method := function(G, other)
    local both;
    both := CGROUPS.Places.Both(G, other);
    if both = fail then
      TryNextMethod();
    fi;
    return row.Answer(G, other, both);
  end;
  InstallMethod(row.operation, "inside a large C-group, for a group",
                IsIdenticalObj, [CGROUPS_IsKnownInLarge, IsGroup], Method);
  InstallMethod(row.operation, "for a C-group and a large C-group",
                IsIdenticalObj, [CGROUPS_IsKnown, CGROUPS_IsKnownLarge],
                Method);
  if IsBound(row.takesElement) then
    InstallMethod(row.operation, "inside a large C-group, for an element",
      IsCollsElms, [CGROUPS_IsKnownInLarge, IsMultiplicativeElementWithInverse],
      Method);
  fi;
end);

InstallMethod(ConjugateGroup, "inside a large C-group, for an element",
IsCollsElms, [CGROUPS_IsKnownInLarge, IsMultiplicativeElementWithInverse],
function(G, g)
  local place, pair, top;
  place := CGROUPS.Places.OfGroup(G);
  pair := CGROUPS.Places.Pair(place.frame, G, g);
  if pair <> fail then
    return CGROUPS.Relative.Beside(G, OnTuples(GeneratorsOfGroup(G), g),
      place.frame, CGROUPS.Triples.Conjugate(place.frame, place.triple, pair));
  fi;
  top := CGROUPS.Known.TopParent(G);
  if not g in top then
    TryNextMethod();
  fi;
  return SubgroupNC(top, OnTuples(GeneratorsOfGroup(G), g));
end);

# SUM_FLAGS, since Polycyclic's method has it, and is slow at large primes.
Perform([[CGROUPS_IsKnownInLarge, IsGroup],
         [CGROUPS_IsKnown, CGROUPS_IsKnownLarge]], function(filters)
  InstallMethod(IsSubset, "for two groups, one inside a large C-group",
  IsIdenticalObj, filters, SUM_FLAGS, function(G, U)
    local both;
    if HasParent(U) and IsIdenticalObj(Parent(U), G) then
      return true;
    elif CGROUPS.Sizes.CannotDivide(U, G) then
      return false;
    fi;
    both := CGROUPS.Places.Both(G, U);
    if both = fail then
      TryNextMethod();
    fi;
    return CGROUPS.Triples.IsSubset(both.first, both.second);
  end);
end);

InstallMethod(\=, "inside a large C-group, and for a group", IsIdenticalObj,
[CGROUPS_IsKnownInLarge, IsGroup], function(G, U)
  local both;
  if CGROUPS.Sizes.CannotDivide(U, G) or CGROUPS.Sizes.CannotDivide(G, U) then
    return false;
  fi;
  both := CGROUPS.Places.Both(G, U);
  if both = fail then
    TryNextMethod();
  fi;
  return both.first = both.second;
end);

InstallMethod(\=, "for a group, and inside a large C-group", IsIdenticalObj,
[IsGroup, CGROUPS_IsKnownInLarge], function(U, G)
  if CGROUPS_IsKnown(U) and HasCGROUPS_IsInLarge(U) then
    TryNextMethod();
  fi;
  return G = U;
end);

# Each row has an operation on a group and a subgroup, and its value for the
# triple of that. A subnormal subgroup is the only one of its order.
Perform([[IsSubnormal, T -> T.moved = 1],
         [IsCharacteristicSubgroup, T -> T.moved = 1],
         [IndexOp, T -> T.s * T.t], [IndexNC, T -> T.s * T.t]], function(row)
  InstallMethod(row[1], "for a large C-group and a subgroup", IsIdenticalObj,
  [CGROUPS_IsKnownLarge, IsGroup], function(G, U)
    local triple;
    triple := CGROUPS.Places.Inside(G, U);
    if triple = fail then
      TryNextMethod();
    fi;
    return row[2](triple);
  end);
end);
