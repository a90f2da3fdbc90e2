# Frames: the normal form x^i y^j in a C-group, found from its generators.
#
# A frame is a record with a shape, elements x and y that satisfy its relations,
# and the logarithms to those two bases once they are needed. For a finitely
# presented group x and y lie in a model, which the frame holds as well.

CGROUPS.infinite := "it is infinite";
CGROUPS.notCyclic := "it has a Sylow subgroup that is not cyclic";

CGROUPS.NewFrame := function(shape, x, y)
  return rec(shape := shape, a := shape[2], b := shape[3], r := shape[4],
             x := x, y := y);
end;

CGROUPS.Element := function(frame, i, j)
  local g;
  g := frame.x ^ (i mod frame.a) * frame.y ^ (j mod frame.b);
  if IsBound(frame.model) then
    return frame.model.Word(g);
  fi;
  return g;
end;

# The [i, j] with g = x^i y^j, or fail if g is not in the group.
CGROUPS.Exponents := function(name, frame, g)
  local i, j;
  if IsBound(frame.model) then
    g := frame.model.Image(g);
  fi;
  if not IsBound(frame.LogX) then
    frame.LogX := CGROUPS.Logarithm(name, frame.x, frame.a);
  fi;
  if not IsBound(frame.LogY) then
    frame.LogY := CGROUPS.Logarithm(name, frame.y, frame.b);
  fi;
  # Comm(x, x^i y^j) = y^(j (1 - r)), and 1 - r is a unit.
  j := frame.LogY(Comm(frame.x, g));
  if j = fail then
    return fail;
  elif j <> 0 then
    j := j / (1 - frame.r) mod frame.b;
    g := g / frame.y ^ j;
  fi;
  i := frame.LogX(g);
  if i = fail then
    return fail;
  fi;
  return [i, j];
end;

# A product of powers of the elements, which takes each prime from an element
# that has the most of it, but none of the primes of <omit>; and the order that
# it has if the elements commute.
CGROUPS.Combine := function(one, elements, orders, omit)
  local product, order, k, own, excess, lost;
  product := one;
  order := 1;
  for k in [1 .. Length(elements)] do
    own := orders[k];
    if omit > 1 then
      own := own / CGROUPS.Part(own, omit);
    fi;
    excess := own / GcdInt(own, order);
    if excess > 1 then
      own := CGROUPS.Part(own, excess);
      lost := CGROUPS.Part(order, excess);
      if lost = order then
        product := elements[k] ^ (orders[k] / own);
      else
        product := product ^ lost * elements[k] ^ (orders[k] / own);
      fi;
      order := order / lost * own;
    fi;
  od;
  return [product, order];
end;

# The order of G if it is stored and to be trusted, and otherwise fail.
# GAP's methods are not made for pc sequences with composite relative orders.
CGROUPS.KnownSize := function(G)
  if HasSize(G) and Size(G) <> infinity
      and not (IsPcGroup(G) and not IsPrimeOrdersPcgs(FamilyPcgs(G))) then
    return Size(G);
  fi;
  return fail;
end;

# A function for the order of an element. For automorphisms GAP would count.
CGROUPS.OrderFunction := function(name, G)
  if not IsGeneralMappingCollection(G) or CGROUPS.KnownSize(G) = fail then
    return Order;
  fi;
  return function(g)
    local order, factor;
    order := Size(G);
    for factor in CGROUPS.Factors(name, order) do
      while order mod factor[1] = 0 and IsOne(g ^ (order / factor[1])) do
        order := order / factor[1];
      od;
    od;
    return order;
  end;
end;

# Splits a divisor of the product of <parts> into divisors of them.
CGROUPS.SplitAlong := function(n, parts)
  local split, part;
  split := [];
  for part in parts do
    part := GcdInt(n, part);
    if part > 1 then
      Add(split, part);
      n := n / part;
    fi;
  od;
  return split;
end;

# A frame for G, or the reason why it is no C-group.
#
# If G is a C-group, then an element w with the most of each prime generates
# G/G', and the commutators of w with the generators generate G'. Whatever G is,
# the relations and the normal form of each generator then prove the result.
CGROUPS.FindFrame := function(name, G)
  local generators, OrderOf, orders, w, commutators, x, y, a, b, LogY, r, parts,
  frame;
  generators := GeneratorsOfGroup(G);
  OrderOf := CGROUPS.OrderFunction(name, G);
  orders := List(generators, OrderOf);
  if infinity in orders then
    return CGROUPS.infinite;
  fi;
  w := CGROUPS.Combine(One(G), generators, orders, 1)[1];
  commutators := List(generators, g -> Comm(w, g));
  y := List(commutators, OrderOf);
  if infinity in y then
    return CGROUPS.infinite;
  fi;
  y := CGROUPS.Combine(One(G), commutators, y, 1);
  x := CGROUPS.Combine(One(G), generators, orders, y[2]);
  a := x[2];
  b := y[2];
  x := x[1];
  y := y[1];
  if IsPcGroup(G) then
    # Any element of order b will do, and this one prints short.
    w := CGROUPS.Combine(One(G), generators, orders, a);
    if w[2] = b then
      y := w[1];
    fi;
  fi;
  if OrderOf(x) <> a or OrderOf(y) <> b then
    return CGROUPS.notCyclic;
  fi;
  LogY := CGROUPS.Logarithm(name, y, b);
  r := LogY(y ^ x);
  if r = fail or GcdInt(r - 1, b) <> 1 then
    return CGROUPS.notCyclic;
  fi;

  parts := [a, b];
  if IsPcGroup(G) then
    parts := CGROUPS.SplitAlong(a * b, RelativeOrders(FamilyPcgs(G)));
  fi;
  frame := CGROUPS.NewFrame([parts, a, b, r], x, y);
  frame.LogY := LogY;
  if CGROUPS.KnownSize(G) <> a * b and ForAny(generators,
      g -> g <> x and CGROUPS.Exponents(name, frame, g) = fail) then
    return CGROUPS.notCyclic;
  fi;
  return frame;
end;
