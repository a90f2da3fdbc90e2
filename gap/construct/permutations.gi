# A C-group as permutations of least degree.

CGROUPS.Construct := rec();

# That takes an orbit for each Sylow subgroup of the derived subgroup, and one
# for each other Sylow subgroup that is not faithful on those.
CGROUPS.Construct.OrbitSizes := shape -> List(Filtered(CGROUPS.Arith.PrimePowers(shape.parts),
  f -> shape.b mod f.p = 0
       or PowerModInt(shape.r, shape.a / f.p, shape.b) = 1 mod shape.b),
  f -> f.power);

# GAP has no permutations from this degree on.
CGROUPS.Construct.PermBytes := function(degree)
  if degree >= 2 ^ 31 then
    return infinity;
  fi;
  return 32 * degree;
end;

# The permutation that takes k to k * times + plus modulo size, on a block of
# points for each of these records in turn.
CGROUPS.Construct.AffinePerm := function(maps)
  local images, map;
  images := [];
  for map in maps do
    Append(images, ([0 .. map.size - 1] * map.times + map.plus) mod map.size +
                   (Length(images) + 1));
  od;
  return PermList(images);
end;

CGROUPS.Construct.PermFrame := function(shape)
  local sizes, Perm;
  sizes := CGROUPS.Construct.OrbitSizes(shape);
  CGROUPS.Memory.CheckFits(CGROUPS.Construct.PermBytes(Sum(sizes)),
    ["the least degree is ", Sum(sizes), ", which"], "; use IsPcGroup");
  Perm := {i, j} -> CGROUPS.Construct.AffinePerm(List(sizes, function(size)
    if shape.b mod size = 0 then
      return rec(size := size, times := (shape.r mod size) ^ i, plus := j);
    fi;
    return rec(size := size, times := 1, plus := i);
  end));
  return CGROUPS.Frames.On(shape, Perm(1, 0), Perm(0, 1));
end;
