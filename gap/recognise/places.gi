# From the arguments of GAP's operations to pairs and triples, and from triples
# back to subgroups.
#
# The place of a known group is a record with a frame that has no parent, and
# the group's triple in it. Groups with one such frame are compared by their
# triples alone. Where a function here returns fail, its caller leaves the
# question to GAP.

CGROUPS.Places := rec();

# Whether an object <g> of the right family is invertible, with the identity
# <one>. The answer is true, false, or fail for the kinds of which we cannot
# tell. Coordinates need true, while only false shows that <g> lies outside.
CGROUPS.Places.Inverts := function(g, one)
  local answers;
  if IsObjWithMemory(g) or IsStraightLineProgElm(g) then
    return fail;
  elif IsPerm(g) or IsElementFinitePolycyclicGroup(g) or IsElementOfFpGroup(g)
      or CGROUPS.Kinds.IsPcpElement(g) then
    return true;
  elif IsMatrix(g) and IsMatrix(one) then
    return IsRectangularTable(g) and DimensionsMat(g) = DimensionsMat(one)
           and Inverse(g) <> fail;
  elif IsMatrixObj(g) and IsMatrixObj(one) and not IsMatrix(one)
      and not IsMatrix(g) then
    return CGROUPS.Places.Inverts(Unpack(g), Unpack(one));
  elif IsFFE(g) or IsZmodnZObj(g) then
    return Inverse(g) <> fail;
  elif IsGeneralMapping(g) and IsGroup(Source(one)) then
    return Source(g) = Source(one) and Range(g) = Range(one)
           and IsGroupHomomorphism(g) and IsBijective(g);
  elif IsDirectProductElement(g) then
    answers := ListN(g, one, CGROUPS.Places.Inverts);
    if not fail in answers then
      return not false in answers;
    fi;
  fi;
  return fail;
end;

# The pair of any object <g> in a <frame> for elements like those of <G>. It
# is fail if <g> lies outside, and also if it is of a kind that we cannot read.
CGROUPS.Places.Pair := function(frame, G, g)
  if not IsCollsElms(FamilyObj(G), FamilyObj(g)) then
    return fail;
  elif IsObjWithMemory(g) or IsStraightLineProgElm(g) then
    return CGROUPS.Places.Pair(frame, G, CGROUPS.Kinds.Unwrapped(g));
  elif CGROUPS.Places.Inverts(g, One(G)) <> true then
    return fail;
  fi;
  return frame.Coordinates(g);
end;

# The same for the triple of the subgroup that an element or a group generates.
CGROUPS.Places.Triple := function(frame, G, other)
  local pair, parent, triple, pairs;
  if not IsGroup(other) then
    pair := CGROUPS.Places.Pair(frame, G, other);
    if pair = fail then
      return fail;
    fi;
    return CGROUPS.Triples.Cyclic(frame, pair);
  elif not IsIdenticalObj(FamilyObj(G), FamilyObj(other)) then
    return fail;
  elif not HasGeneratorsOfGroup(other) then
    return fail;   # GAP is still searching for them
  elif not (IsPermGroup(G) or IsPcGroup(G) or IsSubgroupFpGroup(G))
      and One(other) <> One(G) then
    return fail;   # such as matrices of another size
  fi;
  parent := CGROUPS.Frames.Parent(frame);
  triple := CGROUPS.Known.Locate(parent, other);
  if triple = fail or IsIdenticalObj(parent, frame) then
    return triple;
  fi;
  pairs := List(CGROUPS.Triples.DefiningPairs(parent, triple),
                frame.FromParent);
  if fail in pairs then
    return fail;
  fi;
  return CGROUPS.Triples.Generated(frame, pairs);
end;

# The triple of the subgroup <U> of a known group <G> in its frame, or fail.
CGROUPS.Places.Inside := {G, U} ->
  CGROUPS.Places.Triple(CGROUPS.Known.Frame(G), G, U);

# The place for a triple of any frame.
CGROUPS.Places.New := function(frame, triple)
  if not IsBound(frame.parent) then
    return rec(frame := frame, triple := triple);
  fi;
  return rec(frame := frame.parent, triple := CGROUPS.Triples.Generated(
    frame.parent,
    List(CGROUPS.Triples.DefiningPairs(frame, triple), frame.ToParent)));
end;

# Makes the new group <U> known, as the subgroup <triple> of a <frame>.
CGROUPS.Places.Store := function(U, frame, triple)
  local place;
  place := CGROUPS.Places.New(frame, triple);
  CGROUPS.Known.SetPlace(U, place.frame, place.triple);
  return U;
end;

