# Words as lists of syllables, each a record with a generator g and an exponent
# e. GAP's own operations on words would spell out the exponents.

CGROUPS.Words := rec();

CGROUPS.Words.Syllables := function(word)
  local syllables, k;
  word := ExtRepOfObj(word);
  syllables := EmptyPlist(Length(word) / 2);
  for k in [2, 4 .. Length(word)] do
    Add(syllables, rec(g := word[k - 1], e := word[k]));
  od;
  return syllables;
end;

CGROUPS.Words.AssocWord := function(family, syllables)
  local word, s;
  word := [];
  for s in syllables do
    Add(word, s.g);
    Add(word, s.e);
  od;
  return ObjByExtRep(family, word);
end;

# The freely reduced word, with the least exponents modulo the known <orders>.
CGROUPS.Words.Reduced := function(word, orders)
  local reduced, length, s, order;
  reduced := [];
  length := 0;
  for s in word do
    if length > 0 and reduced[length].g = s.g then
      s := rec(g := s.g, e := s.e + Remove(reduced).e);
      length := length - 1;
    fi;
    if IsBound(orders[s.g]) then
      order := orders[s.g];
      if 2 * s.e > order or 2 * s.e + order <= 0 then
        s := rec(g := s.g, e := QuoInt(order, 2) -
                                (QuoInt(order, 2) - s.e) mod order);
      fi;
    fi;
    if s.e <> 0 then
      length := length + 1;
      reduced[length] := s;
    fi;
  od;
  return reduced;
end;

CGROUPS.Words.CyclicallyReduced := function(word, orders)
  local first, last, joint;
  word := CGROUPS.Words.Reduced(word, orders);
  first := 1;
  last := Length(word);
  while first < last and word[first].g = word[last].g do
    joint := CGROUPS.Words.Reduced(word{[first, last]}, orders);
    last := last - 1;
    if IsEmpty(joint) then
      first := first + 1;
    else
      word[first] := joint[1];
    fi;
  od;
  return word{[first .. last]};
end;

CGROUPS.Words.Inverse := word -> List(Reversed(word), s -> rec(g := s.g, e := -s.e));

# What follows the k-th syllable of a cyclic word, up to the l-th.
CGROUPS.Words.Arc := function(word, k, l)
  if k < l then
    return word{[k + 1 .. l - 1]};
  fi;
  return Concatenation(word{[k + 1 .. Length(word)]}, word{[1 .. l - 1]});
end;

# A power, or fail if it has over <limit> syllables.
CGROUPS.Words.Power := function(word, e, limit)
  local middle, power, k;
  if e < 0 then
    return CGROUPS.Words.Power(CGROUPS.Words.Inverse(word), -e, limit);
  elif e = 1 or IsEmpty(word) then
    return word;
  fi;
  middle := QuoInt(Length(word), 2);
  if IsOddInt(Length(word)) and word{[1 .. middle]} =
      CGROUPS.Words.Inverse(word{[middle + 2 .. Length(word)]}) then
    power := ShallowCopy(word);
    power[middle + 1] := rec(g := word[middle + 1].g,
                             e := e * word[middle + 1].e);
    return power;
  elif e * Length(word) > limit then
    return fail;
  fi;
  power := [];
  for k in [1 .. e] do
    Append(power, word);
  od;
  return power;
end;

# The word with <images> for the generators that have one, not reduced. It is
# fail if it has over <limit> syllables.
CGROUPS.Words.Substituted := function(word, images, limit)
  local result, s, power;
  result := [];
  for s in word do
    if not IsBound(images[s.g]) then
      Add(result, s);
    elif s.e = 1 then
      Append(result, images[s.g]);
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

# The value of one of GAP's words.
CGROUPS.Words.Evaluate := function(word, images, one)
  local k;
  word := ExtRepOfObj(word);
  for k in [2, 4 .. Length(word)] do
    one := one * images[word[k - 1]] ^ word[k];
  od;
  return one;
end;
