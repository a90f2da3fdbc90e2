# Frames for given elements x and y, of any kind.

# Lets the frame of a small group switch to tables once it has been asked about
# as often as they cost.
CGROUPS.Frames.TabulateLater := function(frame, x, y)
  local n, left, Counted, Tabulate;
  n := frame.a * frame.b;
  left := 8 + QuoInt(n, 16);
  Counted := Func -> function(g)
    left := left - 1;
    if left = 0 and n * MemoryUsage(x * y) < 2 ^ 22
        and CanEasilySortElements(x) then
      Tabulate();
    fi;
    return Func(g);
  end;
  Tabulate := function()
    local elements, places, sorted;
    elements := MakeImmutable(ListX(List([0 .. frame.a - 1], i -> x ^ i),
                                    List([0 .. frame.b - 1], j -> y ^ j), \*));
    places := [0 .. n - 1];
    sorted := ShallowCopy(elements);
    SortParallel(sorted, places);
    sorted := Set(sorted);
    frame.Element := g ->
      elements[g.i mod frame.a * frame.b + g.j mod frame.b + 1];
    frame.Coordinates := function(g)
      g := PositionSet(sorted, g);
      if g = fail then
        return fail;
      fi;
      return rec(i := QuoInt(places[g], frame.b), j := places[g] mod frame.b);
    end;
  end;
  frame.Element := Counted(frame.Element);
  frame.Coordinates := Counted(frame.Coordinates);
end;

# The frame for images x and y of a view, from logarithms to those bases, of
# which LogY may be given.
CGROUPS.Frames.OfImages := function(view, shape, x, y, LogY)
  local one, LogX, Search, frame;
  one := One(x);
  Search := function(g)
    local i, j;
    if g = x then
      return rec(i := 1 mod shape.a, j := 0);
    elif g = y then
      return rec(i := 0, j := 1 mod shape.b);
    elif IsBool(LogY) then
      LogY := CGROUPS.Views.Logarithm(view, y, shape.b, shape.a);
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
    if g = one then
      return rec(i := 0, j := j);
    elif not IsBound(LogX) then
      LogX := CGROUPS.Views.Logarithm(view, x, shape.a, 1);
    fi;
    i := LogX(g);
    if i = fail then
      return fail;
    fi;
    return rec(i := i, j := j);
  end;
  frame := CGROUPS.Frames.New(shape, CGROUPS.Frames.Spelling(x, y), Search);
  if IsPerm(x) or IsElementFinitePolycyclicGroup(x) then
    frame.Element := g -> x ^ g.i * y ^ g.j;
  fi;
  if shape.a * shape.b < 2 ^ 15 then
    CGROUPS.Frames.TabulateLater(frame, x, y);
  fi;
  frame.hard := view.blackBox and shape.b > 2 ^ 24 / shape.a
    and ForAny(CGROUPS.Shapes.Primes(frame, 0),
               p -> p > 2 ^ 24 and not (IsMatrix(x) and p = Characteristic(x)));
  return frame;
end;

# The function Element for x and y. It squares, since GAP's own powers fail on
# matrix objects, and invert cyclotomics.
CGROUPS.Frames.Spelling := {x, y} -> (g -> POW_OBJ_INT(x, g.i) * POW_OBJ_INT(y, g.j));

# The frame of the elements themselves, from that of their images.
CGROUPS.Frames.Above := function(view, below, Element)
  local frame;
  frame := CGROUPS.Frames.New(below, Element, function(g)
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
CGROUPS.Frames.On := function(shape, x, y)
  local view, below;
  view := CGROUPS_View(One(x), [x, y]);
  below := CGROUPS.Frames.OfImages(view, shape, view.Image(x), view.Image(y),
                                 fail);
  if IsIdenticalObj(view.Image, IdFunc) then
    return below;
  fi;
  return CGROUPS.Frames.Above(view, below, CGROUPS.Frames.Spelling(x, y));
end;
