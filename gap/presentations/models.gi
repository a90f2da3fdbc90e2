# Finitely presented groups, which are identified in a model.
#
# A model is a faithful view of a whole family, with a function Word. If the
# whole group is a C-group, the model has its frame too. Nothing that is stored
# in the group is used, since GAP 4.12 can get its size wrong.

CGROUPS.FpViews.IsFpSubgroup := G -> IsSubgroupFpGroup(G)
  and IsElementOfFpGroup(One(G));

CGROUPS.FpViews.WholeGroup := G -> FamilyObj(G)!.wholeGroup;

# The element of G with these syllables, which are fail if they are too many.
CGROUPS.FpViews.Element := function(G, syllables)
  local family;
  family := FamilyObj(One(FreeGroupOfFpGroup(G)));
  if syllables = fail then
    CGROUPS.Errors.Raise("an element needs a word of over 10^7 syllables");
  elif IsLetterWordsFamily(family) then
    CGROUPS.Memory.CheckFits(16 * Sum(syllables, s -> AbsInt(s.e)),
      ["a word of ", Sum(syllables, s -> AbsInt(s.e)), " letters"],
      "; make the free group with IsSyllableWordsFamily");
  fi;
  return ElementOfFpGroup(FamilyObj(One(G)),
    CGROUPS.Words.AssocWord(family, CGROUPS.Words.Reduced(syllables, [])));
end;

# Completes a view of the elements of an arithmetic to a model of G.
CGROUPS.FpViews.OfArithmetic := function(G, arithmetic, view)
  local one;
  one := CGROUPS.FpViews.Wrapped(arithmetic, arithmetic.one);
  view.generators := List(arithmetic.generators,
                          value -> CGROUPS.FpViews.Wrapped(arithmetic, value));
  view.Image := g ->
    CGROUPS.Words.Evaluate(UnderlyingElement(g), view.generators, one);
  view.Preimage := g -> CGROUPS.FpViews.Element(G, arithmetic.Word(g!.value));
  return view;
end;

# The model in a tower, or fail if the presentation shows none.
CGROUPS.FpViews.InTower := function(G)
  local P, T, words, g, count;
  P := CGROUPS.Tietze.Simplified(Length(FreeGeneratorsOfFpGroup(G)),
                                List(RelatorsOfFpGroup(G), CGROUPS.Words.Syllables));
  if P = fail then
    return fail;
  fi;
  T := P.tower;
  count := Length(T.levels);
  words := [];
  for g in P.generators do
    words[T.letters[g][1].g] :=
      CGROUPS.Words.Power(P.words[g], T.letters[g][1].e, infinity);
  od;
  return CGROUPS.FpViews.OfArithmetic(G, rec(one := [],
    generators := List(P.images, word ->
      CGROUPS.Towers.Value(T, CGROUPS.Words.Substituted(word, T.letters, infinity))),
    Product := {u, v} -> CGROUPS.FpViews.Unstuck(T, CGROUPS.Towers.Product(T, u, v)),
    Inverse := u -> CGROUPS.FpViews.Unstuck(T, CGROUPS.Towers.Power(T, u, -1)),
    Power := {u, k} -> CGROUPS.FpViews.Unstuck(T, CGROUPS.Towers.Power(T, u, k)),
    Word := u -> CGROUPS.Words.Substituted(CGROUPS.Towers.Word(u), words, 10 ^ 7)),
    CGROUPS.Views.InSeries(g -> CGROUPS.FpViews.Unstuck(T, CGROUPS.Towers.Order(T, g!.value)),
      g -> Concatenation(ListWithIdenticalEntries(count - Length(g!.value), 0),
                         Reversed(g!.value)),
      List(Reversed(T.levels), level -> level.p)));
end;

# In an infinite group the exponents can outgrow the limit.
CGROUPS.FpViews.Unstuck := function(T, value)
  if T.stuck then
    CGROUPS.Enumeration.Undecided("an exponent is past the limit of 2^", CGROUPS.Towers.maxBits);
  fi;
  return value;
end;

# GAP would compare elements by a coset enumeration, which can overflow even at
# orders of a few hundred.
CGROUPS.FpViews.Store := function(G, model)
  local family, Image;
  family := ElementsFamily(FamilyObj(G));
  Image := model.Image;
  SetCGROUPS_Model(family, model);
  if not HasFpElmEqualityMethod(family) then
    SetFpElmEqualityMethod(family, {g, h} -> Image(g) = Image(h));
  fi;
  if not HasFpElmComparisonMethod(family) then
    SetFpElmComparisonMethod(family, {g, h} -> Image(g) < Image(h));
  fi;
