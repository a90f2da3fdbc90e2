# Turns a chain into a consistent tower that presents the same group.
#
# The levels are added from the bottom, and each is checked. A defect is an
# element that the relators force to be trivial, but whose normal word is not
# empty. It becomes a relator, which lowers a relative order, and the tower is
# built again from there. A tower with no defect satisfies every relator, and
# its own relations follow from them: so it is the presented group.

CGROUPS.Consistency := rec();

# Records a defect unless the elements <u> and <v> are equal, as they must be.
CGROUPS.Consistency.Demand := function(tower, u, v)
  if u <> v then
    Add(tower.defects, CGROUPS.Towers.LeftQuotient(tower, v, u));
  fi;
end;

# The next level, without its action. Its relation g^p = z combines all power
# rules by Euclid's algorithm.
CGROUPS.Consistency.NewLevel := function(tower, rules)
  local level, rule, euclid;
  level := rec(p := 0, z := [], backward := []);
  for rule in rules.powers do
    euclid := Gcdex(level.p, rule.e);
    level.p := euclid.gcd;
    level.z := CGROUPS.Towers.Product(tower,
      CGROUPS.Towers.Power(tower, level.z, euclid.coeff1),
      CGROUPS.Towers.Power(tower, CGROUPS.Towers.Value(tower, rule.value, []),
                           euclid.coeff2));
  od;
  return level;
end;

# The element g^<e>, for the generator g of a new level and a multiple <e> of p.
CGROUPS.Consistency.PowerOfTop := {tower, level, e} ->
  CGROUPS.Towers.Power(tower, level.z, e / Maximum(level.p, 1));

# The conjugate of the generator <y> by that of a new level, g, given that g^<f>
# takes y^<u> to y^<v>.
CGROUPS.Consistency.PowerImage := function(tower, level, y, f, u, v)
  local order, Power, ratio, times;
  order := CGROUPS.Towers.Order(tower, y);
  # The element y^(r^n).
  Power := function(r, n)
    if order <> infinity then
      return CGROUPS.Towers.Power(tower, y, PowerModInt(r, n, order));
    elif AbsInt(r) = 1 then
      return CGROUPS.Towers.Power(tower, y, r ^ (n mod 2));
    elif n * Log2Int(r) > CGROUPS.Towers.maxBits then
      tower.stuck := true;
      return y;
    fi;
    return CGROUPS.Towers.Power(tower, y, r ^ n);
  end;
  if order <> infinity and GcdInt(u, order) = 1 then
    ratio := v / u mod order;
  elif AbsInt(u) = 1 then
    ratio := v * u;
  else
    # After p steps y^(u^p) has gone to y^(v^p). That defect may make u a unit.
    CGROUPS.Consistency.Demand(tower, Power(v, level.p),
      CGROUPS.Towers.Conjugate(tower, Power(u, level.p),
                               CGROUPS.Towers.Power(tower, level.z, f)));
    tower.stuck := tower.stuck or IsEmpty(tower.defects);
    return y;
  fi;
  if level.p = 0 then
    return Power(ratio, 1);
  fi;
  # Then g is a power of g^f, up to a power of z.
  times := PowerModInt(f, -1, level.p);
  return CGROUPS.Towers.Conjugate(tower, Power(ratio, times),
    CGROUPS.Consistency.PowerOfTop(tower, level, 1 - f * times));
end;

# The action of a new level, by solving each of the <rules> of its link for the
# one conjugate that it does not yet know.
CGROUPS.Consistency.Action := function(tower, level, rules)
  local action, Top, rule, s, image, k;
  action := [];
  Top := e -> CGROUPS.Consistency.PowerOfTop(tower, level, e);
  for rule in Filtered(rules, _ -> level.p <> 1) do
    s := rule.U[rule.at];
    if rule.plain then
      image := CGROUPS.Towers.Conjugate(tower, CGROUPS.Towers.LeftQuotient(
        tower, Top(rule.e + rule.f),
        CGROUPS.Towers.Value(tower, CGROUPS.Words.Inverse(rule.V), [])),
        Top(1 - rule.f));
      # That is the conjugate of U. Now take off what stands around s.
      image := CGROUPS.Towers.LeftQuotient(tower,
        CGROUPS.Towers.Value(tower, rule.U{[1 .. rule.at - 1]}, action), image);
      image := CGROUPS.Towers.Product(tower, image, CGROUPS.Towers.Value(tower,
        CGROUPS.Words.Inverse(rule.U{[rule.at + 1 .. Length(rule.U)]}),
        action));
      action[s.g] := CGROUPS.Towers.Power(tower, image, s.e);
    else
      tower.stuck := tower.stuck or not IsEmpty(Top(rule.e + rule.f));
      action[s.g] := CGROUPS.Consistency.PowerImage(tower, level,
        CGROUPS.Towers.Generator(tower, s.g), rule.f, s.e, -rule.V[1].e);
    fi;
  od;
  for k in PositionsBound(action) do
    if tower.levels[k].p = 1 or action[k] = [rec(g := k, e := 1)] then
      Unbind(action[k]);
    fi;
  od;
  return action;
end;

