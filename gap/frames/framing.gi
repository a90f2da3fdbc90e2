# Frames for given elements x and y, of any kind. Their coordinates come from
# logarithms in a view.

CGROUPS.Framing := rec();

# The function from a pair to x^i y^j.
CGROUPS.Framing.Spelling := function(x, y)
  local PowerX, PowerY;
  PowerX := CGROUPS.Powers.Of(x);
  PowerY := CGROUPS.Powers.Of(y);
  return pair -> PowerX(pair.i) * PowerY(pair.j);
end;

# The cyclic group of an image <g> of a view, of this <order>. It is a record
# with that element, and the functions Power and Log. The latter is the view's
# logarithm for this <period>, which is made when it is first needed.
CGROUPS.Framing.Cyclic := function(view, g, order, period)
  local Logarithm;
  return rec(element := g, Power := CGROUPS.Powers.Of(g), Log := function(h)
    if not IsBound(Logarithm) then
      Logarithm := CGROUPS.Views.Logarithm(view, g, order, period);
    fi;
    return Logarithm(h);
  end);
end;

# Past this prime, a search for a logarithm takes thousands of products.
CGROUPS.Framing.searchLimit := 2 ^ 24;

# The frame for images of a view, where <x> and <y> are their cyclic groups.
CGROUPS.Framing.OfImages := function(view, shape, x, y)
  local frame;
  frame := CGROUPS.Frames.New(shape, pair -> x.Power(pair.i) * y.Power(pair.j),
  function(g)
    local i, j, power;
    if g = x.element then
      return CGROUPS.Pairs.X(shape);
    elif g = y.element then
      return CGROUPS.Pairs.Y(shape);
    fi;
    # Comm(x, x^i y^j) = y^(j (1 - r)), and 1 - r is a unit.
    j := 0;
    power := g;
    if shape.b > 1 then
      j := y.Log(Comm(x.element, g));
      if j = fail then
        return fail;
      elif j <> 0 then
        j := j / (1 - shape.r) mod shape.b;
        power := g * y.Power(-j mod shape.b);
      fi;
    fi;
    if power = One(g) then
      return rec(i := 0, j := j);
    fi;
    i := x.Log(power);
    # This one comparison checks both logarithms.
    if i = fail or x.Power(i) <> power then
      return fail;
    fi;
    return rec(i := i, j := j);
  end);
  frame.searches := view.searches
    and shape.a * shape.b > CGROUPS.Framing.searchLimit
    and ForAny(CGROUPS.Shapes.AllPrimes(frame),
      p -> p > CGROUPS.Framing.searchLimit
           and not (IsMatrix(x.element) and p = Characteristic(x.element)));
  return frame;
end;

# The frame of the elements themselves, from the frame of their images in a
# view, and from their own function Element.
CGROUPS.Framing.OfPreimages := function(view, images, Element)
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
CGROUPS.Framing.On := function(shape, x, y)
  local view, images;
  view := CGROUPS_View(One(x), [x, y]);
  images := CGROUPS.Framing.OfImages(view, shape,
    CGROUPS.Framing.Cyclic(view, view.Image(x), shape.a, 1),
    CGROUPS.Framing.Cyclic(view, view.Image(y), shape.b, shape.a));
  if IsIdenticalObj(view.Image, IdFunc) then
    return images;
  fi;
  return CGROUPS.Framing.OfPreimages(view, images,
                                     CGROUPS.Framing.Spelling(x, y));
end;
