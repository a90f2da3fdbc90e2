# The shape and the frame of any group, or the reason why it is no C-group.
#
# The ways in are these:
#   Decide         whether a group is a C-group. It makes such a group known.
#   Shape          its shape, through Decide. For another group it raises.
#   Frame          the frame of a C-group. For another group it raises.
#   FrameOrReason  the same, but for another group it returns the reason. It
#                  makes no group known.
# Each raises if the question cannot be decided, or if a stored size is wrong.
#
# Decide asks for the attribute CGROUPS_Shape, which is read from the relations
# of a pc group, and otherwise from FrameOrReason. That stores what FindFrame
# gives: a frame inside that of a larger group, or else one that Search finds.

CGROUPS.Known := rec();

# GAP's searches pass around subgroups that have no generators yet, so those do
# not count. The second implication gives our methods the rank of these filters,
# and lets them be installed for operations on groups.
InstallTrueMethod(CGROUPS_IsKnown,
                  IsGroup and IsCGroup and HasGeneratorsOfGroup);
InstallTrueMethod(IsGroup and IsCGroup and HasGeneratorsOfGroup,
                  CGROUPS_IsKnown);

InstallTrueMethod(CGROUPS_IsKnownLarge, CGROUPS_IsKnown and CGROUPS_IsLarge);
InstallTrueMethod(CGROUPS_IsKnown, CGROUPS_IsKnownLarge);

# Stores the place of a group, as the <triple> of a <frame> with no parent.
CGROUPS.Known.SetPlace := function(U, frame, triple)
  SetCGROUPS_Place(U, rec(frame := frame, triple := triple));
  CGROUPS.Kinds.Settle(U, CGROUPS.Triples.Size(frame, triple),
                       CGROUPS.Triples.IsCyclic(frame, triple));
end;

# The frame of the whole group of a family of fp group elements, or fail if that
# group has not been found to be a C-group.
CGROUPS.Known.FpFrame := function(family)
  local view;
  view := CGROUPS.FpViews.Stored(family);
  if view <> fail and IsBound(view.frame) then
    return view.frame;
  fi;
  return fail;
end;

# The frame, with no parent, of a C-group that is known to hold <G>, or fail.
CGROUPS.Known.AmbientFrame := function(G)
  if CGROUPS.Kinds.HasWrapped(G) then
    return fail;
  elif CGROUPS_IsFastCollection(G) then
    return CGROUPS.Frames.OfFamily(One(ElementsFamily(FamilyObj(G))));
  elif CGROUPS.Known.FpFrame(ElementsFamily(FamilyObj(G))) <> fail then
    return CGROUPS.Known.FpFrame(ElementsFamily(FamilyObj(G)));
  elif HasParent(G) and not IsIdenticalObj(Parent(G), G)
      and CGROUPS_IsKnown(Parent(G))
      and not CGROUPS.Known.Frame(Parent(G)).searches then
    return CGROUPS.Frames.Parent(CGROUPS.Known.Frame(Parent(G)));
  fi;
  return fail;
end;

# The last known group in the chain of parents of <G>, or else <G> itself.
CGROUPS.Known.TopParent := function(G)
  while HasParent(G) and not IsIdenticalObj(Parent(G), G)
      and CGROUPS_IsKnown(Parent(G)) do
    G := Parent(G);
  od;
  return G;
end;

# The triple of <U> in a <frame> with no parent, or fail if it does not lie
# there. The first such is stored as the place of a known group.
CGROUPS.Known.Locate := function(frame, U)
  local pairs, g, triple;
  if HasCGROUPS_Place(U) and IsIdenticalObj(CGROUPS_Place(U).frame, frame) then
    return CGROUPS_Place(U).triple;
  elif HasCGROUPS_Frame(U) and IsIdenticalObj(CGROUPS_Frame(U), frame) then
    return CGROUPS.Triples.whole;
  fi;
  pairs := [];
  for g in GeneratorsOfGroup(U) do
    Add(pairs, frame.Coordinates(CGROUPS.Kinds.Unwrapped(g)));
    if Last(pairs) = fail then
      return fail;
    fi;
  od;
  triple := CGROUPS.Triples.Generated(frame, pairs);
  if HasIsCGroup(U) and not HasCGROUPS_Place(U)
      and not CGROUPS.Kinds.HasWrapped(U) then
    CGROUPS.Sizes.Check(U, CGROUPS.Triples.Size(frame, triple));
    CGROUPS.Known.SetPlace(U, frame, triple);
  fi;
  return triple;
end;

# The view of a group. GAP finds the order of an automorphism by counting, and
# that of a matrix by factoring. So where it can, this starts from a multiple:
# the order of a known parent, or the stored size of a group of automorphisms.
CGROUPS.Known.View := function(G)
  local top, view, frame;
  top := CGROUPS.Known.TopParent(G);
  if not IsIdenticalObj(top, G) and CGROUPS.Known.Frame(top).searches then
    frame := CGROUPS.Known.Frame(top);
    view := ShallowCopy(CGROUPS_View(One(G), GeneratorsOfGroup(G)));
    view.Order := g -> CGROUPS.Arith.OrderDividing(g, frame.a * frame.b,
                         CGROUPS.Shapes.AllPrimePowers(frame));
    return view;
  elif not HasSize(G) or not IsGeneralMappingCollection(G) then
    return CGROUPS_View(One(G), GeneratorsOfGroup(G));
  fi;
  return CGROUPS.Views.BlackBox(function(g)
    if not IsOne(g ^ Size(G)) then
      CGROUPS.Errors.Raise("the group has the stored size ", Size(G), ", but ",
        "the order of one of its elements does not divide that");
    fi;
    return CGROUPS.Arith.OrderDividing(g, Size(G),
                                       CGROUPS.Arith.PrimePowers(Size(G)));
  end);
