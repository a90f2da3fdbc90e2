# Finds x and y of a metacyclic group from any generators, or else a reason why
# there are none. Start reading the folder here.
#
# 1. The commutators of the generators must lie in a cyclic normal subgroup,
#    which is then G'. The part of G' on which some generator acts with no fixed
#    point is the nilpotent residual N, of order c.
# 2. Some element must act so on all of N. Those that commute with it, up to the
#    rest of G', form a nilpotent complement H.
# 3. Each Sylow subgroup of H gives its share of x and y (primary.gi).
#
# Each step shows that its new elements generate what the old ones did, and each
# logarithm is checked. So a result is proved, and so is each failure. A result
# is a record with the elements x and y, their parameters [a, b, r, s], and a
# list of parts with the product a b, which are easy to factor.

CGROUPS.Finder := rec();

CGROUPS.Finder.notMetacyclic :=
  "it has no cyclic normal subgroup with a cyclic quotient";

# Step 1 gives a reason, or a record with the order of G', the functions Power
# and Logarithm for a generator of it, the units by which the generators act on
# it, the primes of the group, and c.
CGROUPS.Finder.Derived := function(workspace, one, generators, orders)
  local commutators, sizes, w, Logarithm, units, primes;
  commutators := Filtered(List(Combinations([1 .. Length(generators)], 2),
    two -> Comm(generators[two[1]], generators[two[2]])), g -> g <> one);
  sizes := List(commutators, workspace.Order);
  if infinity in sizes then
    return CGROUPS.Search.infinite;
  fi;
  w := CGROUPS.Search.Combine(one, commutators, sizes, 1);
  if not w.isSure and workspace.Order(w.element) <> w.order then
    return CGROUPS.Finder.notMetacyclic;
  fi;
  Logarithm := CGROUPS.Workspaces.Logarithm(workspace, w.element, w.order,
                                            Lcm(orders));
  if ForAny(commutators, g -> g <> w.element and Logarithm(g) = fail) then
    return CGROUPS.Finder.notMetacyclic;
  fi;
  units := List(generators, g -> Logarithm(w.element ^ g));
  if fail in units then
    return CGROUPS.Finder.notMetacyclic;
  fi;
  primes := List(CGROUPS.Arith.PrimePowers(Union(orders, [w.order])),
                 factor -> factor.p);
  return rec(order := w.order, Power := CGROUPS.Powers.Of(w.element),
    Logarithm := Logarithm, units := units, primes := primes,
    c := w.order / CGROUPS.Arith.Part(w.order, Gcd(w.order, Gcd(units - 1))));
end;

# Step 2 gives the product of each generator with the element of N that takes it
# into H, or else fail. The action on N is cyclic if the group is metacyclic.
CGROUPS.Finder.Complement := function(derived, one, generators, orders)
  local c, factors, acting, x, r, step;
  c := derived.c;
  if c = 1 then
    return generators;
  fi;
  factors := List(derived.primes, p -> rec(p := p));
  acting := ListN(derived.units, orders, {unit, order} ->
    CGROUPS.Arith.LeastDivisor(order, factors,
                               k -> PowerModInt(unit, k, c) = 1));
  x := CGROUPS.Search.Combine(one, generators, acting, 1).element;
  r := derived.Logarithm(derived.Power(1) ^ x);
  if GcdInt(r - 1, c) > 1 then
    return fail;
  fi;
  # If Comm(x, g) = w^l, then Comm(x, g w^j) = w^(l + j (1 - r)).
  step := CGROUPS.Arith.Idempotent(derived.order, c)
          * PowerModInt(r - 1, -1, c);
  return List(generators, g -> g * derived.Power(
    derived.Logarithm(Comm(x, g)) * step mod derived.order));
end;

# The members for primary.gi: the nontrivial <p>-parts of the <elements> of H,
# whose orders divide the <multiples>.
CGROUPS.Finder.Members := function(workspace, derived, p, elements, multiples)
  local members, k, cofactor, g;
  members := [];
  for k in PositionsProperty(multiples, multiple -> multiple mod p = 0) do
    cofactor := multiples[k] / p ^ PValuation(multiples[k], p);
    g := CGROUPS.Powers.Of(elements[k])(cofactor);
    if not IsOne(g) then
      Add(members, rec(element := g, order := workspace.Order(g),
        unit := PowerModInt(derived.units[k], cofactor, derived.c)));
    fi;
  od;
  return members;
end;

# All three steps, for a few generators.
CGROUPS.Finder.OfFew := function(workspace, one, generators)
  local orders, derived, elements, x, y, a, b, p, members, part, Logarithm;
  orders := List(generators, workspace.Order);
  if infinity in orders then
    return CGROUPS.Search.infinite;
  fi;
  derived := CGROUPS.Finder.Derived(workspace, one, generators, orders);
  if IsString(derived) then
    return derived;
  fi;
  elements := CGROUPS.Finder.Complement(derived, one, generators, orders);
  if elements = fail then
    return CGROUPS.Finder.notMetacyclic;
  fi;
  x := one;
  y := derived.Power(derived.order / derived.c);
  a := 1;
  b := derived.c;
  for p in derived.primes do
    members := CGROUPS.Finder.Members(workspace, derived, p, elements, orders);
    if not IsEmpty(members) then
      part := CGROUPS.Primary.Generators(workspace, derived, p, members);
      if part = fail then
        return CGROUPS.Finder.notMetacyclic;
      fi;
      x := x * part.x;
      y := y * part.y;
      a := a * part.a;
      b := b * part.b;
    fi;
  od;
  Logarithm := CGROUPS.Workspaces.Logarithm(workspace, y, b, a);
  return rec(x := x, y := y,
    parameters := [a, b, Logarithm(y ^ x), Logarithm(CGROUPS.Powers.Of(x)(a))],
    parts := List(derived.primes, p -> p ^ PValuation(a * b, p)));
end;

# The commutators grow with the square of the number of generators. So only this
# many are taken at first, and each later batch has x and y in place of two.
CGROUPS.Finder.batch := 5;

# The way in, for at least one generator.
CGROUPS.Finder.Find := function(workspace, one, generators)
  local held, k, found;
  held := [];
  for k in [1 .. Length(generators)] do
    Add(held, generators[k]);
    if Length(held) = CGROUPS.Finder.batch or k = Length(generators) then
      found := CGROUPS.Finder.OfFew(workspace, one, held);
      if IsString(found) then
        return found;
      fi;
      held := [found.x, found.y];
    fi;
  od;
  return found;
end;
