# Sifters: tests of membership in a group that is built up by cyclic extensions.
#
# Each element of the group has a weight, which is its image under a
# homomorphism to a cyclic group. An entry is a record with an element and its
# weight. A sifter is a record with two functions for one kind of element.
#   Step    For an element other than 1, a record with an entry and a power of
#           it. Dividing by that power takes the element closer to 1. If there
#           is none, the value is fail, and the element is not in the group.
#   Insert  For an entry for which there is no step, and a prime p: adds the
#           element. It must normalise the group, and have its p-th power there.

CGROUPS.Sifters := rec();

# For elements with Exponents in a polycyclic series of these relative <orders>.
# At each depth, one entry has the least leading exponent.
CGROUPS.Sifters.InSeries := function(Exponents, orders)
  local entries;
  entries := [];
  return rec(
    Step := function(g)
      local exponents, depth;
      exponents := Exponents(g);
      depth := PositionNonZero(exponents);
      if not IsBound(entries[depth])
          or exponents[depth] mod entries[depth].lead <> 0 then
        return fail;
      fi;
      return rec(entry := entries[depth],
                 power := exponents[depth] / entries[depth].lead);
    end,
    Insert := function(new, _)
      local exponents, depth, old, euclid;
      exponents := Exponents(new.element);
      depth := PositionNonZero(exponents);
      old := rec(element := One(new.element), weight := 0,
                 lead := orders[depth]);
      if IsBound(entries[depth]) then
        old := entries[depth];
      fi;
      euclid := Gcdex(old.lead, exponents[depth]);
      entries[depth] := rec(lead := euclid.gcd,
        element := old.element ^ euclid.coeff1 * new.element ^ euclid.coeff2,
        weight := old.weight * euclid.coeff1 + new.weight * euclid.coeff2);
    end);
end;

# A point that <g> moves: a number, a vector, or else the identity, on which the
# elements act by multiplication.
CGROUPS.Sifters.MovedPoint := function(g)
  if IsPerm(g) then
    return SmallestMovedPoint(g);
  elif IsMatrix(g) then
    return First(One(g), row -> row * g <> row);
  fi;
  return One(g);
end;

# Refuses a long orbit under elements like <g>, unless they are permutations.
CGROUPS.Sifters.CheckOrbit := function(g, length)
  if not IsPerm(g) and length > CGROUPS.Kinds.listLimit then
    CGROUPS.Errors.Raise("the group is no C-group, and needs an orbit of ",
      length, " vectors or elements, which is past the limit of 10^6");
  fi;
end;

# Makes the orbit of a <level> <p> times as long, with a <new> entry. The k-th
# block of the new orbit is the image of the old one under the k-th power.
CGROUPS.Sifters.GrowOrbit := function(level, new, p, Act)
  local block, k;
  CGROUPS.Sifters.CheckOrbit(new.element, p * Length(level.orbit));
  Add(level.entries, rec(element := new.element, weight := new.weight,
                         span := Length(level.orbit)));
  block := ShallowCopy(level.orbit);
  for k in [2 .. p] do
    block := List(block, point -> Act(point, new.element));
    Append(level.orbit, block);
  od;
  level.sorted := ShallowCopy(level.orbit);
  level.offsets := [0 .. Length(level.orbit) - 1];
  SortParallel(level.sorted, level.offsets);
end;

# For elements like <one>, by a chain of stabilisers. Each level has the orbit
# of a point under the elements that fix the points of the earlier levels.
CGROUPS.Sifters.OnPoints := function(one)
  local levels, Act, Level;
  levels := [];
  Act := OnRight;
  if IsPerm(one) then
    Act := OnPoints;
  fi;
  Level := g ->
    First(levels, level -> Act(level.orbit[1], g) <> level.orbit[1]);
  return rec(
    Step := function(g)
      local level, position, entry;
      level := Level(g);
      if level = fail then
        return fail;
      fi;
      position := PositionSet(level.sorted, Act(level.orbit[1], g));
      if position = fail then
        return fail;
      fi;
      entry := Last(level.entries, e -> e.span <= level.offsets[position]);
      return rec(entry := entry,
                 power := QuoInt(level.offsets[position], entry.span));
    end,
    Insert := function(new, p)
      if Level(new.element) = fail then
        Add(levels, rec(orbit := [CGROUPS.Sifters.MovedPoint(new.element)],
                        entries := []));
      fi;
      CGROUPS.Sifters.GrowOrbit(Level(new.element), new, p, Act);
    end);
end;

# The sifter of the trivial group, for the elements of a <workspace>. It works
# in their images, so it also has the function Image. Its function CheckOrder
# refuses an element of some order before any orbit is listed for it.
CGROUPS.Sifters.New := function(workspace, one)
  local sifter, image;
  if IsBound(workspace.series) then
    sifter := CGROUPS.Sifters.InSeries(workspace.series.Exponents,
                                       workspace.series.orders);
    sifter.CheckOrder := Ignore;
  else
    image := workspace.Image(one);
    sifter := CGROUPS.Sifters.OnPoints(image);
    sifter.CheckOrder := function(order)
      CGROUPS.Sifters.CheckOrbit(image, order);
    end;
  fi;
  sifter.Image := workspace.Image;
  return sifter;
end;

# The entry that is left of an element <g> with this <weight> after all steps.
CGROUPS.Sifters.Sift := function(sifter, g, weight)
  local step;
  g := sifter.Image(g);
  while not IsOne(g) do
    step := sifter.Step(g);
    if step = fail then
      break;
    fi;
    g := g / step.entry.element ^ step.power;
    weight := weight - step.entry.weight * step.power;
  od;
  return rec(element := g, weight := weight);
end;

# The weight of <g>, or fail if it is not in the group.
CGROUPS.Sifters.Weight := function(sifter, g)
  local rest;
  rest := CGROUPS.Sifters.Sift(sifter, g, 0);
  if not IsOne(rest.element) then
    return fail;
  fi;
  return AdditiveInverse(rest.weight);
end;

# Adds an element <g> that normalises the group, with this <weight>. Its order
# modulo the group is <index>, whose primes are among the <primes>.
CGROUPS.Sifters.Extend := function(sifter, g, weight, index, primes)
  local Power, p;
  sifter.CheckOrder(index);
  Power := CGROUPS.Powers.Of(g);
  for p in primes do
    while index mod p = 0 do
      index := index / p;
      sifter.Insert(CGROUPS.Sifters.Sift(sifter, Power(index), index * weight),
                    p);
    od;
  od;
end;

# The order of the <p>-element <g> modulo the group.
CGROUPS.Sifters.Index := function(sifter, g, p)
  local index;
  index := 1;
  while CGROUPS.Sifters.Weight(sifter, g) = fail do
    g := CGROUPS.Powers.Of(g)(p);
    index := index * p;
  od;
  return index;
end;
