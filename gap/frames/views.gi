# Views: one mechanism for every kind of element.
#
# A view of some elements is a record with
#   Image      a homomorphism from the group that they generate to a kind that
#              we compute with. Other elements may go to fail.
#   faithful   whether it is injective. If not, it still is on a finite group.
#   Order      the order of an image, or infinity if it has no finite preimage.
#   Logarithm  for an image, its order and a period, as in blackbox.gi.
#   blackBox   whether those logarithms need a search.
#   Word       optionally, the inverse of Image.

CGROUPS.Views.Plain := {OrderOf, Logarithm} -> rec(Image := IdFunc,
  faithful := true, Order := OrderOf, Logarithm := Logarithm,
  blackBox := false);

CGROUPS.Views.BlackBox := function(OrderOf)
  local view;
  view := CGROUPS.Views.Plain(OrderOf, CGROUPS.Logarithms.BySearch);
  view.blackBox := true;
  return view;
end;

CGROUPS.Views.InSeries := {OrderOf, Exponents, orders} -> CGROUPS.Views.Plain(OrderOf,
  {base, order, _} -> CGROUPS.Logarithms.InSeries(base, order, Exponents, orders));

# The view of the images under a faithful homomorphism, as one of the elements.
CGROUPS.Views.Through := function(Unwrap, one, elements)
  local view, Image;
  view := ShallowCopy(CGROUPS_View(Unwrap(one), List(elements, Unwrap)));
  Image := view.Image;
  view.Image := g -> Image(Unwrap(g));
  Unbind(view.Word);
  return view;
end;

InstallMethod(CGROUPS_View, "for any elements", [IsObject, IsList],
function(one, _)
  local orders, view;
  if not CGROUPS.Views.IsPcpElement(one) then
    return CGROUPS.Views.BlackBox(Order);
  fi;
  orders := RelativeOrders(ValueGlobal("Collector")(one));
  view := CGROUPS.Views.InSeries(Order, ValueGlobal("Exponents"), orders);
  # Polycyclic leaves a generator of relative order 1 unreduced until it
  # collects.
  if 1 in orders then
    view.Image := g -> InverseOp(InverseOp(g));
    view.Word := IdFunc;
  fi;
  return view;
end);

CGROUPS.Views.ofPerms := MakeImmutable(CGROUPS.Views.Plain(Order,
  {base, order, _} -> CGROUPS.Logarithms.OfPerms(base, order)));

InstallMethod(CGROUPS_View, "for permutations", [IsPerm, IsList],
{one, _} -> CGROUPS.Views.ofPerms);

InstallMethod(CGROUPS_View, "for pc elements",
[IsMultiplicativeElementWithInverseByPolycyclicCollector, IsList],
function(one, _)
  local pcgs;
  pcgs := DefiningPcgs(FamilyObj(one));
  return CGROUPS.Views.InSeries(Order, g -> ExponentsOfPcElement(pcgs, g),
                            RelativeOrders(pcgs));
end);

CGROUPS.Views.IsWrapped := g -> not IsInternalRep(g) and not IsNBitsPcWordRep(g)
  and not IsIdenticalObj(CGROUPS.Views.Unwrapped(g), g);

CGROUPS.Views.Unwrapped := function(g)
  if IsObjWithMemory(g) then
    return StripMemory(g);
  elif IsStraightLineProgElm(g) then
    return EvalStraightLineProgElm(g);
  elif IsMatrixObj(g) and not IsMatrix(g) then
    return Unpack(g);
  fi;
  return g;
end;

InstallMethod(CGROUPS_View, "for wrapped elements", [IsObject, IsList],
SUM_FLAGS, function(one, elements)
  if not CGROUPS.Views.IsWrapped(one) and not ForAny(elements, CGROUPS.Views.IsWrapped) then
    TryNextMethod();
  fi;
  return CGROUPS.Views.Through(CGROUPS.Views.Unwrapped, one, elements);
end);

CGROUPS.Views.TupleLogarithm := function(views, base, period)
  local orders, solvers;
  orders := List([1 .. Length(views)], k -> views[k].Order(base[k]));
  solvers := List([1 .. Length(views)],
                  k -> CGROUPS.Views.Logarithm(views[k], base[k], orders[k], period));
  return function(h)
    local k, modulus, place, part;
    k := 0;
    modulus := 1;
    for place in [1 .. Length(views)] do
      part := solvers[place](h[place]);
      if part <> fail then
        k := CGROUPS.Arith.ChineseRem(k, modulus, part, orders[place]);
      fi;
      if part = fail or k = fail then
        return fail;
      fi;
      modulus := LcmInt(modulus, orders[place]);
    od;
    return k;
  end;
end;

InstallMethod(CGROUPS_View, "for tuples", [IsDirectProductElement, IsList],
function(one, elements)
  local places, views;
  places := [1 .. Length(one)];
  views := List(places, k -> CGROUPS_View(one[k], List(elements, g -> g[k])));
  return rec(faithful := ForAll(views, view -> view.faithful),
    blackBox := ForAny(views, view -> view.blackBox),
    Image := function(g)
      g := List(places, k -> views[k].Image(g[k]));
      if ForAny(g, IsBool) then
        return fail;
      fi;
      return DirectProductElement(g);
    end,
    Order := function(g)
      g := List(places, k -> views[k].Order(g[k]));
      if infinity in g then
        return infinity;
      fi;
      return Lcm(Concatenation([1], g));
    end,
    Logarithm := {base, _, period} ->
      CGROUPS.Views.TupleLogarithm(views, base, period));
end);

CGROUPS.Views.Logarithm := function(view, base, order, period)
  if order = 1 then
    return CGROUPS.Logarithms.InSeries(base, 1, fail, []);
  fi;
  return view.Logarithm(base, order, period);
end;
