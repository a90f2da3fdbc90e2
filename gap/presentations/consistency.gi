# Turns a chain into a consistent tower that presents the same group.
#
# The levels are added from the bottom, and each is checked. A defect is an
# element that the relators force to be trivial, but whose normal word is not
# empty. It becomes a relator, which lowers a relative order, and the tower is
# built again from there. A tower with no defect satisfies every relator, and
# its own relations follow from them: so it is the presented group.
#
# The checks are those of the theorem on cyclic extensions: a new level gives a
# group if its action is an automorphism of the lower levels that fixes z, and
# whose p-th power is conjugation by z. Where p = 0 the action need only be
# invertible. The rebuilding ends, as the first exponent of a defect lies below
# the relative order of its generator, which falls to their gcd.
#
# So a relative order only ever falls to a divisor, where every number divides
# 0. The congruences for which chains.gi chose a rule therefore go on holding.

CGROUPS.Consistency := rec();

# The defects of some <equations>, which are pairs of elements that must be
# equal. The result is fail if one cannot be computed. In a tower that is not
# yet consistent, unequal sides can cancel. Those are dropped, and if no other
# defect is left the result is fail too, since there is no way forward.
CGROUPS.Consistency.Defects := function(tower, equations)
  local defects;
  if ForAny(equations, sides -> fail in sides) then
    return fail;
  fi;
  defects := List(Filtered(equations, sides -> sides[1] <> sides[2]),
    sides -> CGROUPS.Towers.LeftQuotient(tower, sides[2], sides[1]));
  if fail in defects or Set(defects) = [[]] then
    return fail;
  fi;
  return Filtered(defects, u -> u <> []);
end;

# The next level, without its action. Its relation g^p = z combines all power
# relations among the <facts> by Euclid's algorithm.
CGROUPS.Consistency.NewLevel := function(tower, facts)
  local level, power, euclid;
  level := rec(p := 0, z := [], backward := [fail]);
  for power in facts.powers do
    euclid := Gcdex(level.p, power.e);
    level.p := euclid.gcd;
    level.z := CGROUPS.Towers.Product(tower,
      CGROUPS.Towers.Power(tower, level.z, euclid.coeff1),
      CGROUPS.Towers.Power(tower, CGROUPS.Towers.Value(tower, power.value, []),
                           euclid.coeff2));
  od;
  return level;
end;

# The element g^<e>, for the generator g of a new level and a multiple <e> of p.
CGROUPS.Consistency.PowerOfTop := function(tower, level, e)
  Assert(1, e mod Maximum(level.p, 1) = 0);
  return CGROUPS.Towers.Power(tower, level.z, e / Maximum(level.p, 1));
end;

# The element <y>^(<r>^<n>), or fail.
CGROUPS.Consistency.RepeatedPower := function(tower, y, r, n)
  local order;
  order := CGROUPS.Towers.Order(tower, y);
  if IsInt(order) then
    return CGROUPS.Towers.Power(tower, y, PowerModInt(r, n, order));
  elif AbsInt(r) = 1 then
    return CGROUPS.Towers.Power(tower, y, r ^ (n mod 2));
  elif n * Log2Int(r) > CGROUPS.Towers.maxBits then
    return fail;
  fi;
  return CGROUPS.Towers.Power(tower, y, r ^ n);
end;

# The next three are for a scaling <rule>. It says that g^f takes y^u to y^v,
# where g is the generator of the new <level>.

# A record with y, u and v, and with the ratio v / u modulo the order of y. That
# is fail unless u is a unit. The whole is fail if the rule does not say this,
# since its two powers of g do not cancel.
CGROUPS.Consistency.ReadRule := function(tower, level, rule)
  local read, order;
  if CGROUPS.Consistency.PowerOfTop(tower, level, rule.e + rule.f) <> [] then
    return fail;
  fi;
  read := rec(y := CGROUPS.Towers.Generator(tower, rule.U[1].g),
              u := rule.U[1].e, v := -rule.V[1].e, ratio := fail);
  order := CGROUPS.Towers.Order(tower, read.y);
  if IsInt(order) and GcdInt(read.u, order) = 1 then
    read.ratio := read.v / read.u mod order;
  elif AbsInt(read.u) = 1 then
    read.ratio := read.v * read.u;
  fi;
  return read;
end;

# After p steps y^(u^p) has gone to y^(v^p). Where u is no unit, this gives that
# equation in a list, since its defect may lower the order of y until u is one.
CGROUPS.Consistency.UnitEquations := function(tower, level, rule)
  local read;
  read := CGROUPS.Consistency.ReadRule(tower, level, rule);
  if read = fail or read.ratio <> fail then
    return [];
  fi;
  return [[CGROUPS.Consistency.RepeatedPower(tower, read.y, read.v, level.p),
    CGROUPS.Towers.Conjugate(tower,
      CGROUPS.Consistency.RepeatedPower(tower, read.y, read.u, level.p),
      CGROUPS.Towers.Power(tower, level.z, rule.f))]];
