# Views: how to find orders and logarithms for each kind of element.
#
# CGROUPS_View(one, elements) is a view of the group that the elements generate.
# That is a record with
#   Image      a homomorphism to a kind of element that we compute with. It may
#              take other elements of the family to fail.
#   faithful   whether it is injective. If not, it still is on a finite group.
#   Order      the order of an image, or infinity if it has no finite preimage.
#   Logarithm  a function of an image, its order and a period, like
#              CGROUPS.BlackBox.Logarithm. Its logarithms are not checked.
#   searches   whether those logarithms need a search.
#   Preimage   optionally, the inverse of Image.
#   series     optionally, a record with the relative orders of a polycyclic
#              series, and the function Exponents for an image in it.
# A new kind of element needs only a method for CGROUPS_View.

CGROUPS.Views := rec();

# The view in which each element is its own image.
CGROUPS.Views.Plain := {OrderOf, Logarithm} -> rec(Image := IdFunc,
  Preimage := IdFunc, faithful := true, Order := OrderOf,
  Logarithm := Logarithm, searches := false);

# The same for elements that show no logarithms.
CGROUPS.Views.BlackBox := function(OrderOf)
  local view;
  view := CGROUPS.Views.Plain(OrderOf, function(base, order, period)
    if IsMatrix(base) then
      return CGROUPS.BlackBox.MatrixLogarithm(base, order, period);
    fi;
    return CGROUPS.BlackBox.Logarithm(base, order, period);
  end);
  view.searches := true;
  return view;
end;

CGROUPS.Views.InSeries := function(OrderOf, Exponents, orders)
  local view;
  view := CGROUPS.Views.Plain(OrderOf, {base, order, _} ->
    CGROUPS.Logarithms.InSeries(base, order, Exponents, orders));
  view.series := rec(Exponents := Exponents, orders := orders);
  return view;
end;

# The view that first applies the injective homomorphism <Map>.
CGROUPS.Views.Through := function(Map, one, elements)
  local inner, view;
  inner := CGROUPS_View(Map(one), List(elements, Map));
  view := ShallowCopy(inner);
  view.Image := g -> inner.Image(Map(g));
  Unbind(view.Preimage);
  return view;
end;

# The function for logarithms to an image <base>, which may be trivial.
CGROUPS.Views.Logarithm := function(view, base, order, period)
  if order = 1 then
    return _ -> 0;
  fi;
  return view.Logarithm(base, order, period);
end;

InstallMethod(CGROUPS_View, "for any elements", [IsObject, IsList],
function(one, _)
  local orders, view;
  if not CGROUPS.Kinds.IsPcpElement(one) then
    return CGROUPS.Views.BlackBox(Order);
  fi;
  orders := RelativeOrders(ValueGlobal("Collector")(one));
  view := CGROUPS.Views.InSeries(Order, ValueGlobal("Exponents"), orders);
  # Polycyclic leaves a generator of relative order 1 unreduced until it
  # collects.
  if 1 in orders then
    view.Image := g -> InverseOp(InverseOp(g));
  fi;
  return view;
end);

# The order of a permutation. GAP follows every cycle point by point. On many
# points a small power costs far less, and one cycle often shows the order.
CGROUPS.Views.OrderOfPerm := function(g)
  local length;
  if LargestMovedPoint(g) < CGROUPS.Powers.longDegree then
    return Order(g);
  fi;
  length := Length(CGROUPS.Powers.Cycle(g, SmallestMovedPoint(g)));
  if length = NrMovedPoints(g) then
    return length;
  elif length < CGROUPS.Powers.largeExponent then
    return length * Order(g ^ length);
  fi;
  return Order(g);
end;

InstallMethod(CGROUPS_View, "for permutations", [IsPerm, IsList],
{one, _} -> CGROUPS.Views.Plain(CGROUPS.Views.OrderOfPerm,
  {base, order, _} -> CGROUPS.Logarithms.OfPerms(base, order)));

InstallMethod(CGROUPS_View, "for pc elements",
[IsMultiplicativeElementWithInverseByPolycyclicCollector, IsList],
function(one, _)
  local pcgs;
  pcgs := DefiningPcgs(FamilyObj(one));
  return CGROUPS.Views.InSeries(Order, g -> ExponentsOfPcElement(pcgs, g),
                                RelativeOrders(pcgs));
end);

# SUM_FLAGS, since a wrapper has the categories of any element that it wraps.
InstallMethod(CGROUPS_View, "for wrapped elements", [IsObject, IsList],
SUM_FLAGS, function(one, elements)
  if not CGROUPS.Kinds.IsWrapped(one)
      and not ForAny(elements, CGROUPS.Kinds.IsWrapped) then
    TryNextMethod();
  fi;
  return CGROUPS.Views.Through(CGROUPS.Kinds.Unwrapped, one, elements);
end);

# Logarithms to a tuple <base>, from those in the <views> of its components.
CGROUPS.Views.TupleLogarithm := function(views, base, period)
  local orders, solvers;
  orders := List([1 .. Length(views)], i -> views[i].Order(base[i]));
  solvers := List([1 .. Length(views)],
    i -> CGROUPS.Views.Logarithm(views[i], base[i], orders[i], period));
  return function(h)
    local k, modulus, i, part;
    k := 0;
    modulus := 1;
    for i in [1 .. Length(views)] do
      part := solvers[i](h[i]);
      if part <> fail then
        k := CGROUPS.Arith.ChineseRem(k, modulus, part, orders[i]);
      fi;
      if part = fail or k = fail then
        return fail;
      fi;
      modulus := LcmInt(modulus, orders[i]);
    od;
    return k;
  end;
end;

InstallMethod(CGROUPS_View, "for tuples", [IsDirectProductElement, IsList],
function(one, elements)
  local all, views, view;
  all := [1 .. Length(one)];
  views := List(all, i -> CGROUPS_View(one[i], List(elements, g -> g[i])));
  view := rec(faithful := ForAll(views, view -> view.faithful),
    searches := ForAny(views, view -> view.searches),
    Image := function(g)
      local images;
      images := List(all, i -> views[i].Image(g[i]));
      if ForAny(images, IsBool) then
        return fail;
      fi;
      return DirectProductElement(images);
    end,
    Order := function(g)
      local orders;
      orders := List(all, i -> views[i].Order(g[i]));
      if infinity in orders then
        return infinity;
      fi;
      return Lcm(Concatenation([1], orders));
    end,
    Logarithm := {base, _, period} ->
      CGROUPS.Views.TupleLogarithm(views, base, period));
  # Without this, words in a component would grow with each product.
  if ForAll(views, inner -> IsBound(inner.Preimage)) then
    view.Preimage := g ->
      DirectProductElement(List(all, i -> views[i].Preimage(g[i])));
  fi;
  return view;
end);
