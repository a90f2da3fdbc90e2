# Finds a frame from generators, or the reason why there is none.

CGROUPS.Search := rec();

CGROUPS.Search.infinite := "it is infinite";
CGROUPS.Search.notCyclic := "it has a Sylow subgroup that is not cyclic";

# An element that is a product of powers of the <elements>, and takes each prime
# from one that has the most of it, but none of the primes of <omit>; and the
# order that it has if the elements commute.
CGROUPS.Search.Combine := function(one, elements, orders, omit)
  local product, order, k, own, excess, lost;
  product := one;
  order := 1;
  for k in [1 .. Length(elements)] do
    own := orders[k];
    if GcdInt(own, omit) > 1 then
      own := own / CGROUPS.Arith.Part(own, omit);
    fi;
    excess := own / GcdInt(own, order);
    if excess > 1 then
      lost := 1;
      if excess < own then
        own := CGROUPS.Arith.Part(own, excess);
        lost := CGROUPS.Arith.Part(order, excess);
      fi;
      if lost = order then
        product := elements[k] ^ (orders[k] / own);
      else
        product := product ^ lost * elements[k] ^ (orders[k] / own);
      fi;
      order := order / lost * own;
    fi;
  od;
  return rec(element := product, order := order);
end;

# The only candidate for a frame of a group of images, or a reason. The <shape>
# is fail unless it is already proved.
#
# If G is a C-group, then an element w with the most of each prime generates
# G/G', and the commutators of w with the generators generate G'. So does the
# commutator of the generators, if there are two.
CGROUPS.Search.Candidate := function(view, one, generators, shape)
  local orders, w, commutators, x, y, parts, LogY, r;
  orders := List(generators, view.Order);
  if not ForAll(orders, IsInt) then
    return CGROUPS.Search.infinite;
  elif IsRecord(shape) then
    y := CGROUPS.Search.Combine(one, generators, orders, shape.a);
  fi;
  if not IsRecord(shape) or y.order <> shape.b then
    if Length(generators) = 2 then
      commutators := [Comm(generators[1], generators[2])];
    else
      w := CGROUPS.Search.Combine(one, generators, orders, 1).element;
      commutators := List(generators, g -> Comm(w, g));
    fi;
    y := List(commutators, view.Order);
    if not ForAll(y, IsInt) then
      return CGROUPS.Search.infinite;
    fi;
    y := CGROUPS.Search.Combine(one, commutators, y, 1);
  fi;
  x := CGROUPS.Search.Combine(one, generators, orders, y.order);
  parts := [x.order, y.order];
  if IsElementFinitePolycyclicGroup(one) then
    parts := CGROUPS.Arith.SplitAlong(x.order * y.order,
                                RelativeOrders(DefiningPcgs(FamilyObj(one))));
  fi;
  if not IsRecord(shape) then
    # Any element of order b will do. This one prints short, and may be a
    # generator, which then needs no logarithm.
    if not IsPerm(one) then
      w := CGROUPS.Search.Combine(one, generators, orders, x.order);
      if w.order = y.order then
        y := w;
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

# The frame of the group that these elements generate, or a reason. Whatever the
# group is, the relations and the normal form of each generator prove the
# result. The normal forms are spared by a proved <shape>, and where they are
# hard, by a stored <size>. Either may be fail.
CGROUPS.Search.Frame := function(view, one, generators, shape, size)
  local plain, images, below, pairs, to;
  plain := IsIdenticalObj(view.Image, IdFunc);
  images := generators;
  if not plain then
    images := List(generators, view.Image);
  fi;
  below := CGROUPS.Search.Candidate(view, view.Image(one), images, shape);
  if not IsRecord(below) then
    return below;
  elif plain
      and (IsRecord(shape) or (below.hard and size = below.a * below.b)) then
    return below;
  fi;
  pairs := List(images, below.Coordinates);
  if ForAny(pairs, IsBool) then
    return CGROUPS.Search.notCyclic;
  elif plain then
    return below;
  elif IsBound(view.Word) then
    return CGROUPS.Frames.Above(view, below, g -> view.Word(below.Element(g)));
  elif view.faithful then
    to := CGROUPS.Pairs.Lift(below, pairs, generators, one, \*, POW_OBJ_INT);
  else
    to := CGROUPS.Pairs.CheckedLift(below, pairs, generators, one, \*, POW_OBJ_INT);
  fi;
  if to = fail then
    return CGROUPS.Search.infinite;
  fi;
  return CGROUPS.Frames.Above(view, below, CGROUPS.Frames.Spelling(to.x, to.y));
end;
