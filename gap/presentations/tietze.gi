# Changes the generators of a presentation until it shows a chain.
#
# A presentation is a record with
#   generators  a set of numbers.
#   relators    words in those.
#   images      each original generator as a word in the present ones.
#   preimages   each present generator as a word in the original ones.
#   tower       once it has been sought, its tower, or fail if none was found.
#   original    if it was collapsed, the presentation as it was given.

CGROUPS.Tietze := rec();

# The same relators, reduced modulo the orders that some of them state.
CGROUPS.Tietze.Tidied := function(relators)
  local orders, powers, word;
  orders := [];
  repeat
    relators := List(relators,
                     word -> CGROUPS.Words.CyclicallyReduced(word, orders));
    powers := Filtered(relators, word -> Length(word) = 1);
    relators := Filtered(relators, word -> Length(word) > 1);
    for word in powers do
      orders[word[1].g] :=
        GcdInt(GetWithDefault(orders, word[1].g, 0), word[1].e);
    od;
    # A long relator should stay a power of a product.
  until IsEmpty(powers) or ForAny(relators, CGROUPS.Words.IsLong);
  return Concatenation(relators,
    List(PositionsBound(orders), g -> [rec(g := g, e := orders[g])]));
end;

# The presentation with <words> in place of those generators that have one, or
# fail if that makes it too long.
CGROUPS.Tietze.Replaced := function(presentation, words)
  local limit, Replace, relators, images;
  limit := CGROUPS.Words.long + 2 * Sum(presentation.relators, Length);
  Replace := word -> CGROUPS.Words.Substituted(word, words, limit);
  relators := List(presentation.relators, Replace);
  images := List(presentation.images, Replace);
  if fail in relators or fail in images then
    return fail;
  fi;
  return rec(generators := presentation.generators,
    relators := CGROUPS.Tietze.Tidied(relators),
    images := List(images, word -> CGROUPS.Words.Reduced(word, [])),
    preimages := presentation.preimages);
end;

# The presentation without the generators that are powers of others by relators
# of two syllables, or fail if there is none. All go in one step, so that a
# chain of them may have any length.
CGROUPS.Tietze.Collapsed := function(presentation)
  local words, removed, Resolved, relator, pair, k, g, new;
  words := [];
  removed := [];
  Resolved := function(s)
    while IsBound(words[s.g]) do
      s := rec(g := words[s.g][1].g, e := words[s.g][1].e * s.e);
    od;
    return s;
  end;
  for relator in Filtered(presentation.relators, word -> Length(word) = 2) do
    pair := List(relator, Resolved);
    k := PositionProperty(pair, s -> AbsInt(s.e) = 1);
    if k <> fail and pair[1].g <> pair[2].g then
      words[pair[k].g] :=
        [rec(g := pair[3 - k].g, e := -pair[3 - k].e * pair[k].e)];
      Add(removed, pair[k].g);
    fi;
  od;
  if IsEmpty(removed) then
    return fail;
  fi;
  for g in Reversed(removed) do
    words[g] := List(words[g], Resolved);
  od;
  new := CGROUPS.Tietze.Replaced(presentation, words);
  new.generators := Difference(new.generators, removed);
  return new;
end;

# The presentation of the whole fp group <G>, collapsed where it can be.
CGROUPS.Tietze.Presentation := function(G)
  local generators, letters, given, collapsed;
  generators := [1 .. Length(FreeGeneratorsOfFpGroup(G))];
  letters := List(generators, g -> [rec(g := g, e := 1)]);
  given := rec(generators := generators, images := letters,
    preimages := letters, relators := CGROUPS.Tietze.Tidied(
      List(RelatorsOfFpGroup(G), CGROUPS.Words.Syllables)));
  collapsed := CGROUPS.Tietze.Collapsed(given);
  if collapsed = fail then
    return given;
  fi;
  collapsed.original := given;
  return collapsed;
end;

# The presentation without the generator of the <k>-th syllable of a <relator>,
# which defines it. It is fail if that is too long.
CGROUPS.Tietze.Eliminated := function(presentation, relator, k)
  local words, new;
  words := [];
  words[relator[k].g] := CGROUPS.Words.Power(
    CGROUPS.Words.Arc(relator, k, k), -relator[k].e, infinity);
  new := CGROUPS.Tietze.Replaced(presentation, words);
  if new <> fail then
    new.generators := Difference(new.generators, [relator[k].g]);
  fi;
  return new;
end;

# The presentation in which a <product> of two syllables is a generator. It
# replaces that of the <k>-th of them, whose exponent is 1 or -1. The result is
# fail unless the relators get shorter.
CGROUPS.Tietze.Merged := function(presentation, product, k)
  local g, solved, words, new, preimage;
  g := product[k].g;
  solved := Reversed(CGROUPS.Words.Inverse(product));
  solved[k] := rec(g := g, e := 1);
  words := [];
  words[g] := CGROUPS.Words.Power(solved, product[k].e, infinity);
  new := CGROUPS.Tietze.Replaced(presentation, words);
  preimage := CGROUPS.Words.Substituted(product, presentation.preimages,
                                        CGROUPS.Words.long);
  if new = fail or preimage = fail
      or Sum(new.relators, Length) >= Sum(presentation.relators, Length) then
    return fail;
  fi;
  new.preimages := ShallowCopy(presentation.preimages);
  new.preimages[g] := CGROUPS.Words.Reduced(preimage, []);
  return new;
