# Monomial matrices, induced from a linear character of <x^k, y>.

# The matrix of a pair g in the representation of degree k where x^k acts as
# RootX(1), and y on the first basis vector as RootY(1). Each Root takes an
# exponent to that power.
CGROUPS.MonomialMatrix := function(G, k, RootX, RootY, g)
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

CGROUPS.CheckMatrices := function(degree, count, advice)
  CGROUPS.CheckFits(8 * count * degree ^ 2,
                    ["a set of matrices of degree ", degree], advice);
end;

# A faithful irreducible group, over the least prime field with the roots of
# unity of the order of the Fitting subgroup.
CGROUPS.MatrixFrame := function(shape)
  local G, m, order, q, root, Root, Matrix;
  G := ShallowCopy(shape);
  m := CGROUPS.ActingOrder(G, G.b);
  CGROUPS.CheckMatrices(m, 8, "; use IsPcGroup");
  order := G.a / m * G.b;
  q := CGROUPS.SplitPrime(order, 1);
  root := CGROUPS.RootOfUnity(order, CGROUPS.FactorsOf(G, order), q);
  root := CGROUPS.ModuloPrime([[root]], q)[1][1];
  Root := index -> (e -> root ^ (index * e mod order));
  Matrix := function(i, j)
    local matrix;
    matrix := CGROUPS.MonomialMatrix(G, m, Root(G.b), Root(G.a / m),
                                     CGROUPS.Pair(i, j));
    return CGROUPS.ModuloPrime(CGROUPS.MapEntries(matrix, Int), q);
  end;
  return CGROUPS.FrameOn(G, Matrix(1, 0), Matrix(0, 1));
end;
