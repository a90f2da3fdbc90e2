# Right cosets. Those of the triple H have the representatives x^i y^l with
# i < s and l < t, conjugated by y^j. Their positions count i fastest.

CGROUPS.Cosets := rec();

BindGlobal("CGROUPS_IsTransversal",
           NewRepresentation("CGROUPS_IsTransversal", IsRightTransversalRep,
                             []));

CGROUPS.Cosets.Pair := function(frame, H, position)
  local g;
  g := CGROUPS.Pairs.ConjugateOfX(frame, (position - 1) mod H.s, H.j);
  g.j := (g.j + QuoInt(position - 1, H.s)) mod frame.b;
  return g;
end;

CGROUPS.Cosets.Position := {frame, H, g} ->
  1 + g.i mod H.s + H.s * ((g.j - CGROUPS.Pairs.ConjugateOfX(frame, g.i, H.j).j) mod H.t);

# The permutation of the cosets by a pair.
CGROUPS.Cosets.Perm := function(frame, H, g)
  local twist, plus, images, i;
  twist := PowerModInt(frame.r, g.i, H.t);
  plus := (g.j - CGROUPS.Pairs.ConjugateOfX(frame, g.i, H.j).j) mod H.t;
  images := ListWithIdenticalEntries(H.s * H.t, 0);
  for i in [0 .. H.s - 1] do
    images{1 + i + H.s * [0 .. H.t - 1]} :=
      1 + (i + g.i) mod H.s + H.s * (([0 .. H.t - 1] * twist + plus) mod H.t);
  od;
  return PermList(images);
end;

CGROUPS.Places.WithSubgroup(RightTransversalOp, {G, frame, H, U} -> Objectify(
  NewType(FamilyObj(G), CGROUPS_IsTransversal and IsList and IsDuplicateFreeList
                        and IsAttributeStoringRep),
  rec(group := G, subgroup := U, frame := frame, triple := H)));

CGROUPS.Errors.Method(AsList, [CGROUPS_IsTransversal], function(list)
  CGROUPS.Memory.CheckFits(64 * Length(list),
                    ["a list of ", Length(list), " elements"], "");
  return List([1 .. Length(list)], k -> list[k]);
end);

CGROUPS.Errors.Method(Length, [CGROUPS_IsTransversal],
list -> list!.triple.s * list!.triple.t);

CGROUPS.Errors.Method(\[\], [CGROUPS_IsTransversal, IsPosInt], function(list, position)
  if position > Length(list) then
    ErrorNoReturn("List Element: <list>[", position, "] must have an assigned ",
                  "value");
  fi;
  return list!.frame.Element(
    CGROUPS.Cosets.Pair(list!.frame, list!.triple, position));
end);

CGROUPS.Errors.Method(PositionCanonical, [CGROUPS_IsTransversal, IsObject],
function(list, g)
  if IsCollsElms(FamilyObj(list), FamilyObj(g)) then
    g := list!.frame.Coordinates(g);
    if g <> fail then
      return CGROUPS.Cosets.Position(list!.frame, list!.triple, g);
    fi;
  fi;
  return fail;
end);

CGROUPS.Places.WithSubgroup(RightCosetsNC, function(_, frame, H, U)
  CGROUPS.Memory.CheckFits(300 * H.s * H.t, ["a list of ", H.s * H.t, " cosets"],
                    "; use RightTransversal");
  return List([1 .. H.s * H.t],
              k -> RightCoset(U,
                              frame.Element(CGROUPS.Cosets.Pair(frame, H, k))));
end);
