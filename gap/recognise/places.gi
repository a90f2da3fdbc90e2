# From GAP's arguments to numbers, and from triples back to subgroups.
#
# The place of a subgroup is a record with a root and its triple there. The
# methods of later folders are installed through the functions of this file.

CGROUPS.Places := rec();

# Whether an object of the right family could lie in a group with this identity.
# It is fail for the kinds of which we cannot tell.
CGROUPS.Places.IsUnit := function(g, one)
  local answers;
  if IsObjWithMemory(g) or IsStraightLineProgElm(g) then
    return fail;
  elif IsPerm(g) or IsElementFinitePolycyclicGroup(g) or IsElementOfFpGroup(g)
      or CGROUPS.Views.IsPcpElement(g) then
    return true;
  elif IsMatrix(g) and IsMatrix(one) then
    return IsRectangularTable(g) and DimensionsMat(g) = DimensionsMat(one)
           and Inverse(g) <> fail;
  elif IsMatrixObj(g) and IsMatrixObj(one) and not IsMatrix(one)
      and not IsMatrix(g) then
    return CGROUPS.Places.IsUnit(Unpack(g), Unpack(one));
  elif IsFFE(g) or IsZmodnZObj(g) then
    return Inverse(g) <> fail;
  elif IsGeneralMapping(g) and IsGroup(Source(one)) then
    return Source(g) = Source(one) and Range(g) = Range(one)
           and IsGroupHomomorphism(g) and IsBijective(g);
  elif IsDirectProductElement(g) then
    answers := ListN(g, one, CGROUPS.Places.IsUnit);
    if not fail in answers then
      return not false in answers;
    fi;
  fi;
  return fail;
end;

# The pair of an argument in a frame of G, or fail if it has none or is of a
# kind that GAP had better judge.
CGROUPS.Places.Pair := function(frame, G, g)
  if not IsCollsElms(FamilyObj(G), FamilyObj(g)) or IsGroup(g)
      or CGROUPS.Places.IsUnit(g, One(G)) <> true then
    return fail;
  fi;
  return frame.Coordinates(g);
end;

# The triple of the subgroup that an argument generates, or fail likewise.
CGROUPS.Places.Triple := function(root, G, other)
  local pair;
  if not IsGroup(other) then
    pair := CGROUPS.Places.Pair(root, G, other);
    if pair = fail then
      return fail;
    fi;
    return CGROUPS.Triples.Cyclic(root, pair);
  elif not IsIdenticalObj(FamilyObj(G), FamilyObj(other))
      or not HasGeneratorsOfGroup(other)
      or not (IsPermGroup(G) or IsPcGroup(G) or IsSubgroupFpGroup(G)
              or One(other) = One(G)) then
    return fail;
  fi;
  return CGROUPS.Known.Locate(root, other);
end;

CGROUPS.Places.Of := function(G)
  local frame;
  if not HasCGROUPS_Place(G) then
    frame := CGROUPS.Known.Frame(G);
    if not HasCGROUPS_Place(G) then
      SetCGROUPS_Place(G, CGROUPS.Places.InFrame(frame, CGROUPS.Triples.whole));
    fi;
  fi;
  return CGROUPS_Place(G);
end;

# The place of a triple of a frame.
CGROUPS.Places.InFrame := function(frame, H)
  if not IsBound(frame.parent) then
    return rec(root := frame, triple := H);
  fi;
  return rec(root := frame.parent, triple := CGROUPS.Triples.Generated(frame.parent,
    List([CGROUPS.Pairs.ConjugateOfX(frame, H.s, H.j), CGROUPS.Pairs.New(0, H.t)], frame.ToParent)));
end;

# The triple of a subgroup of G in the frame of G, or fail if it is none.
CGROUPS.Places.Inside := function(frame, G, U)
  local root, H, pairs;
  root := CGROUPS.Frames.Parent(frame);
  H := CGROUPS.Places.Triple(root, G, U);
  if H = fail or IsIdenticalObj(root, frame) then
    return H;
  fi;
  pairs := List([CGROUPS.Pairs.ConjugateOfX(root, H.s, H.j), CGROUPS.Pairs.New(0, H.t)],
                frame.FromParent);
  if fail in pairs then
    return fail;
  fi;
  return CGROUPS.Triples.Generated(frame, pairs);
end;

# Tells a new group its place.
CGROUPS.Places.Store := function(U, place)
  SetSize(U, CGROUPS.Triples.Size(place.root, place.triple));
  SetCGROUPS_Place(U, place);
  SetIsCGroup(U, true);
  return U;
end;

# The subgroup of G for a triple of a frame, which is that of G or its root.
CGROUPS.Places.Subgroup := {G, frame, H} -> CGROUPS.Places.Store(
  SubgroupNC(G, List(CGROUPS.Triples.Generators(frame, H), frame.Element)),
  CGROUPS.Places.InFrame(frame, H));

# The subgroup <x^s, y^t>, which must be normal.
CGROUPS.Places.NormalSubgroup := function(G, frame, s, t)
  local N;
  if s = 1 and t = 1 then
    return G;
  fi;
  N := CGROUPS.Places.Subgroup(G, frame, rec(s := s, t := t, j := 0, moved := 1));
  SetIsNormalInParent(N, true);
  return N;
end;

# A method that gets G, its frame, and the further arguments.
CGROUPS.Places.WithFrame := function(operation, filters, Func)
  CGROUPS.Errors.Method(operation, Concatenation([CGROUPS.Known.filter], filters),
    {G, others...} ->
      CallFuncList(Func, Concatenation([G, CGROUPS.Known.Frame(G)], others)));
end;

# A method for G and a subgroup, which gets G, its frame and the subgroup's
# triple.
CGROUPS.Places.WithSubgroup := function(operation, Func)
  CGROUPS.Places.WithFrame(operation, [IsGroup], function(G, frame, U)
    local H;
    H := CGROUPS.Places.Inside(frame, G, U);
    if H = fail then
      TryNextMethod();
    fi;
    return Func(G, frame, H, U);
  end);
end;

# A method for G and an argument that lie in one C-group. It gets a record with
# its root and their triples G and H, and then the arguments.
CGROUPS.Places.WithBoth := function(operation, filter, Func)
  CGROUPS.Errors.Method(operation, [CGROUPS.Known.filter, filter], function(G, other)
    local root, H, K;
    root := CGROUPS.Places.Of(G).root;
    K := CGROUPS_Place(G).triple;
    H := CGROUPS.Places.Triple(root, G, other);
    if H = fail and CGROUPS.Known.Is(other) then
      root := CGROUPS.Places.Of(other).root;
      H := CGROUPS_Place(other).triple;
      K := CGROUPS.Places.Triple(root, other, G);
    fi;
    if H = fail or K = fail then
      TryNextMethod();
    fi;
    return Func(rec(root := root, G := K, H := H), G, other);
  end);
end;