end;

# A longer relator is not used to eliminate a generator.
CGROUPS.Tietze.longestRule := 100;

# The changes that can be tried, those that lengthen the relators least first.
# Each is a record with a function Make for the new presentation.
CGROUPS.Tietze.Moves := function(presentation)
  local moves, Offer, uses, longest, word, s, k, middle;
  moves := [];
  Offer := function(growth, Move, word, k)
    Add(moves,
        rec(growth := growth, Make := {} -> Move(presentation, word, k)));
  end;
  uses := ListWithIdenticalEntries(Length(presentation.images), 0);
  longest := [];
  for word in presentation.relators do
    for s in word do
      uses[s.g] := uses[s.g] + AbsInt(s.e);
    od;
    if Length(word) > Length(longest) then
      longest := word;
    fi;
  od;
  for word in Filtered(presentation.relators,
                       word -> Length(word) < CGROUPS.Tietze.longestRule) do
    for k in PositionsProperty(word, s -> AbsInt(s.e) = 1
                               and Number(word, t -> t.g = s.g) = 1) do
      Offer((uses[word[k].g] - 1) * (Length(word) - 2),
            CGROUPS.Tietze.Eliminated, word, k);
    od;
  od;
  # A relator that is longer than a commutator may be a power of a product, as
  # (st)^n is. Its middle lies outside any conjugator. A merge has no growth, so
  # its number only puts it after the cheap eliminations.
  if Length(longest) > 4 then
    middle := longest{QuoInt(Length(longest), 2) + [0, 1]};
    for k in PositionsProperty(middle, s -> AbsInt(s.e) = 1) do
      Offer(Length(longest) / 2, CGROUPS.Tietze.Merged, middle, k);
    od;
  fi;
  StableSortBy(moves, move -> move.growth);
  return moves;
end;

# No one presentation may spend more than this part of the budget.
CGROUPS.Tietze.share := 1 / 3;

# The budget of a search, in syllables read. It decides only whether a tower is
# found or cosets are enumerated, and never the answer. Its parts suffice for
# the forms that the manual lists.
CGROUPS.Tietze.Budget := function(presentation)
  local fewMoves, oneChain, pairs;
  # A few dozen moves on a small presentation.
  fewMoves := 40000;
  # A chain that is found at once reads each relator for one link. The factor
  # leaves as much again for links that fail.
  oneChain := 2 * CGROUPS.Chains.LinkCost(presentation.relators) /
              CGROUPS.Tietze.share;
  # Trying each generator above each other one, for up to 40 of them.
  pairs := 300 * Minimum(Length(presentation.generators), 40) ^ 2;
  return rec(left := fewMoves + oneChain + pairs);
end;

# What a move costs of that, beside reading the relators.
CGROUPS.Tietze.moveCost := 200;

# Whether the presentation as it is gives a tower, within its share of
# <budget>.left. The outcome becomes its component tower.
CGROUPS.Tietze.FindsTower := function(presentation, budget)
  local share;
  if IsBound(presentation.tower) then
    return presentation.tower <> fail;
  fi;
  share := rec(left := Int(CGROUPS.Tietze.share * budget.left));
  budget.left := budget.left - share.left;
  presentation.tower := CGROUPS.Chains.First(presentation.generators,
    presentation.relators, share,
    chain -> CGROUPS.Consistency.Tower(chain, presentation.relators));
  budget.left := budget.left + share.left;
  return presentation.tower <> fail;
end;

CGROUPS.Tietze.IsLong := presentation ->
  ForAny(presentation.relators, CGROUPS.Words.IsLong);

# A presentation with a tower that moves lead to, or fail.
CGROUPS.Tietze.Search := function(presentation, budget)
  local move, new;
  if not CGROUPS.Tietze.IsLong(presentation)
      and CGROUPS.Tietze.FindsTower(presentation, budget) then
    return presentation;
  fi;
  for move in CGROUPS.Tietze.Moves(presentation) do
    budget.left := budget.left - CGROUPS.Tietze.moveCost -
                   Sum(presentation.relators, Length);
    if budget.left < 0 then
      return fail;
    fi;
    new := move.Make();
    if new <> fail then
      new := CGROUPS.Tietze.Search(new, budget);
    fi;
    if new <> fail then
      return new;
    fi;
  od;
  return fail;
end;

# The way in: a presentation of the same group that has a tower, or fail if none
# is found within the budget.
#
# Long relators are costly to check, so they go into a tower as they are only
# after the moves have had their turn. Collapsing can hide a rule of
# conjugation, so the original has a turn too.
CGROUPS.Tietze.WithTower := function(presentation)
  local found;
  found := CGROUPS.Tietze.Search(presentation,
                                 CGROUPS.Tietze.Budget(presentation));
  if found = fail and CGROUPS.Tietze.IsLong(presentation)
      and CGROUPS.Tietze.FindsTower(presentation,
                                    CGROUPS.Tietze.Budget(presentation)) then
    return presentation;
  elif found = fail and IsBound(presentation.original) then
    return CGROUPS.Tietze.WithTower(presentation.original);
  fi;
  return found;
end;
