# The outer automorphism group of a large group.
#
# It is the group of the units u and w modulo the powers of r. While its primes
# are at most pcLimit, we hand back a pc group, as GAP does. Beyond that GAP
# has no kind of abelian group to serve, and exponents would need logarithms.
# But a quotient of a finite abelian group is isomorphic to a subgroup of it. So
# we hand back a group of units again: automorphisms of a cyclic group.

CGROUPS.Outer := rec();

# The largest prime for a pc group. Past it, GAP's quotient of one is slow.
CGROUPS.Outer.pcLimit := 2 ^ 14;

# How to factor out the powers of r at one prime. It is a record with the
# <columns> in which r has an entry other than 1, by ascending order, and two
# matrices: forth takes the exponents of a unit there to those of its image, and
# back takes these to those of a preimage. They come from a Smith normal form,
# whose k-th invariant divides the order of the k-th column.
#
# The column transformation of that maps the exponents onto the sum of the
# Z/d_k, with the kernel <r>, and the scales embed Z/d_k in the k-th column. The
# matrix back has fractions, but is integral on the image.
CGROUPS.Outer.Quotient := function(shape, sylow)
  local r, columns, orders, relation, smith, scales;
  r := CGROUPS.Affine.Power(shape, CGROUPS.Affine.ByX(shape), sylow.projector);
  columns := Filtered(sylow.columns,
                      column -> CGROUPS.Echelons.Entry(column, [1], [r]) <> 1);
  SortBy(columns, column -> column.order);
  orders := List(columns, column -> column.order);
  if Length(columns) = 1 then
    # In a cyclic group any generator of <r> will do, and needs no logarithm.
    relation := orders / CGROUPS.Arith.Part(CGROUPS.Shapes.ActingOrder(shape),
                                            sylow.p);
  else
    relation := CGROUPS.Outer.Exponents(sylow, columns, r.w);
  fi;
  smith := SmithNormalFormIntegerMatTransforms(
    Concatenation(DiagonalMat(orders), [relation]));
  scales := List([1 .. Length(orders)], k -> orders[k] / smith.normal[k][k]);
  return rec(sylow := sylow, columns := columns,
             forth := smith.coltrans * DiagonalMat(scales),
             back := DiagonalMat(scales) ^ -1 * smith.coltrans ^ -1);
end;

# The exponents in some <columns> of the p-part of a unit <w>.
CGROUPS.Outer.Exponents := {sylow, columns, w} -> List(columns, column ->
  CGROUPS.Echelons.Logarithm(column, column.generator.w mod column.modulus,
    PowerModInt(w, sylow.projector, column.modulus)));

# The unit <w> with its exponents multiplied, in each of the <quotients>, by the
# matrix for a <direction>. An integral matrix of size 1 gives a power of it.
CGROUPS.Outer.Transformed := function(shape, quotients, direction, w)
  local quotient, matrix, exponents, factors;
  for quotient in quotients do
    matrix := quotient.(direction);
    if Length(matrix) = 1 and IsInt(matrix[1][1]) then
      w := w * CGROUPS.Affine.AtPrime(shape, quotient.columns[1].modulus,
        PowerModInt(w, quotient.sylow.projector * (matrix[1][1] - 1),
                    shape.b)).w mod shape.b;
    else
      exponents := CGROUPS.Outer.Exponents(quotient.sylow, quotient.columns, w);
      factors := ListN(quotient.columns, exponents * matrix - exponents,
                   {column, e} -> PowerModInt(column.generator.w, e, shape.b));
      w := w * Product(factors) mod shape.b;
    fi;
  od;
  return w;
end;

# Each of the next two returns the outer automorphism group, as a record like
# that of CGROUPS.Convert.AsPcGroup.

