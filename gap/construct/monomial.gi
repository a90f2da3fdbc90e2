# A C-group as monomial matrices, induced from a linear character of <x^k, y>.

CGROUPS.Monomial := rec();

# The matrix of a <pair> in the representation of degree <k> in which x^k acts
# as RootX(1), and y on the first basis vector as RootY(1). Each Root takes an
# exponent to that power of a root of unity.
CGROUPS.Monomial.Matrix := function(shape, k, RootX, RootY, pair)
  local zero, matrix, back, j, column, row;
  zero := Zero(RootY(0));
  matrix := List([1 .. k], _ -> ListWithIdenticalEntries(k, zero));
  back := PowerModInt(shape.r, -1, shape.b);
  j := pair.j;
  for column in [0 .. k - 1] do
    row := (column - pair.i) mod k;
    matrix[row + 1][column + 1] := RootX(QuoInt(row + pair.i, k)) * RootY(j);
    j := j * back mod shape.b;
  od;
  return matrix;
end;

# Past this prime, one of the core's logarithms takes over 10^5 steps.
CGROUPS.Monomial.searchLimit := 2 ^ 36;

# The frame of a faithful irreducible group, whose degree m is the order of the
# acting group. Its field is the least prime field with a root of unity of the
# order of the Fitting subgroup <x^m, y>. The first entry maps that subgroup
# onto the powers of that root, so a test of membership needs no logarithm.
CGROUPS.Monomial.Frame := function(shape)
  local m, order, factors, q, root, Powers, Split, Logarithm, frame;
  m := CGROUPS.Shapes.ActingOrder(shape);
  CGROUPS.Memory.CheckFits(64 * m ^ 2, ["a set of matrices of degree ", m],
                           "; use IsPcGroup");
  order := shape.a / m * shape.b;
  factors := CGROUPS.Shapes.PrimePowers(shape, order);
  q := CGROUPS.Arith.PrimeOneMod(order, 1);
  root := CGROUPS.Arith.RootOfUnity(order, factors, q);
  Powers := {unit, step} -> (e -> PowerModInt(unit, step * e, q));
  # A record with the i < m and the unit for which <g> is x^i times the element
  # of <x^m, y> with that first entry. It is fail if <g> is not in the group.
  Split := function(g)
    local entries, i, unit, ofY;
    if DimensionsMat(g) <> [m, m] or DegreeFFE(Concatenation(g)) > 1 then
      return fail;
    fi;
    entries := CGROUPS.Matrices.MapEntries(g, IntFFE);
    i := PositionNonZero(entries[1]) - 1;
    unit := entries[-i mod m + 1][1] /
            PowerModInt(root, shape.b * SignInt(i), q) mod q;
    ofY := CGROUPS.Arith.Idempotent(order, shape.b);
    if PowerModInt(unit, order, q) <> 1 or entries <>
        CGROUPS.Monomial.Matrix(shape, m, Powers(root, shape.b),
          Powers(unit, ofY), CGROUPS.Pairs.New(i, 1)) *
        PowerModInt(unit, (1 - ofY) mod order, q) mod q then
      return fail;
    fi;
    return rec(i := i, unit := unit);
  end;
  # The exponent of a power of the root.
  Logarithm := unit -> Sum(factors, function(factor)
    local size;
    size := GcdInt(order, factor.power);
    return CGROUPS.Arith.Idempotent(order, size) * CGROUPS.Core.Ask("logarithm",
      PowerModInt(root, order / size, q), PowerModInt(unit, order / size, q), q,
      factor.p, PValuation(size, factor.p));
  end);
  frame := CGROUPS.Frames.New(shape,
    pair -> CGROUPS.Matrices.ModuloPrime(CGROUPS.Monomial.Matrix(shape, m,
      Powers(root, shape.b), Powers(root, shape.a / m), pair) mod q, q),
    function(g)
      local split, e;
      split := Split(g);
      if split = fail then
        return fail;
      fi;
      e := Logarithm(split.unit);
      return CGROUPS.Pairs.New(
        split.i + m * CGROUPS.Arith.Divide(shape.b, e, shape.a / m),
        CGROUPS.Arith.Divide(shape.a / m, e, shape.b));
    end);
  frame.Contains := g -> Split(g) <> fail;
  frame.searches := ForAny(factors,
                           factor -> factor.p > CGROUPS.Monomial.searchLimit);
  return frame;
end;
