# Views of matrices over rings in which GAP's Order is slow or does not end.

CGROUPS.Matrices := rec();

CGROUPS.Matrices.MapEntries := {matrix, Map} ->
  List(matrix, row -> List(row, Map));

# A matrix of integers or residues, as one over the field with <p> elements.
CGROUPS.Matrices.ModuloPrime := function(matrix, p)
  if not IsInt(matrix[1][1]) then
    matrix := CGROUPS.Matrices.MapEntries(matrix, Int);
  fi;
  if p > MAXSIZE_GF_INTERNAL then
    return Immutable(matrix * ZmodnZObj(1, p));
  fi;
  return ImmutableMatrix(p, matrix * Z(p) ^ 0);
end;

# The longest cycle of vectors to follow in a <dimension>. That costs about ten
# products, which is less than GAP's Order does.
CGROUPS.Matrices.LongestCycle := dimension -> 10 * (dimension + 10);

# The order of a matrix <g> over a finite field, from the cycles of vectors. If
# one is too long, it is Otherwise(g).
CGROUPS.Matrices.OrderOnVectors := function(g, Otherwise)
  local one, order, power, row, image, length;
  one := One(g);
  order := 1;
  power := g;
  while power <> one do
    row := First([1 .. Length(g)], k -> power[k] <> one[k]);
    image := power[row];
    length := 1;
    while image <> one[row] do
      if length > CGROUPS.Matrices.LongestCycle(Length(g)) then
        return Otherwise(g);
      fi;
      image := image * power;
      length := length + 1;
    od;
    order := order * length;
    power := POW_OBJ_INT(power, length);
  od;
  return order;
end;

# A multiple of the order of every matrix of finite order over the <n>-th
# cyclotomic field. Its eigenvalues have degree at most <dimension> over that.
CGROUPS.Matrices.OrderBound := function(n, dimension)
  local bound, p;
  bound := n;
  for p in Union(PrimeDivisors(n), Filtered([2 .. dimension + 1], IsPrimeInt))
      do
    repeat
      bound := bound * p;
    until Phi(LcmInt(n, CGROUPS.Arith.Part(bound, p))) > dimension * Phi(n);
    bound := bound / p;
  od;
  return bound;
end;

# The order of a matrix <g> over a finite field if it divides the <bound>, and
# otherwise infinity.
CGROUPS.Matrices.OrderWithin := function(g, bound)
  local order;
  order := CGROUPS.Matrices.OrderOnVectors(g, function(_)
    if not IsOne(g ^ bound) then
      return infinity;
    fi;
    return CGROUPS.Arith.OrderDividing(g, bound,
                                       CGROUPS.Arith.PrimePowers(bound));
  end);
  if order = infinity or bound mod order <> 0 then
    return infinity;
  fi;
  return order;
end;

# Reduction modulo an odd prime that splits in the field is faithful on a finite
# group (Minkowski). With a large prime, a matrix of infinite order seldom
# passes for one of finite order.
CGROUPS.Matrices.CyclotomicView := function(one, elements)
  local Entries, entries, n, denominator, bound, q, root, powers, view;
  Entries := g -> Set(Concatenation(g));
  entries := Union(List(Concatenation([one], elements), Entries));
  n := Conductor(entries);
  denominator := Lcm(Set(entries, DenominatorCyc));
  bound := CGROUPS.Matrices.OrderBound(n, Length(one));
  q := 500 * n + Length(one);
  repeat
    q := CGROUPS.Arith.PrimeOneMod(n, q);
  until denominator mod q <> 0;
  root := CGROUPS.Arith.RootOfUnity(n, CGROUPS.Arith.PrimePowers(n), q);
  powers := List([0 .. n - 1], k -> PowerModInt(root, k, q));
  view := CGROUPS.Views.BlackBox(g -> CGROUPS.Matrices.OrderWithin(g, bound));
  view.faithful := false;
  Unbind(view.Preimage);
  view.Image := function(g)
    if ForAny(Entries(g), z -> n mod Conductor(z) <> 0
                               or DenominatorCyc(z) mod q = 0) then
      return fail;
    elif n = 1 then
      return CGROUPS.Matrices.ModuloPrime(g mod q, q);
    fi;
    return CGROUPS.Matrices.ModuloPrime(
      CGROUPS.Matrices.MapEntries(g, z -> CoeffsCyc(z, n) * powers mod q), q);
  end;
  return view;
end;

# A matrix over the integers modulo m is a tuple of matrices modulo prime
# powers. There the kernel of the reduction modulo p is a p-group.
CGROUPS.Matrices.ResidueView := function(one, elements)
  local factors, Reduced;
  factors := CGROUPS.Arith.PrimePowers(Characteristic(one));
  Reduced := function(g, factor)
    if factor.e = 1 then
      return CGROUPS.Matrices.ModuloPrime(g, factor.p);
    fi;
    return CGROUPS.Matrices.MapEntries(g, z -> ZmodnZObj(Int(z), factor.power));
  end;
  if Length(factors) > 1 then
    return CGROUPS.Views.Through(
      g -> DirectProductElement(List(factors, factor -> Reduced(g, factor))),
      one, elements);
  fi;
  return CGROUPS.Views.BlackBox(function(g)
    local order;
    order := Order(CGROUPS.Matrices.ModuloPrime(g, factors[1].p));
    while not IsOne(g ^ order) do
      order := order * factors[1].p;
    od;
    return order;
  end);
end;

# The order of a matrix over rational functions. If it is finite, then the
# characteristic polynomial has constant coefficients, and the order of its
# companion matrix is a multiple.
CGROUPS.Matrices.FunctionFieldOrder := function(g)
  local field, unused, X, polynomial, order;
  field := CoefficientsFamily(FamilyObj(g[1][1]));
  unused := 1 + Maximum(Flat([0, List(Flat(g), z ->
    List([NumeratorOfRationalFunction(z), DenominatorOfRationalFunction(z)],
         OccuringVariableIndices))]));
  X := UnivariatePolynomialByCoefficients(field, [Zero(field), One(field)],
                                          unused);
  polynomial := DeterminantMatDivFree(X * One(g) - g);
  if not IsUnivariatePolynomial(polynomial) then
    return infinity;
  elif Characteristic(field) = 0 then
    polynomial := polynomial / Gcd(polynomial, Derivative(polynomial));
  fi;
  order := Order(CompanionMat(polynomial));
  if order = infinity or not IsOne(g ^ order) then
    return infinity;
  fi;
  return CGROUPS.Arith.OrderDividing(g, order,
                                     CGROUPS.Arith.PrimePowers(order));
end;

InstallMethod(CGROUPS_View, "for matrices", [IsMatrix, IsList],
function(one, elements)
  if IsFFE(one[1][1]) then
    return CGROUPS.Views.BlackBox(
      g -> CGROUPS.Matrices.OrderOnVectors(g, Order));
  elif IsCyc(one[1][1]) then
    return CGROUPS.Matrices.CyclotomicView(one, elements);
  elif IsZmodnZObjNonprime(one[1][1]) then
    return CGROUPS.Matrices.ResidueView(one, elements);
  elif IsRationalFunction(one[1][1]) then
    return CGROUPS.Views.BlackBox(CGROUPS.Matrices.FunctionFieldOrder);
  fi;
  TryNextMethod();
end);

InstallMethod(CGROUPS_View, "for rational functions",
[IsRationalFunction, IsList],
{one, elements} -> CGROUPS.Views.Through(g -> [[g]], one, elements));