CGROUPS.Places.OfGroup := function(G)
  local frame;
  if not HasCGROUPS_Place(G) then
    # Finding the frame may store the place too.
    frame := CGROUPS.Known.Frame(G);
    if not HasCGROUPS_Place(G) then
      SetCGROUPS_Place(G, CGROUPS.Places.New(frame, CGROUPS.Triples.whole));
    fi;
  fi;
  return CGROUPS_Place(G);
end;

# The next two are for a known group <G> and an <other> group or element. They
# give a record with a frame that holds both, and their triples first and second
# in it, or else fail.

# This tries the topmost known parent, whose logarithms may need a search.
CGROUPS.Places.BothAbove := function(G, other)
  local frame, second;
  if IsIdenticalObj(CGROUPS.Known.TopParent(G), G) then
    return fail;
  fi;
  frame := CGROUPS.Places.OfGroup(CGROUPS.Known.TopParent(G)).frame;
  second := CGROUPS.Places.Triple(frame, G, other);
  if second = fail then
    return fail;
  fi;
  return rec(frame := frame, first := CGROUPS.Places.Triple(frame, G, G),
             second := second);
end;

CGROUPS.Places.Both := function(G, other)
  local place, triple;
  place := CGROUPS.Places.OfGroup(G);
  triple := CGROUPS.Places.Triple(place.frame, G, other);
  if triple <> fail then
    return rec(frame := place.frame, first := place.triple, second := triple);
  elif CGROUPS_IsKnown(other) then
    place := CGROUPS.Places.OfGroup(other);
    triple := CGROUPS.Places.Triple(place.frame, other, G);
  fi;
  if triple <> fail then
    return rec(frame := place.frame, first := triple, second := place.triple);
  fi;
  return CGROUPS.Places.BothAbove(G, other);
end;

# Whether <G> lies in a whole fp group that is a C-group with subgroups in the
# form of the next function. A trivial one may have no generator to map.
CGROUPS.Places.IsPresented := function(G)
  local frame;
  if not IsSubgroupFpGroup(G) then
    return false;
  fi;
  frame := CGROUPS.Known.FpFrame(ElementsFamily(FamilyObj(G)));
  return frame <> fail and frame.a > 1;
end;

# The subgroup at a <place> of the whole fp group <G>, in the form in which GAP
# makes them: as the preimage of its image in the quotient by its core.
CGROUPS.Places.FpSubgroup := function(G, place)
  local frame, triple, core, quotient, Images, Q;
  frame := place.frame;
  triple := place.triple;
  core := CGROUPS.Triples.Core(frame, CGROUPS.Triples.whole, triple);
  quotient := CGROUPS.Frames.OfPcGroup(CGROUPS.PcGroups.Like(
    CGROUPS.Shapes.Section(frame, core.s, core.t, frame.r), []));
  Images := pairs -> List(pairs,
    pair -> quotient.Element(CGROUPS.Pairs.Reduced(quotient, pair)));
  Q := GroupWithGenerators(
    Images(List(GeneratorsOfGroup(G), frame.Coordinates)));
  return SubgroupOfWholeGroupByQuotientSubgroup(FamilyObj(G), Q,
    SubgroupNC(Q, Images(CGROUPS.Triples.Generators(frame, triple))));
end;

# The subgroup of <G> for a <triple> of a <frame>, which is that of G or the
# parent of that.
CGROUPS.Places.Subgroup := function(G, frame, triple)
  local generators, U;
  generators := List(CGROUPS.Triples.Generators(frame, triple), frame.Element);
  if CGROUPS.Places.IsPresented(G) then
    U := CGROUPS.Places.FpSubgroup(CGROUPS.FpViews.WholeGroup(One(G)),
                                   CGROUPS.Places.New(frame, triple));
    SetGeneratorsOfGroup(U, generators);
  else
    U := SubgroupNC(G, generators);
  fi;
  return CGROUPS.Places.Store(U, frame, triple);
end;

# The subgroup of <G> of this <index> that the frame's x^s and y^t generate.
CGROUPS.Places.OfIndex := function(G, index)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return CGROUPS.Places.Subgroup(G, frame,
                                 CGROUPS.Triples.OfIndex(frame, index));
end;

# The same where that subgroup is normal, and so the only one of its index.
CGROUPS.Places.Normal := function(G, index)
  local N;
  if index = 1 then
    return G;
  fi;
  N := CGROUPS.Places.OfIndex(G, index);
  Assert(1, CGROUPS.Places.Inside(G, N).moved = 1);
  if IsIdenticalObj(Parent(N), G) then
    SetIsNormalInParent(N, true);
  fi;
  return N;
end;
