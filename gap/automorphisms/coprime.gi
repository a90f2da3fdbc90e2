# Semidirect products H : N of C-groups of coprime orders, which are C-groups
# again.
#
# The automorphisms of N that fix its y, and its x modulo y, form a normal
# subgroup whose order divides that of N, with an abelian quotient. So H acts
# through an abelian group, and its y acts trivially. Its x acts as some
# (u, v, w) of affine.gi. If j (1 - w) = v, that takes x y^j to its u-th power.
# The part of x y^j at whose primes u is 1 joins the x of the product, and the
# rest joins its y. The product's x then acts by the r of H on the y of H, by u
# on that rest, and by w times the r of N on the y of N.

CGROUPS.Coprime := rec();

# The product for the shapes <top> of H and <low> of N, where the x of H acts
# as <f>. It is a record with the shape, and for each factor the pairs of its x
# and y there.
CGROUPS.Coprime.Numbers := function(top, low, f)
  local fixed, moved, moduli, shape, j, Unit;
  fixed := CGROUPS.Arith.Part(low.a, GcdInt(low.a, f.u - 1));
  moved := low.a / fixed;
  moduli := [top.b, moved, low.b];
  shape := CGROUPS.Shapes.New(Concatenation(top.parts, low.parts),
    top.a * fixed, Product(moduli),
    ChineseRem(moduli, [top.r, f.u, f.w * low.r mod low.b]));
  j := CGROUPS.Arith.Divide(1 - f.w, f.v, low.b);
  Unit := CGROUPS.Arith.Idempotent;
  return rec(shape := shape, generators := [
    List([CGROUPS.Pairs.X(top), CGROUPS.Pairs.Y(top)],
         pair -> CGROUPS.Products.Embedded(shape, top, pair)),
    [CGROUPS.Pairs.New(Unit(shape.a, fixed),
       (Unit(shape.b, moved) - j * Unit(shape.b, low.b)) mod shape.b),
     CGROUPS.Pairs.New(0, Unit(shape.b, low.b))]]);
end;

# Whether <G> may be a factor. Beside a large <other> factor, a group that
# nobody has asked about may, if it is quick to read.
CGROUPS.Coprime.Serves := {G, other} -> CGROUPS_IsKnown(G)
  or (CGROUPS_IsKnownLarge(other) and (CGROUPS.Kinds.IsRefinedPc(G)
                                or IsPermGroup(G) or CGROUPS_IsAutGroup(G)));

# The same record for the arguments of SemidirectProduct, with the groups and
# their frames. It is fail unless those are C-groups of coprime orders.
CGROUPS.Coprime.Read := function(H, action, N)
  local top, low, maps, f, product;
  if not (CGROUPS.Coprime.Serves(H, N) and CGROUPS.Coprime.Serves(N, H))
      or GcdInt(Size(H), Size(N)) > 1
      or not ForAll([H, N], G -> IsRecord(CGROUPS.Known.FrameOrReason(G))) then
    return fail;
  fi;
  top := CGROUPS.Known.Frame(H);
  low := CGROUPS.Known.Frame(N);
  maps := List(CGROUPS.Frames.Generators(top), h -> Image(action, h));
  if not ForAll(maps, map -> CGROUPS.Single.IsOf(N, map)) then
    return fail;
  fi;
  f := List(maps, map -> CGROUPS.Single.Numbers(N, map));
  if top.a mod CGROUPS.Affine.Order(low, f[1]) <> 0
      or CGROUPS.Affine.Order(low, f[2]) > 1 then
    CGROUPS.Errors.Raise("the action of a semidirect product must be a ",
                         "homomorphism, but its images break a relation");
  fi;
  product := CGROUPS.Coprime.Numbers(top, low, f[1]);
  product.groups := [H, N];
  product.frames := [top, low];
  return product;
end;

# The pair in the <product> for a <pair> of its <k>-th factor.
CGROUPS.Coprime.Embedded := {product, k, pair} -> CGROUPS.Pairs.Product(
  product.shape,
  CGROUPS.Pairs.Power(product.shape, product.generators[k][1], pair.i),
  CGROUPS.Pairs.Power(product.shape, product.generators[k][2], pair.j));

# The elements of a factor <G> that become generators of GAP's presentation.
CGROUPS.Coprime.FpGenerators := function(G)
  local map;
  if IsFpGroup(G) then
    return GeneratorsOfGroup(G);
  fi;
  map := IsomorphismFpGroup(G);
  return List(GeneratorsOfGroup(Image(map)),
              g -> PreImagesRepresentative(map, g));
end;

# Makes GAP's own product <P> known. A presentation gets its frame from its
# generators, which spares it a proof.
CGROUPS.Coprime.Label := function(P, product)
  local pairs;
  if not IsFpGroup(P) then
    return CGROUPS.PcGroups.Label(P, CGROUPS.Shapes.Copy(product.shape), fail);
  fi;
  pairs := ListX([1, 2], k -> CGROUPS.Coprime.FpGenerators(product.groups[k]),
    {k, g} -> CGROUPS.Coprime.Embedded(product, k,
                                       product.frames[k].Coordinates(g)));
  return CGROUPS.Chosen.Framed(P,
    CGROUPS.Spellers.New(product.shape, pairs, false));
