# Words as lists of syllables. A syllable is a record with the number g of a
# generator and an exponent e. GAP's own operations on words would spell the
# exponents out.

CGROUPS.Words := rec();

# From so many syllables on a word counts as long. It is then likely to be a
# power of a product, and too costly to search for rules.
CGROUPS.Words.long := 1000;

CGROUPS.Words.IsLong := word -> Length(word) >= CGROUPS.Words.long;

# No word for an element is made with more syllables, and no relators with more
# letters go to a coset enumeration. The manual states this limit.
CGROUPS.Words.limit := 10 ^ 7;

# The syllables of one of GAP's associative words.
CGROUPS.Words.Syllables := function(assocWord)
  local numbers;
  numbers := ExtRepOfObj(assocWord);
  return List([2, 4 .. Length(numbers)],
              k -> rec(g := numbers[k - 1], e := numbers[k]));
end;

CGROUPS.Words.AssocWord := {family, word} ->
  ObjByExtRep(family, Concatenation(List(word, s -> [s.g, s.e])));

# The freely reduced word. Where the list <orders> has an entry for a generator,
# its exponents are reduced to the least absolute value modulo that.
CGROUPS.Words.Reduced := function(word, orders)
  local reduced, s, e, half;
  reduced := [];
  for s in word do
    e := s.e;
    if Length(reduced) > 0 and reduced[Length(reduced)].g = s.g then
      e := e + Remove(reduced).e;
    fi;
    if IsBound(orders[s.g]) then
      half := QuoInt(orders[s.g], 2);
      e := half - (half - e) mod orders[s.g];
    fi;
    if e = s.e and e <> 0 then
      Add(reduced, s);
    elif e <> 0 then
      Add(reduced, rec(g := s.g, e := e));
    fi;
  od;
  return reduced;
end;

CGROUPS.Words.CyclicallyReduced := function(word, orders)
  local reduced, first, last, joint;
  reduced := CGROUPS.Words.Reduced(word, orders);
  first := 1;
  last := Length(reduced);
  while first < last and reduced[first].g = reduced[last].g do
    joint := CGROUPS.Words.Reduced(reduced{[first, last]}, orders);
    last := last - 1;
    if IsEmpty(joint) then
      first := first + 1;
    else
      reduced[first] := joint[1];
    fi;
  od;
  return reduced{[first .. last]};
end;

CGROUPS.Words.Inverse := word ->
  List(Reversed(word), s -> rec(g := s.g, e := -s.e));

# The syllables of a cyclic word after the <k>-th and before the <l>-th.
CGROUPS.Words.Arc := function(word, k, l)
  if k < l then
    return word{[k + 1 .. l - 1]};
  fi;
  return Concatenation(word{[k + 1 .. Length(word)]}, word{[1 .. l - 1]});
end;

# The <e>-th power, or fail if repeating the word would give over <limit>
# syllables. That of a conjugate of one syllable needs no repeating.
CGROUPS.Words.Power := function(word, e, limit)
  local half, power;
  if e < 0 then
    return CGROUPS.Words.Power(CGROUPS.Words.Inverse(word), -e, limit);
  elif e = 1 or IsEmpty(word) then
    return word;
  fi;
  half := QuoInt(Length(word), 2);
  if IsOddInt(Length(word)) and word{[1 .. half]} =
      CGROUPS.Words.Inverse(word{[half + 2 .. Length(word)]}) then
    power := ShallowCopy(word);
    power[half + 1] := rec(g := word[half + 1].g, e := e * word[half + 1].e);
    return power;
  elif e * Length(word) > limit then
    return fail;
  fi;
  return Concatenation(ListWithIdenticalEntries(e, word));
end;

# The word with the <images> for those generators that have one, not reduced. It
# is fail if a power of an image would take it past <limit> syllables.
CGROUPS.Words.Substituted := function(word, images, limit)
  local result, s, power;
  result := [];
  for s in word do
    if not IsBound(images[s.g]) then
      Add(result, s);
    elif Length(images[s.g]) = 1 then
      Add(result, rec(g := images[s.g][1].g, e := images[s.g][1].e * s.e));
    else
      power := CGROUPS.Words.Power(images[s.g], s.e, limit - Length(result));
      if power = fail then
        return fail;
      fi;
      Append(result, power);
    fi;
  od;
  return result;
end;

# The value of one of GAP's associative words, for these group elements.
CGROUPS.Words.Evaluate := function(assocWord, elements, one)
  local numbers, product, k;
  numbers := ExtRepOfObj(assocWord);
  product := one;
  for k in [2, 4 .. Length(numbers)] do
    product := product * elements[numbers[k - 1]] ^ numbers[k];
  od;
  return product;
end;

# The rows of the exponent sums of some words in <rank> generators.
CGROUPS.Words.ExponentSums := {rank, words} -> List(words, function(word)
  local row, s;
  row := ListWithIdenticalEntries(rank, 0);
  for s in word do
    row[s.g] := row[s.g] + s.e;
  od;
  return row;
end);
