# Spellers: how to write each element as a word in chosen generators.
#
# An element x^i y^j is written in two steps, each of which solves a congruence.
# A product of powers of the generators puts i right. What is left lies in <y>,
# and is a product of powers of bricks. A brick is a short word whose value lies
# in <y>. It is a record with a word, a recipe <by> that conjugates the word,
# and the j of its value. A speller is a record with
#   shape, pairs  the group, and the generators;
#   top           the positions of the generators for the first step;
#   ofTop         the congruence for their exponents;
#   bricks        the bricks for the second step;
#   ofBricks      the congruence for their exponents.

CGROUPS.Spellers := rec();

CGROUPS.Spellers.Syllable := {g, e} -> rec(g := g, e := e);

CGROUPS.Spellers.Commutator := {g, h} ->
  ListN([g, h, g, h], [-1, -1, 1, 1], CGROUPS.Spellers.Syllable);

# The pair of a <word> in the generators.
CGROUPS.Spellers.Value := function(speller, word)
  local pair, s;
  pair := CGROUPS.Pairs.New(0, 0);
  for s in word do
    pair := CGROUPS.Pairs.Product(speller.shape, pair,
              CGROUPS.Pairs.Power(speller.shape, speller.pairs[s.g], s.e));
  od;
  return pair;
end;

# The word with these <exponents> for the generators of the first step.
CGROUPS.Spellers.TopWord := {speller, exponents} -> CGROUPS.Words.Reduced(
  ListN(speller.top, exponents, CGROUPS.Spellers.Syllable), []);

# Words that lie in <y>, and say that the generators of the first step give an
# abelian group of order a above it.
CGROUPS.Spellers.TopRelators := speller -> Concatenation(
  List(speller.ofTop.kernel, e -> CGROUPS.Spellers.TopWord(speller, e)),
  List(Combinations(speller.top, 2),
       two -> CGROUPS.Spellers.Commutator(two[1], two[2])));

# Bricks that generate <y>, and are not conjugated. Powers of one generator come
# first, since any power of those is a single syllable. Beside the relators of
# the first step, it suffices to divide each generator by a word of that step.
CGROUPS.Spellers.FirstBricks := function(speller)
  local all, a, words, bricks;
  all := [1 .. Length(speller.pairs)];
  a := speller.shape.a;
  words := Concatenation(
    List(all, g -> [rec(g := g, e := a / GcdInt(a, speller.pairs[g].i))]),
    CGROUPS.Spellers.TopRelators(speller),
    List(Difference(all, speller.top), g -> Concatenation([rec(g := g, e := 1)],
      CGROUPS.Spellers.TopWord(speller,
                               speller.ofTop.Solve(-speller.pairs[g].i)))));
  bricks := List(DuplicateFreeList(words), word ->
    rec(word := word, by := [], j := CGROUPS.Spellers.Value(speller, word).j));
  return bricks{CGROUPS.Congruences.Useful(List(bricks, brick -> brick.j),
                                           speller.shape.b)};
end;

# Those of the <bricks> that are needed to generate <y>.
CGROUPS.Spellers.Needed := {speller, bricks} -> bricks{
  CGROUPS.Congruences.Needed(List(bricks, brick -> brick.j), speller.shape.b)};

# With k unrelated bricks, the exponents are near the k-th root of b. There is a
# conjugate for each digit of b to this base, up to a number at which reducing
# the lattice still takes less than a second.
CGROUPS.Spellers.base := 32;
CGROUPS.Spellers.mostConjugates := 20;

# Adds conjugates of the needed bricks by elements x^i y^j. Cubes come first as
# values of i, since neighbouring powers of a small r are closely related.
CGROUPS.Spellers.AddConjugates := function(speller)
  local b, count, last, needed, i, brick, j;
  b := speller.shape.b;
  count := Minimum(LogInt(b, CGROUPS.Spellers.base),
                   CGROUPS.Spellers.mostConjugates);
  last := Length(speller.bricks) + count;
  needed := CGROUPS.Spellers.Needed(speller, speller.bricks);
  for i in Concatenation(List([1 .. count], k -> k ^ 3), [2 .. count]) do
    for brick in needed do
      j := brick.j * PowerModInt(speller.shape.r, i, b) mod b;
      if Length(speller.bricks) < last
          and ForAll(speller.bricks, other -> not other.j in [j, b - j]) then
        Add(speller.bricks, rec(word := brick.word, j := j,
          by := CGROUPS.Recipes.Of(
            CGROUPS.Spellers.TopWord(speller, speller.ofTop.Solve(i)))));
      fi;
    od;
  od;
end;

# What a power of a <brick> costs: its letters, and far more if it must be
# written out again and again.
CGROUPS.Spellers.Weight := function(speller, brick)
  local letters;
  letters := CGROUPS.Recipes.Letters(CGROUPS.Recipes.Of(brick.word));
  if Length(brick.word) = 1 then
    return letters;
  fi;
  return Length(brick.word) * speller.shape.a * speller.shape.b;
