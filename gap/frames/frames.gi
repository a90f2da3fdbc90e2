# Frames: the one translation between a C-group's elements and numbers.
#
# A frame is a record with the components of a shape, and
#   Element      the element for a pair.
#   Coordinates  the pair for an invertible element of the family, or fail if
#                that is not in the group.
#   hard         whether Coordinates may need a long search.
#   Has          optionally, whether such an element is in the group.
# The frame of a subgroup may lie in that of a larger group. Then it also has
#   root         that frame, which lies in no other.
#   Up, Down     which turn its pairs into those of the root, and back or fail.

CGROUPS.Frames := rec();

CGROUPS.Frames.New := function(shape, Element, Coordinates)
  return rec(parts := shape.parts, a := shape.a, b := shape.b, r := shape.r,
    Element := Element, Coordinates := Coordinates, hard := false,
    Up := IdFunc, Down := IdFunc);
end;

CGROUPS.Frames.Parent := function(frame)
  if IsBound(frame.root) then
    return frame.root;
  fi;
  return frame;
end;

CGROUPS.Frames.X := frame -> frame.Element(rec(i := 1 mod frame.a, j := 0));
CGROUPS.Frames.Y := frame -> frame.Element(rec(i := 0, j := 1 mod frame.b));

# The frame of a group with the pc sequence of a pc shape, which needs no
# product.
CGROUPS.Frames.ByExponents := function(shape, ByExponents, Exponents)
  local basis;
  basis := CGROUPS.Exponents.Basis(shape, shape.parts);
  return CGROUPS.Frames.New(shape, g -> ByExponents(CGROUPS.Exponents.OfPair(basis, g)),
    g -> CGROUPS.Exponents.Pair(shape, basis, Exponents(g)));
end;

# The frame of the whole group of one of our pc elements.
CGROUPS.Frames.OfFamily := function(one)
  local family, Element;
  family := FamilyObj(one);
  if not IsBound(family!.frame) then
    Element := g -> CGROUPS_Element(one, g.i, g.j);
    if not CGROUPS_IsWordRep(one) then
      Element := g -> CGROUPS.PcElements.BigElement(one![CGROUPS_LAW], g.i, g.j);
    fi;
    family!.frame := CGROUPS.Frames.New(family!.shape, Element,
                                      CGROUPS.PcElements.Pair);
  fi;
  return family!.frame;
end;

# The frame of a group from CGROUPS.PcGroups.New.
CGROUPS.Frames.OfPcGroup := function(G)
  local pcgs;
  pcgs := FamilyPcgs(G);
  if CGROUPS_IsFastElement(One(G)) then
    return CGROUPS.Frames.OfFamily(One(G));
  fi;
  SetCGROUPS_Frame(G, CGROUPS.Frames.ByExponents(CGROUPS_Shape(G),
    digits -> PcElementByExponents(pcgs, digits),
    g -> ExponentsOfPcElement(pcgs, g)));
  return CGROUPS_Frame(G);
end;

# The frame for pairs x and y of a root, which have the orders and the relation
# that the shape says.
CGROUPS.Frames.Within := function(root, shape, x, y)
  local frame, top, own;
  frame := CGROUPS.Frames.New(shape, g -> root.Element(frame.Up(g)),
    function(g)
      g := root.Coordinates(g);
      if g = fail then
        return fail;
      fi;
      return frame.Down(g);
    end);
  frame.root := root;
  frame.hard := root.hard;
  frame.Up := function(g)
    local power;
    power := CGROUPS.Pairs.Power(root, x, g.i);
    return rec(i := power.i, j := (power.j + y.j * g.j) mod root.b);
  end;
  # This power of x is a central power of the root's y.
  top := root.a / GcdInt(root.a, x.i);
  own := shape.a / top;
  frame.Down := function(g)
    local i, step, k;
    i := CGROUPS.Arith.Divide(x.i, g.i, root.a);
    if i = fail then
      return fail;
    fi;
    step := y.j;
    if own > 1 then
      step := step + CGROUPS.Pairs.Power(root, x, top).j;
    fi;
    k := CGROUPS.Arith.Divide(step, g.j - CGROUPS.Pairs.Power(root, x, i).j, root.b);
    if k = fail then
      return fail;
    fi;
    return rec(i := i + top * (k mod own), j := k mod shape.b);
  end;
  return frame;
end;

# The frame of a triple of a root. Its x takes in the central part of y^t.
CGROUPS.Frames.OfTriple := function(root, H)
  local order, central, x, y;
  if H.s = 1 and H.t = 1 then
    return root;
  fi;
  order := root.b / H.t;
  central := CGROUPS.Shapes.FixedPart(root, H.s, order);
  x := CGROUPS.Pairs.ConjugateOfX(root, H.s, H.j);
  y := CGROUPS.Arith.Idempotent(order, central);
  x.j := (x.j + H.t * y) mod root.b;
  return CGROUPS.Frames.Within(root, CGROUPS.Shapes.Section(root, root.a / H.s * central,
    order / central, PowerModInt(root.r, H.s, root.b)), x,
    rec(i := 0, j := H.t * (1 - y) mod root.b));
end;