CGROUPS.Outer.AsPcGroup := function(frame)
  local units, r, map;
  units := CGROUPS.Convert.AsPcGroup(frame, 1);
  r := units.To(CGROUPS.Affine.ByX(frame));
  map := NaturalHomomorphismByNormalSubgroupNC(units.group,
                                               SubgroupNC(units.group, [r]));
  return rec(group := ImagesSource(map),
    To := f -> ImagesRepresentative(map, units.To(f)),
    Back := h -> units.Back(PreImagesRepresentative(map, h)));
end;

CGROUPS.Outer.AsUnits := function(frame)
  local quotients, C, Unit, generators, image;
  quotients := List(Filtered(CGROUPS.Echelons.Sylows(frame),
                  sylow -> CGROUPS.Shapes.ActingOrder(frame) mod sylow.p = 0),
                sylow -> CGROUPS.Outer.Quotient(frame, sylow));
  # A prime past the limit makes this cyclic group a large one. It has b = 1, so
  # only the u of its automorphisms matters.
  C := CGROUPS.PcGroups.Like(
    CGROUPS.Shapes.New(frame.parts, frame.a * frame.b, 1, 0), []);
  Unit := f -> rec(v := 0, w := 0, u := CGROUPS.Arith.ChineseRem(f.u, frame.a,
    CGROUPS.Outer.Transformed(frame, quotients, "forth", f.w), frame.b));
  generators := CGROUPS.Spans.Generators(frame,
                  CGROUPS.Spans.Whole(frame));
  image := CGROUPS.Spans.Generated(CGROUPS.Known.Frame(C),
                                   List(generators, Unit));
  return rec(group := CGROUPS.AutGroups.New(C, image),
    To := f -> CGROUPS.Single.Map(C, Unit(f)),
    Back := function(map)
      local u;
      u := CGROUPS.Single.Numbers(C, map).u;
      return CGROUPS.Affine.New(frame, u, 0,
        CGROUPS.Outer.Transformed(frame, quotients, "back", u mod frame.b));
    end);
end;

# Whether <N> is the group of inner automorphisms. GAP's quotient by the trivial
# group is the group itself, so that is left to GAP.
CGROUPS.Outer.IsInner := {A, N} ->
  Size(N) > 1 and N = InnerAutomorphismsAutomorphismGroup(A);

InstallMethod(NaturalHomomorphismByNormalSubgroupOp,
"for the automorphisms of a large C-group and the inner ones", IsIdenticalObj,
[CGROUPS_IsFullAut, IsGroup], function(A, N)
  local G, frame, out, map;
  if not CGROUPS.Outer.IsInner(A, N) then
    TryNextMethod();
  fi;
  G := CGROUPS_Domain(A);
  frame := CGROUPS.Known.Frame(G);
  if Size(N) = Size(A) then
    # As in GAP, this trivial group is one of permutations.
    out := rec(group := Group(()), To := _ -> (),
               Back := _ -> CGROUPS.Affine.Translation(frame, 0));
  elif ForAll(CGROUPS.Echelons.Sylows(frame), sylow -> IsEmpty(sylow.columns)
              or sylow.p <= CGROUPS.Outer.pcLimit) then
    out := CGROUPS.Outer.AsPcGroup(frame);
  else
    out := CGROUPS.Outer.AsUnits(frame);
  fi;
  Assert(1, Size(out.group) * Size(N) = Size(A));
  SetIsAbelian(out.group, true);
  map := GroupHomomorphismByFunction(A, out.group,
    automorphism -> out.To(CGROUPS.Single.Numbers(G, automorphism)), false,
    h -> CGROUPS.Single.Map(G, out.Back(h)));
  out.group!.nathom := map;
  SetImagesSource(map, out.group);
  SetIsSurjective(map, true);
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);

# Asked again, GAP's method would copy the quotient through a nice monomorphism.
InstallMethod(FactorGroupNC, "for all automorphisms of a C-group and some",
IsIdenticalObj, [CGROUPS_IsFullAut, IsGroup], function(A, N)
  if not CGROUPS.Outer.IsInner(A, N) then
    TryNextMethod();
  fi;
  return ImagesSource(NaturalHomomorphismByNormalSubgroupNC(A, N));
end);
