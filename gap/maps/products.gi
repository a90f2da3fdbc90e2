# Direct products of known groups of coprime orders, which are C-groups again.

CGROUPS.Products := rec();

# The shape of the product of the groups of some <frames>. Its x and y are the
# products of theirs.
CGROUPS.Products.Shape := frames -> CGROUPS.Shapes.New(
  Concatenation(List(frames, frame -> frame.parts)),
  Product(frames, frame -> frame.a), Product(frames, frame -> frame.b),
  ChineseRem(List(frames, frame -> frame.b), List(frames, frame -> frame.r)));

# The pair in the product's <shape> for a <pair> of one factor's <frame>.
CGROUPS.Products.Embedded := {shape, frame, pair} ->
  CGROUPS.Pairs.Reduced(shape, rec(
    i := pair.i * CGROUPS.Arith.Idempotent(shape.a, frame.a),
    j := pair.j * CGROUPS.Arith.Idempotent(shape.b, frame.b)));

# Makes <D>, whose frame <whole> has the shape of the product, that product. It
# gets the embeddings and projections that GAP would make on demand.
CGROUPS.Products.StoreInfo := function(D, whole, groups)
  local info, G, frame, x, y;
  info := rec(groups := ShallowCopy(groups), embeddings := [],
              projections := []);
  for G in groups do
    frame := CGROUPS.Known.Frame(G);
    x := CGROUPS.Products.Embedded(whole, frame, CGROUPS.Pairs.X(frame));
    y := CGROUPS.Products.Embedded(whole, frame, CGROUPS.Pairs.Y(frame));
    Add(info.embeddings,
        CGROUPS.Maps.New(G, D, CGROUPS.Frames.Within(whole, frame, x, y)));
    Add(info.projections, CGROUPS.Maps.New(D, G, frame));
  od;
  SetDirectProductInfo(D, info);
  return D;
end;

# The product of pc <groups> in GAP's collector. GAP's own method would check
# the relations by collecting, which at a large prime takes far longer.
CGROUPS.Products.InCollector := function(groups, first)
  local D;
  D := CGROUPS.Collectors.Stacked(List(groups, Pcgs), {_, h} -> h);
  SetDirectProductInfo(D, rec(groups := ShallowCopy(groups), first := first,
                              embeddings := [], projections := []));
  return D;
end;

# The product of pc <groups>. As in GAP, its pc generators are those of the
# factors in turn, and the position of each factor's first is stored. It is one
# of our pc groups if those generators have our relations. Past the limit of
# GAP's collector it is one anyway, and then has generators of its own.
CGROUPS.Products.OfPcGroups := function(groups, shape)
  local orders, first, D, whole, embedded, matches;
  orders := Concatenation(List(groups, G -> RelativeOrders(Pcgs(G))));
  first := List([0 .. Length(groups)],
                k -> 1 + Sum(groups{[1 .. k]}, G -> Length(Pcgs(G))));
  D := CGROUPS.PcGroups.Like(shape, orders);
  whole := CGROUPS.Frames.OfPcGroup(D);
  embedded := ListX(groups, G -> CGROUPS.Maps.Generators(G).pairs, {G, pair} ->
    CGROUPS.Products.Embedded(whole, CGROUPS.Known.Frame(G), pair));
  matches := List(embedded, whole.Element) = GeneratorsOfGroup(D);
  if not matches and Maximum(orders) <= CGROUPS.Collectors.limit then
    return CGROUPS.PcGroups.Label(CGROUPS.Products.InCollector(groups, first),
                                  CGROUPS.Shapes.Copy(shape), fail);
  fi;
  CGROUPS.Products.StoreInfo(D, whole, groups);
  if matches then
    DirectProductInfo(D).first := first;
  fi;
  return D;
end;

# Stores the frame of GAP's product <D> of fp <groups>, whose generators are
# theirs in turn. That spares it a proof from the presentation.
CGROUPS.Products.StoreFpFrame := function(D, groups, frames, shape)
  local pairs, offsets, Element;
  pairs := Concatenation(ListN(groups, frames, {G, frame} ->
    List(GeneratorsOfGroup(G),
         g -> CGROUPS.Products.Embedded(shape, frame, frame.Coordinates(g)))));
  offsets := List([1 .. Length(groups)],
    k -> Sum(groups{[1 .. k - 1]}, G -> Length(GeneratorsOfGroup(G))));
  Element := pair -> CGROUPS.FpViews.Element(D,
    Concatenation(ListN(frames, offsets, {frame, offset} -> List(
      CGROUPS.Words.Syllables(CGROUPS.Maps.Images(frame, [pair])[1]),
      s -> rec(g := s.g + offset, e := s.e)))));
  SetCGROUPS_Frame(D, CGROUPS.FpViews.StoreFrame(D, shape, pairs, Element));
end;

# GAP's product of fp groups spells out their relators, up to so many letters.
CGROUPS.Products.relatorLimit := 2 ^ 20;

# GAP makes the product, unless its collector would get large primes, or it
# would spell out very long relators.
InstallMethod(DirectProductOp, "for C-groups of coprime orders",
[IsList, CGROUPS_IsKnown], function(groups, G)
  local frames, shape, D;
  if CGROUPS.Kinds.WantsGeneral() or not ForAll(groups, CGROUPS_IsKnown)
      or not CGROUPS.Arith.AreCoprime(List(groups, Size)) then
    TryNextMethod();
  fi;
  frames := List(groups, CGROUPS.Known.Frame);
  shape := CGROUPS.Products.Shape(frames);
  if ForAll(groups, CGROUPS.Kinds.IsRefinedPc)
      and ForAny(groups, CGROUPS_IsKnownLarge) then
    return CGROUPS.Products.OfPcGroups(groups, shape);
  elif ForAll(groups, IsFpGroup) and CGROUPS.Products.relatorLimit <
      Sum(Concatenation(List(groups, RelatorsOfFpGroup)), Length) then
    D := CGROUPS.NewGroups.FpGroup(shape, shape, fail);
    return CGROUPS.Products.StoreInfo(D, CGROUPS_Frame(D), groups);
  fi;
  D := DirectProductOp(groups, G : CGROUPS_general);
  if IsFpGroup(D) then
    CGROUPS.Products.StoreFpFrame(D, groups, frames, shape);
  fi;
  return CGROUPS.PcGroups.Label(D, CGROUPS.Shapes.Copy(shape), fail);
end);
