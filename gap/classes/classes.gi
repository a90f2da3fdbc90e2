# Conjugacy classes and rational classes of elements. They are GAP's own kinds
# of class. Those of a large group have one more filter.

CGROUPS.Classes := rec();

# Such a class has as components its size and the pair of its representative.
BindGlobal("CGROUPS_IsClass",
           NewFilter("CGROUPS_IsClass", IsExternalSet, CGROUPS.rank));

# The type for classes of <G>, given GAP's representations for a <general> group
# and for one of permutations.
CGROUPS.Classes.Type := function(G, general, ofPerms)
  local filter;
  filter := general;
  if IsPermGroup(G) then
    filter := ofPerms;
  fi;
  return NewType(FamilyObj(G), filter and CGROUPS_IsClass and HasActingDomain
    and HasRepresentative and HasFunctionAction);
end;

CGROUPS.Classes.ConjugacyType := G -> CGROUPS.Classes.Type(G,
  IsConjugacyClassGroupRep, IsConjugacyClassPermGroupRep);

CGROUPS.Classes.New := {type, G, g, pair, size} -> ObjectifyWithAttributes(
  rec(start := [g], pair := pair, size := size), type,
  ActingDomain, G, Representative, g, FunctionAction, OnPoints);

InstallMethod(Size, "for a class of a C-group", [CGROUPS_IsClass],
class -> class!.size);

InstallMethod(ConjugacyClass, "for a large C-group and an element", IsCollsElms,
[CGROUPS_IsKnownLarge, IsObject], function(G, g)
  local frame, pair;
  frame := CGROUPS.Known.Frame(G);
  pair := CGROUPS.Places.Pair(frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  return CGROUPS.Classes.New(CGROUPS.Classes.ConjugacyType(G), G, g, pair,
                             CGROUPS.Triples.ClassSize(frame, pair));
end);

# There is a class for each i and each orbit modulo the part of b that x^i
# fixes: see numbers/orbits.gi.
InstallMethod(ConjugacyClasses, "for a large C-group", [CGROUPS_IsKnownLarge],
function(G)
  local frame, count, bytes, type, Orbits, classes, i, fixed, orbit, pair;
  frame := CGROUPS.Known.Frame(G);
  count := CGROUPS.Core.Ask("class number", frame);
  bytes := 300 + CGROUPS.Frames.ElementBytes(frame);
  CGROUPS.Memory.CheckFits(count * bytes, ["a list of ", count, " classes"],
                           "; use NrConjugacyClasses");
  type := CGROUPS.Classes.ConjugacyType(G);
  Orbits := CGROUPS.Arith.Remembering(d -> CGROUPS.Orbits.All(frame, d));
  classes := [];
  for i in [0 .. frame.a - 1] do
    fixed := CGROUPS.Shapes.FixedPart(frame, i, frame.b);
    for orbit in Orbits(fixed) do
      pair := CGROUPS.Pairs.New(i, orbit.j);
      Add(classes, CGROUPS.Classes.New(type, G, frame.Element(pair), pair,
                                       frame.b / fixed * orbit.length));
    od;
  od;
  Assert(1, Length(classes) = count);
  return classes;
end);

# The pairs in a <frame> of the representatives of any <classes> of its group.
CGROUPS.Classes.Pairs := {frame, classes} -> List(classes, function(class)
  if CGROUPS_IsClass(class)
      and IsIdenticalObj(CGROUPS.Known.Frame(ActingDomain(class)), frame) then
    return class!.pair;
  fi;
  return CGROUPS.Places.Pair(frame, ActingDomain(class), Representative(class));
end);

# Cyclic subgroups of equal order are conjugate, so a rational class is all the
# elements of one order.
InstallMethod(\in, "for a class of a large C-group", IsElmsColls,
[IsObject, CGROUPS_IsClass], CGROUPS.rank,
function(g, class)
  local G, frame, pair;
  # A stored list answers more quickly.
  if HasAsList(class) or HasAsSSortedList(class) then
    return g in AsSSortedList(class);
  fi;
  G := ActingDomain(class);
  frame := CGROUPS.Known.Frame(G);
  pair := CGROUPS.Places.Pair(frame, G, g);
  if pair = fail and g in G then
    TryNextMethod();
  elif pair = fail then
    return false;
  elif IsRationalClassGroupRep(class) then
    return CGROUPS.Pairs.Order(frame, class!.pair)
           = CGROUPS.Pairs.Order(frame, pair);
  fi;
  return CGROUPS.Orbits.Conjugator(frame, class!.pair, pair, false) = true;
end);

InstallMethod(\=, "for two conjugacy classes of a C-group", IsIdenticalObj,
[IsConjugacyClassGroupRep and CGROUPS_IsClass, IsConjugacyClassGroupRep],
function(class, other)
  if not IsIdenticalObj(ActingDomain(class), ActingDomain(other)) then
    TryNextMethod();
  fi;
  return IsConjugate(ActingDomain(class), Representative(class),
                     Representative(other));
end);

InstallMethod(\=, "for two rational classes of a C-group", IsIdenticalObj,
[IsRationalClassGroupRep and CGROUPS_IsClass, IsRationalClassGroupRep],
function(class, other)
  if not IsIdenticalObj(ActingDomain(class), ActingDomain(other)) then
    TryNextMethod();
  fi;
  return Representative(other) in class;
end);

InstallMethod(StabilizerOfExternalSet, "for a conjugacy class of a C-group",
[IsConjugacyClassGroupRep and CGROUPS_IsClass],
class -> Centralizer(ActingDomain(class), Representative(class)));

# The rational class of <g>: the generators of the conjugates of <g>.
CGROUPS.Classes.Rational := function(G, g, pair)
  local frame, size, class;
  frame := CGROUPS.Known.Frame(G);
  size := CGROUPS.Triples.Cyclic(frame, pair).moved *
          CGROUPS.Shapes.Phi(frame, CGROUPS.Pairs.Order(frame, pair));
  if CGROUPS_IsKnownLarge(G) then
    return CGROUPS.Classes.New(CGROUPS.Classes.Type(G, IsRationalClassGroupRep,
      IsRationalClassPermGroupRep), G, g, pair, size);
  fi;
  class := RationalClass(G, g);
  SetSize(class, size);
  return class;
end;

InstallMethod(RationalClass, "for a large C-group and an element", IsCollsElms,
[CGROUPS_IsKnownLarge, IsObject], function(G, g)
  local pair;
  pair := CGROUPS.Places.Pair(CGROUPS.Known.Frame(G), G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  return CGROUPS.Classes.Rational(G, g, pair);
end);

# There is one for each class of cyclic subgroups.
InstallMethod(RationalClasses, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, classes, index, S, pair;
  frame := CGROUPS.Known.Frame(G);
  classes := [];
  for index in CGROUPS.Lattice.Indices(frame, 1) do
    S := CGROUPS.Triples.OfIndex(frame, index);
    if CGROUPS.Triples.IsCyclic(frame, S) then
      pair := CGROUPS.Pairs.Reduced(frame, CGROUPS.Pairs.New(S.s, S.t));
      Add(classes, CGROUPS.Classes.Rational(G, frame.Element(pair), pair));
    fi;
  od;
  return classes;
end);
