# The epimorphisms from any finitely presented group onto a known group, by
# linear algebra. Nothing is decided about the presented group.
#
# Let the k-th generator go to x^i[k] y^j[k]. The exponent sums of the relators
# are linear equations for i modulo a. For each i, their Fox derivatives are
# linear equations for j modulo b. Both are solved for each prime power on its
# own. Automorphisms multiply i and j by units, and add to j a multiple of the
# vector with the entries 1 - r^i[k].

CGROUPS.Fox := rec();

# The most maps onto <x> that are tried.
CGROUPS.Fox.limit := 2 ^ 24;

# How many of them are tried first, by a seeded choice, where one map will do.
CGROUPS.Fox.sampleSize := 200;

# A lazy list is a record with a length, and a function Entry of a position that
# starts from 0. Their sum has the sums of one entry of each of the <lists>.
CGROUPS.Fox.Sum := {zero, lists} -> rec(
  length := Product(lists, list -> list.length),
  Entry := function(position)
    local sum, list;
    sum := zero;
    for list in lists do
      sum := sum + list.Entry(position mod list.length);
      position := QuoInt(position, list.length);
    od;
    return sum;
  end);

# The lazy list of the vectors that the <rows> annihilate modulo the prime power
# <factor>, and that are not 0 modulo its prime, up to multiplication by units.
# Modulo the rest of <modulus> they are 0.
#
# In the basis of a Smith normal form, each coordinate is a multiple of a step.
# The first that is a unit is made 1, and there is a block for each such place.
CGROUPS.Fox.Solutions := function(rows, rank, factor, modulus)
  local smith, basis, steps, Multiples, blocks, k;
  smith := NormalFormIntMat(Concatenation(Set(rows mod factor.power),
                                          NullMat(rank, rank)), 9);
  basis := TransposedMat(smith.coltrans) *
           CGROUPS.Arith.Idempotent(modulus, factor.power) mod modulus;
  steps := List([1 .. rank],
                k -> factor.power / GcdInt(factor.power, smith.normal[k][k]));
  Multiples := function(k)
    local vector;
    vector := steps[k] * basis[k];
    return rec(length := factor.power / steps[k], Entry := e -> e * vector);
  end;
  blocks := [];
  for k in Positions(steps, 1) do
    Add(blocks, CGROUPS.Fox.Sum(basis[k],
                                List(Difference([1 .. rank], [k]), Multiples)));
    steps[k] := factor.p;
  od;
  return rec(length := Sum(blocks, block -> block.length),
    Entry := function(position)
      local block;
      for block in blocks do
        if position < block.length then
          return block.Entry(position);
        fi;
        position := position - block.length;
      od;
    end);
end;

# The lazy list of the i for which the generators map onto <x>, up to
# automorphisms. Those multiply only by units that are 1 modulo the acting
# order.
CGROUPS.Fox.Tops := function(shape, rank, relators)
  local rows;
  rows := CGROUPS.Words.ExponentSums(rank, relators);
  return CGROUPS.Fox.Sum(0 * [1 .. rank],
    List(CGROUPS.Shapes.PrimePowers(shape, shape.a), function(factor)
      local lines, units;
      lines := CGROUPS.Fox.Solutions(rows, rank, factor, shape.a);
      units := CGROUPS.Shapes.Phi(shape,
                 GcdInt(factor.power, CGROUPS.Shapes.ActingOrder(shape)));
      return rec(length := units * lines.length, Entry := function(position)
        local k;
        k := position mod units;
        return (k + 1 + QuoInt(k, factor.p - 1)) *
               lines.Entry(QuoInt(position, units));
      end);
    end));
end;

# The lazy list of the j that make an epimorphism with <i>, up to automorphisms.
# Modulo each prime, the j of the first generator that acts there is made 0.
CGROUPS.Fox.Bottoms := function(shape, relators, i)
  local twists, rows;
  twists := List(i, e -> PowerModInt(shape.r, e, shape.b));
  rows := List(relators, function(relator)
    local row, twist, s;
    row := 0 * i;
    twist := 1;
    for s in Reversed(relator) do
      row[s.g] := row[s.g] +
        twist * CGROUPS.Arith.GeometricSum(twists[s.g], s.e, shape.b);
      twist := twist * PowerModInt(twists[s.g], s.e, shape.b) mod shape.b;
    od;
    return row;
  end);
  return CGROUPS.Fox.Sum(0 * i, List(CGROUPS.Shapes.PrimePowers(shape, shape.b),
    function(factor)
      local first;
      first := 0 * i;
      first[PositionProperty(twists, twist -> twist mod factor.p <> 1)] := 1;
      return CGROUPS.Fox.Solutions(Concatenation(rows, [first]), Length(i),
                                   factor, shape.b);
    end));
end;

# An entry of <tops> that is part of an epimorphism, or fail if a few from all
# over that list are not. Neighbours are much alike, and tend to fail together.
CGROUPS.Fox.Sample := function(shape, relators, tops)
  local source, k, i;
  source := RandomSource(IsMersenneTwister, 1);
  for k in [1 .. Minimum(tops.length, CGROUPS.Fox.sampleSize)] do
    i := tops.Entry(Random(source, 0, tops.length - 1)) mod shape.a;
    if CGROUPS.Fox.Bottoms(shape, relators, i).length > 0 then
      return i;
    fi;
  od;
  return fail;
end;

InstallMethod(GQuotients, "for an fp group and a C-group",
[IsFpGroup, CGROUPS_IsKnown], function(F, G)
  local frame, relators, rank, onlyOne, tops, found, count, k, i, bottoms, Map;
  rank := Length(GeneratorsOfGroup(F));
  if CGROUPS_IsKnown(F) or rank = 0 or rank = infinity then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  relators := List(RelatorsOfFpGroup(F), CGROUPS.Words.Syllables);
  onlyOne := ValueOption("findall") = false;
  Map := function(i, j)
    local map;
    map := GroupHomomorphismByImagesNC(F, G, GeneratorsOfGroup(F),
      CGROUPS.Maps.Images(frame, ListN(i, j, CGROUPS.Pairs.New)));
    SetIsSurjective(map, true);
    return map;
  end;
  tops := CGROUPS.Fox.Tops(frame, rank, relators);
  if onlyOne then
    i := CGROUPS.Fox.Sample(frame, relators, tops);
    if i <> fail then
      return [Map(i, CGROUPS.Fox.Bottoms(frame, relators, i).Entry(0))];
    fi;
  fi;
  if tops.length > CGROUPS.Fox.limit then
    # GAP's search prunes, and may get through.
    if Size(G) <= CGROUPS.Kinds.listLimit then
      TryNextMethod();
    fi;
    CGROUPS.Errors.Raise("there are ", tops.length, " maps onto the ",
      "commutator factor group of <G> to try, past the limit of 2^24");
  fi;
  found := [];
  count := 0;
  for k in [0 .. tops.length - 1] do
    i := tops.Entry(k) mod frame.a;
    bottoms := CGROUPS.Fox.Bottoms(frame, relators, i);
    if onlyOne and bottoms.length > 0 then
      return [Map(i, bottoms.Entry(0))];
    elif bottoms.length > 0 then
      count := count + bottoms.length;
      CGROUPS.Memory.CheckFits(1000 * count,
        ["a list of at least ", count, " maps"], "; use findall := false");
      Add(found, rec(i := i, bottoms := bottoms));
    fi;
  od;
  return ListX(found, top -> [0 .. top.bottoms.length - 1],
               {top, k} -> Map(top.i, top.bottoms.Entry(k)));
end);