end;

# The speller for <pairs> that generate the group of a <shape>. Conjugates save
# letters, but blur a presentation. So they can be left out where they save no
# syllables, which is what <countsLetters> = false asks for.
CGROUPS.Spellers.New := function(shape, pairs, countsLetters)
  local speller, values, needed;
  speller := rec(shape := CGROUPS.Shapes.Copy(shape), pairs := pairs);
  values := List(pairs, pair -> pair.i);
  speller.top := CGROUPS.Congruences.Useful(values, shape.a);
  speller.ofTop := CGROUPS.Congruences.New(values{speller.top}, shape.a,
                                           List(speller.top, _ -> 1));
  speller.bricks := CGROUPS.Spellers.FirstBricks(speller);
  needed := CGROUPS.Spellers.Needed(speller, speller.bricks);
  if countsLetters or ForAny(needed, brick -> Length(brick.word) > 1) then
    CGROUPS.Spellers.AddConjugates(speller);
  else
    speller.bricks := needed;
  fi;
  speller.ofBricks := CGROUPS.Congruences.New(
    List(speller.bricks, brick -> brick.j), shape.b,
    List(speller.bricks, brick -> CGROUPS.Spellers.Weight(speller, brick)));
  return speller;
end;

CGROUPS.Spellers.BrickPower := {brick, e} ->
  CGROUPS.Recipes.Conjugate([rec(word := brick.word, e := e)], brick.by);

# The recipe with these <exponents> for the bricks.
CGROUPS.Spellers.OfBricks := {speller, exponents} -> Concatenation(
  List(PositionsProperty(exponents, e -> e <> 0),
       k -> CGROUPS.Spellers.BrickPower(speller.bricks[k], exponents[k])));

# The recipe of the two steps for a <pair>.
CGROUPS.Spellers.InSteps := function(speller, pair)
  local word;
  word := CGROUPS.Spellers.TopWord(speller, speller.ofTop.Solve(pair.i));
  return Concatenation(CGROUPS.Recipes.Of(word),
    CGROUPS.Spellers.OfBricks(speller, speller.ofBricks.Solve(
      pair.j - CGROUPS.Spellers.Value(speller, word).j)));
end;

# The word of the free group <F> for a <pair>. A generator gets its letter.
CGROUPS.Spellers.Word := function(speller, F, pair)
  if pair in speller.pairs and pair <> CGROUPS.Pairs.New(0, 0) then
    return GeneratorsOfGroup(F)[Position(speller.pairs, pair)];
  fi;
  return CGROUPS.Recipes.Words(F, [CGROUPS.Spellers.InSteps(speller, pair)],
                               "the word for this element")[1];
end;

# Recipes for relators that present the group on the generators.
CGROUPS.Spellers.Relators := function(speller)
  local shape, all, Equation, OfWord, Brick, orders, cyclic, normal, quotient,
        others;
  shape := speller.shape;
  all := [1 .. Length(speller.pairs)];
  Equation := {recipe, pair} -> Concatenation(recipe,
    CGROUPS.Recipes.Inverse(CGROUPS.Spellers.InSteps(speller, pair)));
  OfWord := word ->
    Equation(CGROUPS.Recipes.Of(word), CGROUPS.Spellers.Value(speller, word));
  Brick := brick -> CGROUPS.Spellers.BrickPower(brick, 1);
  # These follow from the rest, but help a coset enumeration.
  orders := List(all, g -> CGROUPS.Recipes.Of(
    [rec(g := g, e := CGROUPS.Pairs.Order(shape, speller.pairs[g]))]));
  # The bricks generate a cyclic group of order b.
  cyclic := Concatenation(
    List(speller.ofBricks.kernel, e -> CGROUPS.Spellers.OfBricks(speller, e)),
    List(Combinations([1 .. Length(speller.bricks)], 2), function(two)
      two := List(speller.bricks{two}, Brick);
      return Concatenation(CGROUPS.Recipes.Inverse(two[1]),
                           CGROUPS.Recipes.Conjugate(two[1], two[2]));
    end));
  # The generators of the first step normalise it, with a quotient of order a.
  normal := ListX(CGROUPS.Spellers.Needed(speller, speller.bricks), speller.top,
    {brick, g} -> Equation(CGROUPS.Recipes.Conjugate(Brick(brick),
                             CGROUPS.Recipes.Of([rec(g := g, e := 1)])),
      CGROUPS.Pairs.New(0,
        brick.j * PowerModInt(shape.r, speller.pairs[g].i, shape.b))));
  quotient := List(CGROUPS.Spellers.TopRelators(speller), OfWord);
  # The other generators are words in all these.
  others := List(Difference(all, speller.top),
                 g -> OfWord([rec(g := g, e := 1)]));
  return Concatenation(orders, cyclic, normal, quotient, others);
end;
