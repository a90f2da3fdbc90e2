# A metacyclic group as permutations, from numbers as in models.gi.
#
# An orbit is the set of cosets of <x^i y^j> in the quotient in which y has the
# order m. Where that subgroup meets <y> trivially, the cosets are those of the
# x^k y^l with k < i and l < m. An orbit is a record with i, j and m.

CGROUPS.CosetModels := rec();

# The shortest such orbit in which y has the order <m>, a power of the prime
# <p>.
CGROUPS.CosetModels.Orbit := function(numbers, p, m)
  local i, j;
  i := 1 / p;
  repeat
    i := i * p;
    j := CGROUPS.Arith.Divide(CGROUPS.Arith.GeometricSum(
      PowerModInt(numbers.r, i, m), numbers.a / i, m), -numbers.s, m);
  until j <> fail;
  return rec(i := i, j := j, m := m);
end;

# One orbit for each prime of b, so that y acts faithfully. Each prime p of a
# then gets an orbit of G/<y>, unless x^(a / p) y^l is seen to act for every l.
CGROUPS.CosetModels.Orbits := function(numbers)
  local orbits, part;
  orbits := List(CGROUPS.Models.Parts(numbers, numbers.b, 0),
    part -> CGROUPS.CosetModels.Orbit(numbers, part.p, part.power));
  for part in CGROUPS.Models.Parts(numbers, numbers.a, 0) do
    if PowerModInt(numbers.r, numbers.a / part.p, numbers.b) = 1 mod numbers.b
        and ForAll(orbits, orbit -> orbit.i <> part.power) then
      Add(orbits, rec(i := part.power, j := 0, m := 1));
    fi;
  od;
  return orbits;
end;

CGROUPS.CosetModels.Perms := function(numbers)
  local orbits, degree, x, y, orbit, all, start, k;
  orbits := CGROUPS.CosetModels.Orbits(numbers);
  degree := Sum(orbits, orbit -> orbit.i * orbit.m);
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(degree),
    ["the degree is ", degree, ", which"], "; use IsFpGroup");
  x := [];
  y := [];
  for orbit in orbits do
    all := [0 .. orbit.m - 1];
    start := Length(x) + 1;
    for k in [1 .. orbit.i] do
      Append(y, (all + 1) mod orbit.m + Length(y) + 1);
      # After i steps, x^i is replaced by y^-j.
      Append(x, (all * (numbers.r mod orbit.m) - QuoInt(k, orbit.i) * orbit.j)
                mod orbit.m + start + k mod orbit.i * orbit.m);
    od;
  od;
  return rec(x := PermList(x), y := PermList(y));
end;
