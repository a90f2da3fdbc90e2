# Orders the generators so that each visibly normalises those below it.

CGROUPS.Chains := rec();

# How a cyclic word with one syllable in g reads: g^e = value.
CGROUPS.Chains.PowerRule := {word, k} ->
  rec(e := word[k].e, value := CGROUPS.Words.Inverse(CGROUPS.Words.Arc(word, k, k)));

# How one with two reads: the conjugate of U by g^f is g^-(e + f) / V.
CGROUPS.Chains.ConjugationRule := {word, k, l} -> rec(e := word[k].e, f := word[l].e,
  U := CGROUPS.Words.Arc(word, k, l), V := CGROUPS.Words.Arc(word, l, k));

CGROUPS.Chains.Positions := {word, g} -> PositionsProperty(word, s -> s.g = g);

# The power rules and the conjugation rules for g.
CGROUPS.Chains.Rules := function(relators, g)
  local rules, word, at;
  rules := rec(powers := [], conjugations := [], p := 0);
  for word in relators do
    at := CGROUPS.Chains.Positions(word, g);
    if Length(at) = 1 then
      Add(rules.powers, CGROUPS.Chains.PowerRule(word, at[1]));
      rules.p := GcdInt(rules.p, word[at[1]].e);
    elif Length(at) = 2 then
      Add(rules.conjugations, CGROUPS.Chains.ConjugationRule(word, at[1], at[2]));
      Add(rules.conjugations, CGROUPS.Chains.ConjugationRule(word, at[2], at[1]));
    fi;
  od;
  return rules;
end;

CGROUPS.Chains.Divides := {p, k} -> k = 0 or (p > 0 and k mod p = 0);

# Rules that give the conjugate of each of the <others> in turn, or fail. In
# each, U has one syllable of a generator whose conjugate is not yet known, at
# the place <at>. A rule is plain if f is 1 and that exponent is 1 or -1. Any
# other must take a power of the generator to a power of itself.
CGROUPS.Chains.ChooseRules := function(rules, others, onlyPlain)
  local chosen, open, Usable, count, rule;
  Usable := function(rule, plain)
    local at;
    at := PositionsProperty(rule.U, s -> s.g in open);
    if Length(at) <> 1 or not CGROUPS.Chains.Divides(rules.p, rule.e + rule.f) then
      return false;
    fi;
    rule.at := at[1];
    rule.plain := plain;
    if plain then
      return AbsInt(rule.U[rule.at].e) = 1
             and CGROUPS.Chains.Divides(rules.p, rule.f - 1);
    fi;
    return Length(rule.U) = 1 and Length(rule.V) = 1
           and rule.U[1].g = rule.V[1].g and GcdInt(rule.f, rules.p) = 1
           and (rules.p > 0 or rule.f = 1);
  end;
  chosen := [];
  open := Set(others);
  repeat
    count := Length(chosen);
    for rule in rules.conjugations do
      if Usable(rule, true) or (not onlyPlain and Usable(rule, false)) then
        Add(chosen, ShallowCopy(rule));
        RemoveSet(open, rule.U[rule.at].g);
      fi;
    od;
  until IsEmpty(open) or count = Length(chosen);
  if not IsEmpty(open) then
    return fail;
  fi;
  return chosen;
end;

# A link of a chain: g or its inverse, with rules for all the <others>, or fail.
CGROUPS.Chains.Link := function(relators, g, others)
  local images, way, chosen, rules;
  images := [];
  for way in [rec(sign := 1, plain := true), rec(sign := -1, plain := true),
              rec(sign := 1, plain := false), rec(sign := -1, plain := false)]
      do
    images[g] := [rec(g := g, e := way.sign)];
    rules := CGROUPS.Chains.Rules(List(relators,
               word -> CGROUPS.Words.Substituted(word, images, infinity)), g);
    chosen := [];
    if rules.p <> 1 then
      chosen := CGROUPS.Chains.ChooseRules(rules, others, way.plain);
    fi;
    if chosen <> fail then
      return rec(g := g, sign := way.sign, rules := chosen);
    fi;
  od;
  return fail;
end;

# The first value other than fail that Try gives for a chain, which lists links
# from the top down. A generator in few relators is likely to be the top one.
CGROUPS.Chains.First := function(generators, relators, above, budget, Try)
  local short, uses, g, link, others, result;
  if IsEmpty(generators) then
    budget.left := budget.left - QuoInt(budget.total, 6);
    return Try(above);
  fi;
  short := Filtered(relators, word -> Length(word) < 1000);
  uses := List(short, word -> Set(word, s -> s.g));
  generators := ShallowCopy(generators);
  StableSortBy(generators, g -> Number(uses, set -> g in set));
  for g in generators do
    if budget.left < 0 then
      return fail;
    fi;
    others := Difference(generators, [g]);
    link := short{PositionsProperty(uses, set -> g in set)};
    budget.left := budget.left - 20 - 4 * Sum(link, Length);
    link := CGROUPS.Chains.Link(link, g, others);
    if link <> fail then
      result := CGROUPS.Chains.First(others,
        short{PositionsProperty(uses, set -> not g in set)},
        Concatenation(above, [link]), budget, Try);
      if result <> fail then
        return result;
      fi;
    fi;
  od;
  return fail;
end;
