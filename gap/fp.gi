# Finitely presented groups, which are identified in a faithful model.
#
# A model is a record with a function Image from the whole group to a pc or
# permutation group, and its inverse Word. Neither the size of the group nor
# anything else that is stored in it is used, since GAP 4.12 can get it wrong.

CGROUPS.NewModel := function(images, one, Word)
  local Image;
  Image := g -> Product(CGROUPS.WordSyllables(UnderlyingElement(g)),
                        s -> images[s[1]] ^ s[2], one);
  return rec(Word := Word, Image := Image);
end;

# The pc model of what CGROUPS.ReadMetacyclic found, with a and b coprime. The
# central part of the user's y moves into the model's x.
CGROUPS.MetacyclicModel := function(name, G, found)
  local a, b, central, frame, own, images, generators, toY;
  a := found.a;
  b := found.b;
  central := CGROUPS.Part(b, (found.r - 1) mod b);
  frame := CGROUPS_Frame(CGROUPS.PcGroupOfShape(name,
                           [[a, b], a, b, found.r mod b], []));
  own := CGROUPS.Idempotent(frame.a, a);
  images := [CGROUPS.Element(frame, own, 0),
             CGROUPS.Element(frame, 1 - own, 1)];
  generators := Concatenation(GeneratorsOfGroup(G), [One(G), One(G)]);
  if found.x = 2 then
    images := Reversed(images);
    generators := generators{[2, 1]};
  fi;
  toY := CGROUPS.Idempotent(b, central);
  return CGROUPS.NewModel(images, One(frame.x), function(g)
    local e;
    e := CGROUPS.Exponents(name, frame, g);
    return generators[1] ^ (e[1] mod a)
           * generators[2] ^ ((e[1] * toY + e[2] * (1 - toY)) mod b);
  end);
end;

# The presentation of G with nothing stored in it, or fail if its relators are
# too long to enumerate with. Its words are stored letter by letter, since the
# coset enumeration of GAP 4.12 fails on some that are stored by syllables.
CGROUPS.PlainPresentation := function(G)
  local F;
  if Sum(RelatorsOfFpGroup(G), Length) > 10 ^ 7 then
    return fail;
  fi;
  F := FreeGroup(Length(FreeGeneratorsOfFpGroup(G)));
  return F / List(RelatorsOfFpGroup(G),
                  w -> ObjByExtRep(FamilyObj(One(F)), ExtRepOfObj(w)));
end;

# The regular representation, or fail if it takes more than <limit> cosets.
CGROUPS.RegularModel := function(G, plain, limit)
  local table, images, letters, queue, point, column;
  Info(InfoCGroups, 1, "enumerating up to ", limit, " cosets");
  table := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(plain),
                      RelatorsOfFpGroup(plain), [] : max := limit, silent);
  if table = fail then
    return fail;
  fi;
  images := List(table{[1, 3 .. Length(table) - 1]}, PermList);
  # A spanning tree: the last letter of a word that takes 1 to each point.
  letters := [0];
  queue := [1];
  for point in queue do
    for column in [1 .. Length(table)] do
      if not IsBound(letters[table[column][point]]) then
        letters[table[column][point]] :=
          QuoInt(column + 1, 2) * (-1) ^ (column + 1);
        Add(queue, table[column][point]);
      fi;
    od;
  od;
  return CGROUPS.NewModel(images, (), function(g)
    local word, point, letter;
    word := [];
    point := 1 ^ g;
    while point <> 1 do
      letter := letters[point];
      Add(word, letter);
      point := table[2 * AbsInt(letter) - (1 - SignInt(letter)) / 2][point];
    od;
    return ElementOfFpGroup(FamilyObj(One(G)), AssocWordByLetterRep(
      FamilyObj(One(FreeGroupOfFpGroup(G))), Reversed(word)));
  end);
end;

# The model of a whole group if it is stored or can be read off, or else fail.
CGROUPS.Model := function(name, G)
  local found;
  if not HasCGROUPS_Model(G) then
    found := CGROUPS.ReadMetacyclic(G);
    if found = fail or GcdInt(found.a, found.b) <> 1 then
      return fail;
    fi;
    SetCGROUPS_Model(G, CGROUPS.MetacyclicModel(name, G, found));
  fi;
  return CGROUPS_Model(G);
end;

