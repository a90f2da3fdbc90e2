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

# The product of pc <groups> as one of ours, with what GAP stores for its own.
CGROUPS.Products.OfPcGroups := function(groups, frames, shape)
  local orders, D, whole, info, k, x, y;
  orders := List(groups, G -> RelativeOrders(Pcgs(G)));
  D := CGROUPS.PcGroups.Like(shape, Concatenation(orders));
  whole := CGROUPS.Frames.OfPcGroup(D);
  info := rec(groups := groups, first := [1], embeddings := [],
              projections := []);
  for k in [1 .. Length(groups)] do
    Add(info.first, Last(info.first) + Length(orders[k]));
    x := CGROUPS.Products.Embedded(shape, frames[k], CGROUPS.Pairs.New(1, 0));
    y := CGROUPS.Products.Embedded(shape, frames[k], CGROUPS.Pairs.New(0, 1));
    Add(info.embeddings, CGROUPS.Maps.New(groups[k], D,
                           CGROUPS.Frames.Within(whole, frames[k], x, y)));
    Add(info.projections, CGROUPS.Maps.New(D, groups[k], frames[k]));
  od;
  SetDirectProductInfo(D, info);
  return D;
end;

# Stores the frame of GAP's product <D> of fp <groups>, whose generators are
# theirs in turn. That spares it a proof from the presentation.
CGROUPS.Products.StoreFpFrame := function(D, groups, frames, shape)
  local pairs, Element;
  pairs := Concatenation(ListN(groups, frames, {G, frame} ->
    List(GeneratorsOfGroup(G),
         g -> CGROUPS.Products.Embedded(shape, frame, frame.Coordinates(g)))));
  Element := pair -> Product([1 .. Length(groups)], k -> ImagesRepresentative(
    Embedding(D, k), CGROUPS.Maps.Images(frames[k], [pair])[1]));
  SetCGROUPS_Frame(D, CGROUPS.FpViews.StoreFrame(D, shape, pairs, Element));
end;

# Unless its collector would get large primes, GAP makes the product.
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
    return CGROUPS.Products.OfPcGroups(groups, frames, shape);
  fi;
  D := DirectProductOp(groups, G : CGROUPS_general);
  if IsFpGroup(D) then
    if not ForAll(groups, IsFpGroup) then
      return D;
    fi;
    CGROUPS.Products.StoreFpFrame(D, groups, frames, shape);
  fi;
  return CGROUPS.PcGroups.Label(D, CGROUPS.Shapes.Copy(shape), fail);
end);
