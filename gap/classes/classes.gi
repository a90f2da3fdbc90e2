# Conjugacy classes and rational classes of elements. They are GAP's own kinds
# of class, with one more filter.

# Such a class has as components its size, the pair of its representative, and
# the number of questions of membership so far.
BindGlobal("CGROUPS_IsClass",
           NewFilter("CGROUPS_IsClass", IsExternalSet, CGROUPS.rank));

# The type for classes of <G>, given GAP's representations for a <general> group
# and for one of permutations. Those of a large group are large too.
CGROUPS.Classes.Type := function(G, general, ofPerms)
  local filter;
  filter := general;
  if IsPermGroup(G) then
    filter := ofPerms;
  fi;
  if CGROUPS_IsKnownLarge(G) then
    filter := filter and CGROUPS_IsLarge;
  fi;
  return NewType(FamilyObj(G), filter and CGROUPS_IsClass and HasActingDomain
    and HasRepresentative and HasFunctionAction and IsFinite);
end;

CGROUPS.Classes.ConjugacyType := G -> CGROUPS.Classes.Type(G,
  IsConjugacyClassGroupRep, IsConjugacyClassPermGroupRep);

CGROUPS.Classes.New := {type, G, g, pair, size} -> ObjectifyWithAttributes(
  rec(start := [g], pair := pair, size := size, questions := 0), type,
  ActingDomain, G, Representative, g, FunctionAction, OnPoints);

InstallMethod(Size, "for a class of a C-group", [CGROUPS_IsClass],
class -> class!.size);

InstallMethod(ConjugacyClass, "for a C-group and an element", IsCollsElms,
[CGROUPS_IsKnown, IsObject], function(G, g)
  local frame, pair, centralizer;
  frame := CGROUPS.Known.Frame(G);
  pair := CGROUPS.Places.Pair(frame, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  centralizer := CGROUPS.Triples.Centralizer(frame,
                   CGROUPS.Triples.Cyclic(frame, pair));
  return CGROUPS.Classes.New(CGROUPS.Classes.ConjugacyType(G), G, g, pair,
                             centralizer.s * centralizer.t);
end);

# There is a class for each i and each orbit modulo the part of b that x^i
# fixes: see numbers/orbits.gi.
InstallMethod(ConjugacyClasses, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, count, bytes, type, Orbits, classes, i, fixed, orbit, pair;
  frame := CGROUPS.Known.Frame(G);
  count := CGROUPS.Core.Ask("class number", frame);
  bytes := 300;
  if IsPermGroup(G) or IsMatrixGroup(G) then
    bytes := bytes + MemoryUsage(frame.Element(CGROUPS.Pairs.Y(frame)));
  fi;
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

# The result of a method for whether <g> lies in a <class>, given the function
# that says whether two pairs of a frame share a class.
CGROUPS.Classes.Contains := function(class, g, ShareClass)
  local frame, pair;
  frame := CGROUPS.Known.Frame(ActingDomain(class));
  pair := CGROUPS.Places.Pair(frame, ActingDomain(class), g);
  if pair <> fail then
    return ShareClass(frame, class!.pair, pair);
  elif not g in ActingDomain(class) then
    return false;
  fi;
  TryNextMethod();
end;

# A list of the elements answers more quickly than numbers do. In a small group
# it is made once the questions have cost about as much as it does.
InstallMethod(\in, "for a conjugacy class of a C-group", IsElmsColls,
[IsObject, IsConjugacyClassGroupRep and CGROUPS_IsClass], function(g, class)
  if IsBound(class!.elements) then
    return g in class!.elements;
  fi;
  class!.questions := class!.questions + 1;
  if not HasCGROUPS_IsLarge(class) and 8 * class!.questions > class!.size then
    class!.elements := Set(Orbit(ActingDomain(class), Representative(class)));
  fi;
  return CGROUPS.Classes.Contains(class, g, {frame, left, right} ->
    CGROUPS.Orbits.Conjugator(frame, left, right, false) = true);
end);

# Cyclic subgroups of equal order are conjugate, so a rational class is all the
# elements of one order.
InstallMethod(\in, "for a rational class of a C-group", IsElmsColls,
[IsObject, IsRationalClassGroupRep and CGROUPS_IsClass],
{g, class} -> CGROUPS.Classes.Contains(class, g, {frame, left, right} ->
  CGROUPS.Pairs.Order(frame, left) = CGROUPS.Pairs.Order(frame, right)));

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
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return CGROUPS.Classes.New(CGROUPS.Classes.Type(G, IsRationalClassGroupRep,
    IsRationalClassPermGroupRep), G, g, pair,
    CGROUPS.Triples.Cyclic(frame, pair).moved *
    CGROUPS.Shapes.Phi(frame, CGROUPS.Pairs.Order(frame, pair)));
end;

InstallMethod(RationalClass, "for a C-group and an element", IsCollsElms,
[CGROUPS_IsKnown, IsObject], function(G, g)
  local pair;
  pair := CGROUPS.Places.Pair(CGROUPS.Known.Frame(G), G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  return CGROUPS.Classes.Rational(G, g, pair);
end);

# The subgroup <x^s, y^t> is cyclic if x^s fixes y^t.
InstallMethod(RationalClasses, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, classes, index, S, pair;
  frame := CGROUPS.Known.Frame(G);
  classes := [];
  for index in CGROUPS.Lattice.Indices(frame, 1) do
    S := CGROUPS.Triples.OfIndex(frame, index);
    if CGROUPS.Shapes.FixedPart(frame, S.s, frame.b / S.t) = frame.b / S.t then
      pair := CGROUPS.Pairs.Reduced(frame, CGROUPS.Pairs.New(S.s, S.t));
      Add(classes, CGROUPS.Classes.Rational(G, frame.Element(pair), pair));
    fi;
  od;
  return classes;
end);
