# The least elements of a large permutation group and of its cosets. GAP finds
# the same ones with a stabiliser chain, which at a large degree takes long.

CGROUPS.Points := rec();

# The chain of stabilisers of <G>, each of the least point that is still moved.
# A level has its group's generators X and Y, of which Y is normal, and the
# orbit of its point. There the image under Y^j X^i has the position 1 + j +
# width i.
CGROUPS.Points.Levels := function(G)
  local levels, frame, X, Y, point, block, cycle, height, orbit, power;
  if IsBound(G!.cgroupsLevels) then
    return G!.cgroupsLevels;
  fi;
  levels := [];
  frame := CGROUPS.Known.Frame(G);
  X := frame.Element(CGROUPS.Pairs.X(frame));
  Y := frame.Element(CGROUPS.Pairs.Y(frame));
  while not (IsOne(X) and IsOne(Y)) do
    point := SmallestMovedPoint([X, Y]);
    block := CYCLE_PERM_INT(Y, point);
    cycle := CYCLE_PERM_INT(X, point);
    height := Length(cycle) / SizeBlist(BlistList(
      [1 .. LargestMovedPoint([X, Y])], block){cycle});
    orbit := ShallowCopy(block);
    power := X;
    while Length(orbit) < height * Length(block) do
      Append(orbit, OnTuples(orbit, power));
      power := power * power;
    od;
    Add(levels, rec(X := X, Y := Y, width := Length(block),
                    orbit := orbit{[1 .. height * Length(block)]}));
    X := X ^ height;
    X := X / Y ^ (Position(block, point ^ X) - 1);
    Y := Y ^ Length(block);
  od;
  G!.cgroupsLevels := levels;
  return levels;
end;

# The element of a <level> that takes its point to that at a <position>.
CGROUPS.Points.Representative := {level, position} ->
  level.Y ^ ((position - 1) mod level.width) *
  level.X ^ QuoInt(position - 1, level.width);

# The least element of the right coset of <g>, for the group of some <levels>.
CGROUPS.Points.Least := function(levels, g)
  local level, images;
  for level in levels do
    images := OnTuples(level.orbit, g);
    g := CGROUPS.Points.Representative(level,
           Position(images, MinimumList(images))) * g;
  od;
  return g;
end;

InstallMethod(CanonicalRightCosetElement, "for a large C-group of permutations",
IsCollsElms, [CGROUPS_IsKnownLarge and IsPermGroup, IsPerm], function(U, g)
  if CGROUPS.Kinds.HasWrapped(U) or CGROUPS.Kinds.IsWrapped(g) then
    TryNextMethod();
  fi;
  return CGROUPS.Points.Least(CGROUPS.Points.Levels(U), g);
end);

# From the last level up, each is the least element that takes the level's point
# out of its orbit under the earlier ones.
InstallMethod(GeneratorsSmallest, "for a large C-group of permutations",
[CGROUPS_IsKnownLarge and IsPermGroup], function(G)
  local levels, generators, k, orbit, open;
  if CGROUPS.Kinds.HasWrapped(G) then
    TryNextMethod();
  fi;
  levels := CGROUPS.Points.Levels(G);
  generators := [];
  for k in Reversed([1 .. Length(levels)]) do
    orbit := levels[k].orbit;
    open := Difference(orbit, [orbit[1]]);
    while not IsEmpty(open) do
      Add(generators, CGROUPS.Points.Least(levels{[k + 1 .. Length(levels)]},
        CGROUPS.Points.Representative(levels[k], Position(orbit, open[1]))));
      open := Difference(open, OrbitPerms(generators, orbit[1]));
    od;
  od;
  return generators;
end);
