# Double cosets in a large group.
#
# The cosets of <x^s, y^t> are those of the x^i y^l, with i modulo s and l
# modulo t. On them x^s' adds s' to i and multiplies l by r^s', and y^t' adds t'
# to l. So the orbits of <x^s', y^t'> are given by i modulo gcd(s, s'), and by
# an orbit of r^lcm(s, s') on the residues modulo gcd(t, t'). Below, the
# section is the shape with that unit as its r and that modulus as its b.

CGROUPS.DoubleCosets := rec();

# What one entry of the result takes, besides its representative.
CGROUPS.DoubleCosets.bytes := 300;

# Raises an error unless there is room for <copies> elements of a <frame> for
# each orbit of the <section>. There is at least one orbit for each divisor.
CGROUPS.DoubleCosets.CheckFits := function(frame, section, copies)
  local bytes, Check;
  bytes := CGROUPS.DoubleCosets.bytes + CGROUPS.Frames.ElementBytes(frame);
  Check := function(orbits)
    CGROUPS.Memory.CheckFits(bytes * copies * orbits,
      ["a list of at least ", copies * orbits, " double cosets"], "");
  end;
  Check(CGROUPS.Shapes.Tau(section, section.b));
  Check(Sum(CGROUPS.Shapes.Divisors(section, section.b), d ->
    CGROUPS.Shapes.Phi(section, d) / CGROUPS.Shapes.OrderMod(section, d)));
end;

# The orbits of a <section>, with that of <first> in front, represented by just
# that number. So the identity will come first, as it does in GAP.
# Multiplication by a unit permutes the orbits.
CGROUPS.DoubleCosets.Orbits := function(section, first)
  local d, orbits, front, unit;
  d := section.b;
  orbits := CGROUPS.Orbits.All(section, d);
  front := Remove(orbits, PositionProperty(orbits,
    orbit -> GcdInt(orbit.j, d) = GcdInt(first, d)));
  unit := CGROUPS.Arith.UnitTaking(d, 1, front.j, first, d);
  return List(Concatenation([front], orbits), orbit ->
    rec(j := first + (unit * orbit.j - first) mod d, length := orbit.length));
end;

# The representatives and sizes for the triples <S> and <T>. Those are
# conjugated by powers of y, which are put on either side of x^i y^l.
CGROUPS.DoubleCosets.OfTriples := function(frame, S, T)
  local count, section, size, orbits;
  count := GcdInt(S.s, T.s);
  section := CGROUPS.Shapes.Section(frame, frame.a, GcdInt(S.t, T.t),
               PowerModInt(frame.r, LcmInt(S.s, T.s), frame.b));
  CGROUPS.DoubleCosets.CheckFits(frame, section, count);
  size := frame.a / count * frame.b / section.b;
  orbits := CGROUPS.DoubleCosets.Orbits(section, S.j - T.j);
  return ListX([0 .. count - 1], orbits, {i, orbit} ->
      [frame.Element(CGROUPS.Pairs.New(i,
         (orbit.j + T.j - S.j * PowerModInt(frame.r, i, frame.b)) mod frame.b)),
       size * orbit.length]);
end;

InstallMethod(DoubleCosetRepsAndSizes, "for a large C-group and two subgroups",
[CGROUPS_IsKnownLarge, IsGroup, IsGroup], function(G, U, V)
  local S, T;
  S := CGROUPS.Places.Inside(G, U);
  T := CGROUPS.Places.Inside(G, V);
  if S = fail or T = fail then
    TryNextMethod();
  fi;
  return CGROUPS.DoubleCosets.OfTriples(CGROUPS.Known.Frame(G), S, T);
end);

# GAP's constructor takes far longer to derive the type of a double coset than
# we take to find one, so all get the type of the first.
InstallMethod(DoubleCosetsNC, "for a large C-group and two subgroups",
[CGROUPS_IsKnownLarge, IsGroup, IsGroup], function(G, U, V)
  local entries, type;
  entries := DoubleCosetRepsAndSizes(G, U, V);
  type := TypeObj(DoubleCoset(U, entries[1][1], V, entries[1][2]));
  return List(entries, entry -> Objectify(type, rec(LeftActingGroup := U,
    RightActingGroup := V, Representative := entry[1], Size := entry[2])));
end);
