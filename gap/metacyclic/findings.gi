# What is found out about a group that may be metacyclic, for each kind of
# group.
#
# The attribute CGROUPS_Metacyclic is a reason, or a record with parameters and
# parts as in finder.gi. CGROUPS_MetacyclicFrame is such a record that also has
# x and y, and the workspace that they lie in. A C-group needs only the first,
# and gets it from its shape.

CGROUPS.Findings := rec();

# The question of presentations/obstructions.gi, where G/G' has the order <a>.
CGROUPS.Findings.Question := a -> rec(a := a,
  OfDerived := function(orders)
    if 0 in orders then
      return CGROUPS.Search.infinite;
    elif not CGROUPS.Arith.AreCoprime(orders) then
      return CGROUPS.Finder.notMetacyclic;
    fi;
    return fail;
  end,
  OfPerms := function(perms)
    if IsString(CGROUPS.Finder.Find(
        CGROUPS.Workspaces.OfView(CGROUPS_View((), perms)), (), perms)) then
      return CGROUPS.Finder.notMetacyclic;
    fi;
    return fail;
  end);

# The view of a whole fp group <G>, or a reason. It is not stored in the family,
# so GAP goes on comparing the elements in its own way.
CGROUPS.Findings.FpView := function(G)
  local presentation, orders;
  presentation := CGROUPS.Tietze.Presentation(G);
  orders := CGROUPS.Obstructions.SmithDiagonal(presentation);
  if 0 in orders then
    return CGROUPS.Search.infinite;
  elif Number(orders, order -> order > 1) > 2 then
    return CGROUPS.Finder.notMetacyclic;
  fi;
  return CGROUPS.Pipeline.View(G, CGROUPS.Tietze.WithTower(presentation),
                               CGROUPS.Findings.Question(Product(orders)));
end;

# The view of a group <G> that is no C-group, or a reason.
CGROUPS.Findings.View := function(G)
  if IsSubgroupFpGroup(G) and IsElementOfFpGroup(One(G))
      and CGROUPS.FpViews.Stored(FamilyObj(One(G))) = fail then
    # For a proper subgroup, the question about C-groups has stored a view.
    return CGROUPS.Findings.FpView(CGROUPS.FpViews.WholeGroup(One(G)));
  fi;
  return CGROUPS.Known.View(G);
end;

# The result of the finder for a whole pc group <G> from fewer generators, or
# fail. One with which a power relation starts is seldom needed, and the order
# shows whether it was.
CGROUPS.Findings.OfWholePc := function(G, workspace)
  local relations, all, starts, found;
  if not IsPcGroup(G) or not CGROUPS.PcRelations.IsWhole(G) then
    return fail;
  fi;
  relations := CGROUPS.PcRelations.OfCollector(G);
  if relations = fail then
    return fail;
  fi;
  all := [1 .. Length(relations.orders)];
  starts := List(Filtered(List(all, relations.Power), word -> word <> []),
                 word -> word[1]);
  found := CGROUPS.Finder.Find(workspace, One(G),
             CGROUPS.Kinds.FamilyPcgs(G){Difference(all, starts)});
  if IsRecord(found) and Product(found.parts) <> Product(relations.orders) then
    return fail;
  fi;
  return found;
end;

InstallMethod(CGROUPS_MetacyclicFrame, "for a group that is no C-group",
[IsGroup], function(G)
  local view, workspace, found;
  view := CGROUPS.Findings.View(G);
  if IsString(view) then
    return view;
  fi;
  workspace := CGROUPS.Workspaces.OfView(view);
  found := CGROUPS.Findings.OfWholePc(G, workspace);
  if found = fail then
    found := CGROUPS.Finder.Find(workspace, workspace.Enter(One(G)),
                                 List(GeneratorsOfGroup(G), workspace.Enter));
  fi;
  if IsRecord(found) then
    Assert(0, not fail in found.parameters);
    CGROUPS.Sizes.Check(G, Product(found.parts));
    found.workspace := workspace;
  fi;
  return found;
end);

InstallMethod(CGROUPS_Metacyclic, "for a group", [IsGroup], function(G)
  local shape, frame;
  if CGROUPS.Known.Decide(G) then
    shape := CGROUPS_Shape(G);
    return rec(parts := shape.parts,
               parameters := [shape.a, shape.b, shape.r, 0]);
  elif CGROUPS_Shape(G) = CGROUPS.Search.infinite then
    return CGROUPS.Search.infinite;
  fi;
  frame := CGROUPS_MetacyclicFrame(G);
  if IsString(frame) then
    return frame;
  fi;
  SetSize(G, Product(frame.parts));
  return rec(parts := frame.parts, parameters := frame.parameters);
end);

# The parameters and parts of an argument of this <name>, which must be a finite
# metacyclic group. As the finder stops at the first failure, it may not have
# seen that a group is infinite.
CGROUPS.Findings.Numbers := function(G, name)
  local found;
  CGROUPS.Arguments.CheckGroup(name, G);
  found := CGROUPS_Metacyclic(G);
  if not IsString(found) then
    return found;
  elif found = CGROUPS.Finder.notMetacyclic and not IsPermGroup(G)
      and not IsPcGroup(G) and not IsFFEMatrixGroup(G) then
    found := ReplacedString(found, "it has", "it is infinite or has");
  fi;
  CGROUPS.Errors.Raise("<", name, "> must be a finite metacyclic group, but ",
                       found);
end;
