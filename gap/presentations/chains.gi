# Chains: an order of the generators in which the relators show that each
# normalises the group of those after it. consistency.gi makes a tower of that.
#
# A chain is a list of links, from the top down. A link is a record with a
# generator g, a sign that says whether it or its inverse is meant, and the
# rules that give the conjugates of all later generators.

CGROUPS.Chains := rec();

# What the <relators> say about the generator <g>, as a record:
#   powers        records with e and value, for each relation g^e = value;
#   p             the gcd of those e;
#   conjugations  records with e, U, f and V, for each relator g^e U g^f V. Such
#                 a rule gives the conjugate of U by g^f, if g^(e + f) is known.
# Here value, U and V are words in other generators.
CGROUPS.Chains.Rules := function(relators, g)
  local rules, word, at, Rule;
  rules := rec(powers := [], conjugations := [], p := 0);
  Rule := {k, l} -> rec(e := word[k].e, U := CGROUPS.Words.Arc(word, k, l),
                        f := word[l].e, V := CGROUPS.Words.Arc(word, l, k));
  for word in relators do
    at := PositionsProperty(word, s -> s.g = g);
    if Length(at) = 1 then
      Add(rules.powers, rec(e := word[at[1]].e,
        value := CGROUPS.Words.Inverse(CGROUPS.Words.Arc(word, at[1], at[1]))));
      rules.p := GcdInt(rules.p, word[at[1]].e);
    elif Length(at) = 2 then
      Append(rules.conjugations, [Rule(at[1], at[2]), Rule(at[2], at[1])]);
    fi;
  od;
  return rules;
end;

# Rules that give the conjugate of each of the <others> in turn, or fail.
#
# In each, U has just one syllable whose conjugate is not yet known, and the
# rule gets its position as the component at. The rule is plain if f is 1 and
# that syllable has the exponent 1 or -1. Unless <onlyPlain> is true, a rule may
# also say that some power of g takes y^u to y^v, for one generator y.
CGROUPS.Chains.ChooseRules := function(rules, others, onlyPlain)
  local chosen, open, IsMultiple, IsUsable, count, rule;
  IsMultiple := k -> k = 0 or (rules.p > 0 and k mod rules.p = 0);
  IsUsable := function(rule)
    local at;
    at := PositionsProperty(rule.U, s -> s.g in open);
    if Length(at) <> 1 or not IsMultiple(rule.e + rule.f) then
      return false;
    fi;
    rule.at := at[1];
    rule.plain := AbsInt(rule.U[rule.at].e) = 1 and IsMultiple(rule.f - 1);
    return rule.plain or (not onlyPlain and Length(rule.U) = 1
      and Length(rule.V) = 1 and rule.U[1].g = rule.V[1].g
      and GcdInt(rule.f, rules.p) = 1 and (rules.p > 0 or rule.f = 1));
  end;
  chosen := [];
  open := Set(others);
  repeat
    count := Length(chosen);
    for rule in rules.conjugations do
      if IsUsable(rule) then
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

# The link for <g> above the <others>, or fail. Plain rules are preferred. A
# generator that is a word in the others needs no rule.
CGROUPS.Chains.Link := function(relators, g, others)
  local rules, onlyPlain, k, inverse, chosen;
  rules := [CGROUPS.Chains.Rules(relators, g)];
  if rules[1].p = 1 then
    return rec(g := g, sign := 1, rules := []);
  fi;
  inverse := [];
  inverse[g] := [rec(g := g, e := -1)];
  for onlyPlain in [true, false] do
    for k in [1, 2] do
      if not IsBound(rules[k]) then
        rules[k] := CGROUPS.Chains.Rules(List(relators,
          word -> CGROUPS.Words.Substituted(word, inverse, infinity)), g);
      fi;
      chosen := CGROUPS.Chains.ChooseRules(rules[k], others, onlyPlain);
      if chosen <> fail then
        return rec(g := g, sign := [1, -1][k], rules := chosen);
      fi;
    od;
  od;
  return fail;
end;

# The first value other than fail that Try gives for a chain, or else fail.
#
# This is a backtrack search, which stops when it has spent <budget>.left, in
# syllables read. A generator in few relators is likely to be the top one, and
# one that has failed as the top is likely to fail again.
CGROUPS.Chains.First := function(generators, relators, budget, Try)
  local costOfTry, uses, failures, g, word, Search;
  costOfTry := QuoInt(budget.left, 6);
  uses := [];
  failures := [];
  for g in generators do
    uses[g] := [];
    failures[g] := 0;
  od;
  for word in Filtered(relators, word -> Length(word) < 1000) do
    for g in Set(word, s -> s.g) do
      Add(uses[g], word);
    od;
  od;
  Search := function(rest, above)
    local candidates, g, own, link, result;
    if IsEmpty(rest) then
      budget.left := budget.left - costOfTry;
      return Try(above);
    fi;
    candidates := List(rest, g -> [failures[g], Length(uses[g]), g]);
    for g in List(Set(candidates), Last) do
      if budget.left < 0 then
        return fail;
      fi;
      own := Filtered(uses[g], word -> ForAll(word, s -> s.g in rest));
      budget.left := budget.left - 20 - 4 * Sum(own, Length);
      link := CGROUPS.Chains.Link(own, g, Difference(rest, [g]));
      if link <> fail then
        result := Search(Difference(rest, [g]), Concatenation(above, [link]));
        if result <> fail then
          return result;
        fi;
      fi;
      failures[g] := failures[g] + 1;
    od;
    return fail;
  end;
  return Search(Set(generators), []);
end;
