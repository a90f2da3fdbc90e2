# Chains: an order of the generators in which the relators show that each
# normalises the group of those after it. consistency.gi makes a tower of that.
#
# A chain is a list of links, from the top down. A link is a record with a
# generator g, a sign that says whether it or its inverse is meant, and the
# rules that give the conjugates of all later generators.

CGROUPS.Chains := rec();

# The facts that the <relators> give about the generator <g>, as a record:
#   powers  records with e and value, for each power relation g^e = value;
#   p       the gcd of those e;
#   rules   records with e, U, f and V, for each relator g^e U g^f V. Such a
#           rule gives the conjugate of U by g^f, if g^(e + f) is known.
# Here value, U and V are words in other generators.
CGROUPS.Chains.Facts := function(relators, g)
  local facts, word, at, Rule;
  facts := rec(powers := [], rules := [], p := 0);
  Rule := {k, l} -> rec(e := word[k].e, U := CGROUPS.Words.Arc(word, k, l),
                        f := word[l].e, V := CGROUPS.Words.Arc(word, l, k));
  for word in relators do
    at := PositionsProperty(word, s -> s.g = g);
    if Length(at) = 1 then
      Add(facts.powers, rec(e := word[at[1]].e,
        value := CGROUPS.Words.Inverse(CGROUPS.Words.Arc(word, at[1], at[1]))));
      facts.p := GcdInt(facts.p, word[at[1]].e);
    elif Length(at) = 2 then
      Append(facts.rules, [Rule(at[1], at[2]), Rule(at[2], at[1])]);
    fi;
  od;
  return facts;
end;

# Whether a rule is a scaling: it says that g^f takes y^u to y^v, for one
# generator y, where g is a power of g^f. The relative order of g is <p>.
CGROUPS.Chains.IsScaling := function(rule, p)
  if Length(rule.U) <> 1 or Length(rule.V) <> 1 or rule.U[1].g <> rule.V[1].g
      then
    return false;
  elif p = 0 then
    return rule.f = 1;
  fi;
  return GcdInt(rule.f, p) = 1;
end;

# Rules that give the conjugate of each of the <others> in turn, or fail.
#
# In each, U has just one syllable whose conjugate is not yet known, and the
# rule gets its position as the component at. The rule is plain if f is 1 and
# that syllable has the exponent 1 or -1. Unless <onlyPlain> is true, a scaling
# rule may serve too.
CGROUPS.Chains.ChooseRules := function(facts, others, onlyPlain)
  local chosen, open, IsMultiple, IsUsable, count, rule;
  IsMultiple := k -> k = 0 or (facts.p > 0 and k mod facts.p = 0);
  IsUsable := function(rule)
    local at;
    at := PositionsProperty(rule.U, s -> s.g in open);
    if Length(at) <> 1 or not IsMultiple(rule.e + rule.f) then
      return false;
    fi;
    rule.at := at[1];
    rule.plain := AbsInt(rule.U[rule.at].e) = 1 and IsMultiple(rule.f - 1);
    return rule.plain
           or (not onlyPlain and CGROUPS.Chains.IsScaling(rule, facts.p));
  end;
  chosen := [];
  open := Set(others);
  repeat
    count := Length(chosen);
    for rule in facts.rules do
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
  local facts, onlyPlain, k, inverse, chosen;
  facts := [CGROUPS.Chains.Facts(relators, g)];
  if facts[1].p = 1 then
    return rec(g := g, sign := 1, rules := []);
  fi;
  inverse := [];
  inverse[g] := [rec(g := g, e := -1)];
  for onlyPlain in [true, false] do
    for k in [1, 2] do
      if not IsBound(facts[k]) then
        facts[k] := CGROUPS.Chains.Facts(List(relators,
          word -> CGROUPS.Words.Substituted(word, inverse, infinity)), g);
      fi;
      chosen := CGROUPS.Chains.ChooseRules(facts[k], others, onlyPlain);
      if chosen <> fail then
        return rec(g := g, sign := [1, -1][k], rules := chosen);
      fi;
    od;
  od;
  return fail;
end;

# The most chains of one presentation that are tried.
CGROUPS.Chains.mostTries := 6;

# The syllables that Link is charged for. It reads its <relators> four times,
# and the call itself costs as much as a short relator.
CGROUPS.Chains.LinkCost := relators -> 20 + 4 * Sum(relators, Length);

# The first value other than fail that Try gives for a chain, or else fail.
#
# This is a backtrack search, which stops when it has spent <budget>.left, in
# syllables read. A generator in few relators is likely to be the top one, and
# one that has failed as the top is likely to fail again.
CGROUPS.Chains.First := function(generators, relators, budget, Try)
  local costOfTry, uses, failures, g, word, Search;
  costOfTry := QuoInt(budget.left, CGROUPS.Chains.mostTries);
  uses := [];
  failures := [];
  for g in generators do
    uses[g] := [];
    failures[g] := 0;
  od;
  for word in Filtered(relators, word -> not CGROUPS.Words.IsLong(word)) do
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
      budget.left := budget.left - CGROUPS.Chains.LinkCost(own);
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
