# Presentations that show no chain: obstructions, and coset enumeration.

CGROUPS.Enumeration := rec();

# Each obstruction is a reason why a group is no C-group, or fail.

# The rows of exponent sums of some words.
CGROUPS.Enumeration.ExponentSums := {rank, words} -> List(words, function(word)
  local row, k;
  row := ListWithIdenticalEntries(rank, 0);
  word := ExtRepOfObj(word);
  for k in [2, 4 .. Length(word)] do
    row[word[k - 1]] := row[word[k - 1]] + word[k];
  od;
  return row;
end);

# The diagonal of the Smith form, which unlike the invariants needs no factors.
CGROUPS.Enumeration.SmithDiagonal := function(G)
  local rank, rows;
  rank := Length(FreeGeneratorsOfFpGroup(G));
  if rank = 0 then
    return [];
  fi;
  rows := Concatenation(Set(CGROUPS.Enumeration.ExponentSums(rank, RelatorsOfFpGroup(G))),
                        NullMat(rank, rank));
  return DiagonalOfMat(SmithNormalFormIntegerMat(rows));
end;

CGROUPS.Enumeration.AbelianObstruction := function(orders)
  if 0 in orders then
    return CGROUPS.Search.infinite;
  elif not CGROUPS.Arith.AreCoprime(orders) then
    return CGROUPS.Search.notCyclic;
  fi;
  return fail;
end;

# Some of the words may have infinite order modulo the whole derived subgroup.
CGROUPS.Enumeration.SubgroupObstruction := function(whole, words)
  local rank, rows;
  rank := Length(FreeGeneratorsOfFpGroup(whole));
  rows := CGROUPS.Enumeration.ExponentSums(rank,
    Concatenation(RelatorsOfFpGroup(whole), [One(words[1])]));
  if RankMat(rows) <
      RankMat(Concatenation(rows, CGROUPS.Enumeration.ExponentSums(rank, words))) then
    return CGROUPS.Search.infinite;
  fi;
  return fail;
end;

CGROUPS.Enumeration.TableObstruction := function(table)
  local generators;
  generators := List(table{[1, 3 .. Length(table) - 1]}, PermList);
  if IsString(CGROUPS.Search.Frame(CGROUPS_View((), generators), (), generators,
                                fail, fail)) then
    return CGROUPS.Search.notCyclic;
  fi;
  return fail;
end;

# A function that looks further for a small quotient or an abelian section that
# obstructs, each time for about as many milliseconds as it is given.
CGROUPS.Enumeration.SlowObstructions := function(plain)
  local a, length, index, spent, derived;
  a := Product(CGROUPS.Enumeration.SmithDiagonal(plain));
  length := Sum(RelatorsOfFpGroup(plain), Length);
  derived := a = 1 or a > 1000;
  index := 1;
  spent := length / 1000;
  return function(time)
    local reason, start, U;
    if not derived and a * length <= 50 * time then
      derived := true;
      reason := CGROUPS.Enumeration.AbelianObstruction(
        Concatenation([a], AbelianInvariants(DerivedSubgroup(plain))));
      if reason <> fail then
        return reason;
      fi;
    fi;
    while 5 * spent < time and index < 30 do
      index := index + 1;
      start := Runtime();
      for U in LowIndexSubgroupsFpGroupIterator(plain, index) do
        if CGROUPS.Enumeration.TableObstruction(CosetTableInWholeGroup(U)) <> fail then
          return CGROUPS.Search.notCyclic;
        fi;
      od;
      spent := spent + Runtime() - start;
    od;
    return fail;
  end;
end;

CGROUPS.Enumeration.Undecided := function(cause...)
  CallFuncList(CGROUPS.Errors.Raise, Concatenation(["cannot decide whether the ",
    "finitely presented group is a C-group: "], cause));
end;

