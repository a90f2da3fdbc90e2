# The homomorphisms between two C-groups, of which at least one is known.
#
# A C-group has at most one normal subgroup and one class of subgroups of each
# order. So the order of the image fixes a map's kernel, and its image up to
# conjugacy. What is left to choose is an automorphism of that image.

CGROUPS.Homomorphisms := rec();

# The frame of a group <H> that need not be known, and does not become so. It is
# false if that is no C-group, and fail if we had better not try to find out.
CGROUPS.Homomorphisms.Frame := function(H)
  local frame;
  if not CGROUPS_IsKnown(H)
      and (IsSubgroupFpGroup(H) or not HasGeneratorsOfGroup(H)) then
    return fail;
  fi;
  frame := CGROUPS.Known.FrameOrReason(H);
  if IsString(frame) then
    return false;
  fi;
  return frame;
end;

# The frame of the image of a homomorphism between the groups of two frames, for
# an image of this <order>. It is fail if there is none.
CGROUPS.Homomorphisms.Image := function(from, into, order)
  local kernel;
  if from.a * from.b mod order <> 0 or into.a * into.b mod order <> 0 then
    return fail;
  fi;
  kernel := CGROUPS.Triples.OfIndex(from, order);
  if kernel.moved > 1 then
    return fail;
  fi;
  return CGROUPS.Identify.Matching(
    CGROUPS.Homomorphisms.OfOrder(into, order),
    CGROUPS.Shapes.Section(from, kernel.s, kernel.t, from.r));
end;

# The frame of one subgroup of this <order> in the group of a <frame>.
CGROUPS.Homomorphisms.OfOrder := function(frame, order)
  local place;
  place := CGROUPS.Places.New(frame,
             CGROUPS.Triples.OfIndex(frame, frame.a * frame.b / order));
  return CGROUPS.Frames.OfTriple(place.frame, place.triple);
end;

# A list with one homomorphism from <G> to <H> whose image is isomorphic to <K>,
# which is one of the two, or else an empty list. It is fail if GAP must tell.
CGROUPS.Homomorphisms.WithImage := function(G, H, K)
  local frame, to, map;
  if CGROUPS.Sizes.CannotDivide(K, G) or CGROUPS.Sizes.CannotDivide(K, H) then
    return [];
  fi;
  frame := CGROUPS.Homomorphisms.Frame(K);
  if frame = fail then
    return fail;
  elif frame = false then
    return [];
  fi;
  to := CGROUPS.Homomorphisms.Image(CGROUPS.Known.Frame(G),
                                    CGROUPS.Known.Frame(H), frame.a * frame.b);
  if to = fail then
    return [];
  fi;
  map := CGROUPS.Maps.New(G, H, to);
  if IsIdenticalObj(K, H) then
    SetIsSurjective(map, true);
  fi;
  return [map];
end;

InstallMethod(GQuotients, "for a C-group and a finite group",
[CGROUPS_IsKnown, IsGroup and IsFinite], function(G, H)
  local maps;
  maps := CGROUPS.Homomorphisms.WithImage(G, H, H);
  if maps = fail then
    TryNextMethod();
  fi;
  return maps;
end);

InstallMethod(IsomorphicSubgroups, "for a C-group and a finite group",
[CGROUPS_IsKnown, IsGroup and IsFinite], function(G, H)
  local maps;
  maps := CGROUPS.Homomorphisms.WithImage(H, G, H);
  if maps = fail then
    TryNextMethod();
  fi;
  return maps;
end);

# The maps onto the subgroup with the frame <to>, in the group of the frame
# <into>, up to conjugacy: a record with their count and a function List.
#
# The normaliser of the subgroup induces all translations on it, and the powers
# of the automorphism by x. The pivots of these show a transversal.
CGROUPS.Homomorphisms.Twists := function(into, to)
  local x, Conjugate, images, pivots, indices;
  x := into.ToParent(CGROUPS.Pairs.X(into));
  Conjugate := function(pair)
    local parent;
    parent := CGROUPS.Frames.Parent(into);
    return to.FromParent(CGROUPS.Pairs.Product(parent,
      CGROUPS.Pairs.Power(parent, x, -1),
      CGROUPS.Pairs.Product(parent, to.ToParent(pair), x)));
  end;
  images := List([CGROUPS.Pairs.X(to), CGROUPS.Pairs.Y(to)], Conjugate);
  pivots := Concatenation(List(CGROUPS.Spans.Generated(to,
      [CGROUPS.Affine.New(to, images[1].i, 0, images[2].j)]).echelons,
    echelon -> echelon.pivots));
  indices := List(pivots, pivot -> pivot.column.order / pivot.order);
  return rec(count := Product(indices), List := function()
    local twists, k;
    twists := [CGROUPS.Affine.Translation(to, 0)];
    for k in [1 .. Length(pivots)] do
      twists := ListX(twists, [0 .. indices[k] - 1], {f, e} ->
        CGROUPS.Affine.Product(to, f,
          CGROUPS.Affine.Power(to, pivots[k].column.generator, e)));
    od;
    return List(twists, f -> CGROUPS.Single.ImageFrame(to, f));
  end);
end;

InstallGlobalFunction(CGroupHomomorphismClasses, function(G, H)
  local from, into, order, classes, d, to, count;
  CGROUPS.Known.Shape(G, "G");
  CGROUPS.Arguments.CheckGroup("H", H);
  from := CGROUPS.Known.Frame(G);
  into := CGROUPS.Homomorphisms.Frame(H);
  if IsBool(into) then
    return AllHomomorphismClasses(G, H);
  fi;
  order := GcdInt(Size(G), into.a * into.b);
  CGROUPS.Memory.CheckSubgroupCount(CGROUPS.Shapes.Tau(from, order));
  classes := [];
  for d in CGROUPS.Shapes.Divisors(from, order) do
    to := CGROUPS.Homomorphisms.Image(from, into, d);
    if to <> fail then
      Add(classes, CGROUPS.Homomorphisms.Twists(into, to));
    fi;
  od;
  count := Sum(classes, twists -> twists.count);
  CGROUPS.Memory.CheckFits(3000 * count, ["a list of ", count, " maps"], "");
  return ListX(classes, twists -> twists.List(),
               {_, to} -> CGROUPS.Maps.New(G, H, to));
end);
