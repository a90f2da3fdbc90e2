# Frames: the translation between the elements of a C-group and pairs.
#
# A frame fixes elements x and y of a group. It is their shape, with
#   Element      the function from a pair to x^i y^j.
#   Coordinates  its inverse. For an invertible element of the family that is
#                not in the group, the value is fail.
#   searches     whether Coordinates may need a search that is too long to wait
#                for. Then it is called only where there is no other way.
#   Contains     optionally, a test of membership that needs no such search.
# The frame of a subgroup may lie in that of a larger group. Then it also has
#   parent       that frame, which itself lies in no other.
#   ToParent     the function from its own pairs to those of the parent.
#   FromParent   its inverse, with the value fail outside the subgroup.

CGROUPS.Frames := rec();

CGROUPS.Frames.New := {shape, Element, Coordinates} -> rec(parts := shape.parts,
  a := shape.a, b := shape.b, r := shape.r, Element := Element,
  Coordinates := Coordinates, searches := false, ToParent := IdFunc,
  FromParent := IdFunc);

# As for groups in GAP, a frame with no parent is its own.
CGROUPS.Frames.Parent := function(frame)
  if IsBound(frame.parent) then
    return frame.parent;
  fi;
  return frame;
end;

# The elements [x, y].
CGROUPS.Frames.Generators := frame ->
  List([CGROUPS.Pairs.X(frame), CGROUPS.Pairs.Y(frame)], frame.Element);

# The bytes of an element, where they grow with a degree or a dimension.
CGROUPS.Frames.ElementBytes := function(frame)
  local y;
  y := frame.Element(CGROUPS.Pairs.Y(frame));
  if IsPerm(y) or IsMatrix(y) then
    return MemoryUsage(y);
  fi;
  return 0;
end;

# The set of all elements.
CGROUPS.Frames.Elements := frame -> Set(
  ListX([0 .. frame.a - 1], [0 .. frame.b - 1], CGROUPS.Pairs.New),
  frame.Element);

# The frame of a group whose elements have Exponents for the pc sequence that
# the parts of <shape> give. It needs no product.
CGROUPS.Frames.ByExponents := function(shape, ByExponents, Exponents)
  local basis;
  basis := CGROUPS.Exponents.Basis(shape, shape.parts);
  return CGROUPS.Frames.New(shape,
    pair -> ByExponents(CGROUPS.Exponents.OfPair(basis, pair)),
    g -> CGROUPS.Exponents.Pair(shape, basis, Exponents(g)));
end;

# The frame of the whole group that one of our pc elements belongs to.
CGROUPS.Frames.OfFamily := function(g)
  local family, Element;
  family := FamilyObj(g);
  if not IsBound(family!.frame) then
    Element := pair -> CGROUPS_Element(g, pair.i, pair.j);
    if CGROUPS_IsBigRep(g) then
      Element := pair -> CGROUPS.Big.Element(g![CGROUPS_LAW],
                           CGROUPS.Pairs.Reduced(family!.shape, pair));
    fi;
    family!.frame := CGROUPS.Frames.New(family!.shape, Element,
                                        CGROUPS.PcElements.Pair);
  fi;
  return family!.frame;
end;

# The frame of a group from CGROUPS.PcGroups.New that has just its shape.
CGROUPS.Frames.OfPcGroup := function(G)
  if CGROUPS_IsFastElement(One(G)) then
    return CGROUPS.Frames.OfFamily(One(G));
  fi;
  SetCGROUPS_Frame(G, CGROUPS.Frames.ByExponents(CGROUPS_Shape(G),
    exponents -> PcElementByExponents(FamilyPcgs(G), exponents),
    g -> ExponentsOfPcElement(FamilyPcgs(G), g)));
  return CGROUPS_Frame(G);
end;

# The frame whose x and y are these pairs of the frame <parent>. They must have
# the orders and the relation that <shape> says.
CGROUPS.Frames.Within := function(parent, shape, x, y)
  local frame, top, central;
  Assert(1, not IsBound(parent.parent) and y.i = 0);
  Assert(1, [CGROUPS.Pairs.Order(parent, x), CGROUPS.Pairs.Order(parent, y)]
            = [shape.a, shape.b]);
  frame := CGROUPS.Frames.New(shape,
    pair -> parent.Element(frame.ToParent(pair)),
    function(g)
      local pair;
      pair := parent.Coordinates(g);
      if pair = fail then
        return fail;
      fi;
      return frame.FromParent(pair);
    end);
  frame.parent := parent;
  frame.searches := parent.searches;
  frame.ToParent := function(pair)
    local power;
    power := CGROUPS.Pairs.Power(parent, x, pair.i);
    return rec(i := power.i, j := (power.j + y.j * pair.j) mod parent.b);
  end;
  # The element x^top is a power of the parent's y, of the order <central>. It
  # commutes with y, and their product generates all such powers in the frame.
  top := parent.a / GcdInt(parent.a, x.i);
  central := shape.a / top;
  frame.FromParent := function(pair)
    local i, step, k;
    i := CGROUPS.Arith.Divide(x.i, pair.i, parent.a);
    if i = fail then
      return fail;
    fi;
    step := y.j;
    if central > 1 then
      step := step + CGROUPS.Pairs.Power(parent, x, top).j;
    fi;
    k := CGROUPS.Arith.Divide(step,
           pair.j - CGROUPS.Pairs.Power(parent, x, i).j, parent.b);
    if k = fail then
      return fail;
    fi;
    return rec(i := i + top * (k mod central), j := k mod shape.b);
  end;
  return frame;
end;

# The frame of the subgroup <triple> of the frame <parent>. The part of y^t that
# x^s fixes is not in the subgroup's derived subgroup, so it joins the new x.
CGROUPS.Frames.OfTriple := function(parent, triple)
  local order, central, x, idempotent;
  if triple.s = 1 and triple.t = 1 then
    return parent;
  fi;
  order := parent.b / triple.t;
  central := CGROUPS.Shapes.FixedPart(parent, triple.s, order);
  idempotent := CGROUPS.Arith.Idempotent(order, central);
  x := CGROUPS.Pairs.ConjugateOfX(parent, triple.s, triple.j);
  x.j := (x.j + triple.t * idempotent) mod parent.b;
  return CGROUPS.Frames.Within(parent,
    CGROUPS.Shapes.Section(parent, parent.a / triple.s * central,
      order / central, PowerModInt(parent.r, triple.s, parent.b)),
    x, rec(i := 0, j := triple.t * (1 - idempotent) mod parent.b));
end;
