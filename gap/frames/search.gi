# Finds a frame from the generators of a group, or else a reason: a string that
# says why the group is no C-group.

CGROUPS.Search := rec();

CGROUPS.Search.infinite := "it is infinite";
CGROUPS.Search.notCyclic := "it has a Sylow subgroup that is not cyclic";

# A record with an element and an order. For each prime that does not divide
# <omit>, the element has as a factor the p-part of one of the <elements> whose
# order has the highest power of p. The order is the product of those powers,
# which is the element's order if the factors commute. The component isSure says
# whether there is at most one factor.
CGROUPS.Search.Combine := function(one, elements, orders, omit)
  local product, order, count, k, gained, excess, lost;
  product := one;
  order := 1;
  count := 0;
  for k in [1 .. Length(elements)] do
    gained := orders[k] / CGROUPS.Arith.Part(orders[k], omit);
    # The primes of the excess are those at which this element does better.
    excess := gained / GcdInt(gained, order);
    if excess > 1 then
      gained := CGROUPS.Arith.Part(gained, excess);
      lost := CGROUPS.Arith.Part(order, excess);
      product := product ^ lost * elements[k] ^ (orders[k] / gained);
      order := order / lost * gained;
      count := count + 1;
    fi;
  od;
  return rec(element := product, order := order, isSure := count <= 1);
end;

# What would generate the derived subgroup if the group were a C-group, as a
# record like that of Combine. It is fail if an order is infinite.
#
# In a C-group, an element with the highest power of each prime generates G/G',
# so its commutators with the generators generate G'. If there are just two
# generators, their commutator does.
CGROUPS.Search.Derived := function(view, one, generators, orders)
  local top, commutators, sizes;
  if Length(generators) = 2 then
    commutators := [Comm(generators[1], generators[2])];
  else
    top := CGROUPS.Search.Combine(one, generators, orders, 1).element;
    commutators := List(generators, g -> Comm(top, g));
  fi;
  sizes := List(commutators, view.Order);
  if not ForAll(sizes, IsInt) then
    return fail;
  fi;
  return CGROUPS.Search.Combine(one, commutators, sizes, 1);
end;

# The only candidate for a frame of a group of images of the <view>, or a
# reason. Its x and y satisfy their relations, but may generate too little. The
# <shape> is fail unless it is already proved.
CGROUPS.Search.Candidate := function(view, one, generators, shape)
  local orders, x, y, other, parts, cyclic, conjugate, r;
  orders := List(generators, view.Order);
  if not ForAll(orders, IsInt) then
    return CGROUPS.Search.infinite;
  elif IsRecord(shape) then
    y := CGROUPS.Search.Combine(one, generators, orders, shape.a);
  fi;
  if not IsRecord(shape) or y.order <> shape.b then
    y := CGROUPS.Search.Derived(view, one, generators, orders);
    if IsBool(y) then
      return CGROUPS.Search.infinite;
    fi;
  fi;
  x := CGROUPS.Search.Combine(one, generators, orders, y.order);
  parts := [x.order, y.order];
  if IsElementFinitePolycyclicGroup(one) then
    parts := CGROUPS.Arith.SplitAlong(x.order * y.order,
      RelativeOrders(DefiningPcgs(FamilyObj(one))));
  fi;
  if not IsRecord(shape) then
    # Any element of order b will do for y. This one prints short, and may be a
    # generator, whose coordinates then need no logarithm.
    if not IsPerm(one) then
      other := CGROUPS.Search.Combine(one, generators, orders, x.order);
      if other.order = y.order then
        y := other;
      fi;
    fi;
    if not ForAll([x, y], z -> z.isSure or view.Order(z.element) = z.order) then
      return CGROUPS.Search.notCyclic;
    fi;
  fi;
  cyclic := CGROUPS.Framing.Cyclic(view, y.element, y.order, x.order);
  conjugate := y.element ^ x.element;
  r := cyclic.Log(conjugate);
  if r = fail or GcdInt(r - 1, y.order) <> 1 or cyclic.Power(r) <> conjugate
      then
    return CGROUPS.Search.notCyclic;
  fi;
  return CGROUPS.Framing.OfImages(view,
    CGROUPS.Shapes.New(parts, x.order, y.order, r),
    CGROUPS.Framing.Cyclic(view, x.element, x.order, 1), cyclic);
end;

# A record with the frame of a group of images of the <view>, and with the pairs
# of some of its <generators> in their positions; or else a reason.
#
# A candidate is proved right by finding the coordinates of its generators. Most
# further generators then lie in that frame. One that does not joins them for a
# new candidate, which so has twice as many generators as the last.
CGROUPS.Search.Proved := function(view, one, generators)
  local held, k, batch, frame, pairs;
  held := [];
  k := 1;
  repeat
    batch := Intersection([k .. k - 1 + Maximum(2, Length(held))],
                          [1 .. Length(generators)]);
    Append(held, batch);
    k := k + Length(batch);
    frame := CGROUPS.Search.Candidate(view, one, generators{held}, fail);
    if IsString(frame) then
      return frame;
    fi;
    pairs := [];
    pairs{held} := List(generators{held}, frame.Coordinates);
    if fail in pairs then
      return CGROUPS.Search.notCyclic;
    fi;
    while k <= Length(generators) do
      pairs[k] := frame.Coordinates(generators[k]);
      if pairs[k] = fail then
        break;
      fi;
      k := k + 1;
    od;
  until k > Length(generators);
  return rec(frame := frame, pairs := pairs);
end;

# The frame of the group that the <generators> generate, or a reason. If the
# view is not faithful, the group is finite exactly if the inverse map exists.
CGROUPS.Search.Frame := function(view, one, generators)
  local images, found, frame, pairs, k, target, to;
  images := List(generators, view.Image);
  found := CGROUPS.Search.Proved(view, view.Image(one), images);
  if IsString(found) then
    return found;
  fi;
  frame := found.frame;
  if IsIdenticalObj(view.Image, IdFunc) then
    return frame;
  elif IsBound(view.Preimage) then
    return CGROUPS.Framing.OfPreimages(view, frame,
      pair -> view.Preimage(frame.Element(pair)));
  fi;
  pairs := found.pairs;
  for k in Difference([1 .. Length(images)], PositionsBound(pairs)) do
    pairs[k] := frame.Coordinates(images[k]);
  od;
  target := rec(one := one, Product := \*, Power := POW_OBJ_INT);
  if view.faithful then
    to := CGROUPS.Pairs.Lift(frame, pairs, generators, target);
  else
    to := CGROUPS.Pairs.CheckedLift(frame, pairs, generators, target);
  fi;
  if to = fail then
    return CGROUPS.Search.infinite;
  fi;
  return CGROUPS.Framing.OfPreimages(view, frame,
                                     CGROUPS.Framing.Spelling(to.x, to.y));
end;
