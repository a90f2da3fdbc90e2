# Views of finitely presented groups.
#
# One faithful view serves a whole family, and is stored in it. It has a
# function Preimage. If the whole group is a C-group, the view maps to one of
# our pc groups, and has the group's frame as a further component. Nothing that
# is stored in the group is used, since GAP 4.12 can get its size wrong.

CGROUPS.FpViews := rec();

# The view of a <family> of elements, or fail if it has none. A function may be
# stored in its place, which stores the view when that is first needed.
CGROUPS.FpViews.Stored := function(family)
  if not IsBound(family!.cgroupsView) then
    return fail;
  elif IsFunction(family!.cgroupsView) then
    family!.cgroupsView();
  fi;
  return family!.cgroupsView;
end;

# The group that all elements of the family of <g> form.
CGROUPS.FpViews.WholeGroup := g -> CollectionsFamily(FamilyObj(g))!.wholeGroup;

# What it takes GAP to make a word that is stored letter by letter.
CGROUPS.FpViews.bytesPerLetter := 16;

# The element of the whole group <G> for a <word>. If that is fail, it was too
# long to spell, which is an error.
CGROUPS.FpViews.Element := function(G, word)
  local family, length;
  family := FamilyObj(One(FreeGroupOfFpGroup(G)));
  if word = fail then
    CGROUPS.Errors.Raise("an element needs a word of over 10^7 syllables");
  elif IsLetterWordsFamily(family) then
    length := Sum(word, s -> AbsInt(s.e));
    CGROUPS.Memory.CheckFits(CGROUPS.FpViews.bytesPerLetter * length,
      ["a word of ", length, " letters"],
      "; make the free group with IsSyllableWordsFamily");
  fi;
  return ElementOfFpGroup(FamilyObj(One(G)),
    CGROUPS.Words.AssocWord(family, CGROUPS.Words.Reduced(word, [])));
end;

# Turns a <view> of the wrapped values of an arithmetic into one of <G>.
CGROUPS.FpViews.OfArithmetic := function(G, arithmetic, view)
  local one, generators;
  one := CGROUPS.Values.Wrapped(arithmetic, arithmetic.one);
  generators := List(arithmetic.generators,
                     value -> CGROUPS.Values.Wrapped(arithmetic, value));
  view.Image := g ->
    CGROUPS.Words.Evaluate(UnderlyingElement(g), generators, one);
  view.Preimage := g -> CGROUPS.FpViews.Element(G, arithmetic.Word(g!.value));
  return view;
end;

# The view of <G> in the tower of a presentation.
CGROUPS.FpViews.InTower := function(G, presentation)
  local tower, Checked, words, g, Exponents;
  tower := presentation.tower;
  # In an infinite group the exponents can outgrow the limit.
  Checked := function(value)
    if value = fail then
      CGROUPS.Enumeration.Undecided("an exponent is past the limit of 2^",
                                    CGROUPS.Towers.maxBits);
    fi;
    return value;
  end;
  words := [];
  for g in presentation.generators do
    words[tower.letters[g][1].g] := CGROUPS.Words.Power(
      presentation.preimages[g], tower.letters[g][1].e, infinity);
  od;
  Exponents := element -> Reversed(
    CGROUPS.Words.ExponentSums(Length(words), [element!.value])[1]);
  return CGROUPS.FpViews.OfArithmetic(G, rec(one := [],
    generators := List(presentation.images, word -> CGROUPS.Towers.Value(tower,
      CGROUPS.Words.Substituted(word, tower.letters, infinity), [])),
    Product := {u, v} -> Checked(CGROUPS.Towers.Product(tower, u, v)),
    Inverse := u -> Checked(CGROUPS.Towers.Power(tower, u, -1)),
    Power := {u, k} -> Checked(CGROUPS.Towers.Power(tower, u, k)),
    Word := u -> CGROUPS.Words.Substituted(
      Checked(CGROUPS.Towers.Balanced(tower, u)), words, CGROUPS.Words.limit)),
    CGROUPS.Views.InSeries(
      element -> Checked(CGROUPS.Towers.Order(tower, element!.value)),
      Exponents, List(Reversed(tower.levels), level -> level.p)));
end;

# Stores the view of the whole group <G>, and lets it compare elements. GAP
# would do that by a coset enumeration, which can overflow even at orders of a
# few hundred. The <view> may be a function, as Stored says.
CGROUPS.FpViews.Store := function(G, view)
  local family, Image;
  family := FamilyObj(One(G));
  family!.cgroupsView := view;
  Image := g -> CGROUPS.FpViews.Stored(family).Image(g);
  if not HasFpElmEqualityMethod(family) then
    SetFpElmEqualityMethod(family, {g, h} -> Image(g) = Image(h));
  fi;
  if not HasFpElmComparisonMethod(family) then
    SetFpElmComparisonMethod(family, {g, h} -> Image(g) < Image(h));
  fi;
end;

# Stores the view of a whole C-group <G>, and returns its frame. The generators
# have the <pairs> in the <shape>, and Element takes a pair to an element. That
# must not multiply in <G>, since a reduced product calls it. The view maps to
# one of our pc groups, where products cost far less than in an arithmetic, and
# coordinates are read off. It is made when it is first needed.
CGROUPS.FpViews.StoreFrame := function(G, shape, pairs, Element)
  local pc, images, PcFrame, view;
  PcFrame := function()
    if not IsBound(images) then
      pc := CGROUPS.Frames.OfPcGroup(CGROUPS.PcGroups.Like(shape, []));
      images := List(pairs, pc.Element);
    fi;
    return pc;
  end;
  view := CGROUPS.Views.Plain(Order, {base, order, period} ->
    CGROUPS_View(base, [base]).Logarithm(base, order, period));
  view.Preimage := g -> Element(PcFrame().Coordinates(g));
  view.Image := function(g)
    local one;
    one := PcFrame().Element(CGROUPS.Pairs.New(0, 0));
    return CGROUPS.Words.Evaluate(UnderlyingElement(g), images, one);
  end;
  view.frame := CGROUPS.Frames.New(shape, Element,
                                   g -> PcFrame().Coordinates(view.Image(g)));
  CGROUPS.FpViews.Store(G, view);
  return view.frame;
end;
