# Frames: the one translation between a C-group's elements and numbers.
#
# A frame is a record with the components of a shape, and
#   Element      the element for a pair.
#   Coordinates  the pair for an invertible element of the family, or fail if
#                that is not in the group.
#   hard         whether Coordinates may need a long search.
# The frame of a subgroup may lie in that of a larger group. Then it also has
#   root         that frame, which lies in no other.
#   Up, Down     which turn its pairs into those of the root, and back or fail.

CGROUPS.NewFrame := function(shape, Element, Coordinates)
  return rec(parts := shape.parts, a := shape.a, b := shape.b, r := shape.r,
    Element := Element, Coordinates := Coordinates, hard := false,
    Up := IdFunc, Down := IdFunc);
end;

CGROUPS.Root := function(frame)
  if IsBound(frame.root) then
    return frame.root;
  fi;
  return frame;
end;

CGROUPS.X := frame -> frame.Element(rec(i := 1 mod frame.a, j := 0));
CGROUPS.Y := frame -> frame.Element(rec(i := 0, j := 1 mod frame.b));

# The frame of a group with the pc sequence of a pc shape, which needs no product.
CGROUPS.DigitFrame := function(shape, ByExponents, Exponents)
  local basis;
  basis := CGROUPS.Basis(shape, shape.parts);
  return CGROUPS.NewFrame(shape, g -> ByExponents(CGROUPS.Digits(basis, g)),
    g -> CGROUPS.PairOfDigits(shape, basis, Exponents(g)));
end;

# The frame of the whole group of one of our pc elements.
CGROUPS.FamilyFrame := function(one)
  local family, Element;
  family := FamilyObj(one);
  if not IsBound(family!.frame) then
    Element := g -> CGROUPS_Element(one, g.i, g.j);
    if not CGROUPS_IsWordRep(one) then
      Element := g -> CGROUPS.BigElement(one![CGROUPS_LAW], g.i, g.j);
    fi;
    family!.frame := CGROUPS.NewFrame(family!.shape, Element,
                                      CGROUPS.PairOfElement);
  fi;
  return family!.frame;
end;

# The frame of a group from CGROUPS.PcGroup.
CGROUPS.PcFrame := function(G)
  local pcgs;
  pcgs := FamilyPcgs(G);
  if CGROUPS_IsFastElement(One(G)) then
    return CGROUPS.FamilyFrame(One(G));
  fi;
  SetCGROUPS_Frame(G, CGROUPS.DigitFrame(CGROUPS_Shape(G),
    digits -> PcElementByExponents(pcgs, digits),
    g -> ExponentsOfPcElement(pcgs, g)));
  return CGROUPS_Frame(G);
end;

