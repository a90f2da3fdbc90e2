# Finitely presented groups, which are identified in a model.
#
# A model is a faithful view of a whole family, with a function Word. If the
# whole group is a C-group, the model has its frame too. Nothing that is stored
# in the group is used, since GAP 4.12 can get its size wrong.

CGROUPS.IsFpSubgroup := G -> IsSubgroupFpGroup(G)
  and IsElementOfFpGroup(One(G));

CGROUPS.WholeGroup := G -> FamilyObj(G)!.wholeGroup;

# The element of G with these syllables, which are fail if they are too many.
CGROUPS.FpElement := function(G, syllables)
  local family;
  family := FamilyObj(One(FreeGroupOfFpGroup(G)));
  if syllables = fail then
    CGROUPS.Error("an element needs a word of over 10^7 syllables");
  elif IsLetterWordsFamily(family) then
    CGROUPS.CheckFits(16 * Sum(syllables, s -> AbsInt(s.e)),
      ["a word of ", Sum(syllables, s -> AbsInt(s.e)), " letters"],
      "; make the free group with IsSyllableWordsFamily");
  fi;
  return ElementOfFpGroup(FamilyObj(One(G)),
    CGROUPS.WordOfSyllables(family, CGROUPS.Reduced(syllables, [])));
end;

# Completes a view of the elements of an arithmetic to a model of G.
CGROUPS.ModelOf := function(G, arithmetic, view)
  local one;
  one := CGROUPS.Wrapped(arithmetic, arithmetic.one);
  view.generators := List(arithmetic.generators,
                          value -> CGROUPS.Wrapped(arithmetic, value));
  view.Image := g ->
    CGROUPS.Evaluate(UnderlyingElement(g), view.generators, one);
  view.Word := g -> CGROUPS.FpElement(G, arithmetic.Word(g!.value));
  return view;
end;

# The model in a tower, or fail if the presentation shows none.
CGROUPS.TowerModel := function(G)
  local P, T, words, g, count;
  P := CGROUPS.ReadPresentation(Length(FreeGeneratorsOfFpGroup(G)),
                                List(RelatorsOfFpGroup(G), CGROUPS.Syllables));
  if P = fail then
    return fail;
  fi;
  T := P.tower;
  count := Length(T.levels);
  words := [];
  for g in P.generators do
    words[T.letters[g][1].g] :=
      CGROUPS.WordPower(P.words[g], T.letters[g][1].e, infinity);
  od;
  return CGROUPS.ModelOf(G, rec(one := [],
    generators := List(P.images, word ->
      CGROUPS.TowerValue(T, CGROUPS.Substituted(word, T.letters, infinity))),
    Product := {u, v} -> CGROUPS.Unstuck(T, CGROUPS.TowerProduct(T, u, v)),
    Inverse := u -> CGROUPS.Unstuck(T, CGROUPS.TowerPower(T, u, -1)),
    Power := {u, k} -> CGROUPS.Unstuck(T, CGROUPS.TowerPower(T, u, k)),
    Word := u -> CGROUPS.Substituted(CGROUPS.TowerWord(u), words, 10 ^ 7)),
    CGROUPS.SeriesView(g -> CGROUPS.Unstuck(T, CGROUPS.TowerOrder(T, g!.value)),
      g -> Concatenation(ListWithIdenticalEntries(count - Length(g!.value), 0),
                         Reversed(g!.value)),
      List(Reversed(T.levels), level -> level.p)));
end;

# In an infinite group the exponents can outgrow the limit.
CGROUPS.Unstuck := function(T, value)
  if T.stuck then
    CGROUPS.Undecided("an exponent is past the limit of 2^", CGROUPS.maxBits);
  fi;
  return value;
end;

# GAP would compare elements by a coset enumeration, which can overflow even at
# orders of a few hundred.
CGROUPS.SetModel := function(G, model)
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
CGROUPS.SetFrameModel := function(G, shape, pairs, Element)
  local pc, images, Pc, model;
  Pc := function()
    if not IsBound(images) then
      pc := CGROUPS.PcFrame(CGROUPS.PcGroupLike(shape, []));
      images := List(pairs, pc.Element);
    fi;
    return pc;
  end;
  model := CGROUPS.PlainView(Order, {base, order, period} ->
    CGROUPS_View(base, [base]).Logarithm(base, order, period));
  model.Word := g -> Element(Pc().Coordinates(g));
  model.Image := function(g)
    local one;
    one := Pc().Element(CGROUPS.Pair(0, 0));
    return CGROUPS.Evaluate(UnderlyingElement(g), images, one);
  end;
  model.frame := CGROUPS.NewFrame(shape, Element,
                                  g -> Pc().Coordinates(model.Image(g)));
  CGROUPS.SetModel(G, model);
end;

# Finds and sets the model of the whole group G. If only G <itself> is asked
# about, it may instead return a reason why that is no C-group.
CGROUPS.FindModel := function(G, itself, model)
  local arithmetic, frame;
  if model = fail then
    arithmetic := CGROUPS.Enumerate(G, itself);
    if IsString(arithmetic) then
      return arithmetic;
    fi;
    model := CGROUPS.ModelOf(G, arithmetic, CGROUPS.BlackBoxView(g ->
      CGROUPS.OrderDividing(g, arithmetic.size,
                            CGROUPS.Factors(arithmetic.size))));
  fi;
  frame := CGROUPS.FindFrame(model, One(G), GeneratorsOfGroup(G), fail, fail);
  if IsRecord(frame) then
    CGROUPS.SetFrameModel(G, frame,
      List(GeneratorsOfGroup(G), frame.Coordinates), frame.Element);
  elif itself then
    return frame;
  else
    CGROUPS.SetModel(G, model);
  fi;
  return fail;
end;

# Makes sure that the family of G has a model, or else returns G's frame or a
# reason why it is no C-group.
CGROUPS.PrepareModel := function(G)
  local whole, words, reason, model;
  whole := CGROUPS.WholeGroup(G);
  words := List(GeneratorsOfGroup(G), UnderlyingElement);
  if HasCGROUPS_Model(FamilyObj(One(G))) then
    return fail;
  elif IsSubset(words, FreeGeneratorsOfFpGroup(whole)) then
    reason := CGROUPS.AbelianObstruction(CGROUPS.Elementary(whole));
    if reason <> fail then
      return reason;
    fi;
    return CGROUPS.FindModel(whole, true, CGROUPS.TowerModel(whole));
  fi;
  model := CGROUPS.TowerModel(whole);
  if model = fail and ForAll(words, IsOne) then
    return CGROUPS.NewFrame(CGROUPS.Numbers([], 1, 1, 0), _ -> One(G),
      g -> First([rec(i := 0, j := 0)], _ -> IsOne(g)));
  elif model = fail and CGROUPS.SubgroupObstruction(whole, words) <> fail then
    return CGROUPS.infinite;
  fi;
  return CGROUPS.FindModel(whole, false, model);
end;

InstallMethod(CGROUPS_View, "for elements of an fp group",
[IsElementOfFpGroup, IsList], function(one, _)
  local whole;
  if not HasCGROUPS_Model(FamilyObj(one)) then
    whole := CollectionsFamily(FamilyObj(one))!.wholeGroup;
    CGROUPS.FindModel(whole, false, CGROUPS.TowerModel(whole));
  fi;
  return CGROUPS_Model(FamilyObj(one));
end);
