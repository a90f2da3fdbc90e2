# Conjugacy classes and rational classes of elements.

# GAP's class with its size and the pair of its representative as components.
BindGlobal("CGROUPS_IsClass", NewFilter("CGROUPS_IsClass"));

CGROUPS.ClassType := function(G, general, ofPerms)
  if IsPermGroup(G) then
    general := ofPerms;
  fi;
  return NewType(FamilyObj(G), general and CGROUPS_IsClass and HasActingDomain
    and HasRepresentative and HasFunctionAction and IsFinite);
end;

CGROUPS.Class := function(type, G, g, pair, size)
  return ObjectifyWithAttributes(rec(start := [g], pair := pair, size := size),
    type, ActingDomain, G, Representative, g, FunctionAction, OnPoints);
end;

CGROUPS.Method(Size, [CGROUPS_IsClass], class -> class!.size);

CGROUPS.ConjugacyType := G ->
  CGROUPS.ClassType(G, IsConjugacyClassGroupRep, IsConjugacyClassPermGroupRep);

CGROUPS.WithFrame(ConjugacyClass, [IsObject], function(G, frame, g)
  local pair, C;
  pair := CGROUPS.PairOf(frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  C := CGROUPS.Centraliser(frame, CGROUPS.Cyclic(frame, pair));
  return CGROUPS.Class(CGROUPS.ConjugacyType(G), G, g, pair, C.s * C.t);
end);

# A function that gives Make(m) for a divisor m of b, and remembers it.
CGROUPS.Remembering := function(Make)
  local known;
  known := NewDictionary(1, true);
  return function(m)
    if not KnowsDictionary(known, m) then
      AddDictionary(known, m, Make(m));
    fi;
    return LookupDictionary(known, m);
  end;
end;

CGROUPS.WithFrame(ConjugacyClasses, [], function(G, frame)
  local count, bytes, type, Orbits, classes, i, fixed, orbit, pair;
  count := CGROUPS.Ask("class number", CGROUPS.Wire(frame));
  bytes := 300;
  if IsPermGroup(G) or IsMatrixGroup(G) then
    bytes := bytes + MemoryUsage(CGROUPS.Y(frame));
  fi;
  CGROUPS.CheckFits(count * bytes, ["a list of ", count, " classes"],
                    "; use NrConjugacyClasses");
  type := CGROUPS.ConjugacyType(G);
  Orbits := CGROUPS.Remembering(fixed -> CGROUPS.Orbits(frame, fixed));
  classes := [];
  for i in [0 .. frame.a - 1] do
    fixed := CGROUPS.Fixed(frame, i, frame.b);
    for orbit in Orbits(fixed) do
      pair := CGROUPS.Pair(i, orbit.j);
      Add(classes, CGROUPS.Class(type, G, frame.Element(pair), pair,
                                 frame.b / fixed * orbit.length));
    od;
  od;
  return classes;
end);

# Installs membership in a kind of class, given when two pairs share a class.
CGROUPS.InstallMembership := function(filter, Share)
  CGROUPS.Method(\in, [IsObject, filter and CGROUPS_IsClass], function(g, class)
    local frame, pair;
    frame := CGROUPS.Frame(ActingDomain(class));
    pair := CGROUPS.PairOf(frame, ActingDomain(class), g);
    if pair <> fail then
      return Share(frame, class!.pair, pair);
    elif not g in ActingDomain(class) then
      return false;
    fi;
    TryNextMethod();
  end);
  CGROUPS.Method(\=, [filter and CGROUPS_IsClass, filter],
                 function(class, other)
    if not IsIdenticalObj(ActingDomain(class), ActingDomain(other)) then
      TryNextMethod();
    fi;
    return Representative(other) in class;
  end);
end;

CGROUPS.InstallMembership(IsConjugacyClassGroupRep,
{frame, g, h} -> CGROUPS.Conjugator(frame, g, h, false) = true);

CGROUPS.Method(StabilizerOfExternalSet,
[IsConjugacyClassGroupRep and CGROUPS_IsClass],
class -> Centralizer(ActingDomain(class), Representative(class)));

# Cyclic subgroups of equal order are conjugate, so a rational class is all the
# elements of one order.
CGROUPS.InstallMembership(IsRationalClassGroupRep,
{frame, g, h} -> CGROUPS.PairOrder(frame, g) = CGROUPS.PairOrder(frame, h));

CGROUPS.Phi := {frame, m} -> m / CGROUPS.Radical(frame, m) *
  Product(CGROUPS.PrimesOf(frame, m), p -> p - 1);

CGROUPS.RationalClass := {G, frame, g, pair} -> CGROUPS.Class(
  CGROUPS.ClassType(G, IsRationalClassGroupRep, IsRationalClassPermGroupRep),
  G, g, pair, CGROUPS.Cyclic(frame, pair).moved *
              CGROUPS.Phi(frame, CGROUPS.PairOrder(frame, pair)));

CGROUPS.WithFrame(RationalClass, [IsObject], function(G, frame, g)
  local pair;
  pair := CGROUPS.PairOf(frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  return CGROUPS.RationalClass(G, frame, g, pair);
end);

CGROUPS.WithFrame(RationalClasses, [], function(G, frame)
  local pairs;
  pairs := List(CGROUPS.Indices(frame, 1), k -> CGROUPS.OfIndex(frame, k));
  pairs := Filtered(pairs,
    H -> CGROUPS.Fixed(frame, H.s, frame.b / H.t) = frame.b / H.t);
  pairs := List(pairs, H -> CGROUPS.Pair(H.s mod frame.a, H.t mod frame.b));
  return List(pairs, g -> CGROUPS.RationalClass(G, frame, frame.Element(g), g));
end);
