# Towers: arithmetic in a polycyclic presentation, at any size of exponent.
# GAP's collectors take time that grows with the exponents.
#
# A tower is a record with a list of levels. Level k adds the generator number k
# to the group of the lower levels, which it normalises. It is a record with
#   p, z      the relation g^p = z, where z lies in the lower levels. The value
#             of p is 0 if there is no such relation.
#   forward   the actions of g, g^2, g^4, ..., as far as they were needed. An
#             action lists the images of just those generators that it moves.
#   backward  the same for the inverse of g, whose first entry is fail if that
#             is not known. It is needed only where p = 0.
# An element is a normal word: its generators descend, and each exponent is
# reduced modulo p. Below, u and v are elements.
#
# Each step is an identity that the relations imply, so the results hold in the
# presented group even while the tower is not consistent. A step cannot be taken
# if it needs an unknown inverse action, or too large an exponent. Then it gives
# fail. Prefixed, Product, Power, LeftQuotient, Conjugate and Order accept fail
# for an element, and then give it too, except that any 0-th power is trivial.

CGROUPS.Towers := rec();

# The most bits of an exponent that no relative order reduces. It is the limit
# that the core has for the order of a group.
CGROUPS.Towers.maxBits := 2 ^ 17;

# The element g^<e> <u>, for the generator g of level <k> and <u> below it.
CGROUPS.Towers.Prefixed := function(tower, k, e, u)
  local level, word;
  level := tower.levels[k];
  if level.p > 0 and (e < 0 or e >= level.p) then
    u := CGROUPS.Towers.Product(tower,
      CGROUPS.Towers.Power(tower, level.z, (e - e mod level.p) / level.p), u);
    e := e mod level.p;
  fi;
  if e = 0 or u = fail then
    return u;
  elif level.p = 0 and Log2Int(e) > CGROUPS.Towers.maxBits then
    return fail;
  fi;
  word := [rec(g := k, e := e)];
  Append(word, u);
  return word;
end;

CGROUPS.Towers.Generator := {tower, k} ->
  CGROUPS.Towers.Prefixed(tower, k, 1, []);

# The element for any <word>, or its image under an <action>, which may be [].
CGROUPS.Towers.Value := function(tower, word, action)
  local u, s, power;
  u := [];
  for s in word{[Length(word), Length(word) - 1 .. 1]} do
    if IsBound(action[s.g]) then
      power := CGROUPS.Towers.Power(tower, action[s.g], s.e);
    else
      power := CGROUPS.Towers.Prefixed(tower, s.g, s.e, []);
    fi;
    u := CGROUPS.Towers.Product(tower, power, u);
  od;
  return u;
end;

# Whether an action moves any generator that occurs in <u>.
CGROUPS.Towers.Moves := function(action, u)
  local s;
  for s in u do
    if IsBound(action[s.g]) then
      return true;
    fi;
  od;
  return false;
end;

# The action of doing an <action> twice, or fail.
CGROUPS.Towers.Twice := function(tower, action)
  local twice, g, image;
  twice := [];
  for g in PositionsBound(action) do
    image := CGROUPS.Towers.Value(tower, action[g], action);
    if image = fail then
      return fail;
    elif image <> [rec(g := g, e := 1)] then
      twice[g] := image;
    fi;
  od;
  return twice;
end;

# The conjugate of <u> by g^<e>, for the generator g of a level <k> above it.
CGROUPS.Towers.Twisted := function(tower, k, e, u)
  local actions, bit;
  actions := tower.levels[k].forward;
  if not CGROUPS.Towers.Moves(actions[1], u) then
    return u;
  elif e < 0 then
    actions := tower.levels[k].backward;
  fi;
  e := AbsInt(e);
  bit := 1;
  while e > 0 and u <> fail do
    if not IsBound(actions[bit]) then
      actions[bit] := CGROUPS.Towers.Twice(tower, actions[bit - 1]);
    fi;
    if actions[bit] = fail then
      return fail;
    elif not CGROUPS.Towers.Moves(actions[bit], u) then
      break;
    elif IsOddInt(e) then
      u := CGROUPS.Towers.Value(tower, u, actions[bit]);
    fi;
    e := QuoInt(e, 2);
    bit := bit + 1;
  od;
  return u;
