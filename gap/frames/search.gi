# Finds a frame from the generators of a group, or else a reason: a string that
# says why the group is no C-group.

CGROUPS.Search := rec();

CGROUPS.Search.infinite := "it is infinite";
CGROUPS.Search.notCyclic := "it has a Sylow subgroup that is not cyclic";

# A record with an element and an order. For each prime that does not divide
# <omit>, the element has as a factor the p-part of one of the <elements> whose
# order has the highest power of p. The order is the product of those powers,
# which is the element's order if the factors commute.
CGROUPS.Search.Combine := function(one, elements, orders, omit)
  local product, order, k, gained, excess, lost;
  product := one;
  order := 1;
  for k in [1 .. Length(elements)] do
    gained := orders[k] / CGROUPS.Arith.Part(orders[k], omit);
    # The primes of the excess are those at which this element does better.
    excess := gained / GcdInt(gained, order);
    if excess > 1 then
      gained := CGROUPS.Arith.Part(gained, excess);
      lost := CGROUPS.Arith.Part(order, excess);
      product := product ^ lost * elements[k] ^ (orders[k] / gained);
      order := order / lost * gained;
    fi;
  od;
  return rec(element := product, order := order);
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
  local orders, x, y, other, parts, LogY, r;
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
    if view.Order(x.element) <> x.order or view.Order(y.element) <> y.order then
      return CGROUPS.Search.notCyclic;
    fi;
  fi;
  LogY := CGROUPS.Views.Logarithm(view, y.element, y.order, x.order);
  r := LogY(y.element ^ x.element);
  if r = fail or GcdInt(r - 1, y.order) <> 1 then
    return CGROUPS.Search.notCyclic;
  fi;
  return CGROUPS.Frames.OfImages(view,
    CGROUPS.Shapes.New(parts, x.order, y.order, r), x.element, y.element, LogY);
end;

# The frame of the group that the <generators> generate, or a reason.
#
# The candidate is proved right by finding the coordinates of each generator.
# That is spared if the <shape> is already proved, or if it would need a long
# search and the group's stored <size> agrees. Either may be fail. If the view
# is not faithful, the group is finite exactly if the inverse map exists.
CGROUPS.Search.Frame := function(view, one, generators, shape, size)
  local plain, images, candidate, pairs, target, to;
  plain := IsIdenticalObj(view.Image, IdFunc);
  images := List(generators, view.Image);
  candidate := CGROUPS.Search.Candidate(view, view.Image(one), images, shape);
  if not IsRecord(candidate) or (plain and (IsRecord(shape)
      or (candidate.searches and size = candidate.a * candidate.b))) then
    return candidate;
  fi;
  pairs := List(images, candidate.Coordinates);
  if ForAny(pairs, IsBool) then
    return CGROUPS.Search.notCyclic;
  elif plain then
    return candidate;
  elif IsBound(view.Preimage) then
    return CGROUPS.Frames.OfPreimages(view, candidate,
      pair -> view.Preimage(candidate.Element(pair)));
  fi;
  target := rec(one := one, Product := \*, Power := POW_OBJ_INT);
  if view.faithful then
    to := CGROUPS.Pairs.Lift(candidate, pairs, generators, target);
  else
    to := CGROUPS.Pairs.CheckedLift(candidate, pairs, generators, target);
  fi;
  if to = fail then
    return CGROUPS.Search.infinite;
  fi;
  return CGROUPS.Frames.OfPreimages(view, candidate,
                                    CGROUPS.Frames.Spelling(to.x, to.y));
end;
