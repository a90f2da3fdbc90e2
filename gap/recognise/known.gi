# The shape and the frame of any group, or the reason why it is no C-group.

CGROUPS.Known := rec();

# GAP's searches pass around subgroups that have no generators yet.
CGROUPS.Known.filter := IsGroup and IsCGroup and HasGeneratorsOfGroup;

# Calling that filter would find out.
CGROUPS.Known.Is := G -> HasIsCGroup(G) and CGROUPS.Known.filter(G);

# The order of an automorphism, for which GAP would count.
CGROUPS.Known.MappingView := G -> CGROUPS.Views.BlackBox(function(g)
  if not IsOne(g ^ Size(G)) then
    CGROUPS.Errors.Raise("the group has the stored size ", Size(G), ", but the order ",
                  "of one of its elements does not divide that");
  fi;
  return CGROUPS.Arith.OrderDividing(g, Size(G), CGROUPS.Arith.PrimePowers(Size(G)));
end);

# The root of a C-group that is known to hold G, or fail.
CGROUPS.Known.Ambient := function(G)
  local one, parent;
  one := One(G);
  if CGROUPS_IsFastElement(one) then
    return CGROUPS.Frames.OfFamily(one);
  elif IsElementOfFpGroup(one) and HasCGROUPS_FpView(FamilyObj(one))
      and IsBound(CGROUPS_FpView(FamilyObj(one)).frame) then
    return CGROUPS_FpView(FamilyObj(one)).frame;
  elif not HasParent(G) or IsIdenticalObj(Parent(G), G) then
    return fail;
  fi;
  parent := Parent(G);
  if CGROUPS.Known.Is(parent) and not CGROUPS.Known.Frame(parent).searches then
    return CGROUPS.Frames.Parent(CGROUPS.Known.Frame(parent));
  fi;
  return fail;
end;

# The triple of a group in a root, or fail if it does not lie there. The first
# such is stored as its place.
CGROUPS.Known.Locate := function(root, G)
  local pairs, g, triple;
  if HasCGROUPS_Place(G) and IsIdenticalObj(CGROUPS_Place(G).root, root) then
    return CGROUPS_Place(G).triple;
  elif HasCGROUPS_Frame(G) and IsIdenticalObj(CGROUPS_Frame(G), root) then
    return CGROUPS.Triples.whole;
  fi;
  pairs := [];
  for g in GeneratorsOfGroup(G) do
    Add(pairs, root.Coordinates(g));
    if Last(pairs) = fail then
      return fail;
    fi;
  od;
  triple := CGROUPS.Triples.Generated(root, pairs);
  if HasIsCGroup(G) and not HasCGROUPS_Place(G) then
    SetCGROUPS_Place(G, rec(root := root, triple := triple));
  fi;
  return triple;
end;

CGROUPS.Known.SearchFrame := function(G)
  local found, root, size, view, shape;
  if HasCGROUPS_Place(G) then
    return CGROUPS.Frames.OfTriple(CGROUPS_Place(G).root,
                                 CGROUPS_Place(G).triple);
  elif (IsSubgroupFpGroup(G) and IsElementOfFpGroup(One(G))) then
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
  root := CGROUPS.Known.Ambient(G);
  if root <> fail then
    found := CGROUPS.Known.Locate(root, G);
    if found <> fail then
      return CGROUPS.Frames.OfTriple(root, found);
    fi;
  fi;
  size := CGROUPS.Known.StoredSize(G);
  if size <> fail and IsGeneralMappingCollection(G) then
    view := CGROUPS.Known.MappingView(G);
  else
    view := CGROUPS_View(One(G), GeneratorsOfGroup(G));
  fi;
  shape := fail;
  if HasCGROUPS_Shape(G) then
    shape := CGROUPS_Shape(G);
  fi;
  return CGROUPS.Search.Frame(view, One(G), GeneratorsOfGroup(G), shape, size);
end;

# The stored size, or fail. That does not count where GAP itself gets it wrong:
# for presentations, and for pc sequences with composite relative orders.
CGROUPS.Known.StoredSize := function(G)
  if not HasSize(G) or IsSubgroupFpGroup(G)
      or (IsPcGroup(G) and not IsPrimeOrdersPcgs(FamilyPcgs(G))) then
    return fail;
  fi;
  return Size(G);
end;

CGROUPS.Known.CheckSize := function(G, shape)
  if HasSize(G) and Size(G) <> shape.a * shape.b
      and CGROUPS.Known.StoredSize(G) <> fail then
    CGROUPS.Errors.Raise("the group has the stored size ", Size(G), ", but its ",
                  "generators give a C-group of order ", shape.a * shape.b);
  fi;
end;

CGROUPS.Known.FrameOrReason := function(G)
  local frame;
  if HasCGROUPS_Frame(G) then
    return CGROUPS_Frame(G);
  fi;
  frame := CGROUPS.Known.SearchFrame(G);
  if IsRecord(frame) then
    CGROUPS.Known.CheckSize(G, frame);
    SetCGROUPS_Frame(G, frame);
  fi;
  return frame;
end;

# The value of CGROUPS_Shape, which this stores along with what follows from it.
CGROUPS.Known.ShapeOrReason := function(G)
  local shape;
  if HasCGROUPS_Shape(G) then
    return CGROUPS_Shape(G);
  fi;
  shape := CGROUPS.PcRelations.Shape(G);
  if IsBool(shape) then
    shape := CGROUPS.Known.FrameOrReason(G);
    if IsRecord(shape) then
      shape := CGROUPS.Shapes.Copy(shape);
    fi;
  fi;
  if IsRecord(shape) and HasSize(G) then
    CGROUPS.Known.CheckSize(G, shape);
  elif IsRecord(shape) then
    SetSize(G, shape.a * shape.b);
  fi;
  SetCGROUPS_Shape(G, MakeImmutable(shape));
  SetIsCGroup(G, IsRecord(shape));
  return shape;
end;

CGROUPS.Known.NoCGroup := function(argument, G, reason)
  if reason = CGROUPS.Search.notCyclic and not (HasIsFinite(G) and IsFinite(G)
                                         and not IsSubgroupFpGroup(G)) then
    if not (IsMatrixGroup(G) and (IsFFEMatrixGroup(G)
                                  or IsRationalMatrixGroup(G)))
        and not CGROUPS.Views.IsPcpElement(One(G)) then
      reason := "it is infinite or has a Sylow subgroup that is not cyclic";
    elif not IsFinite(G) then
      reason := CGROUPS.Search.infinite;
    fi;
  fi;
  CGROUPS.Errors.Raise("<", argument, "> must be a C-group, but ", reason);
end;

# The shape of an argument that must be a C-group.
CGROUPS.Known.Shape := function(argument, G)
  local shape;
  CGROUPS.Arguments.CheckGroup(argument, G);
  shape := CGROUPS.Known.ShapeOrReason(G);
  if not IsRecord(shape) then
    CGROUPS.Known.NoCGroup(argument, G, shape);
  fi;
  return shape;
end;

# The frame of a group that must be a C-group. Its r may differ from the
# shape's.
CGROUPS.Known.Frame := function(G)
  local frame;
  frame := CGROUPS.Known.FrameOrReason(G);
  if not IsRecord(frame) then
    CGROUPS.Known.NoCGroup("G", G, frame);
  fi;
  return frame;
end;