# The action of the top level must respect the relations of the <lower> levels,
# and fix z. A relation in which it moves no generator needs no check.
CGROUPS.Consistency.CheckAction := function(tower, level, lower)
  local action, moved, Image, j, below, partners, i, conjugate;
  action := level.forward[1];
  moved := PositionsBound(action);
  Image := u -> CGROUPS.Towers.Value(tower, u, action);
  for j in Filtered(lower, _ -> not IsEmpty(moved)) do
    below := tower.levels[j];
    CGROUPS.Consistency.Demand(tower, Image([rec(g := j, e := below.p)]),
                               Image(below.z));
    partners := lower;
    if not j in moved then
      partners := Union(moved, PositionsBound(below.forward[1]));
    fi;
    for i in Filtered(partners, i -> i < j) do
      conjugate := GetWithDefault(below.forward[1], i, [rec(g := i, e := 1)]);
      CGROUPS.Consistency.Demand(tower,
        Image([rec(g := i, e := 1), rec(g := j, e := 1)]),
        Image(Concatenation([rec(g := j, e := 1)], conjugate)));
    od;
  od;
  CGROUPS.Consistency.Demand(tower, Image(level.z), level.z);
end;

# Stores the inverse action of a top level of infinite order, where the action
# takes each generator to a power of itself. A generator has the order of its
# conjugate, which may show a defect.
CGROUPS.Consistency.InvertAction := function(tower, level)
  local action, inverse, k, y, order, r;
  action := level.forward[1];
  inverse := [];
  for k in PositionsBound(action) do
    y := CGROUPS.Towers.Generator(tower, k);
    order := CGROUPS.Towers.Order(tower, action[k]);
    if order <> infinity then
      CGROUPS.Consistency.Demand(tower, CGROUPS.Towers.Power(tower, y, order),
                                 []);
    fi;
    if IsEmpty(action[k]) or action[k][1].g <> k then
      return;
    fi;
    r := action[k][1].e;
    if order <> infinity and GcdInt(r, order) = 1 then
      inverse[k] := CGROUPS.Towers.Power(tower, y, PowerModInt(r, -1, order));
    elif AbsInt(r) = 1 then
      inverse[k] := action[k];
    else
      return;
    fi;
    if CGROUPS.Towers.Value(tower, inverse[k], action) <> y then
      return;
    fi;
  od;
  level.backward := [inverse];
end;

# Adds the level for a link and for the <relators> that it is the top of. This
# stops at the first kind of check that finds a defect. The cheap checks come
# first, since their defects may keep the numbers of the last one small.
CGROUPS.Consistency.Extend := function(tower, link, relators)
  local k, lower, level, IsSound, word, i, y;
  k := Length(tower.levels) + 1;
  lower := Filtered([1 .. k - 1], i -> tower.levels[i].p <> 1);
  IsSound := {} -> IsEmpty(tower.defects) and not tower.stuck;
  level := CGROUPS.Consistency.NewLevel(tower,
                                        CGROUPS.Chains.Rules(relators, k));
  level.forward := [CGROUPS.Consistency.Action(tower, level, link.rules)];
  tower.levels[k] := level;
  if IsSound() and level.p <> 1 then
    CGROUPS.Consistency.CheckAction(tower, level, lower);
  fi;
  if IsSound() and level.p = 0 then
    CGROUPS.Consistency.InvertAction(tower, level);
  fi;
  for word in relators do
    if IsSound() then
      if level.p = 0 and ForAll(word, s -> s.g < k or s.e < 0) then
        word := CGROUPS.Words.Inverse(word);
      fi;
      CGROUPS.Consistency.Demand(tower, CGROUPS.Towers.Value(tower, word, []),
                                 []);
      # Without the inverse action, another relator may still give an order.
      if tower.stuck and IsEmpty(level.backward) and level.p = 0 then
        tower.stuck := false;
        tower.defects := [];
      fi;
    fi;
  od;
  # The p-th power of the action must be conjugation by z.
  if IsSound() and level.p > 1 then
    for i in lower do
      y := [rec(g := i, e := 1)];
      CGROUPS.Consistency.Demand(tower,
        CGROUPS.Towers.Twisted(tower, k, level.p, y),
        CGROUPS.Towers.Conjugate(tower, y, level.z));
    od;
  fi;
  if IsSound() and level.p = 0 and IsEmpty(level.backward) then
    tower.stuck := true;
  fi;
end;

# The tower of a chain, or fail if it gets stuck. Its further component letters
# gives each generator of the presentation as a word in those of the levels.
CGROUPS.Consistency.Tower := function(chain, relators)
  local links, tower, Spell, k, own, word, defects;
  links := List(Reversed(chain), ShallowCopy);
  tower := rec(levels := [], defects := [], stuck := false, letters := []);
  Spell := word -> CGROUPS.Words.Substituted(word, tower.letters, infinity);
  for k in [1 .. Length(links)] do
    tower.letters[links[k].g] := [rec(g := k, e := links[k].sign)];
    links[k].rules := List(links[k].rules, rule -> rec(e := rule.e, f := rule.f,
      at := rule.at, plain := rule.plain, U := Spell(rule.U),
      V := Spell(rule.V)));
  od;
  own := List(links, _ -> []);
  for word in List(relators, Spell) do
    Add(own[MaximumList(List(word, s -> s.g))], word);
  od;
  while Length(tower.levels) < Length(links) do
    k := Length(tower.levels) + 1;
    CGROUPS.Consistency.Extend(tower, links[k], own[k]);
    # In a tower that is not yet consistent, a defect can cancel to nothing.
    defects := Filtered(tower.defects, u -> not IsEmpty(u));
    if tower.stuck or (IsEmpty(defects) and not IsEmpty(tower.defects)) then
      return fail;
    fi;
    for word in defects do
      Add(own[word[1].g], word);
      k := Minimum(k, word[1].g - 1);
    od;
    tower.levels := tower.levels{[1 .. k]};
    tower.defects := [];
  od;
  return tower;
end;