end;

# A frame or a reason, from the generators alone. Where <G> has been proved to
# be a C-group, the candidate needs no proof. A stored size is no such proof.
# A candidate is one for images, so it serves only where those are the elements.
CGROUPS.Known.Search := function(G)
  local view, shape;
  view := CGROUPS.Known.View(G);
  shape := fail;
  if HasCGROUPS_Shape(G) then
    shape := CGROUPS_Shape(G);
  fi;
  if IsIdenticalObj(view.Image, IdFunc)
      and (IsRecord(shape) or CGROUPS_IsKnown(G)) then
    return CGROUPS.Search.Candidate(view, One(G), GeneratorsOfGroup(G), shape);
  fi;
  return CGROUPS.Search.Frame(view, One(G), GeneratorsOfGroup(G));
end;

# A new frame or a reason. A group inside a C-group gets a frame in that one's,
# and only any other is searched.
CGROUPS.Known.FindFrame := function(G)
  local reason, ambient, triple;
  if HasCGROUPS_Place(G) then
    return CGROUPS.Frames.OfTriple(CGROUPS_Place(G).frame,
                                   CGROUPS_Place(G).triple);
  elif CGROUPS_IsFastCollection(G) and HasIsWholeFamily(G) and IsWholeFamily(G)
      then
    return CGROUPS.Frames.OfFamily(One(G));
  elif IsSubgroupFpGroup(G) and IsElementOfFpGroup(One(G)) then
    # That leaves out free groups, whose elements are plain words.
    reason := CGROUPS.Pipeline.Prepare(G);
    if reason <> fail then
      return reason;
    fi;
  elif HasIsFinite(G) and not IsFinite(G) then
    return CGROUPS.Search.infinite;
  elif not IsInt(Length(GeneratorsOfGroup(G))) then
    if IsFreeGroup(G) then
      return CGROUPS.Search.infinite;
    fi;
    CGROUPS.Errors.Raise("cannot decide whether a group on infinitely many ",
                         "generators is finite");
  fi;
  ambient := CGROUPS.Known.AmbientFrame(G);
  if ambient <> fail then
    triple := CGROUPS.Known.Locate(ambient, G);
    if triple <> fail then
      return CGROUPS.Frames.OfTriple(ambient, triple);
    fi;
  fi;
  return CGROUPS.Known.Search(G);
end;

# The stored frame, a new one, or a reason. This does not make <G> known.
CGROUPS.Known.FrameOrReason := function(G)
  local frame;
  if HasCGROUPS_Frame(G) then
    return CGROUPS_Frame(G);
  fi;
  frame := CGROUPS.Known.FindFrame(G);
  if IsRecord(frame) then
    CGROUPS.Sizes.Check(G, frame.a * frame.b);
    SetCGROUPS_Frame(G, frame);
  fi;
  return frame;
end;

InstallMethod(CGROUPS_Shape, "for a group, from its frame", [IsGroup],
function(G)
  local frame;
  frame := CGROUPS.Known.FrameOrReason(G);
  if IsRecord(frame) then
    return CGROUPS.Shapes.Copy(frame);
  fi;
  return frame;
end);

# Whether <G> is a C-group. Storing the answer makes such a group known.
CGROUPS.Known.Decide := function(G)
  local shape;
  shape := CGROUPS_Shape(G);
  if not IsRecord(shape) then
    SetIsCGroup(G, false);
    return false;
  fi;
  CGROUPS.Sizes.Check(G, shape.a * shape.b);
  CGROUPS.Kinds.SetKnown(G, shape);
  return true;
end;

# Raises the error for an argument <G> of this <name> that is no C-group. The
# search for a frame cannot tell an infinite group from a finite one with a
# Sylow subgroup that is not cyclic. GAP is asked where it can tell quickly.
CGROUPS.Known.Reject := function(G, name, reason)
  local isFinite, canTell;
  isFinite := not IsSubgroupFpGroup(G) and HasIsFinite(G) and IsFinite(G);
  if reason = CGROUPS.Search.notCyclic and not isFinite then
    canTell := IsFFEMatrixGroup(G) or CGROUPS.Kinds.IsPcpElement(One(G))
               or (IsCyclotomicMatrixGroup(G) and IsRationalMatrixGroup(G));
    if not canTell then
      reason := "it is infinite or has a Sylow subgroup that is not cyclic";
    elif not IsFinite(G) then
      reason := CGROUPS.Search.infinite;
    fi;
  fi;
  CGROUPS.Errors.Raise("<", name, "> must be a C-group, but ", reason);
end;

# The shape of an argument of this <name>, which must be a C-group.
CGROUPS.Known.Shape := function(G, name)
  CGROUPS.Arguments.CheckGroup(name, G);
  if not CGROUPS.Known.Decide(G) then
    CGROUPS.Known.Reject(G, name, CGROUPS_Shape(G));
  fi;
  return CGROUPS_Shape(G);
end;

# The frame of a C-group. Its r may differ from that of the group's shape.
CGROUPS.Known.Frame := function(G)
  local frame;
  frame := CGROUPS.Known.FrameOrReason(G);
  if not IsRecord(frame) then
    CGROUPS.Known.Reject(G, "G", frame);
  elif not CGROUPS_IsSettled(G) and CGROUPS_IsKnown(G) then
    CGROUPS.Kinds.Settle(G, frame.a * frame.b, frame.b = 1);
  fi;
  return frame;
end;
