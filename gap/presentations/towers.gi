# Arithmetic in a tower of cyclic extensions, at any size of exponent.
#
# Level k adds a generator g to the group of the lower levels. It is a record:
#   p, z     g^p = z, an element of the lower levels; p = 0 if there is no such.
#   squares  the images of the lower generators under g, g^2, g^4, ...
#   back     the same for the inverse of g, where p = 0 and they are known.
# An element is its list of exponents, the lowest level first, with no zero at
# the end. Each step is an identity that the relations imply, so results hold in
# the presented group even while the tower is not consistent.
#
# A step that cannot be taken sets the tower's component stuck, and returns
# anything.

CGROUPS.Towers := rec();

# No order may have more bits.
CGROUPS.Towers.maxBits := 2 ^ 17;

CGROUPS.Towers.Below := function(u, k)
  k := Minimum(k - 1, Length(u));
  while k > 0 and u[k] = 0 do
    k := k - 1;
  od;
  return u{[1 .. k]};
end;

# The element g^e u, for the generator g of level k and an element u below it.
CGROUPS.Towers.Raised := function(T, k, e, u)
  local level;
  level := T.levels[k];
  if level.p > 0 and (e < 0 or e >= level.p) then
    u := CGROUPS.Towers.Product(T,
           CGROUPS.Towers.Power(T, level.z, (e - e mod level.p) / level.p), u);
    e := e mod level.p;
  fi;
  if e = 0 then
    return u;
  elif level.p = 0 and Log2Int(e) > CGROUPS.Towers.maxBits then
    T.stuck := true;
    return u;
  fi;
  u := Concatenation(u, ListWithIdenticalEntries(k - Length(u), 0));
  u[k] := e;
  return u;
end;

CGROUPS.Towers.Applied := function(T, images, u)
  local image, k;
  image := [];
  for k in [Length(u), Length(u) - 1 .. 1] do
    if u[k] <> 0 then
      image := CGROUPS.Towers.Product(T, image,
                                    CGROUPS.Towers.Power(T, images[k], u[k]));
    fi;
  od;
  return image;
end;

# The conjugate of u by g^e, for the generator g of a level above it.
CGROUPS.Towers.Twisted := function(T, k, e, u)
  local squares, place;
  squares := T.levels[k].squares;
  if e < 0 and not IsEmpty(u) then
    squares := T.levels[k].back;
    T.stuck := T.stuck or IsEmpty(squares);
  fi;
  e := AbsInt(e);
  place := 1;
  while e > 0 and not IsEmpty(u) and not T.stuck do
    if not IsBound(squares[place]) then
      squares[place] := List(squares[place - 1],
                             v -> CGROUPS.Towers.Applied(T, squares[place - 1], v));
    fi;
    if squares[place] = T.levels[k].identity then
      break;
    elif IsOddInt(e) then
      u := CGROUPS.Towers.Applied(T, squares[place], u);
    fi;
    e := QuoInt(e, 2);
    place := place + 1;
  od;
  return u;
end;

CGROUPS.Towers.Product := function(T, u, v)
  local k, e, f;
  k := Length(u);
  if k = 0 then
    return v;
  elif Length(v) = 0 then
    return u;
  fi;
  e := u[k];
  f := 0;
  if Length(v) > k then
    k := Length(v);
    e := 0;
  else
    u := CGROUPS.Towers.Below(u, k);
  fi;
  if Length(v) = k then
    f := v[k];
    v := CGROUPS.Towers.Below(v, k);
    u := CGROUPS.Towers.Twisted(T, k, f, u);
  fi;
  return CGROUPS.Towers.Raised(T, k, e + f, CGROUPS.Towers.Product(T, u, v));
end;

CGROUPS.Towers.Power := function(T, u, n)
  local power, k, rest;
  power := [];
  while n <> 0 and Length(u) > 0 and not T.stuck do
    if n = 1 then
      return CGROUPS.Towers.Product(T, power, u);
    fi;
    k := Length(u);
    rest := CGROUPS.Towers.Below(u, k);
    if Length(rest) = 0 or CGROUPS.Towers.Twisted(T, k, u[k], rest) = rest then
      return CGROUPS.Towers.Product(T, power,
        CGROUPS.Towers.Raised(T, k, n * u[k], CGROUPS.Towers.Power(T, rest, n)));
    elif n < 0 then
      u := CGROUPS.Towers.Product(T, CGROUPS.Towers.Power(T, rest, -1),
                                CGROUPS.Towers.Raised(T, k, -u[k], []));
      n := -n;
    else
      # An odd relative order would never be squared away.
      rest := T.levels[k].p / GcdInt(T.levels[k].p, u[k]);
      if rest = 0 or rest >= n then
        rest := 2;
      fi;
      power := CGROUPS.Towers.Product(T, power,
                                    CGROUPS.Towers.Power(T, u, n mod rest));
      if rest = 2 then
        u := CGROUPS.Towers.Product(T, u, u);
      else
        u := CGROUPS.Towers.Power(T, u, rest);
      fi;
      n := QuoInt(n, rest);
    fi;
  od;
  return power;
end;

CGROUPS.Towers.Order := function(T, u)
  local order, p;
  order := 1;
  while Length(u) > 0 and not T.stuck do
    p := T.levels[Length(u)].p;
    if p = 0 then
      return infinity;
    fi;
    p := p / GcdInt(p, Last(u));
    order := order * p;
    u := CGROUPS.Towers.Power(T, u, p);
  od;
  return order;
end;

# The value of a word in the generators of the levels.
CGROUPS.Towers.Value := function(T, word)
  local u, s;
  u := [];
  for s in Reversed(word) do
    u := CGROUPS.Towers.Product(T, CGROUPS.Towers.Raised(T, s.g, s.e, []), u);
  od;
  return u;
end;

CGROUPS.Towers.Word := u ->
  List(Reversed(PositionsProperty(u, e -> e <> 0)),
       k -> rec(g := k, e := u[k]));