end;

# Gives a whole C-group its model in one of our pc groups, which is made when it
# is first needed. The generators have the <pairs>, and Element makes words.
CGROUPS.FpViews.StoreFrame := function(G, shape, pairs, Element)
  local pc, images, Pc, model;
  Pc := function()
    if not IsBound(images) then
      pc := CGROUPS.Frames.OfPcGroup(CGROUPS.PcGroups.Like(shape, []));
      images := List(pairs, pc.Element);
    fi;
    return pc;
  end;
  model := CGROUPS.Views.Plain(Order, {base, order, period} ->
    CGROUPS_View(base, [base]).Logarithm(base, order, period));
  model.Preimage := g -> Element(Pc().Coordinates(g));
  model.Image := function(g)
    local one;
    one := Pc().Element(CGROUPS.Pairs.New(0, 0));
    return CGROUPS.Words.Evaluate(UnderlyingElement(g), images, one);
  end;
  model.frame := CGROUPS.Frames.New(shape, Element,
                                  g -> Pc().Coordinates(model.Image(g)));
  CGROUPS.FpViews.Store(G, model);
end;

# Finds and sets the model of the whole group G. If only G <itself> is asked
# about, it may instead return a reason why that is no C-group.
CGROUPS.FpViews.Find := function(G, itself, model)
  local arithmetic, frame;
  if model = fail then
    arithmetic := CGROUPS.Enumeration.Arithmetic(G, itself);
    if IsString(arithmetic) then
      return arithmetic;
    fi;
    model := CGROUPS.FpViews.OfArithmetic(G, arithmetic, CGROUPS.Views.BlackBox(g ->
      CGROUPS.Arith.OrderDividing(g, arithmetic.size,
                            CGROUPS.Arith.PrimePowers(arithmetic.size))));
  fi;
  frame := CGROUPS.Search.Frame(model, One(G), GeneratorsOfGroup(G), fail, fail);
  if IsRecord(frame) then
    CGROUPS.FpViews.StoreFrame(G, frame,
      List(GeneratorsOfGroup(G), frame.Coordinates), frame.Element);
  elif itself then
    return frame;
  else
    CGROUPS.FpViews.Store(G, model);
  fi;
  return fail;
end;

# Makes sure that the family of G has a model, or else returns G's frame or a
# reason why it is no C-group.
CGROUPS.FpViews.Prepare := function(G)
  local whole, words, reason, model;
  whole := CGROUPS.FpViews.WholeGroup(G);
  words := List(GeneratorsOfGroup(G), UnderlyingElement);
  if HasCGROUPS_Model(FamilyObj(One(G))) then
    return fail;
  elif IsSubset(words, FreeGeneratorsOfFpGroup(whole)) then
    reason := CGROUPS.Enumeration.AbelianObstruction(CGROUPS.Enumeration.SmithDiagonal(whole));
    if reason <> fail then
      return reason;
    fi;
    return CGROUPS.FpViews.Find(whole, true, CGROUPS.FpViews.InTower(whole));
  fi;
  model := CGROUPS.FpViews.InTower(whole);
  if model = fail and ForAll(words, IsOne) then
    return CGROUPS.Frames.New(CGROUPS.Shapes.New([], 1, 1, 0), _ -> One(G),
      g -> First([rec(i := 0, j := 0)], _ -> IsOne(g)));
  elif model = fail and CGROUPS.Enumeration.SubgroupObstruction(whole, words) <> fail then
    return CGROUPS.Search.infinite;
  fi;
  return CGROUPS.FpViews.Find(whole, false, model);
end;

InstallMethod(CGROUPS_View, "for elements of an fp group",
[IsElementOfFpGroup, IsList], function(one, _)
  local whole;
  if not HasCGROUPS_Model(FamilyObj(one)) then
    whole := CollectionsFamily(FamilyObj(one))!.wholeGroup;
    CGROUPS.FpViews.Find(whole, false, CGROUPS.FpViews.InTower(whole));
  fi;
  return CGROUPS_Model(FamilyObj(one));
end);