end;

# The conjugate of y by g, or fail. With t f = 1 modulo p, g is (g^f)^t times
# g^(1 - f t). The first takes y to y^(ratio^t), and the second is a power of z.
CGROUPS.Consistency.ScaledImage := function(tower, level, rule)
  local read, times;
  read := CGROUPS.Consistency.ReadRule(tower, level, rule);
  if read = fail or read.ratio = fail then
    return fail;
  elif level.p = 0 then
    return CGROUPS.Consistency.RepeatedPower(tower, read.y, read.ratio, 1);
  fi;
  times := PowerModInt(rule.f, -1, level.p);
  return CGROUPS.Towers.Conjugate(tower,
    CGROUPS.Consistency.RepeatedPower(tower, read.y, read.ratio, times),
    CGROUPS.Consistency.PowerOfTop(tower, level, 1 - rule.f * times));
end;

# The conjugate that a plain <rule> gives, or fail. The <action> so far has
# those of the other generators in its word U.
#
# The relator g^e U g^f V gives U^(g^f) = g^-(e + f) V^-1. Conjugating that by
# g^(1 - f), which lies in the lower levels, gives U^g. That is the product of
# what stands before, the wanted conjugate or its inverse, and what is after.
CGROUPS.Consistency.PlainImage := function(tower, level, rule, action)
  local Top, ofU, before, after;
  Top := e -> CGROUPS.Consistency.PowerOfTop(tower, level, e);
  ofU := CGROUPS.Towers.Conjugate(tower,
    CGROUPS.Towers.LeftQuotient(tower, Top(rule.e + rule.f),
      CGROUPS.Towers.Value(tower, CGROUPS.Words.Inverse(rule.V), [])),
    Top(1 - rule.f));
  before := CGROUPS.Towers.Value(tower, rule.U{[1 .. rule.at - 1]}, action);
  after := CGROUPS.Towers.Value(tower,
    CGROUPS.Words.Inverse(rule.U{[rule.at + 1 .. Length(rule.U)]}), action);
  return CGROUPS.Towers.Power(tower, CGROUPS.Towers.Product(tower,
    CGROUPS.Towers.LeftQuotient(tower, before, ofU), after), rule.U[rule.at].e);
end;

# The action of a new level, or fail. Each of the <rules> of its link is solved
# for the one conjugate that is not yet known.
CGROUPS.Consistency.Action := function(tower, level, rules)
  local action, rule, k;
  action := [];
  for rule in rules do
    k := rule.U[rule.at].g;
    if rule.plain then
      action[k] := CGROUPS.Consistency.PlainImage(tower, level, rule, action);
    else
      action[k] := CGROUPS.Consistency.ScaledImage(tower, level, rule);
    fi;
    if action[k] = fail then
      return fail;
    fi;
  od;
  for k in PositionsBound(action) do
    if tower.levels[k].p = 1 or action[k] = [rec(g := k, e := 1)] then
      Unbind(action[k]);
    fi;
  od;
  return action;
end;

# The inverse of an <action>, or fail. This guesses each generator's preimage
# from the first exponent of its image, and checks the guess. That the action is
# onto suffices, as polycyclic groups are Hopfian.
CGROUPS.Consistency.InverseAction := function(tower, action)
  local inverse, k, y, order, r;
  inverse := [];
  for k in PositionsBound(action) do
    if IsEmpty(action[k]) or action[k][1].g <> k then
      return fail;
    fi;
    y := CGROUPS.Towers.Generator(tower, k);
    order := CGROUPS.Towers.Order(tower, action[k]);
    r := action[k][1].e;
    if IsInt(order) and GcdInt(r, order) = 1 then
      inverse[k] := CGROUPS.Towers.Power(tower, y, PowerModInt(r, -1, order));
    elif AbsInt(r) = 1 then
      inverse[k] := action[k];
    else
      return fail;
    fi;
    if inverse[k] = fail or CGROUPS.Towers.Value(tower, inverse[k], action) <> y
        then
      return fail;
    fi;
  od;
  return inverse;
end;

# The positions of the levels below the top whose generators are not redundant.
CGROUPS.Consistency.Lower := tower ->
  Filtered([1 .. Length(tower.levels) - 1], i -> tower.levels[i].p <> 1);

# The next four are the checks of the top <level>. Each gives a list of
# equations. The <relators> are those whose highest generator is that level's.

