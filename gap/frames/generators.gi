# Frames for given elements x and y, of any kind. Their coordinates come from
# logarithms in a view.

# The function from a pair to x^i y^j. For most kinds it squares repeatedly,
# since GAP's own powers fail on matrix objects, and invert cyclotomics.
CGROUPS.Frames.Spelling := function(x, y)
  if IsPerm(x) or IsElementFinitePolycyclicGroup(x) then
    return pair -> x ^ pair.i * y ^ pair.j;
  fi;
  return pair -> POW_OBJ_INT(x, pair.i) * POW_OBJ_INT(y, pair.j);
end;

# The frame for images <x> and <y> of a view. The function LogY for logarithms
# to the base y is fail if it is still to be made.
CGROUPS.Frames.OfImages := function(view, shape, x, y, LogY)
  local LogX, frame;
  frame := CGROUPS.Frames.New(shape, CGROUPS.Frames.Spelling(x, y), function(g)
    local i, j, power;
    if g = x then
      return CGROUPS.Pairs.X(shape);
    elif g = y then
      return CGROUPS.Pairs.Y(shape);
    elif IsBool(LogY) then
      LogY := CGROUPS.Views.Logarithm(view, y, shape.b, shape.a);
    fi;
    # Comm(x, x^i y^j) = y^(j (1 - r)), and 1 - r is a unit.
    j := 0;
    power := g;
    if shape.b > 1 then
      j := LogY(Comm(x, g));
      if j = fail then
        return fail;
      elif j <> 0 then
        j := j / (1 - shape.r) mod shape.b;
        power := g / y ^ j;
      fi;
    fi;
    if power = One(x) then
      return rec(i := 0, j := j);
    elif not IsBound(LogX) then
      LogX := CGROUPS.Views.Logarithm(view, x, shape.a, 1);
    fi;
    i := LogX(power);
    if i = fail then
      return fail;
    fi;
    return rec(i := i, j := j);
  end);
  frame.searches := view.searches and shape.a * shape.b > 2 ^ 24
    and ForAny(CGROUPS.Shapes.AllPrimes(frame),
               p -> p > 2 ^ 24 and not (IsMatrix(x) and p = Characteristic(x)));
  return frame;
end;

# The frame of the elements themselves, from the frame of their images in a
# view, and from their own function Element.
CGROUPS.Frames.OfPreimages := function(view, images, Element)
  local frame;
  frame := CGROUPS.Frames.New(images, Element, function(g)
    local image, pair;
    image := view.Image(g);
    if IsBool(image) then
      return fail;
    fi;
    pair := images.Coordinates(image);
    if pair = fail or not (view.faithful or Element(pair) = g) then
      return fail;
    fi;
    return pair;
  end);
  frame.searches := images.searches;
  return frame;
end;

# The frame for elements <x> and <y> with the orders and the relation of a
# shape.
CGROUPS.Frames.On := function(shape, x, y)
  local view, images;
  view := CGROUPS_View(One(x), [x, y]);
  images := CGROUPS.Frames.OfImages(view, shape, view.Image(x), view.Image(y),
                                    fail);
  if IsIdenticalObj(view.Image, IdFunc) then
    return images;
  fi;
  return CGROUPS.Frames.OfPreimages(view, images,
                                    CGROUPS.Frames.Spelling(x, y));
end;
