# Recipes: words that are not yet written out, so that their length is known
# before it costs anything.
#
# A recipe is a list of records, each with a word, in the syllables of
# presentations/words.gi, and an exponent e. It stands for the product of those
# powers.

CGROUPS.Recipes := rec();

CGROUPS.Recipes.Of := word -> [rec(word := word, e := 1)];

CGROUPS.Recipes.Inverse := recipe ->
  List(Reversed(recipe), power -> rec(word := power.word, e := -power.e));

CGROUPS.Recipes.Conjugate := {recipe, by} ->
  Concatenation(CGROUPS.Recipes.Inverse(by), recipe, by);

CGROUPS.Recipes.Letters := recipe -> Sum(recipe,
  power -> AbsInt(power.e) * Sum(power.word, s -> AbsInt(s.e)));

CGROUPS.Recipes.Syllables := recipe -> Sum(recipe, function(power)
  if Length(power.word) = 1 then
    return 1;
  fi;
  return AbsInt(power.e) * Length(power.word);
end);

# The words of the free group <F> for some <recipes>. An error says that <what>
# they are is too long, if together they are past the limit.
CGROUPS.Recipes.Words := function(F, recipes, what)
  local family, syllables, letters;
  family := FamilyObj(One(F));
  syllables := Sum(recipes, CGROUPS.Recipes.Syllables);
  letters := Sum(recipes, CGROUPS.Recipes.Letters);
  if syllables > CGROUPS.Words.limit then
    CGROUPS.Errors.Raise(what, " in these generators would have ", syllables,
                         " syllables, and the limit is 10^7");
  elif IsLetterWordsFamily(family) and letters > CGROUPS.Words.limit then
    CGROUPS.Errors.Raise(what, " in these generators would have ", letters,
      " letters, and the limit is 10^7; make the free group with ",
      "IsSyllableWordsFamily");
  fi;
  return List(recipes, recipe -> Product(recipe,
    power -> CGROUPS.Words.AssocWord(family, power.word) ^ power.e, One(F)));
end;