# The action must respect the relations of the lower levels, and fix z. A
# relation in which it moves no generator needs no check.
CGROUPS.Consistency.ActionEquations := function(tower, level, _)
  local action, moved, lower, Image, equations, j, below, partners, i;
  action := level.forward[1];
  moved := PositionsBound(action);
  if IsEmpty(moved) then
    return [];
  fi;
  lower := CGROUPS.Consistency.Lower(tower);
  Image := u -> CGROUPS.Towers.Value(tower, u, action);
  equations := [[Image(level.z), level.z]];
  for j in lower do
    below := tower.levels[j];
    Add(equations, [Image([rec(g := j, e := below.p)]), Image(below.z)]);
    partners := lower;
    if not j in moved then
      partners := Union(moved, PositionsBound(below.forward[1]));
    fi;
    for i in Filtered(partners, i -> i < j) do
      Add(equations, [Image([rec(g := i, e := 1), rec(g := j, e := 1)]),
        Image(Concatenation([rec(g := j, e := 1)],
          GetWithDefault(below.forward[1], i, [rec(g := i, e := 1)])))]);
    od;
  od;
  return equations;
end;

# A generator has the order of its conjugate. Where p > 0 that follows from
# PowerEquations.
CGROUPS.Consistency.OrderEquations := function(tower, level, _)
  local equations, k, order;
  equations := [];
  if level.p = 0 then
    for k in PositionsBound(level.forward[1]) do
      order := CGROUPS.Towers.Order(tower, level.forward[1][k]);
      if IsInt(order) then
        Add(equations, [CGROUPS.Towers.Prefixed(tower, k, order, []), []]);
      fi;
    od;
  fi;
  return equations;
end;

# The relators must be trivial. This stops at the first that is not. Without the
# inverse action some cannot be computed, but another may still give an order.
CGROUPS.Consistency.RelatorEquations := function(tower, level, relators)
  local lacksInverse, word, value;
  lacksInverse := level.p = 0 and level.backward[1] = fail;
  for word in relators do
    # With positive exponents of g, only the forward action is needed.
    if level.p = 0
        and ForAll(word, s -> s.g < Length(tower.levels) or s.e < 0) then
      word := CGROUPS.Words.Inverse(word);
    fi;
    value := CGROUPS.Towers.Value(tower, word, []);
    if value <> [] and not (value = fail and lacksInverse) then
      return [[value, []]];
    fi;
  od;
  return [];
end;

# The p-th power of the action must be conjugation by z.
CGROUPS.Consistency.PowerEquations := function(tower, level, _)
  if level.p <= 1 then
    return [];
  fi;
  return List(CGROUPS.Consistency.Lower(tower), i -> [
    CGROUPS.Towers.Twisted(tower, Length(tower.levels), level.p,
                           [rec(g := i, e := 1)]),
    CGROUPS.Towers.Conjugate(tower, [rec(g := i, e := 1)], level.z)]);
end;

# Adds the level for a <link> and for the <relators> that it is the top of. The
# result is the defects of the first check that finds any, or fail if a step
# cannot be taken. The cheap checks come first, since their defects may keep the
# numbers of the last one small.
CGROUPS.Consistency.Extend := function(tower, link, relators)
  local level, rules, defects, Check;
  level := CGROUPS.Consistency.NewLevel(tower,
    CGROUPS.Chains.Facts(relators, Length(tower.levels) + 1));
  if level.z = fail then
    return fail;
  fi;
  rules := link.rules;
  if level.p = 1 then
    rules := [];
  fi;
  defects := CGROUPS.Consistency.Defects(tower, Concatenation(List(
    Filtered(rules, rule -> not rule.plain),
    rule -> CGROUPS.Consistency.UnitEquations(tower, level, rule))));
  if defects <> [] then
    return defects;
  fi;
  level.forward := [CGROUPS.Consistency.Action(tower, level, rules)];
  if level.forward[1] = fail then
    return fail;
  elif level.p = 0 then
    level.backward := [CGROUPS.Consistency.InverseAction(tower,
                                                         level.forward[1])];
  fi;
  Add(tower.levels, level);
  for Check in [CGROUPS.Consistency.ActionEquations,
                CGROUPS.Consistency.OrderEquations,
                CGROUPS.Consistency.RelatorEquations,
                CGROUPS.Consistency.PowerEquations] do
    defects := CGROUPS.Consistency.Defects(tower,
                                           Check(tower, level, relators));
    if defects <> [] then
      return defects;
    fi;
  od;
  if level.p = 0 and level.backward[1] = fail then
    return fail;
  fi;
  return [];
end;

# The tower of a chain, or fail if it gets stuck. Its further component letters
# gives each generator of the presentation as a word in those of the levels.
CGROUPS.Consistency.Tower := function(chain, relators)
  local links, tower, Spell, k, own, word, top, defects, kept;
  links := List(Reversed(chain), ShallowCopy);
  tower := rec(levels := [], letters := []);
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
    top := Length(tower.levels) + 1;
    defects := CGROUPS.Consistency.Extend(tower, links[top], own[top]);
    if defects = fail then
      return fail;
    fi;
    # Drop the lowest level that gets a new relator, and all above it.
    kept := top;
    for word in defects do
      Add(own[word[1].g], word);
      kept := Minimum(kept, word[1].g - 1);
    od;
    tower.levels := tower.levels{[1 .. kept]};
  od;
  return tower;
end;
