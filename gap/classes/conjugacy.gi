# Whether and how two elements or subgroups are conjugate.

CGROUPS.Classes := rec();

# A pair of G's frame that conjugates <d> to <e>, or false if there is none, or
# fail if they are not both elements or both subgroups of G. Unless the pair is
# <needed>, true may stand for it.
CGROUPS.Classes.Transporter := function(G, d, e, needed)
  local frame, found;
  frame := CGROUPS.Known.Frame(G);
  if IsGroup(d) and IsGroup(e) then
    d := CGROUPS.Places.Inside(frame, G, d);
    e := CGROUPS.Places.Inside(frame, G, e);
    if d = fail or e = fail then
      return fail;
    elif d.s <> e.s or d.t <> e.t then
      return false;
    fi;
    return CGROUPS.Pairs.New(0, (e.j - d.j) mod frame.b);
  fi;
  d := CGROUPS.Places.Pair(frame, G, d);
  e := CGROUPS.Places.Pair(frame, G, e);
  if d = fail or e = fail then
    return fail;
  fi;
  found := CGROUPS.Orbits.Conjugator(frame, d, e, needed);
  if found = fail then
    return false;
  fi;
  return found;
end;

CGROUPS.Errors.Method(IsConjugate, [CGROUPS.Known.filter, IsObject, IsObject],
function(G, d, e)
  local found;
  found := CGROUPS.Classes.Transporter(G, d, e, false);
  if found = fail then
    TryNextMethod();
  fi;
  return found <> false;
end);

CGROUPS.Errors.Method(RepresentativeActionOp,
[CGROUPS.Known.filter, IsObject, IsObject, IsFunction], function(G, d, e, Act)
  local found;
  found := fail;
  if IsIdenticalObj(Act, OnPoints) then
    found := CGROUPS.Classes.Transporter(G, d, e, true);
  fi;
  if found = fail then
    TryNextMethod();
  elif found = false then
    return fail;
  fi;
  return CGROUPS.Known.Frame(G).Element(found);
end);
