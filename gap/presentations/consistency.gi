# Turns a chain into a consistent tower that presents the same group.
#
# A defect is an element that the relators force to be trivial, but whose normal
# form is not. It becomes a relator that lowers a relative order, and the tower
# is built again. A tower with no defect satisfies every relator, and its own
# relations follow from them: so it is the presented group.

CGROUPS.Consistency := rec();

# The generator of level k as an element.
CGROUPS.Towers.Generator := {T, k} -> CGROUPS.Towers.Raised(T, k, 1, []);

CGROUPS.Towers.LeftQuotient := {T, u, v} ->
  CGROUPS.Towers.Product(T, CGROUPS.Towers.Power(T, v, -1), u);

CGROUPS.Towers.Conjugate := {T, u, v} ->
  CGROUPS.Towers.LeftQuotient(T, CGROUPS.Towers.Product(T, u, v), v);

CGROUPS.Consistency.Demand := function(T, u, v)
  if u <> v then
    Add(T.defects, CGROUPS.Towers.LeftQuotient(T, u, v));
  fi;
end;

# The next level, with the gcd of its power rules. Powers of g commute.
CGROUPS.Consistency.NewLevel := function(T, rules)
  local level, rule, euclid;
  level := rec(p := 0, z := [], back := [], identity :=
    List([1 .. Length(T.levels)], k -> CGROUPS.Towers.Generator(T, k)));
  for rule in rules.powers do
    euclid := Gcdex(level.p, rule.e);
    level.p := euclid.gcd;
    level.z := CGROUPS.Towers.Product(T,
      CGROUPS.Towers.Power(T, level.z, euclid.coeff1),
      CGROUPS.Towers.Power(T, CGROUPS.Towers.Value(T, rule.value), euclid.coeff2));
  od;
  return level;
end;

# A power of an exponent, modulo an order that may be infinity.
CGROUPS.Consistency.ExponentPower := function(T, r, n, order)
  if order <> infinity then
    return PowerModInt(r, n, order);
  elif AbsInt(r) = 1 then
    return r ^ (n mod 2);
  elif n * Log2Int(r) > CGROUPS.Towers.maxBits then
    T.stuck := true;
    return 1;
  fi;
  return r ^ n;
end;

# The conjugate of y by g, if g^f takes y^u to y^v.
CGROUPS.Consistency.PowerImage := function(T, level, y, f, u, v)
  local order, Power, times;
  order := CGROUPS.Towers.Order(T, y);
  Power := {r, n} ->
    CGROUPS.Towers.Power(T, y, CGROUPS.Consistency.ExponentPower(T, r, n, order));
  if order <> infinity and GcdInt(u, order) = 1 then
    v := v / u mod order;
  elif AbsInt(u) = 1 then
    v := v * u;
  else
    # After p steps y^(u^p) has gone to y^(v^p), which may make u a unit.
    CGROUPS.Consistency.Demand(T, Power(v, level.p), CGROUPS.Towers.Conjugate(T,
      Power(u, level.p), CGROUPS.Towers.Power(T, level.z, f)));
    T.stuck := T.stuck or IsEmpty(T.defects);
    return y;
  fi;
  if level.p = 0 then
    return Power(v, 1);
  fi;
  times := PowerModInt(f, -1, level.p);
  return CGROUPS.Towers.Conjugate(T, Power(v, times),
           CGROUPS.Towers.Power(T, level.z, (1 - f * times) / level.p));
end;

# The conjugates of the lower generators by that of the next level.
CGROUPS.Consistency.LevelImages := function(T, level, rules)
  local images, Z, Image, rule, s, value;
  images := ShallowCopy(level.identity);
  if level.p = 1 then
    return images;
  fi;
  Z := k -> CGROUPS.Towers.Power(T, level.z, k / Maximum(level.p, 1));
  Image := word -> Iterated(Concatenation([[]],
    List(word, s -> CGROUPS.Towers.Power(T, images[s.g], s.e))),
    {u, v} -> CGROUPS.Towers.Product(T, u, v));
  for rule in rules do
    s := rule.U[rule.at];
    if rule.plain then
      value := CGROUPS.Towers.LeftQuotient(T,
        CGROUPS.Towers.Value(T, CGROUPS.Words.Inverse(rule.V)), Z(rule.e + rule.f));
      value := CGROUPS.Towers.Conjugate(T, value, Z(1 - rule.f));
      value := CGROUPS.Towers.Product(T,
        CGROUPS.Towers.LeftQuotient(T, value, Image(rule.U{[1 .. rule.at - 1]})),
        Image(CGROUPS.Words.Inverse(rule.U{[rule.at + 1 .. Length(rule.U)]})));
      images[s.g] := CGROUPS.Towers.Power(T, value, s.e);
    else
      T.stuck := T.stuck or not IsEmpty(Z(rule.e + rule.f));
      images[s.g] := CGROUPS.Consistency.PowerImage(T, level, images[s.g], rule.f,
                                        s.e, -rule.V[1].e);
    fi;
  od;
  return images;
end;

