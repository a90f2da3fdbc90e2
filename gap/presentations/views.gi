# Views of finitely presented groups.
#
# One faithful view serves a whole family, and is stored in it. It has a
# function Preimage. If the whole group is a C-group, the view maps to one of
# our pc groups, and has the group's frame as a further component. Nothing that
# is stored in the group is used, since GAP 4.12 can get its size wrong.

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

# The element of the whole group <G> for a word, which is fail if too long.
CGROUPS.FpViews.Element := function(G, word)
  local family, length;
  family := FamilyObj(One(FreeGroupOfFpGroup(G)));
  if word = fail then
    CGROUPS.Errors.Raise("an element needs a word of over 10^7 syllables");
  elif IsLetterWordsFamily(family) then
    length := Sum(word, s -> AbsInt(s.e));
    CGROUPS.Memory.CheckFits(16 * length, ["a word of ", length, " letters"],
      "; make the free group with IsSyllableWordsFamily");
  fi;
  return ElementOfFpGroup(FamilyObj(One(G)),
    CGROUPS.Words.AssocWord(family, CGROUPS.Words.Reduced(word, [])));
end;

# Turns a <view> of the wrapped values of an arithmetic into one of <G>.
CGROUPS.FpViews.OfArithmetic := function(G, arithmetic, view)
  local one, generators;
  one := CGROUPS.FpViews.Wrapped(arithmetic, arithmetic.one);
  generators := List(arithmetic.generators,
                     value -> CGROUPS.FpViews.Wrapped(arithmetic, value));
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
    if tower.stuck then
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
    Word := u -> CGROUPS.Words.Substituted(u, words, 10 ^ 7)),
    CGROUPS.Views.InSeries(
      element -> Checked(CGROUPS.Towers.Order(tower, element!.value)),
      Exponents, List(Reversed(tower.levels), level -> level.p)));
end;

# Stores the view of the whole group <G>, and lets it compare elements. GAP
# would do that by a coset enumeration, which can overflow even at orders of a
# few hundred.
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
# have the <pairs> in the <shape>, and Element takes a pair to an element. The
# pc group is made when it is first needed.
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

# Finds and stores the view of the whole group <G>, and returns fail. If the
# question is about G <itself>, it may instead return a reason why that is no
# C-group. The <presentation> has a tower, or else is fail.
CGROUPS.FpViews.Find := function(G, itself, presentation)
  local arithmetic, view, frame;
  if presentation <> fail then
    view := CGROUPS.FpViews.InTower(G, presentation);
  else
    arithmetic := CGROUPS.Enumeration.Arithmetic(G, itself);
    if IsString(arithmetic) then
      return arithmetic;
    fi;
    view := CGROUPS.FpViews.OfArithmetic(G, arithmetic,
      CGROUPS.Views.BlackBox(g -> CGROUPS.Arith.OrderDividing(g,
        arithmetic.size, CGROUPS.Arith.PrimePowers(arithmetic.size))));
  fi;
  frame := CGROUPS.Search.Frame(view, One(G), GeneratorsOfGroup(G), fail, fail);
  if IsRecord(frame) then
    CGROUPS.FpViews.StoreFrame(G, frame,
      List(GeneratorsOfGroup(G), frame.Coordinates), frame.Element);
  elif itself then
    return frame;
  else
    CGROUPS.FpViews.Store(G, view);
  fi;
  return fail;
end;

# Makes sure that the family of the subgroup <U> has a view, and returns fail.
# Where less work settles the question, it returns the frame of <U> instead, or
# a reason why that is no C-group.
CGROUPS.FpViews.Prepare := function(U)
  local G, words, presentation, reason;
  if CGROUPS.FpViews.Stored(FamilyObj(One(U))) <> fail then
    return fail;
  fi;
  G := CGROUPS.FpViews.WholeGroup(One(U));
  words := List(GeneratorsOfGroup(U), UnderlyingElement);
  presentation := CGROUPS.Tietze.Presentation(G);
  if IsSubset(words, FreeGeneratorsOfFpGroup(G)) then
    reason := CGROUPS.Obstructions.OfOrders(
      CGROUPS.Obstructions.SmithDiagonal(presentation));
    if reason <> fail then
      return reason;
    fi;
    return CGROUPS.FpViews.Find(G, true,
                                CGROUPS.Tietze.WithTower(presentation));
  fi;
  presentation := CGROUPS.Tietze.WithTower(presentation);
  if presentation = fail and ForAll(words, IsOne) then
    return CGROUPS.Frames.New(CGROUPS.Shapes.New([], 1, 1, 0), _ -> One(U),
      g -> First([CGROUPS.Pairs.New(0, 0)], _ -> IsOne(g)));
  elif presentation = fail
      and CGROUPS.Obstructions.OfSubgroup(G, U) <> fail then
    return CGROUPS.Search.infinite;
  fi;
  return CGROUPS.FpViews.Find(G, false, presentation);
end;

InstallMethod(CGROUPS_View, "for elements of an fp group",
[IsElementOfFpGroup, IsList], function(one, _)
  local G;
  if CGROUPS.FpViews.Stored(FamilyObj(one)) = fail then
    G := CGROUPS.FpViews.WholeGroup(one);
    CGROUPS.FpViews.Find(G, false,
      CGROUPS.Tietze.WithTower(CGROUPS.Tietze.Presentation(G)));
  fi;
  return CGROUPS.FpViews.Stored(FamilyObj(one));
end);
