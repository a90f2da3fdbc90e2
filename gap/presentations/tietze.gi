# Changes generators until a presentation shows a chain.
#
# A presentation is a record with its generators, which are numbers, and its
# relators. Its component images has each first generator as a word in the
# present ones, and its component words has each present one in the first ones.

CGROUPS.Tietze := rec();

# The same relators, reduced modulo the orders that they give outright.
CGROUPS.Tietze.Tidied := function(relators)
  local orders, powers, word, s;
  orders := [];
  repeat
    relators := List(relators, word -> CGROUPS.Words.CyclicallyReduced(word, orders));
    powers := Filtered(relators, word -> Length(word) = 1);
    relators := Filtered(relators, word -> Length(word) > 1);
    for word in powers do
      s := word[1];
      if IsBound(orders[s.g]) then
        orders[s.g] := GcdInt(orders[s.g], s.e);
      else
        orders[s.g] := AbsInt(s.e);
      fi;
    od;
    # A long relator is likely to be a power of a product, which stays one.
  until IsEmpty(powers) or ForAny(relators, word -> Length(word) > 1000);
  return Concatenation(relators,
    List(PositionsBound(orders), g -> [rec(g := g, e := orders[g])]));
end;

# The presentation with a word in place of g, or fail if that is too long.
CGROUPS.Tietze.Replaced := function(P, g, word)
  local images, limit, relators;
  images := [];
  images[g] := word;
  limit := 1000 + 2 * Sum(P.relators, Length);
  relators := List(P.relators, w -> CGROUPS.Words.Substituted(w, images, limit));
  images := List(P.images, w -> CGROUPS.Words.Substituted(w, images, limit));
  if fail in relators or fail in images then
    return fail;
  fi;
  return rec(generators := P.generators, relators := CGROUPS.Tietze.Tidied(relators),
    images := List(images, w -> CGROUPS.Words.Reduced(w, [])), words := P.words);
end;

# Removes the generator at place k of a relator, which defines it.
CGROUPS.Tietze.Eliminated := function(P, relator, k)
  local s;
  s := relator[k];
  P := CGROUPS.Tietze.Replaced(P, s.g,
         CGROUPS.Words.Power(CGROUPS.Words.Arc(relator, k, k), -s.e, infinity));
  if P <> fail then
    P.generators := Difference(P.generators, [s.g]);
  fi;
  return P;
end;

# Makes the product of two syllables a generator, in place of that of the k-th,
# whose exponent is 1 or -1. It is fail unless the relators get shorter.
CGROUPS.Tietze.Merged := function(P, pair, k)
  local s, word, Q, product;
  s := pair[k];
  word := CGROUPS.Words.Inverse(pair){[2, 1]};
  word[k] := rec(g := s.g, e := 1);
  Q := CGROUPS.Tietze.Replaced(P, s.g, CGROUPS.Words.Power(word, s.e, infinity));
  product := CGROUPS.Words.Substituted(pair, P.words, 1000);
  if Q = fail or product = fail
      or Sum(Q.relators, Length) >= Sum(P.relators, Length) then
    return fail;
  fi;
  Q.words := ShallowCopy(P.words);
  Q.words[s.g] := CGROUPS.Words.Reduced(product, []);
  return Q;
end;

# The moves from a presentation, the most promising first. Each has a function
# Make for the new presentation.
CGROUPS.Tietze.Moves := function(P)
  local moves, uses, word, Offer, k, longest;
  moves := [];
  Offer := function(growth, Move, word, k)
    Add(moves, rec(growth := growth, Make := {} -> Move(P, word, k)));
  end;
  uses := ListWithIdenticalEntries(Length(P.words), 0);
  longest := [];
  for word in P.relators do
    for k in word do
      uses[k.g] := uses[k.g] + AbsInt(k.e);
    od;
    if Length(word) > Length(longest) then
      longest := word;
    fi;
  od;
  for word in Filtered(P.relators, word -> Length(word) < 100) do
    for k in PositionsProperty(word, s -> AbsInt(s.e) = 1
                               and Number(word, t -> t.g = s.g) = 1) do
      Offer((uses[word[k].g] - 1) * (Length(word) - 2), CGROUPS.Tietze.Eliminated,
            word, k);
    od;
  od;
  if Length(longest) > 4 then
    word := longest{QuoInt(Length(longest), 2) + [0, 1]};
    for k in PositionsProperty(word, s -> AbsInt(s.e) = 1) do
      Offer(Length(longest) / 2, CGROUPS.Tietze.Merged, word, k);
    od;
  fi;
  StableSortBy(moves, move -> move.growth);
  return moves;
end;

# A presentation that moves lead to, with its tower as a component, or fail.
CGROUPS.Tietze.SearchTower := function(P, budget)
  local own, move, Q;
  # No one presentation may use up the whole budget.
  own := rec(total := QuoInt(budget.left, 3), left := QuoInt(budget.left, 3));
  P.tower := fail;
  if ForAll(P.relators, word -> Length(word) < 1000) or budget.last then
    P.tower := CGROUPS.Chains.First(P.generators, P.relators, [], own,
                                  chain -> CGROUPS.Consistency.Tower(chain, P.relators));
  fi;
  if P.tower <> fail then
    return P;
  elif budget.last then
    return fail;
  fi;
  budget.left := budget.left - own.total + own.left;
  for move in CGROUPS.Tietze.Moves(P) do
    budget.left := budget.left - 200 - Sum(P.relators, Length);
    if budget.left < 0 then
      return fail;
    fi;
    Q := move.Make();
    if Q <> fail then
      Q := CGROUPS.Tietze.SearchTower(Q, budget);
    fi;
    if Q <> fail then
      return Q;
    fi;
  od;
  return fail;
end;

# The same for <rank> generators and relators. The search is short, and its
# budget counts syllables. Long relators wait until the moves have had a turn.
CGROUPS.Tietze.Simplified := function(rank, relators)
  local letters, P, work, found;
  letters := List([1 .. rank], g -> [rec(g := g, e := 1)]);
  P := rec(generators := [1 .. rank], relators := CGROUPS.Tietze.Tidied(relators),
           images := letters, words := letters);
  work := 40000 + 5 * Sum(P.relators, Length) + 300 * Minimum(rank, 40) ^ 2;
  found := CGROUPS.Tietze.SearchTower(P, rec(left := work, last := false));
  if found = fail and ForAny(P.relators, word -> Length(word) >= 1000) then
    return CGROUPS.Tietze.SearchTower(P, rec(left := work, last := true));
  fi;
  return found;
end;
