# Automorphisms as numbers.
#
# In the group of a shape, the record with components u, v and w stands for the
# automorphism that takes x to x^u y^v, and y to y^w. Here w is any unit modulo
# b, v is any residue, and u is a unit modulo a that is 1 modulo the order of
# the acting group. They compose like the maps k -> k u modulo a and
# k -> k w + v modulo b. So those with u = w = 1, the translations, form a
# cyclic normal subgroup, with an abelian group of units above it. Below, f and
# g are such records.
#
# That rule holds because 1 + r + ... + r^(u - 1) is 1 modulo b, as r^(u - 1) is
# 1 and r - 1 is a unit. The last also shows that b is odd.

CGROUPS.Affine := rec();

CGROUPS.Affine.New := {shape, u, v, w} ->
  rec(u := u mod shape.a, v := v mod shape.b, w := w mod shape.b);

CGROUPS.Affine.Translation := {shape, v} -> CGROUPS.Affine.New(shape, 1, v, 1);

# Conjugation by x.
CGROUPS.Affine.ByX := shape -> CGROUPS.Affine.New(shape, 1, 0, shape.r);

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
# of cyclic groups. Each is a record, called cyclic below, with its component,
# "u" or "w"; the prime p and its power in the order, the modulus; a generator
# root; and its order. A power of 2 may have two: first that of -1, for which
# isSign is true, and then that of 5.
CGROUPS.Affine.CyclicFactors := function(shape, m)
  local cyclics, factor, component, Record, fixed;
  cyclics := [];
  Record := function(root, order, isSign)
    Add(cyclics, rec(component := component, p := factor.p,
      modulus := factor.power, root := root, order := order, isSign := isSign));
  end;
  for factor in CGROUPS.Shapes.AllPrimePowers(shape) do
    component := "u";
    if shape.b mod factor.p = 0 then
      component := "w";
    fi;
    fixed := GcdInt(m, factor.power);
    if factor.p = 2 and fixed <= 2 then
      Record(factor.power - 1, Minimum(2, factor.power / 2), true);
      Record(5, Maximum(1, factor.power / 4), false);
    elif fixed > 1 then
      Record(1 + fixed, factor.power / fixed, false);
    else
      Record(CGROUPS.Shapes.PrimitiveRoot(factor),
             factor.power / factor.p * (factor.p - 1), false);
    fi;
  od;
  return Filtered(cyclics, cyclic -> cyclic.order > 1);
end;

# The cyclic factors for all automorphisms, which the shape keeps. Each has the
# primePowers of its order as a further component.
CGROUPS.Affine.Units := function(shape)
  local cyclic;
  if not IsBound(shape.units) then
    shape.units := CGROUPS.Affine.CyclicFactors(shape,
                     CGROUPS.Shapes.ActingOrder(shape));
    for cyclic in shape.units do
      cyclic.primePowers := CGROUPS.Arith.PrimePowers(cyclic.order);
    od;
  fi;
  return shape.units;
end;

# The product of the roots of some <cyclics> to these <exponents>.
CGROUPS.Affine.ByExponents := function(shape, cyclics, exponents)
  local f, k, g;
  f := CGROUPS.Affine.Translation(shape, 0);
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := CGROUPS.Affine.AtPrime(shape, cyclics[k].modulus,
           PowerModInt(cyclics[k].root, exponents[k], cyclics[k].modulus));
    f := CGROUPS.Affine.New(shape, f.u * g.u, 0, f.w * g.w);
  od;
  return f;
end;

# The order of <f>. Its power to the order of its units is a translation. Modulo
# a power of 2 a unit has parts in two cyclic factors, so twice the order of one
# factor is the multiple to start from.
CGROUPS.Affine.Order := function(shape, f)
  local order, cyclic;
  order := 1;
  for cyclic in CGROUPS.Affine.Units(shape) do
    order := LcmInt(order, CGROUPS.Arith.LeastDivisor(2 * cyclic.order,
      Concatenation([rec(p := 2)], cyclic.primePowers),
      k -> PowerModInt(f.(cyclic.component), k, cyclic.modulus) = 1));
  od;
  return order * shape.b /
         GcdInt(shape.b, CGROUPS.Affine.Power(shape, f, order).v);
end;

# The element x^i y^j takes y to y^(r^i), and x to x y^(j (1 - r)).
CGROUPS.Affine.IsInner := {shape, f} -> (f.u - 1) mod shape.a = 0
  and CGROUPS.Orbits.Logarithm(shape, f.w, shape.b, false) <> fail;

# A pair by which the inner automorphism <f> conjugates.
CGROUPS.Affine.Conjugator := {shape, f} -> rec(
  i := CGROUPS.Orbits.Logarithm(shape, f.w, shape.b, true) mod shape.a,
  j := CGROUPS.Arith.Divide(1 - shape.r, f.v, shape.b));