end;

# With g the highest generator, g^e u g^f v = g^(e + f) u^(g^f) v.
CGROUPS.Towers.Product := function(tower, u, v)
  local k, e;
  if u = fail or v = fail then
    return fail;
  elif Length(u) = 0 then
    return v;
  elif Length(v) = 0 then
    return u;
  fi;
  k := u[1].g;
  if v[1].g > k then
    k := v[1].g;
  fi;
  e := 0;
  if u[1].g = k then
    e := u[1].e;
    u := u{[2 .. Length(u)]};
  fi;
  if v[1].g = k then
    e := e + v[1].e;
    u := CGROUPS.Towers.Twisted(tower, k, v[1].e, u);
    v := v{[2 .. Length(v)]};
  fi;
  return CGROUPS.Towers.Prefixed(tower, k, e,
                                 CGROUPS.Towers.Product(tower, u, v));
end;

# The <n>-th power of <u>. In the loop that is always power * u^n.
CGROUPS.Towers.Power := function(tower, u, n)
  local power, top, rest, step;
  power := [];
  while n <> 0 and u <> [] do
    if u = fail or power = fail then
      return fail;
    elif n = 1 then
      return CGROUPS.Towers.Product(tower, power, u);
    fi;
    top := u[1];
    rest := u{[2 .. Length(u)]};
    if CGROUPS.Towers.Twisted(tower, top.g, top.e, rest) = rest then
      return CGROUPS.Towers.Product(tower, power, CGROUPS.Towers.Prefixed(tower,
        top.g, n * top.e, CGROUPS.Towers.Power(tower, rest, n)));
    elif n < 0 then
      u := CGROUPS.Towers.Product(tower, CGROUPS.Towers.Power(tower, rest, -1),
             CGROUPS.Towers.Prefixed(tower, top.g, -top.e, []));
      n := -n;
    else
      # The power to the relative order lies in a lower level. Squaring alone
      # would never get there if that order is odd.
      step := tower.levels[top.g].p / GcdInt(tower.levels[top.g].p, top.e);
      if step = 0 or step >= n then
        step := 2;
      fi;
      power := CGROUPS.Towers.Product(tower, power,
                 CGROUPS.Towers.Power(tower, u, n mod step));
      if step = 2 then
        u := CGROUPS.Towers.Product(tower, u, u);
      else
        u := CGROUPS.Towers.Power(tower, u, step);
      fi;
      n := QuoInt(n, step);
    fi;
  od;
  return power;
end;

CGROUPS.Towers.LeftQuotient := {tower, u, v} ->
  CGROUPS.Towers.Product(tower, CGROUPS.Towers.Power(tower, u, -1), v);

CGROUPS.Towers.Conjugate := function(tower, u, v)
  if v = [] then
    return u;
  fi;
  return CGROUPS.Towers.LeftQuotient(tower, v,
                                     CGROUPS.Towers.Product(tower, u, v));
end;

# A word for <u> in which each exponent has the least absolute value, or fail.
CGROUPS.Towers.Balanced := function(tower, u)
  local word, s, level;
  word := [];
  while u <> [] do
    if u = fail then
      return fail;
    fi;
    s := u[1];
    level := tower.levels[s.g];
    u := u{[2 .. Length(u)]};
    if level.p > 0 and 2 * s.e > level.p then
      s := rec(g := s.g, e := s.e - level.p);
      u := CGROUPS.Towers.Product(tower, level.z, u);
    fi;
    Add(word, s);
  od;
  return word;
end;

CGROUPS.Towers.Order := function(tower, u)
  local order, p;
  order := 1;
  while u <> [] do
    if u = fail then
      return fail;
    fi;
    p := tower.levels[u[1].g].p;
    if p = 0 then
      return infinity;
    fi;
    order := order * p / GcdInt(p, u[1].e);
    u := CGROUPS.Towers.Power(tower, u, p / GcdInt(p, u[1].e));
  od;
  return order;
end;