end;

# The pairs of a pc sequence of a factor <G>: its own, if it is a pc group.
CGROUPS.Coprime.PcPairs := function(G)
  local shape;
  if CGROUPS.Kinds.IsRefinedPc(G) then
    return CGROUPS.Maps.Generators(G).pairs;
  fi;
  shape := CGROUPS.PcGroups.Shape(CGROUPS.Known.Frame(G), []);
  return CGROUPS.Exponents.Generators(
    CGROUPS.Exponents.Basis(shape, shape.parts));
end;

# A new group for the <product>, of the kind that GAP would choose. Unless it is
# a presentation, its generators are those of the factors in turn.
CGROUPS.Coprime.Group := function(product)
  local shape, groups, Embedded, pairs, orders, P;
  shape := product.shape;
  groups := product.groups;
  Embedded := Pairs -> ListX([1, 2], k -> Pairs(groups[k]),
    {k, pair} -> CGROUPS.Coprime.Embedded(product, k, pair));
  if ForAny(groups, IsSubgroupFpGroup) then
    return CGROUPS.NewGroups.FpGroup(shape, shape, fail);
  elif ForAll(groups, IsPermGroup) then
    return CGROUPS.NewGroups.OnPairs(CGROUPS.Perms.Frame(shape),
      Embedded(G -> CGROUPS.Isomorphisms.OwnGenerators(G).pairs), fail);
  fi;
  pairs := Embedded(CGROUPS.Coprime.PcPairs);
  if ForAll(groups, G -> CGROUPS.Kinds.IsPcpElement(One(G))) then
    P := CGROUPS.NewGroups.PcpGroup(CGROUPS.PcGroups.Shape(shape, []), fail);
    return CGROUPS.NewGroups.OnPairs(CGROUPS_Frame(P), pairs, fail);
  fi;
  orders := [];
  if ForAll(groups, CGROUPS.Kinds.IsRefinedPc) then
    orders := Concatenation(List(groups, G -> RelativeOrders(Pcgs(G))));
  fi;
  P := CGROUPS.PcGroups.Like(shape, orders);
  P := CGROUPS.NewGroups.OnPairs(CGROUPS.Frames.OfPcGroup(P), pairs, fail);
  SetIsWholeFamily(P, true);
  return P;
end;

# That group, with the maps that GAP's Embedding and Projection look up.
CGROUPS.Coprime.Build := function(product)
  local P, embeddings;
  P := CGROUPS.Coprime.Group(product);
  embeddings := ListN(product.groups, product.frames, product.generators,
    {G, frame, pairs} -> CGROUPS.Maps.New(G, P,
      CGROUPS.Frames.Within(CGROUPS_Frame(P), frame, pairs[1], pairs[2])));
  SetSemidirectProductInfo(P, rec(groups := product.groups,
    embeddings := embeddings,
    projections := CGROUPS.Maps.New(P, product.groups[1], product.frames[1])));
  if IsPcGroup(P) then
    SetModuleOfExtension(P, ImagesSource(embeddings[2]));
  fi;
  return P;
end;

# Whether GAP's method serves: for small factors, and for a presentation whose
# relators it can spell out. For that it needs maps from the factors themselves,
# and its IsomorphismFpGroup may start from an equal group.
CGROUPS.Coprime.SuitsGap := function(product)
  local groups, lengths;
  groups := product.groups;
  if not ForAny(groups, IsSubgroupFpGroup) then
    return not ForAny(groups, CGROUPS_IsKnownLarge);
  fi;
  lengths := ListX(Filtered(groups, IsFpGroup), RelatorsOfFpGroup,
                   {_, word} -> Length(word));
  if Sum(lengths) + product.shape.a + product.shape.b >
      CGROUPS.Products.relatorLimit then
    return false;
  fi;
  return ForAll(groups,
    G -> IsFpGroup(G) or IsIdenticalObj(Source(IsomorphismFpGroup(G)), G));
end;

Perform([[CGROUPS_IsKnown, IsGroupHomomorphism, IsGroup],
         [IsGroup, IsGroupHomomorphism, CGROUPS_IsKnown]], function(filters)
  InstallMethod(SemidirectProduct, "for C-groups of coprime orders", filters,
  CGROUPS.rank, function(H, action, N)
    local product;
    if CGROUPS.Kinds.WantsGeneral() then
      TryNextMethod();
    fi;
    product := CGROUPS.Coprime.Read(H, action, N);
    if product = fail then
      TryNextMethod();
    elif not CGROUPS.Coprime.SuitsGap(product) then
      return CGROUPS.Coprime.Build(product);
    fi;
    return CGROUPS.Coprime.Label(
      SemidirectProduct(H, action, N : CGROUPS_general), product);
  end);
end);
