# Whether and how two elements or two subgroups of a known group are conjugate.

CGROUPS.Conjugacy := rec();

# A pair of the frame of <G> that conjugates <from> to <to>, or false if there
# is none. It is fail unless both are elements or both subgroups of G. Unless
# the pair is <needed>, true may stand for it.
CGROUPS.Conjugacy.Conjugator := function(G, from, to, needed)
  local frame, triples, pairs, found;
  frame := CGROUPS.Known.Frame(G);
  if IsGroup(from) and IsGroup(to) then
    triples := [CGROUPS.Places.Inside(G, from), CGROUPS.Places.Inside(G, to)];
    if fail in triples then
      return fail;
    elif triples[1].s <> triples[2].s or triples[1].t <> triples[2].t then
      return false;
    fi;
    return CGROUPS.Pairs.New(0, (triples[2].j - triples[1].j) mod frame.b);
  fi;
  pairs := [CGROUPS.Places.Pair(frame, G, from),
            CGROUPS.Places.Pair(frame, G, to)];
  if fail in pairs then
    return fail;
  fi;
  found := CGROUPS.Orbits.Conjugator(frame, pairs[1], pairs[2], needed);
  if found = fail then
    return false;
  fi;
  return found;
end;

InstallMethod(IsConjugate, "for a large C-group and two elements or subgroups",
[CGROUPS_IsKnownLarge, IsObject, IsObject], function(G, from, to)
  local found;
  found := CGROUPS.Conjugacy.Conjugator(G, from, to, false);
  if found = fail then
    TryNextMethod();
  fi;
  return found <> false;
end);

InstallOtherMethod(RepresentativeActionOp,
"for a large C-group acting on itself",
[CGROUPS_IsKnownLarge, IsObject, IsObject, IsFunction],
function(G, from, to, Act)
  local found;
  found := fail;
  if IsIdenticalObj(Act, OnPoints) then
    found := CGROUPS.Conjugacy.Conjugator(G, from, to, true);
  fi;
  if found = fail then
    TryNextMethod();
  elif found = false then
    return fail;
  fi;
  return CGROUPS.Known.Frame(G).Element(found);
end);

# Whether the arguments of an operation for orbits ask for the action by ^.
CGROUPS.Conjugacy.IsNatural := {generators, actors, Act} ->
  (IsIdenticalObj(Act, OnPoints) or IsIdenticalObj(Act, \^))
  and IsIdenticalObj(generators, actors);

# Whether they ask for the action of <G> by conjugation on a <point>.
CGROUPS.Conjugacy.IsConjugation := {G, point, generators, actors, Act} ->
  CGROUPS.Conjugacy.IsNatural(generators, actors, Act)
  and (IsCollsElms(FamilyObj(G), FamilyObj(point)) or IsGroup(point))
  and CGROUPS.Places.Triple(CGROUPS.Known.Frame(G), G, point) <> fail;

InstallOtherMethod(StabilizerOp, "for a large C-group acting on itself",
[CGROUPS_IsKnownLarge, IsObject, IsList, IsList, IsFunction],
function(G, point, generators, actors, Act)
  if not CGROUPS.Conjugacy.IsConjugation(G, point, generators, actors, Act) then
    TryNextMethod();
  elif IsGroup(point) then
    return NormalizerOp(G, point);
  fi;
  return CentralizerOp(G, point);
end);

InstallOtherMethod(OrbitLengthOp, "for a large C-group acting on itself",
[CGROUPS_IsKnownLarge, IsObject, IsList, IsList, IsFunction],
function(G, point, generators, actors, Act)
  local frame, triple, pair;
  if not CGROUPS.Conjugacy.IsNatural(generators, actors, Act) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  if IsGroup(point) then
    triple := CGROUPS.Places.Inside(G, point);
    if triple <> fail then
      return triple.moved;
    fi;
  else
    pair := CGROUPS.Places.Pair(frame, G, point);
    if pair <> fail then
      return CGROUPS.Triples.ClassSize(frame, pair);
    fi;
  fi;
  TryNextMethod();
end);
