# Automorphisms as numbers.
#
# In the group of a shape, the record with components u, v and w stands for the
# automorphism that takes x to x^u y^v, and y to y^w. Here w is any unit modulo
# b, v is any residue, and u is a unit modulo a that is 1 modulo the order of
# the acting group. They compose like the maps k -> k u modulo a and
# k -> k w + v modulo b. So those with u = w = 1, the translations, form a
# cyclic normal subgroup, with an abelian group of units above it. Below, f and
# g are such records.

CGROUPS.Affine := rec();

CGROUPS.Affine.New := {shape, u, v, w} ->
  rec(u := u mod shape.a, v := v mod shape.b, w := w mod shape.b);

CGROUPS.Affine.Translation := {shape, v} -> CGROUPS.Affine.New(shape, 1, v, 1);

CGROUPS.Affine.Product := {shape, f, g} ->
  CGROUPS.Affine.New(shape, f.u * g.u, f.v * g.w + g.v, f.w * g.w);

# The commutator of <f> and <g> is the translation by this number.
CGROUPS.Affine.Commutator := {f, g} -> f.v * (g.w - 1) - g.v * (f.w - 1);

CGROUPS.Affine.Power := {shape, f, k} -> rec(u := PowerModInt(f.u, k, shape.a),
  v := f.v * CGROUPS.Arith.GeometricSum(f.w, k, shape.b) mod shape.b,
  w := PowerModInt(f.w, k, shape.b));

# The automorphism with v = 0 that is <unit> modulo a prime <power> of the
# order, and 1 modulo the others.
CGROUPS.Affine.AtPrime := function(shape, power, unit)
  local all;
  all := 1 + (unit - 1) * CGROUPS.Arith.Idempotent(shape.a * shape.b, power);
  return CGROUPS.Affine.New(shape, all, 0, all);
end;

# The units u and w that are 1 modulo the divisor <m> of the order, as a product
# of cyclic groups. Each is a record with its component, "u" or "w"; the prime p
# and its power in the order, the modulus; a generator root; and its order.
CGROUPS.Affine.CyclicFactors := function(shape, m)
  local cyclic, factor, Factor, fixed;
  cyclic := [];
  Factor := function(root, order)
    Add(cyclic, rec(component := ["w", "u"][1 + SignInt(shape.b mod factor.p)],
      p := factor.p, modulus := factor.power, root := root, order := order));
  end;
  for factor in CGROUPS.Shapes.AllPrimePowers(shape) do
    fixed := GcdInt(m, factor.power);
    if factor.p = 2 and fixed <= 2 then
      Factor(factor.power - 1, Minimum(2, factor.power / 2));
      Factor(5, Maximum(1, factor.power / 4));
    elif fixed > 1 then
      Factor(1 + fixed, factor.power / fixed);
    else
      Factor(CGROUPS.Arith.PrimitiveRoot(factor.p),
             factor.power / factor.p * (factor.p - 1));
    fi;
  od;
  return Filtered(cyclic, factor -> factor.order > 1);
end;

# The cyclic factors for all automorphisms, which the shape keeps. Each has the
# prime powers of its order as a further component.
CGROUPS.Affine.Units := function(shape)
  local factor;
  if not IsBound(shape.units) then
    shape.units := CGROUPS.Affine.CyclicFactors(shape,
                     CGROUPS.Shapes.ActingOrder(shape));
    for factor in shape.units do
      factor.factors := CGROUPS.Arith.PrimePowers(factor.order);
    od;
  fi;
  return shape.units;
end;

# The product of the roots of the <cyclic> factors to these <exponents>.
CGROUPS.Affine.ByExponents := function(shape, cyclic, exponents)
  local f, k, g;
  f := CGROUPS.Affine.Translation(shape, 0);
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := CGROUPS.Affine.AtPrime(shape, cyclic[k].modulus,
           PowerModInt(cyclic[k].root, exponents[k], cyclic[k].modulus));
    f := CGROUPS.Affine.New(shape, f.u * g.u, 0, f.w * g.w);
  od;
  return f;
end;

# The inverse of that, by logarithms. Modulo a power of 2, the roots are -1 and
# 5.
CGROUPS.Affine.Exponents := {cyclic, f} -> List(cyclic, function(factor)
  local unit;
  unit := f.(factor.component) mod factor.modulus;
  if factor.p = 2 and factor.root = factor.modulus - 1 then
    return QuoInt(unit mod 4, 2);
  elif factor.p = 2 and unit mod 4 = 3 then
    unit := factor.modulus - unit;
  fi;
  return LogMod(unit, factor.root, factor.modulus);
end);

# A unit modulo <m> that is 1 modulo <fixed> and takes <from> to <to> modulo
# <d>, or fail. Both <fixed> and <d> divide <m>.
CGROUPS.Affine.UnitTaking := function(m, fixed, from, to, d)
  local common, unit, part;
  common := GcdInt(d, from);
  if common <> GcdInt(d, to) then
    return fail;
  fi;
  unit := CGROUPS.Arith.ChineseRem(CGROUPS.Arith.Divide(from, to, d),
                                   d / common, 1, fixed);
  if unit = fail then
    return fail;
  fi;
  part := CGROUPS.Arith.Part(m, d / common * fixed);
  return CGROUPS.Arith.ChineseRem(unit, part, 1, m / part);
end;

# The power to the order of the units is a translation.
CGROUPS.Affine.Order := function(shape, f)
  local order, factor;
  order := 1;
  for factor in CGROUPS.Affine.Units(shape) do
    order := LcmInt(order, CGROUPS.Arith.LeastDivisor(2 * factor.order,
      Concatenation([rec(p := 2)], factor.factors),
      k -> PowerModInt(f.(factor.component), k, factor.modulus) = 1));
  od;
  return order * shape.b /
         GcdInt(shape.b, CGROUPS.Affine.Power(shape, f, order).v);
end;

# A pair by which <f> conjugates, or fail if it is not inner. Unless the pair is
# <needed>, its i may be wrong. The element x^i y^j takes y to y^(r^i), and x to
# x y^(j (1 - r)).
CGROUPS.Affine.Conjugator := function(shape, f, needed)
  local i;
  i := fail;
  if f.u = 1 mod shape.a then
    i := CGROUPS.Orbits.Logarithm(shape, f.w, shape.b, needed);
  fi;
  if i = fail then
    return fail;
  fi;
  return rec(i := i mod shape.a,
             j := CGROUPS.Arith.Divide(1 - shape.r, f.v, shape.b));
end;
