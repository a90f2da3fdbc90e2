# Conjugacy classes and rational classes of elements.

# GAP's class with its size and the pair of its representative as components.
BindGlobal("CGROUPS_IsClass", NewFilter("CGROUPS_IsClass"));

CGROUPS.Classes.Type := function(G, general, ofPerms)
  if IsPermGroup(G) then
    general := ofPerms;
  fi;
  return NewType(FamilyObj(G), general and CGROUPS_IsClass and HasActingDomain
    and HasRepresentative and HasFunctionAction and IsFinite);
end;

CGROUPS.Classes.New := function(type, G, g, pair, size)
  return ObjectifyWithAttributes(rec(start := [g], pair := pair, size := size),
    type, ActingDomain, G, Representative, g, FunctionAction, OnPoints);
end;

CGROUPS.Errors.Method(Size, [CGROUPS_IsClass], class -> class!.size);

CGROUPS.Classes.ConjugacyType := G ->
  CGROUPS.Classes.Type(G, IsConjugacyClassGroupRep, IsConjugacyClassPermGroupRep);

CGROUPS.Places.WithFrame(ConjugacyClass, [IsObject], function(G, frame, g)
  local pair, C;
  pair := CGROUPS.Places.Pair(frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  C := CGROUPS.Triples.Centralizer(frame, CGROUPS.Triples.Cyclic(frame, pair));
  return CGROUPS.Classes.New(CGROUPS.Classes.ConjugacyType(G), G, g, pair, C.s * C.t);
end);

CGROUPS.Places.WithFrame(ConjugacyClasses, [], function(G, frame)
  local count, bytes, type, Orbits, classes, i, fixed, orbit, pair;
  count := CGROUPS.Core.Ask("class number", frame);
  bytes := 300;
  if IsPermGroup(G) or IsMatrixGroup(G) then
    bytes := bytes + MemoryUsage(CGROUPS.Frames.Generators(frame)[2]);
  fi;
  CGROUPS.Memory.CheckFits(count * bytes, ["a list of ", count, " classes"],
                    "; use NrConjugacyClasses");
  type := CGROUPS.Classes.ConjugacyType(G);
  Orbits := CGROUPS.Arith.Remembering(fixed -> CGROUPS.Orbits.All(frame, fixed));
  classes := [];
  for i in [0 .. frame.a - 1] do
    fixed := CGROUPS.Shapes.FixedPart(frame, i, frame.b);
    for orbit in Orbits(fixed) do
      pair := CGROUPS.Pairs.New(i, orbit.j);
      Add(classes, CGROUPS.Classes.New(type, G, frame.Element(pair), pair,
                                 frame.b / fixed * orbit.length));
    od;
  od;
  return classes;
end);

# Installs membership in a kind of class, given when two pairs share a class.
CGROUPS.Classes.InstallMembership := function(filter, Share)
  CGROUPS.Errors.Method(\in, [IsObject, filter and CGROUPS_IsClass], function(g, class)
    local frame, pair;
    frame := CGROUPS.Known.Frame(ActingDomain(class));
    pair := CGROUPS.Places.Pair(frame, ActingDomain(class), g);
    if pair <> fail then
      return Share(frame, class!.pair, pair);
    elif not g in ActingDomain(class) then
      return false;
    fi;
    TryNextMethod();
  end);
  CGROUPS.Errors.Method(\=, [filter and CGROUPS_IsClass, filter],
                 function(class, other)
    if not IsIdenticalObj(ActingDomain(class), ActingDomain(other)) then
      TryNextMethod();
    fi;
    return Representative(other) in class;
  end);
end;

CGROUPS.Classes.InstallMembership(IsConjugacyClassGroupRep,
{frame, g, h} -> CGROUPS.Orbits.Conjugator(frame, g, h, false) = true);

CGROUPS.Errors.Method(StabilizerOfExternalSet,
[IsConjugacyClassGroupRep and CGROUPS_IsClass],
class -> Centralizer(ActingDomain(class), Representative(class)));

# Cyclic subgroups of equal order are conjugate, so a rational class is all the
# elements of one order.
CGROUPS.Classes.InstallMembership(IsRationalClassGroupRep,
{frame, g, h} -> CGROUPS.Pairs.Order(frame, g) = CGROUPS.Pairs.Order(frame, h));

CGROUPS.Classes.RationalClass := {G, frame, g, pair} -> CGROUPS.Classes.New(
  CGROUPS.Classes.Type(G, IsRationalClassGroupRep, IsRationalClassPermGroupRep),
  G, g, pair, CGROUPS.Triples.Cyclic(frame, pair).moved *
              CGROUPS.Shapes.Phi(frame, CGROUPS.Pairs.Order(frame, pair)));

CGROUPS.Places.WithFrame(RationalClass, [IsObject], function(G, frame, g)
  local pair;
  pair := CGROUPS.Places.Pair(frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  return CGROUPS.Classes.RationalClass(G, frame, g, pair);
end);

CGROUPS.Places.WithFrame(RationalClasses, [], function(G, frame)
  local pairs;
  pairs := List(CGROUPS.Lattice.Indices(frame, 1), k -> CGROUPS.Triples.OfIndex(frame, k));
  pairs := Filtered(pairs,
    H -> CGROUPS.Shapes.FixedPart(frame, H.s, frame.b / H.t) = frame.b / H.t);
  pairs := List(pairs, H -> CGROUPS.Pairs.New(H.s mod frame.a, H.t mod frame.b));
  return List(pairs, g -> CGROUPS.Classes.RationalClass(G, frame, frame.Element(g), g));
end);