# The presentation of G with nothing stored in it. Its words are stored letter
# by letter, since the enumeration of GAP 4.12 fails on some stored by
# syllables.
CGROUPS.Enumeration.PlainPresentation := function(G)
  local F;
  if Sum(RelatorsOfFpGroup(G), Length) > 10 ^ 7 then
    CGROUPS.Enumeration.Undecided("its relators have over 10^7 letters");
  fi;
  F := FreeGroup(Length(FreeGeneratorsOfFpGroup(G)));
  return F / List(RelatorsOfFpGroup(G),
                  w -> ObjByExtRep(FamilyObj(One(F)), ExtRepOfObj(w)));
end;

# Words that may generate a subgroup of small index: the generators, the most
# frequent first, and a few products.
CGROUPS.Enumeration.CyclicCandidates := function(plain)
  local free, letters;
  free := ShallowCopy(FreeGeneratorsOfFpGroup(plain));
  letters := Concatenation(List(RelatorsOfFpGroup(plain), LetterRepAssocWord));
  StableSortBy(free, g ->
    Number(letters, l -> AbsInt(l) <> LetterRepAssocWord(g)[1]));
  if Length(free) = 1 then
    return free;
  fi;
  return Concatenation(free{[1 .. Minimum(4, Length(free))]},
                       [free[1] * free[2], free[1] / free[2]]);
end;

# The arithmetic from the table of the cosets of a word, or fail if the group is
# infinite. The word becomes one more generator.
CGROUPS.Enumeration.ArithmeticOfTable := function(plain, table, word)
  local h, column, letter, arithmetic, images, Word;
  h := Length(table) / 2 + 1;
  column := [1 .. Length(table[1])];
  for letter in LetterRepAssocWord(word) do
    column := table[CGROUPS.CosetTables.Column(letter)]{column};
  od;
  arithmetic := CGROUPS.CosetTables.Arithmetic(
    Concatenation(table,
                  [column, ListPerm(PermList(column) ^ -1, Length(column))]),
    Concatenation([Concatenation([-h], LetterRepAssocWord(word))],
      Filtered(List(RelatorsOfFpGroup(plain), LetterRepAssocWord),
               letters -> not IsEmpty(letters))), h);
  if arithmetic <> fail then
    images := [];
    images[h] := CGROUPS.Words.Syllables(word);
    Word := arithmetic.Word;
    arithmetic.Word := u -> CGROUPS.Words.Substituted(Word(u), images, infinity);
    Remove(arithmetic.generators);
  fi;
  return arithmetic;
end;

# An arithmetic for the group G. If only <itself> is asked about, a reason why
# it is no C-group may come instead.
CGROUPS.Enumeration.Arithmetic := function(G, itself)
  local plain, Obstruction, start, limit, word, table, result;
  plain := CGROUPS.Enumeration.PlainPresentation(G);
  Obstruction := ReturnFail;
  if itself then
    Obstruction := CGROUPS.Enumeration.SlowObstructions(plain);
  fi;
  start := Runtime();
  limit := 250;
  repeat
    limit := Minimum(4 * limit, CosetTableDefaultMaxLimit);
    Info(InfoCGroups, 1, "enumerating up to ", limit, " cosets");
    for word in CGROUPS.Enumeration.CyclicCandidates(plain) do
      table := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(plain),
                       RelatorsOfFpGroup(plain), [word] : max := limit, silent);
      if table <> fail then
        if itself and CGROUPS.Enumeration.TableObstruction(table) <> fail then
          return CGROUPS.Search.notCyclic;
        fi;
        result := CGROUPS.Enumeration.ArithmeticOfTable(plain, table, word);
        if result = fail and not itself then
          CGROUPS.Enumeration.Undecided("the group that it lies in is infinite");
        elif result = fail then
          return CGROUPS.Search.infinite;
        fi;
        return result;
      fi;
    od;
    result := Obstruction(200 + (Runtime() - start) / 2);
    if result <> fail then
      return result;
    fi;
  until limit = CosetTableDefaultMaxLimit;
  CGROUPS.Enumeration.Undecided("the enumeration needs more than ", limit, " cosets");
end;
