# Finds x_p and y_p in the Sylow p-subgroup P of the complement H.
#
# It is given by members: records with an element, its order, and the unit
# modulo c by which it acts on N. The result is a record with x, y and their a
# and b, or fail if the whole group is not metacyclic. The powers of y must hold
# the derived subgroup W of P, and y must centralise N.
#
# Let x generate the action, of order m, and let g centralise N and generate P
# with x. Then y is some g x^(k m), or perhaps x itself if m = 1. Modulo the
# p-th powers in W the group has class 2, so there the powers of y depend
# linearly on k. That leaves two candidates: one of the least order modulo W,
# and its product with the power of x^m that has the same order.

CGROUPS.Primary := rec();

# The order of a <unit> modulo <c>, which is a power of <p>.
CGROUPS.Primary.ActingOrder := function(unit, c, p)
  local order;
  order := 1;
  while PowerModInt(unit, order, c) <> 1 mod c do
    order := order * p;
  od;
  return order;
end;

# The k with <base> ^ k = <unit> modulo the order of N, or fail. The order of
# the base is a power of <p>, and no less than that of the unit.
CGROUPS.Primary.UnitLogarithm := function(derived, p, base, unit)
  local m, q, k;
  m := CGROUPS.Primary.ActingOrder(base, derived.c, p);
  if m = 1 then
    return 0;
  fi;
  q := First(derived.primes, q -> derived.c mod q = 0
                                  and PowerModInt(base, m / p, q) <> 1);
  k := CGROUPS.Core.Ask("logarithm", base mod q, unit mod q, q, p,
                        PValuation(m, p));
  if PowerModInt(base, k, derived.c) <> unit then
    return fail;
  fi;
  return k;
end;

# A record with two members x and g that generate P, or else fail. It has the
# order ofX of x modulo W, the order ofG of g modulo both, and the i for which
# g^ofG is x^i modulo W. The element <w> generates W, of this <order>.
CGROUPS.Primary.TwoGenerators := function(workspace, c, p, members, w, order)
  local sifter, Index, keys, x, ofX, indices, g, i;
  sifter := CGROUPS.Sifters.New(workspace, One(w));
  sifter.CheckOrder(Maximum(List(members, member -> member.order)));
  Index := member -> CGROUPS.Sifters.Index(sifter, member.element, p);
  CGROUPS.Sifters.Extend(sifter, w, 0, order, [p]);
  keys := List(members, member ->
    [CGROUPS.Primary.ActingOrder(member.unit, c, p), Index(member)]);
  x := members[PositionMaximum(keys)];
  ofX := Maximum(keys)[2];
  CGROUPS.Sifters.Extend(sifter, x.element, 1, ofX, [p]);
  members := Filtered(members, member -> not IsIdenticalObj(member, x));
  indices := List(members, Index);
  g := Remove(members, PositionMaximum(indices));
  i := CGROUPS.Sifters.Weight(sifter,
                              CGROUPS.Powers.Of(g.element)(Maximum(indices)));
  if not IsEmpty(members) then
    CGROUPS.Sifters.Extend(sifter, g.element, 0, Maximum(indices), [p]);
    if ForAny(members, member -> Index(member) > 1) then
      return fail;
    fi;
  fi;
  return rec(x := x, g := g, ofX := ofX, ofG := Maximum(indices), i := i);
end;

# The k for the two candidates g x^k, where g x^-<t> centralises N and x acts
# with the order <m>.
CGROUPS.Primary.Exponents := function(two, p, t, m)
  local order, i, k;
  # Modulo W, the power of g x^-t to this order is x^i.
  order := two.ofG;
  i := two.i - t * order;
  while i mod GcdInt(m * order, two.ofX) <> 0 do
    order := order * p;
    i := i * p;
  od;
  k := -t - m * CGROUPS.Arith.Divide(m * order, i, two.ofX);
  return [k, k + Maximum(m, two.ofX / order)] mod two.x.order;
end;

CGROUPS.Primary.NotCyclic := function(workspace, derived, p, members)
  local order, w, two, x, m, t, candidates, xy, b;
  order := p ^ PValuation(derived.order, p);
  w := derived.Power(derived.order / order);
  two := CGROUPS.Primary.TwoGenerators(workspace, derived.c, p, members, w,
                                       order);
  if two = fail then
    return fail;
  fi;
  t := CGROUPS.Primary.UnitLogarithm(derived, p, two.x.unit, two.g.unit);
  if t = fail then
    return fail;
  fi;
  x := two.x.element;
  m := CGROUPS.Primary.ActingOrder(two.x.unit, derived.c, p);
  candidates := List(CGROUPS.Primary.Exponents(two, p, t, m),
                     k -> [x, two.g.element * CGROUPS.Powers.Of(x)(k)]);
  if m = 1 then
    Add(candidates, [two.g.element, x]);
  fi;
  for xy in candidates do
    b := workspace.Order(xy[2]);
    if CGROUPS.Workspaces.Logarithm(workspace, xy[2], b, 1)(w) <> fail then
      return rec(x := xy[1], y := xy[2], a := order * two.ofX * two.ofG / b,
                 b := b);
    fi;
  od;
  return fail;
end;

# The way in. The record <derived> is that of finder.gi.
CGROUPS.Primary.Generators := function(workspace, derived, p, members)
  local x, Logarithm;
  x := members[PositionMaximum(members, member -> member.order)];
  Logarithm := CGROUPS.Workspaces.Logarithm(workspace, x.element, x.order, 1);
  if ForAll(members, member -> IsIdenticalObj(member, x)
                               or Logarithm(member.element) <> fail) then
    return rec(x := x.element, y := One(x.element), a := x.order, b := 1);
  elif derived.c mod p = 0 then
    return fail;
  fi;
  return CGROUPS.Primary.NotCyclic(workspace, derived, p, members);
end;
