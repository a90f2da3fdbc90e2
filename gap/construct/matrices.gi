# Monomial matrices, induced from a linear character of <x^k, y>.

# The matrix of a pair g in the representation of degree k where x^k acts as
# RootX(1), and y on the first basis vector as RootY(1). Each Root takes an
# exponent to that power.
CGROUPS.Construct.MonomialMatrix := function(G, k, RootX, RootY, g)
  local zero, matrix, j, back, column, row;
  zero := Zero(RootY(0));
  matrix := List([1 .. k], _ -> ListWithIdenticalEntries(k, zero));
  back := PowerModInt(G.r, -1, G.b);
  j := g.j;
  for column in [0 .. k - 1] do
    row := (column - g.i) mod k;
    matrix[row + 1][column + 1] := RootX(QuoInt(row + g.i, k)) * RootY(j);
    j := j * back mod G.b;
  od;
  return matrix;
end;

CGROUPS.Construct.CheckMatrices := function(degree, count, advice)
  CGROUPS.Memory.CheckFits(8 * count * degree ^ 2,
                    ["a set of matrices of degree ", degree], advice);
end;

# The exponent of a unit modulo the prime q to a <root> of an order.
CGROUPS.Construct.FieldLogarithm := {G, root, order, unit, q} ->
  Sum(CGROUPS.Shapes.PrimePowers(G, order), function(factor)
    local size, rest;
    size := GcdInt(order, factor.power);
    rest := order / size;
    return CGROUPS.Arith.Idempotent(order, size) * CGROUPS.Core.Ask("logarithm",
      PowerModInt(root, rest, q), PowerModInt(unit, rest, q), q, factor.p,
      PValuation(size, factor.p));
  end);

# A faithful irreducible group, over the least prime field with the roots of
# unity of the order of the Fitting subgroup <x^m, y>. The first entry maps that
# subgroup onto those roots, so membership needs no logarithm.
CGROUPS.Construct.MatrixFrame := function(shape)
  local G, m, order, q, root, Root, Integral, Split, Coordinates, frame;
  G := ShallowCopy(shape);
  m := CGROUPS.Shapes.OrderMod(G, G.b);
  CGROUPS.Construct.CheckMatrices(m, 8, "; use IsPcGroup");
  order := G.a / m * G.b;
  q := CGROUPS.Arith.PrimeOneMod(order, 1);
  root := CGROUPS.Arith.RootOfUnity(order, CGROUPS.Shapes.PrimePowers(G, order), q);
  Root := {unit, index} -> (e -> PowerModInt(unit, index * e, q));
  # The matrix of x^i times the element of <x^m, y> with this first entry.
  Integral := function(i, unit)
    local own;
    own := CGROUPS.Arith.Idempotent(order, G.b);
    return CGROUPS.Construct.MonomialMatrix(G, m, Root(root, G.b), Root(unit, own),
      CGROUPS.Pairs.New(i, 1)) * PowerModInt(unit, (1 - own) mod order, q) mod q;
  end;
  # The i < m and the unit of a matrix, or fail if it is not in the group.
  Split := function(g)
    local i, unit;
    if DimensionsMat(g) <> [m, m] or DegreeFFE(Concatenation(g)) > 1 then
      return fail;
    fi;
    g := CGROUPS.Views.MapEntries(g, IntFFE);
    i := PositionNonZero(g[1]) - 1;
    unit := g[-i mod m + 1][1] / PowerModInt(root, G.b * SignInt(i), q) mod q;
    if PowerModInt(unit, order, q) <> 1 or Integral(i, unit) <> g then
      return fail;
    fi;
    return rec(i := i, unit := unit);
  end;
  Coordinates := function(g)
    local e;
    g := Split(g);
    if g = fail then
      return fail;
    fi;
    e := CGROUPS.Construct.FieldLogarithm(G, root, order, g.unit, q);
    return CGROUPS.Pairs.New(g.i + m * CGROUPS.Arith.Divide(G.b, e, G.a / m),
                        CGROUPS.Arith.Divide(G.a / m, e, G.b));
  end;
  frame := CGROUPS.Frames.New(G, g -> CGROUPS.Views.ModuloPrime(CGROUPS.Construct.MonomialMatrix(
    G, m, Root(root, G.b), Root(root, G.a / m), g) mod q, q), Coordinates);
  frame.Contains := g -> Split(g) <> fail;
  frame.searches := ForAny(CGROUPS.Shapes.Primes(G, order), p -> p > 2 ^ 36);
  return frame;
end;
