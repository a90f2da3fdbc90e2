# Whether and how two elements or two subgroups of a known group are conjugate.

CGROUPS.Classes := rec();

# A pair of the frame of <G> that conjugates <from> to <to>, or false if there
# is none. It is fail unless both are elements or both subgroups of G. Unless
# the pair is <needed>, true may stand for it.
CGROUPS.Classes.Conjugator := function(G, from, to, needed)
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

InstallMethod(IsConjugate, "for a C-group and two elements or subgroups",
[CGROUPS_IsKnown, IsObject, IsObject], function(G, from, to)
  local found;
  found := CGROUPS.Classes.Conjugator(G, from, to, false);
  if found = fail then
    TryNextMethod();
  fi;
  return found <> false;
end);

InstallOtherMethod(RepresentativeActionOp, "for a C-group acting on itself",
[CGROUPS_IsKnown, IsObject, IsObject, IsFunction], function(G, from, to, Act)
  local found;
  found := fail;
  if IsIdenticalObj(Act, OnPoints) then
    found := CGROUPS.Classes.Conjugator(G, from, to, true);
  fi;
  if found = fail then
    TryNextMethod();
  elif found = false then
    return fail;
  fi;
  return CGROUPS.Known.Frame(G).Element(found);
end);

# Whether the arguments of an operation for orbits ask for the action by ^.
CGROUPS.Classes.IsNatural := {generators, actors, Act} ->
  (IsIdenticalObj(Act, OnPoints) or IsIdenticalObj(Act, \^))
  and IsIdenticalObj(generators, actors);

# Whether they ask for the action of <G> by conjugation on a <point>.
CGROUPS.Classes.IsConjugation := {G, point, generators, actors, Act} ->
  CGROUPS.Classes.IsNatural(generators, actors, Act)
  and (IsCollsElms(FamilyObj(G), FamilyObj(point)) or IsGroup(point))
  and CGROUPS.Places.Triple(CGROUPS.Known.Frame(G), G, point) <> fail;

InstallOtherMethod(StabilizerOp, "for a C-group acting on itself",
[CGROUPS_IsKnown, IsObject, IsList, IsList, IsFunction],
function(G, point, generators, actors, Act)
  if not CGROUPS.Classes.IsConjugation(G, point, generators, actors, Act) then
    TryNextMethod();
  elif IsGroup(point) then
    return NormalizerOp(G, point);
  fi;
  return CentralizerOp(G, point);
end);

InstallOtherMethod(OrbitLengthOp, "for a C-group acting on itself",
[CGROUPS_IsKnown, IsObject, IsList, IsList, IsFunction],
function(G, point, generators, actors, Act)
  local frame, triple;
  if not CGROUPS.Classes.IsConjugation(G, point, generators, actors, Act) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  triple := CGROUPS.Places.Triple(frame, G, point);
  if IsGroup(point) then
    return triple.moved;
  fi;
  triple := CGROUPS.Triples.Centralizer(frame, triple);
  return triple.s * triple.t;
end);
