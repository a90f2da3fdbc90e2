# How a finitely presented group is identified. Start reading the folder here.
#
# 1. The relators become words of syllables (words.gi). If the abelian quotient
#    is infinite or not cyclic, that settles it (obstructions.gi).
# 2. We look for a way to compute in the group: an arithmetic (values.gi).
#    a. The generators are changed (tietze.gi) until the relators show that each
#       normalises the later ones (chains.gi). That gives a polycyclic
#       presentation (towers.gi), which is made consistent (consistency.gi).
#    b. Failing that, the cosets of a cyclic subgroup are enumerated
#       (enumeration.gi), and their table gives the arithmetic (cosettables.gi).
#       Meanwhile a small quotient may show that the group is no C-group.
# 3. The arithmetic is a faithful view (fpviews.gi). The search for a frame then
#    runs as for any other kind of element, and proves the answer.
#
# Each step of 2 gives an arithmetic of exactly the presented group, or nothing.
#
# The ways in are Prepare and the method for CGROUPS_View, both below. A frame
# that is found here is stored in the family, where recognise/known.gi finds it.
# For a long pc presentation, recognise/pcrelations.gi reads the shape from the
# tower of step 2a, and step 3 waits until an element is asked about.

CGROUPS.Pipeline := rec();

# The view of the whole group <G>. The <presentation> is one with a tower, or
# else fail, which leads to step 2b. That may give a reason instead, unless the
# <question> is left as fail.
CGROUPS.Pipeline.View := function(G, presentation, question)
  local arithmetic;
  if presentation <> fail then
    return CGROUPS.FpViews.InTower(G, presentation);
  fi;
  arithmetic := CGROUPS.Enumeration.Arithmetic(G, question);
  if IsString(arithmetic) then
    return arithmetic;
  fi;
  return CGROUPS.FpViews.OfArithmetic(G, arithmetic,
    CGROUPS.Views.BlackBox(g -> CGROUPS.Arith.OrderDividing(g, arithmetic.size,
      CGROUPS.Arith.PrimePowers(arithmetic.size))));
end;

# The frame of the whole group <G> in a <view>, which is stored in its family,
# or else the reason why there is none.
CGROUPS.Pipeline.FindFrame := function(G, view)
  local frame;
  frame := CGROUPS.Search.Frame(view, One(G), GeneratorsOfGroup(G));
  if IsString(frame) then
    return frame;
  fi;
  return CGROUPS.FpViews.StoreFrame(G, frame,
    List(GeneratorsOfGroup(G), frame.Coordinates), frame.Element);
end;

# Stores a view of the whole group <G>, whether or not that is a C-group.
CGROUPS.Pipeline.StoreView := function(G, presentation)
  local view;
  view := CGROUPS.Pipeline.View(G, presentation, fail);
  if IsString(CGROUPS.Pipeline.FindFrame(G, view)) then
    CGROUPS.FpViews.Store(G, view);
  fi;
end;

# All steps for the whole group <G> and its <presentation>: its frame, or the
# reason why it has none. The family of a group that is no C-group gets no view,
# so that GAP goes on comparing its elements in its own way.
CGROUPS.Pipeline.OfWhole := function(G, presentation)
  local orders, reason, view;
  orders := CGROUPS.Obstructions.SmithDiagonal(presentation);
  reason := CGROUPS.Obstructions.OfOrders(orders);
  if reason <> fail then
    return reason;
  fi;
  view := CGROUPS.Pipeline.View(G, CGROUPS.Tietze.WithTower(presentation),
                                CGROUPS.Obstructions.Question(Product(orders)));
  if IsString(view) then
    return view;
  fi;
  return CGROUPS.Pipeline.FindFrame(G, view);
end;

# Makes CGROUPS_View ready for the subgroup <U> of an fp group. If on the way it
# finds a reason why U is no C-group, it returns that. Otherwise it returns
# fail, which decides nothing: the search for a frame comes next.
CGROUPS.Pipeline.Prepare := function(U)
  local G, words, presentation, frame;
  if CGROUPS.FpViews.Stored(FamilyObj(One(U))) <> fail then
    return fail;
  fi;
  G := CGROUPS.FpViews.WholeGroup(One(U));
  words := List(GeneratorsOfGroup(U), UnderlyingElement);
  presentation := CGROUPS.Tietze.Presentation(G);
  if IsSubset(words, FreeGeneratorsOfFpGroup(G)) then
    frame := CGROUPS.Pipeline.OfWhole(G, presentation);
    if IsString(frame) then
      return frame;
    fi;
    return fail;
  fi;
  presentation := CGROUPS.Tietze.WithTower(presentation);
  if presentation = fail and ForAll(words, IsOne) then
    return fail;   # the trivial group needs no enumeration
  elif presentation = fail
      and CGROUPS.Obstructions.OfSubgroup(G, U) <> fail then
    return CGROUPS.Search.infinite;
  fi;
  CGROUPS.Pipeline.StoreView(G, presentation);
  return fail;
end;

# The view of the trivial group on the empty word <one>, as permutations. Only
# a question about another word can make GAP enumerate cosets.
CGROUPS.Pipeline.TrivialView := function(one)
  local view;
  view := CGROUPS_View((), []);
  view.Preimage := _ -> one;
  view.Image := function(g)
    if IsOne(UnderlyingElement(g)) or IsOne(g) then
      return ();
    fi;
    return fail;
  end;
  return view;
end;

InstallMethod(CGROUPS_View, "for elements of an fp group",
[IsElementOfFpGroup, IsList], function(one, elements)
  local G;
  if CGROUPS.FpViews.Stored(FamilyObj(one)) <> fail then
    return CGROUPS.FpViews.Stored(FamilyObj(one));
  elif ForAll(elements, g -> IsOne(UnderlyingElement(g))) then
    return CGROUPS.Pipeline.TrivialView(one);
  fi;
  G := CGROUPS.FpViews.WholeGroup(one);
  CGROUPS.Pipeline.StoreView(G,
    CGROUPS.Tietze.WithTower(CGROUPS.Tietze.Presentation(G)));
  return CGROUPS.FpViews.Stored(FamilyObj(one));
end);