# The frame for pairs x and y of a root, which have the orders and the relation
# that the shape says.
CGROUPS.FrameWithin := function(root, shape, x, y)
  local frame, top, own;
  frame := CGROUPS.NewFrame(shape, g -> root.Element(frame.Up(g)),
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
    power := CGROUPS.Power(root, x, g.i);
    return rec(i := power.i, j := (power.j + y.j * g.j) mod root.b);
  end;
  # This power of x is a central power of the root's y.
  top := root.a / GcdInt(root.a, x.i);
  own := shape.a / top;
  frame.Down := function(g)
    local i, step, k;
    i := CGROUPS.Solve(x.i, g.i, root.a);
    if i = fail then
      return fail;
    fi;
    step := y.j;
    if own > 1 then
      step := step + CGROUPS.Power(root, x, top).j;
    fi;
    k := CGROUPS.Solve(step, g.j - CGROUPS.Power(root, x, i).j, root.b);
    if k = fail then
      return fail;
    fi;
    return rec(i := i + top * (k mod own), j := k mod shape.b);
  end;
  return frame;
end;

# The frame of a triple of a root. Its x takes in the central part of y^t.
CGROUPS.FrameOfTriple := function(root, H)
  local order, central, x, y;
  if H.s = 1 and H.t = 1 then
    return root;
  fi;
  order := root.b / H.t;
  central := CGROUPS.Fixed(root, H.s, order);
  x := CGROUPS.Shifted(root, H.s, H.j);
  y := CGROUPS.Idempotent(order, central);
  x.j := (x.j + H.t * y) mod root.b;
  return CGROUPS.FrameWithin(root, CGROUPS.Section(root, root.a / H.s * central,
    order / central, PowerModInt(root.r, H.s, root.b)), x,
    rec(i := 0, j := H.t * (1 - y) mod root.b));
end;

# The frame for images x and y of a view, from logarithms to those bases, of
# which LogY may be given. A small group that is asked often gets a table.
CGROUPS.FrameOfImages := function(view, shape, x, y, LogY)
  local n, LogX, Search, asked, elements, pairs, Tabulate, frame;
  n := shape.a * shape.b;
  Search := function(g)
    local i, j;
    if g = x then
      return rec(i := 1 mod shape.a, j := 0);
    elif g = y then
      return rec(i := 0, j := 1 mod shape.b);
    elif not IsBound(LogX) then
      if IsBool(LogY) then
        LogY := CGROUPS.Logarithm(view, y, shape.b, shape.a);
      fi;
      LogX := CGROUPS.Logarithm(view, x, shape.a, 1);
    fi;
    # Comm(x, x^i y^j) = y^(j (1 - r)), and 1 - r is a unit.
    j := 0;
    if shape.b > 1 then
      j := LogY(Comm(x, g));
      if j = fail then
        return fail;
      elif j <> 0 then
        j := j / (1 - shape.r) mod shape.b;
        g := g / y ^ j;
      fi;
    fi;
    i := LogX(g);
    if i = fail then
      return fail;
    fi;
    return rec(i := i, j := j);
  end;
  Tabulate := function()
    local list;
    list := ListX(List([0 .. shape.a - 1], i -> x ^ i),
                  List([0 .. shape.b - 1], j -> y ^ j), \*);
    pairs := [0 .. n - 1];
    SortParallel(list, pairs);
    elements := Set(MakeImmutable(list));
  end;
  asked := 0;
  frame := CGROUPS.NewFrame(shape, g -> x ^ g.i * y ^ g.j, function(g)
    asked := asked + 1;
    if asked = 8 + QuoInt(n, 16) and n * MemoryUsage(x * y) < 2 ^ 22
        and CanEasilySortElements(x) then
      Tabulate();
    fi;
    if not IsBound(elements) then
      return Search(g);
    fi;
    g := PositionSet(elements, g);
    if g = fail then
      return fail;
    fi;
    return rec(i := QuoInt(pairs[g], shape.b), j := pairs[g] mod shape.b);
  end);
  frame.hard := view.blackBox and n > 2 ^ 24
                and Last(CGROUPS.FactorsOf(frame, 0)).p > 2 ^ 24;
  return frame;
end;

# The function Element for x and y. It squares, since GAP's own powers fail on
# matrix objects, and invert cyclotomics.
CGROUPS.Spelling := {x, y} -> (g -> POW_OBJ_INT(x, g.i) * POW_OBJ_INT(y, g.j));

# The frame of the elements themselves, from that of their images.
CGROUPS.FrameAbove := function(view, below, Element)
  local frame;
  frame := CGROUPS.NewFrame(below, Element, function(g)
    local pair;
    pair := view.Image(g);
    if not IsBool(pair) then
      pair := below.Coordinates(pair);
    fi;
    if pair = fail or not (view.faithful or Element(pair) = g) then
      return fail;
    fi;
    return pair;
  end);
  frame.hard := below.hard;
  return frame;
end;

# The frame for elements x and y with the orders and the relation of a shape.
CGROUPS.FrameOn := function(shape, x, y)
  local view, below;
  view := CGROUPS_View(One(x), [x, y]);
  below := CGROUPS.FrameOfImages(view, shape, view.Image(x), view.Image(y),
                                 fail);
  if IsIdenticalObj(view.Image, IdFunc) then
    return below;
  fi;
  return CGROUPS.FrameAbove(view, below, CGROUPS.Spelling(x, y));
end;