# The action of the top level must respect the relations below it, and fix z.
CGROUPS.Consistency.CheckAction := function(T, level, images)
  local live, j, i;
  live := Filtered([1 .. Length(images)], j -> T.levels[j].p <> 1);
  for j in live do
    CGROUPS.Consistency.Demand(T, CGROUPS.Towers.Power(T, images[j], T.levels[j].p),
                   CGROUPS.Towers.Applied(T, images, T.levels[j].z));
    for i in Filtered(live, i -> i < j) do
      CGROUPS.Consistency.Demand(T, CGROUPS.Towers.Product(T, images[i], images[j]),
        CGROUPS.Towers.Product(T, images[j],
                       CGROUPS.Towers.Applied(T, images, T.levels[j].squares[1][i])));
    od;
  od;
  CGROUPS.Consistency.Demand(T, CGROUPS.Towers.Applied(T, images, level.z), level.z);
end;

# The inverse action of a level of infinite order, where that takes each
# generator to a power of itself. A generator has the order of its conjugate.
CGROUPS.Consistency.InvertAction := function(T, level, images)
  local back, k, y, order, r;
  back := ShallowCopy(level.identity);
  for k in Filtered([1 .. Length(images)], k -> T.levels[k].p <> 1) do
    y := level.identity[k];
    order := CGROUPS.Towers.Order(T, images[k]);
    if order <> infinity then
      CGROUPS.Consistency.Demand(T, CGROUPS.Towers.Power(T, y, order), []);
    fi;
    if Length(images[k]) <> k then
      return;
    fi;
    r := images[k][k];
    if order <> infinity and GcdInt(r, order) = 1 then
      back[k] := CGROUPS.Towers.Power(T, y, PowerModInt(r, -1, order));
    elif AbsInt(r) = 1 then
      back[k] := images[k];
    else
      return;
    fi;
    if CGROUPS.Towers.Applied(T, images, back[k]) <> y then
      return;
    fi;
  od;
  level.back := [back];
end;

# Adds a level, and stops at the first kind of check that finds a defect. The
# cheap checks come first, since they may keep the numbers of the last one
# small.
CGROUPS.Consistency.Extend := function(T, link, relators)
  local k, level, images, Sound, word, y;
  k := Length(T.levels) + 1;
  Sound := {} -> IsEmpty(T.defects) and not T.stuck;
  level := CGROUPS.Consistency.NewLevel(T, CGROUPS.Chains.Rules(relators, k));
  images := CGROUPS.Consistency.LevelImages(T, level, link.rules);
  level.squares := [images];
  T.levels[k] := level;
  if Sound() and level.p <> 1 then
    CGROUPS.Consistency.CheckAction(T, level, images);
  fi;
  if Sound() and level.p = 0 then
    CGROUPS.Consistency.InvertAction(T, level, images);
  fi;
  for word in relators do
    if Sound() then
      if level.p = 0 and ForAll(word, s -> s.g < k or s.e < 0) then
        word := CGROUPS.Words.Inverse(word);
      fi;
      CGROUPS.Consistency.Demand(T, CGROUPS.Towers.Value(T, word), []);
      # Without the inverse action, another relator may still give an order.
      if T.stuck and IsEmpty(level.back) and level.p = 0 then
        T.stuck := false;
        T.defects := [];
      fi;
    fi;
  od;
  if Sound() and level.p > 1 then
    for y in level.identity do
      CGROUPS.Consistency.Demand(T, CGROUPS.Towers.Twisted(T, k, level.p, y),
                     CGROUPS.Towers.Conjugate(T, y, level.z));
    od;
  fi;
  T.stuck := T.stuck or (Sound() and level.p = 0 and IsEmpty(level.back));
end;

# The tower of a chain, or fail. Its component letters gives each generator of
# the presentation as a word in those of the levels.
CGROUPS.Consistency.Tower := function(chain, relators)
  local T, Spell, k, link, own, word;
  chain := StructuralCopy(Reversed(chain));
  T := rec(levels := [], defects := [], stuck := false, letters := []);
  for k in [1 .. Length(chain)] do
    T.letters[chain[k].g] := [rec(g := k, e := chain[k].sign)];
  od;
  Spell := word -> CGROUPS.Words.Substituted(word, T.letters, infinity);
  for link in chain do
    link.rules := List(link.rules, rule -> rec(e := rule.e, f := rule.f,
      at := rule.at, plain := rule.plain, U := Spell(rule.U),
      V := Spell(rule.V)));
  od;
  own := List(chain, _ -> []);
  for word in List(relators, Spell) do
    Add(own[Maximum(List(word, s -> s.g))], word);
  od;
  while Length(T.levels) < Length(chain) do
    k := Length(T.levels) + 1;
    CGROUPS.Consistency.Extend(T, chain[k], own[k]);
    if T.stuck then
      return fail;
    elif not IsEmpty(T.defects) then
      # Only a tower that is not yet consistent can cancel a defect.
      T.defects := Filtered(T.defects, u -> not IsEmpty(u));
      if IsEmpty(T.defects) then
        return fail;
      fi;
      for word in T.defects do
        Add(own[Length(word)], CGROUPS.Towers.Word(word));
      od;
      T.levels := T.levels{[1 .. Minimum(List(T.defects, Length)) - 1]};
      T.defects := [];
    fi;
  od;
  return T;
end;