# GAP would compare elements by a coset enumeration, which can overflow even
# at orders of a few hundred.
CGROUPS.CompareInModel := function(name, G)
  local family, Image;
  family := ElementsFamily(FamilyObj(G));
  Image := g -> CGROUPS.Model(name, G).Image(g);
  if not HasFpElmEqualityMethod(family) then
    SetFpElmEqualityMethod(family, {g, h} -> Image(g) = Image(h));
  fi;
  if not HasFpElmComparisonMethod(family) then
    SetFpElmComparisonMethod(family, {g, h} -> Image(g) < Image(h));
  fi;
end;

# Each of the next three gives a reason why a group is no C-group, or fail.
CGROUPS.AbelianObstruction := function(invariants)
  if 0 in invariants then
    return CGROUPS.infinite;
  elif not CGROUPS.AreCoprime(invariants) then
    return CGROUPS.notCyclic;
  fi;
  return fail;
end;

CGROUPS.QuickObstruction := function(G, whole, plain)
  local Row, rows;
  if IsIdenticalObj(G, whole) then
    return CGROUPS.AbelianObstruction(AbelianInvariants(plain));
  fi;
  # Some generator may have infinite order modulo the whole derived subgroup.
  Row := w -> List(FreeGeneratorsOfFpGroup(whole), g -> ExponentSumWord(w, g));
  rows := List(RelatorsOfFpGroup(whole), Row);
  Add(rows, Row(UnderlyingElement(One(whole))));
  if RankMat(rows) < RankMat(Concatenation(rows,
      List(GeneratorsOfGroup(G), g -> Row(UnderlyingElement(g))))) then
    return CGROUPS.infinite;
  fi;
  return fail;
end;

CGROUPS.SlowObstruction := function(name, plain)
  local a, invariants, reason, U, quotient;
  a := Product(AbelianInvariants(plain));
  if 1 < a and a <= 1000 then
    invariants := AbelianInvariants(DerivedSubgroup(plain));
    reason := CGROUPS.AbelianObstruction(Concatenation([a], invariants));
    if reason <> fail then
      return reason;
    fi;
  fi;
  for U in LowIndexSubgroupsFpGroupIterator(plain,
             Maximum(2, QuoInt(20, Length(GeneratorsOfGroup(plain))))) do
    quotient := Group(List(CosetTableInWholeGroup(U), PermList));
    if IsString(CGROUPS.FindFrame(name, quotient)) then
      return CGROUPS.notCyclic;
    fi;
  od;
  return fail;
end;

# A model of the whole group by coset enumeration, or else a reason why its
# subgroup G is no C-group.
CGROUPS.SearchModel := function(name, G, whole)
  local plain, result;
  if IsIdenticalObj(G, whole) and CGROUPS.ReadMetacyclic(G) <> fail then
    return CGROUPS.notCyclic;
  fi;
  plain := CGROUPS.PlainPresentation(whole);
  if plain = fail then
    CGROUPS.Error(name, "cannot decide whether the finitely presented group ",
                  "is a C-group: its relators have over 10^7 letters");
  fi;
  result := CGROUPS.QuickObstruction(G, whole, plain);
  if result = fail then
    result := CGROUPS.RegularModel(whole, plain, 2 ^ 16);
  fi;
  if result = fail and IsIdenticalObj(G, whole) then
    result := CGROUPS.SlowObstruction(name, plain);
  fi;
  if result = fail then
    result := CGROUPS.RegularModel(whole, plain, CosetTableDefaultMaxLimit);
  fi;
  if result = fail then
    CGROUPS.Error(name, "cannot decide whether the finitely presented group ",
                  "is a C-group: the enumeration needs more than ",
                  CosetTableDefaultMaxLimit, " cosets");
  fi;
  return result;
end;

# As CGROUPS.FindFrame, for a finitely presented group or a subgroup of one.
CGROUPS.FindFpFrame := function(name, G)
  local whole, words, model, frame;
  whole := FamilyObj(G)!.wholeGroup;
  words := List(GeneratorsOfGroup(G), UnderlyingElement);
  if ForAll(FreeGeneratorsOfFpGroup(whole), g -> g in words) then
    G := whole;
  fi;
  model := CGROUPS.Model(name, whole);
  if model = fail and ForAll(words, IsOne) then
    return CGROUPS.NewFrame([[], 1, 1, 0], One(G), One(G));
  elif model = fail then
    model := CGROUPS.SearchModel(name, G, whole);
    if not IsRecord(model) then
      return model;
    fi;
    SetCGROUPS_Model(whole, model);
  fi;
  frame := CGROUPS.FindFrame(name, GroupWithGenerators(
    List(GeneratorsOfGroup(G), model.Image), model.Image(One(G))));
  if IsRecord(frame) then
    frame.model := model;
    CGROUPS.CompareInModel(name, whole);
  fi;
  return frame;
end;
