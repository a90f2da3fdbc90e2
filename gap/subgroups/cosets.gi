# Right cosets in a large group. Those of the triple S have the representatives
# x^i y^l with i < s and l < t, conjugated by y^j. In their positions, i runs
# fastest.

CGROUPS.Cosets := rec();

# The pair of the representative at a <position>.
CGROUPS.Cosets.Pair := function(shape, S, position)
  local pair;
  pair := CGROUPS.Pairs.ConjugateOfX(shape, (position - 1) mod S.s, S.j);
  pair.j := (pair.j + QuoInt(position - 1, S.s)) mod shape.b;
  return pair;
end;

# The l for which <pair> lies in the coset of some x^i y^l.
CGROUPS.Cosets.Shift := {shape, S, pair} ->
  (pair.j - CGROUPS.Pairs.ConjugateOfX(shape, pair.i, S.j).j) mod S.t;

# The position of the coset that holds <pair>.
CGROUPS.Cosets.Position := {shape, S, pair} ->
  1 + pair.i mod S.s + S.s * CGROUPS.Cosets.Shift(shape, S, pair);

# The permutation of the positions by which <pair> acts on the cosets.
CGROUPS.Cosets.Perm := function(shape, S, pair)
  local shifted, images, i;
  shifted := ([0 .. S.t - 1] * PowerModInt(shape.r, pair.i, S.t) +
              CGROUPS.Cosets.Shift(shape, S, pair)) mod S.t;
  images := ListWithIdenticalEntries(S.s * S.t, 0);
  for i in [0 .. S.s - 1] do
    images{1 + i + S.s * [0 .. S.t - 1]} :=
      1 + (i + pair.i) mod S.s + S.s * shifted;
  od;
  return PermList(images);
end;

# A right transversal that stores no element. Besides GAP's components, it has
# the group's frame and the subgroup's triple.
BindGlobal("CGROUPS_IsTransversalRep", NewRepresentation(
  "CGROUPS_IsTransversalRep", IsRightTransversalRep, ["frame", "triple"]));

InstallMethod(RightTransversalOp, "for a large C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsKnownLarge, IsGroup],
function(G, U)
  local triple;
  triple := CGROUPS.Places.Inside(G, U);
  if triple = fail then
    TryNextMethod();
  fi;
  return Objectify(NewType(FamilyObj(G), CGROUPS_IsTransversalRep and IsList
      and IsFinite and IsDuplicateFreeList and IsAttributeStoringRep),
    rec(group := G, subgroup := U, frame := CGROUPS.Known.Frame(G),
        triple := triple));
end);

InstallMethod(Length, "for a transversal in a C-group",
[IsList and CGROUPS_IsTransversalRep], list -> list!.triple.s * list!.triple.t);

InstallMethod(\[\], "for a transversal in a C-group",
[IsList and CGROUPS_IsTransversalRep, IsPosInt], function(list, position)
  if position > Length(list) then
    ErrorNoReturn("List Element: <list>[", position, "] must have an assigned ",
                  "value");
  fi;
  return list!.frame.Element(
    CGROUPS.Cosets.Pair(list!.frame, list!.triple, position));
end);

# GAP's method would make a range of all positions.
InstallMethod(LastOp, "for a transversal in a C-group",
[IsList and IsFinite and CGROUPS_IsTransversalRep], list -> list[Length(list)]);

InstallMethod(AsList, "for a transversal in a C-group",
[IsList and CGROUPS_IsTransversalRep], function(list)
  CGROUPS.Memory.CheckFits(64 * Length(list),
                           ["a list of ", Length(list), " elements"], "");
  return List([1 .. Length(list)], k -> list[k]);
end);

InstallMethod(PositionCanonical, "for a transversal in a C-group",
[IsList and CGROUPS_IsTransversalRep, IsObject], function(list, g)
  local pair;
  pair := CGROUPS.Places.Pair(list!.frame, list!.group, g);
  if pair = fail then
    return fail;
  fi;
  return CGROUPS.Cosets.Position(list!.frame, list!.triple, pair);
end);

InstallMethod(\in, "for a transversal in a C-group",
[IsObject, IsList and CGROUPS_IsTransversalRep], CGROUPS.rank, function(g, list)
  local position;
  position := PositionCanonical(list, g);
  return position <> fail and list[position] = g;
end);

InstallMethod(RightCosetsNC, "for a large C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsKnownLarge, IsGroup],
function(G, U)
  if not IsSubset(G, U) then
    TryNextMethod();
  fi;
  CGROUPS.Memory.CheckFits(300 * IndexNC(G, U),
    ["a list of ", IndexNC(G, U), " cosets"], "; use RightTransversal");
  return List(AsList(RightTransversal(G, U)), g -> RightCoset(U, g));
end);
