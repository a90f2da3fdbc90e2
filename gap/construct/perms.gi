# A C-group as permutations of least degree.

CGROUPS.Perms := rec();

# The lengths of the orbits: one for each Sylow subgroup of the derived
# subgroup, and one for each other Sylow subgroup that is not faithful on those.
CGROUPS.Perms.OrbitLengths := shape -> List(
  Filtered(CGROUPS.Arith.PrimePowers(shape.parts),
    factor -> shape.b mod factor.p = 0
      or PowerModInt(shape.r, shape.a / factor.p, shape.b) = 1 mod shape.b),
  factor -> factor.power);

# The permutation with a block of points for each of these records in turn. On
# the residues modulo size, it takes k to k * times + plus.
CGROUPS.Perms.AffinePerm := function(blocks)
  local images, block;
  images := [];
  for block in blocks do
    Append(images, ([0 .. block.size - 1] * block.times + block.plus)
                   mod block.size + (Length(images) + 1));
  od;
  return PermList(images);
end;

# On an orbit for the derived subgroup, x multiplies by r and y adds 1. On any
# other, x adds 1.
CGROUPS.Perms.Frame := function(shape)
  local lengths, Perm;
  lengths := CGROUPS.Perms.OrbitLengths(shape);
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(Sum(lengths)),
    ["the least degree is ", Sum(lengths), ", which"], "; use IsPcGroup");
  Perm := {i, j} -> CGROUPS.Perms.AffinePerm(List(lengths, function(size)
    if shape.b mod size = 0 then
      return rec(size := size, times := (shape.r mod size) ^ i, plus := j);
    fi;
    return rec(size := size, times := 1, plus := i);
  end));
  return CGROUPS.Framing.On(shape, Perm(1, 0), Perm(0, 1));
end;
