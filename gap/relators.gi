# Recognises the presentation <x, y | x^a, y^b, y^x = y^r> in any spelling.

# A cyclic word as a list of [generator, exponent], reduced modulo the orders,
# where 0 stands for no known order.
CGROUPS.CyclicSyllables := function(word, orders)
  local reduced, Push, syllable;
  reduced := [];
  Push := function(syllable)
    local generator, exponent;
    generator := syllable[1];
    exponent := syllable[2];
    if not IsEmpty(reduced) and Last(reduced)[1] = generator then
      exponent := exponent + Remove(reduced)[2];
    fi;
    if orders[generator] > 0 then
      exponent := exponent mod orders[generator];
    fi;
    if exponent <> 0 then
      Add(reduced, [generator, exponent]);
    fi;
  end;
  for syllable in word do
    Push(syllable);
  od;
  while Length(reduced) > 1 and reduced[1][1] = Last(reduced)[1] do
    Push(Remove(reduced, 1));
  od;
  return reduced;
end;

CGROUPS.WordSyllables := function(word)
  word := ExtRepOfObj(word);
  return List([2, 4 .. Length(word)], k -> word{[k - 1, k]});
end;

# If a rotation of the cyclic word is x^-e y^u x^e y^v, with e and u units, then
# it and the orders define <x, y | x^a, y^b, y^x = y^r> with r^a = 1 mod b.
CGROUPS.ReadConjugation := function(word, orders)
  local k, a, b, e, r;
  for k in [1 .. 4] do
    word := word{[2, 3, 4, 1]};
    a := orders[word[1][1]];
    b := orders[word[2][1]];
    e := word[3][2];
    if word[1][2] + e = a and GcdInt(e, a) = 1 and GcdInt(word[2][2], b) = 1
        then
      r := -word[4][2] / word[2][2] mod b;
      b := GcdInt(b, PowerModInt(r, a, b) - 1);
      return rec(x := word[1][1], a := a, b := b,
                 r := PowerModInt(r, 1 / e mod a, b));
    fi;
  od;
  return fail;
end;

# Reads G as a split extension of cyclic groups on its own generators: a record
# with a, b, r and the number x of the acting generator. Otherwise fail.
CGROUPS.ReadMetacyclic := function(G)
  local rank, orders, words, known, word, found, i, j, syllable;
  rank := Length(FreeGeneratorsOfFpGroup(G));
  if rank > 2 then
    return fail;
  fi;
  orders := [1, 1];
  orders{[1 .. rank]} := ListWithIdenticalEntries(rank, 0);
  words := List(RelatorsOfFpGroup(G), CGROUPS.WordSyllables);
  repeat
    known := ShallowCopy(orders);
    words := List(words, word -> CGROUPS.CyclicSyllables(word, known));
    for word in Filtered(words, word -> Length(word) = 1) do
      orders[word[1][1]] := GcdInt(orders[word[1][1]], word[1][2]);
    od;
  until orders = known;
  if 0 in orders then
    return fail;
  elif 1 in orders then
    return rec(x := 1, a := orders[1], b := orders[2], r := 1);
  fi;

  found := First(List(Filtered(words, word -> Length(word) = 4),
                      word -> CGROUPS.ReadConjugation(word, orders)), IsRecord);
  if found = fail then
    return fail;
  fi;
  # Any other relator that is a power of y just lowers its order.
  for word in words do
    i := 0;
    j := 0;
    for syllable in word do
      if syllable[1] = found.x then
        i := i + syllable[2];
        j := j * PowerModInt(found.r, syllable[2], found.b) mod found.b;
      else
        j := j + syllable[2];
      fi;
    od;
    if i mod found.a <> 0 then
      return fail;
    fi;
    found.b := GcdInt(found.b, j);
  od;
  return found;
end;
