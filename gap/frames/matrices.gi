# Views of matrices over rings in which GAP's Order is slow or does not end.

CGROUPS.Views.MapEntries := {matrix, Map} ->
  List(matrix, row -> List(row, Map));

# A matrix of integers or residues, as one over the field with <p> elements.
CGROUPS.Views.ModuloPrime := function(matrix, p)
  if not IsInt(matrix[1][1]) then
    matrix := CGROUPS.Views.MapEntries(matrix, Int);
  fi;
  if p > MAXSIZE_GF_INTERNAL then
    return Immutable(matrix * ZmodnZObj(1, p));
  fi;
  return ImmutableMatrix(p, matrix * Z(p) ^ 0);
end;

# A multiple of the order of every matrix of finite order over the <n>-th
# cyclotomic field. Its eigenvalues have degree at most <dimension> over that.
CGROUPS.Views.OrderBound := function(n, dimension)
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

# Reduction modulo an odd prime that splits in the field is faithful on a finite
# group (Minkowski). With a large prime, a matrix of infinite order seldom
# passes for one of finite order.
CGROUPS.Views.OfCyclotomics := function(one, elements)
  local entries, n, denominator, bound, factors, q, root, powers, view;
  entries := Flat(Concatenation([one], elements));
  n := Conductor(entries);
  denominator := Lcm(Set(entries, DenominatorCyc));
  bound := CGROUPS.Views.OrderBound(n, Length(one));
  factors := CGROUPS.Arith.PrimePowers(bound);
  q := 500 * n + Length(one);
  repeat
    q := CGROUPS.Arith.PrimeOneMod(n, q);
  until denominator mod q <> 0;
  root := CGROUPS.Arith.RootOfUnity(n, factors, q);
  powers := List([0 .. n - 1], k -> PowerModInt(root, k, q));
  view := CGROUPS.Views.BlackBox(function(g)
    if not IsOne(g ^ bound) then
      return infinity;
    fi;
    return CGROUPS.Arith.OrderDividing(g, bound, factors);
  end);
  view.faithful := false;
  view.Image := function(g)
    if ForAny(Flat(g), z -> n mod Conductor(z) <> 0
                            or DenominatorCyc(z) mod q = 0) then
      return fail;
    fi;
    return CGROUPS.Views.ModuloPrime(
      CGROUPS.Views.MapEntries(g, z -> CoeffsCyc(z, n) * powers mod q), q);
  end;
  return view;
end;

# A matrix over the integers modulo m is a tuple of matrices modulo prime
# powers. There the kernel of the reduction modulo p is a p-group.
CGROUPS.Views.OfResidues := function(one, elements)
  local factors, Reduced;
  factors := CGROUPS.Arith.PrimePowers(Characteristic(one));
  Reduced := function(g, factor)
    if factor.e = 1 then
      return CGROUPS.Views.ModuloPrime(g, factor.p);
    fi;
    return CGROUPS.Views.MapEntries(g, z -> ZmodnZObj(Int(z), factor.power));
  end;
  if Length(factors) > 1 then
    return CGROUPS.Views.Through(
      g -> DirectProductElement(List(factors, factor -> Reduced(g, factor))),
      one, elements);
  fi;
  return CGROUPS.Views.BlackBox(function(g)
    local order;
    order := Order(CGROUPS.Views.ModuloPrime(g, factors[1].p));
    while not IsOne(g ^ order) do
      order := order * factors[1].p;
    od;
    return order;
  end);
end;

# The order of a matrix over rational functions. If it is finite, then the
# characteristic polynomial has constant coefficients, and the order of its
# companion matrix is a multiple.
CGROUPS.Views.FunctionFieldOrder := function(g)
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

# The order of a matrix over another ring of characteristic 0, where we can only
# multiply and see.
CGROUPS.Views.CountedOrder := function(g)
  local power, order;
  power := g;
  for order in [1 .. 1000] do
    if IsOne(power) then
      return order;
    fi;
    power := power * g;
  od;
  CGROUPS.Errors.Raise("cannot decide whether the group is finite: an element ",
    "has order above 1000, and no bound is known over its ring");
end;

InstallMethod(CGROUPS_View, "for matrices", [IsMatrix, IsList],
function(one, elements)
  if IsCyc(one[1][1]) then
    return CGROUPS.Views.OfCyclotomics(one, elements);
  elif IsZmodnZObjNonprime(one[1][1]) then
    return CGROUPS.Views.OfResidues(one, elements);
  elif IsRationalFunction(one[1][1]) then
    return CGROUPS.Views.BlackBox(CGROUPS.Views.FunctionFieldOrder);
  elif not IsFFE(one[1][1]) and Characteristic(one) = 0 then
    return CGROUPS.Views.BlackBox(CGROUPS.Views.CountedOrder);
  fi;
  TryNextMethod();
end);

InstallMethod(CGROUPS_View, "for rational functions",
[IsRationalFunction, IsList],
{one, elements} -> CGROUPS.Views.Through(g -> [[g]], one, elements));
