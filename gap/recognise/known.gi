# The shape and the frame of any group, or the reason why it is no C-group.

CGROUPS.Known := rec();

# GAP's searches pass around subgroups that have no generators yet.
InstallTrueMethod(CGROUPS_IsKnown,
                  IsGroup and IsCGroup and HasGeneratorsOfGroup);
InstallTrueMethod(IsGroup and IsCGroup and HasGeneratorsOfGroup,
                  CGROUPS_IsKnown);

InstallTrueMethod(CGROUPS_IsKnownLarge, CGROUPS_IsKnown and CGROUPS_IsLarge);
InstallTrueMethod(CGROUPS_IsKnown, CGROUPS_IsKnownLarge);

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
    SetCGROUPS_Place(U, rec(frame := frame, triple := triple));
  fi;
  return triple;
end;

# The stored size, or fail. That does not count where GAP itself gets it wrong:
# for presentations, and for pc sequences with composite relative orders.
CGROUPS.Known.StoredSize := function(G)
  if not HasSize(G) or IsSubgroupFpGroup(G)
      or (IsPcGroup(G) and not CGROUPS.Kinds.IsRefinedPc(G)) then
    return fail;
  fi;
  return Size(G);
end;

CGROUPS.Known.CheckSize := function(G, size)
  if HasSize(G) and Size(G) <> size and CGROUPS.Known.StoredSize(G) <> fail then
    CGROUPS.Errors.Raise("the group has the stored size ", Size(G), ", but ",
                         "its generators give a C-group of order ", size);
  fi;
end;

# The view of a group. For automorphisms GAP finds an order by counting, so
# there a stored size is used.
CGROUPS.Known.View := function(G)
  if not HasSize(G) or not IsGeneralMappingCollection(G) then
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

# A new frame or a reason. A group inside a C-group gets a frame in that one's,
# and only any other is searched.
CGROUPS.Known.FindFrame := function(G)
  local found, ambient, triple, shape;
  if HasCGROUPS_Place(G) then
    return CGROUPS.Frames.OfTriple(CGROUPS_Place(G).frame,
                                   CGROUPS_Place(G).triple);
  elif CGROUPS_IsFastCollection(G) and HasIsWholeFamily(G) and IsWholeFamily(G)
      then
    return CGROUPS.Frames.OfFamily(One(G));
  elif IsSubgroupFpGroup(G) and IsElementOfFpGroup(One(G)) then
    found := CGROUPS.FpViews.Prepare(G);
    if found <> fail then
      return found;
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
  shape := fail;
  if HasCGROUPS_Shape(G) then
    shape := CGROUPS_Shape(G);
  fi;
  return CGROUPS.Search.Frame(CGROUPS.Known.View(G), One(G),
    GeneratorsOfGroup(G), shape, CGROUPS.Known.StoredSize(G));
end;

# The stored frame, a new one, or a reason. This does not make <G> known.
CGROUPS.Known.FrameOrReason := function(G)
  local frame;
  if HasCGROUPS_Frame(G) then
    return CGROUPS_Frame(G);
  fi;
  frame := CGROUPS.Known.FindFrame(G);
  if IsRecord(frame) then
    CGROUPS.Known.CheckSize(G, frame.a * frame.b);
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

InstallMethod(CGROUPS_Shape, "for a whole pc group, from its relations",
[IsPcGroup], function(G)
  local relations;
  if not CGROUPS.PcRelations.IsWhole(G) then
    TryNextMethod();
  elif CGROUPS_IsFastCollection(G) then
    return ElementsFamily(FamilyObj(G))!.shape;
  fi;
  relations := CGROUPS.PcRelations.OfCollector(G);
  if relations = fail then
    TryNextMethod();
  fi;
  return CGROUPS.PcRelations.Shape(relations);
end);

# With many generators the search for a frame costs far more than reading the
# relators does, so it waits until an element is asked about.
InstallMethod(CGROUPS_Shape, "for a pc presentation, from its relations",
[IsFpGroup], function(G)
  local presentation, shape;
  if Length(GeneratorsOfGroup(G)) < 8 or IsBound(FamilyObj(One(G))!.cgroupsView)
      or Length(GeneratorsOfGroup(G)) > Length(RelatorsOfFpGroup(G)) / 2 then
    TryNextMethod();
  fi;
  presentation := CGROUPS.Tietze.Presentation(G);
  # Larger relative orders may be hard to factor, which the search avoids.
  if not CGROUPS.Tietze.FindsTower(presentation,
                                   CGROUPS.Tietze.Budget(presentation))
      or ForAny(presentation.tower.levels,
                level -> level.p = 0 or level.p >= 2 ^ 64) then
    TryNextMethod();
  fi;
  shape := CGROUPS.PcRelations.Shape(
             CGROUPS.PcRelations.OfTower(presentation.tower));
  if IsRecord(shape) then
    CGROUPS.FpViews.Store(G, {} -> CGROUPS.FpViews.Find(G, true, presentation));
  fi;
  return shape;
end);

# Whether <G> is a C-group. Storing the answer makes such a group known.
CGROUPS.Known.Decide := function(G)
  local shape;
  shape := CGROUPS_Shape(G);
  if IsRecord(shape) then
    CGROUPS.Known.CheckSize(G, shape.a * shape.b);
    CGROUPS.Kinds.SetKnown(G, shape.a * shape.b);
  else
    SetIsCGroup(G, false);
  fi;
  return IsRecord(shape);
end;

# Raises the error for an argument <G> of this <name> that is no C-group. The
# search for a frame cannot tell an infinite group from a finite one with a
# Sylow subgroup that is not cyclic. GAP is asked where it can tell quickly.
CGROUPS.Known.Reject := function(G, name, reason)
  if reason = CGROUPS.Search.notCyclic
      and (IsSubgroupFpGroup(G) or not (HasIsFinite(G) and IsFinite(G))) then
    if not (IsFFEMatrixGroup(G) or CGROUPS.Kinds.IsPcpElement(One(G))
            or (IsCyclotomicMatrixGroup(G) and IsRationalMatrixGroup(G))) then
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
  fi;
  return frame;
end;
