# Coset enumeration, for the presentations that give no tower.

CGROUPS.Enumeration := rec();

CGROUPS.Enumeration.Undecided := function(cause...)
  CallFuncList(CGROUPS.Errors.Raise, Concatenation(["cannot decide whether ",
    "the finitely presented group is ", CGROUPS.Errors.Class(), ": "], cause));
end;

# A copy of <G> with nothing stored in it. Its words are stored letter by
# letter, since the enumeration of GAP 4.12 fails on some stored by syllables.
CGROUPS.Enumeration.Copy := function(G)
  local F;
  if Sum(RelatorsOfFpGroup(G), Length) > CGROUPS.Words.limit then
    CGROUPS.Enumeration.Undecided("its relators have over 10^7 letters");
  fi;
  F := FreeGroup(Length(FreeGeneratorsOfFpGroup(G)));
  return F / List(RelatorsOfFpGroup(G),
                  word -> ObjByExtRep(FamilyObj(One(F)), ExtRepOfObj(word)));
end;

# Words that may generate a subgroup of small index: the generators that are
# most frequent in the relators, and two products.
CGROUPS.Enumeration.Candidates := function(G)
  local free, letters;
  free := ShallowCopy(FreeGeneratorsOfFpGroup(G));
  letters := Concatenation(List(RelatorsOfFpGroup(G), LetterRepAssocWord));
  StableSortBy(free,
    g -> Number(letters, letter -> AbsInt(letter) <> LetterRepAssocWord(g)[1]));
  if Length(free) = 1 then
    return free;
  fi;
  return Concatenation(free{[1 .. Minimum(4, Length(free))]},
                       [free[1] * free[2], free[1] / free[2]]);
end;

# The arithmetic from the <table> of the cosets of the group that <word>
# generates, or fail if <G> is infinite. The word becomes one more generator, h.
CGROUPS.Enumeration.ArithmeticOfTable := function(G, table, word)
  local h, column, letter, relators, arithmetic, images, Word;
  h := Length(table) / 2 + 1;
  column := [1 .. Length(table[1])];
  for letter in LetterRepAssocWord(word) do
    column := table[CGROUPS.CosetTables.Column(letter)]{column};
  od;
  relators := Filtered(List(RelatorsOfFpGroup(G), LetterRepAssocWord),
                       letters -> not IsEmpty(letters));
  Add(relators, Concatenation([-h], LetterRepAssocWord(word)), 1);
  arithmetic := CGROUPS.CosetTables.Arithmetic(Concatenation(table,
    [column, OnTuples([1 .. Length(column)], PermList(column) ^ -1)]),
    relators, h);
  if arithmetic <> fail then
    images := [];
    images[h] := CGROUPS.Words.Syllables(word);
    Word := arithmetic.Word;
    arithmetic.Word := u ->
      CGROUPS.Words.Substituted(Word(u), images, CGROUPS.Words.limit);
    Remove(arithmetic.generators);
  fi;
  return arithmetic;
end;

# The cosets of the first enumerations. Each round has four times as many.
CGROUPS.Enumeration.firstLimit := 1000;

# The further cosets that the search for a reason may spend. Most infinite
# groups are settled by that, so it need not wait for long enumerations.
CGROUPS.Enumeration.headStart := 40000;

# An arithmetic for the whole group <G>. The <question> is one about G, as in
# obstructions.gi, or is fail if the caller asks about a subgroup. In the first
# case a reason why the answer is no may come instead. The enumerations get ever
# more room, and take turns with the search for that.
CGROUPS.Enumeration.Arithmetic := function(G, question)
  local H, wantsReason, Obstruction, limit, word, table, result;
  H := CGROUPS.Enumeration.Copy(G);
  wantsReason := question <> fail;
  Obstruction := ReturnFail;
  if wantsReason then
    Obstruction := CGROUPS.Obstructions.Searcher(question, H);
  fi;
  limit := CGROUPS.Enumeration.firstLimit / 4;
  repeat
    limit := Minimum(4 * limit, CosetTableDefaultMaxLimit);
    Info(InfoCGroups, 1, "enumerating up to ", limit, " cosets");
    for word in CGROUPS.Enumeration.Candidates(H) do
      table := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(H),
                 RelatorsOfFpGroup(H), [word] : max := limit, silent);
      if table = fail then
        continue;
      elif wantsReason then
        result := CGROUPS.Obstructions.OfTable(question, table);
        if result <> fail then
          return result;
        fi;
      fi;
      result := CGROUPS.Enumeration.ArithmeticOfTable(H, table, word);
      if result <> fail then
        return result;
      elif wantsReason then
        return CGROUPS.Search.infinite;
      fi;
      CGROUPS.Enumeration.Undecided("the group that it lies in is infinite");
    od;
    result := Obstruction(CGROUPS.Enumeration.headStart + limit);
    if result <> fail then
      return result;
    fi;
  until limit = CosetTableDefaultMaxLimit;
  CGROUPS.Enumeration.Undecided("the enumeration needs more than ", limit,
                                " cosets");
end;
