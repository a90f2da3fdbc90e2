# Automorphisms of a large group acting on its elements, on tuples and sets of
# them, and on one another.

CGROUPS.Actions := rec();

CGROUPS.Actions.IsOnPoints := Act ->
  IsIdenticalObj(Act, OnPoints) or IsIdenticalObj(Act, \^);

# How to treat a <point> on which the automorphisms <B> act by <Act>: a record
# with its pairs, and the functions Stabilizer and Taking for those. It is fail
# unless the point is an element of their domain, or a tuple or set of such.
CGROUPS.Actions.Read := function(B, point, Act)
  local read, elements;
  read := rec(Stabilizer := CGROUPS.Tuples.Stabilizer,
              Taking := CGROUPS.Tuples.Taking);
  elements := point;
  if CGROUPS.Actions.IsOnPoints(Act) then
    elements := [point];
  elif not IsDenseList(point) or not IsSmallList(point) then
    return fail;
  elif IsIdenticalObj(Act, OnSets) and IsSSortedList(point) then
    read := rec(Stabilizer := CGROUPS.Sets.Stabilizer,
                Taking := CGROUPS.Sets.Taking);
  elif not IsIdenticalObj(Act, OnTuples)
      and not (IsIdenticalObj(Act, OnPairs) and Length(point) = 2) then
    return fail;
  fi;
  read.pairs := List(elements, g ->
    CGROUPS.Places.Pair(CGROUPS.AutGroups.Frame(B), CGROUPS_Domain(B), g));
  if fail in read.pairs then
    return fail;
  fi;
  return read;
end;

# Solving for one automorphism costs about as much as this many images.
CGROUPS.Actions.imagesPerSolution := 50;

# Whether the orbit of a <point> under <B> is surely listed before we are done.
# For a set we solve about once for each two members.
CGROUPS.Actions.HasShortOrbit := function(B, point, Act)
  if IsIdenticalObj(Act, OnSets) and IsList(point) then
    return Size(B) <= CGROUPS.Actions.imagesPerSolution * Length(point);
  fi;
  return not CGROUPS.Actions.IsOnPoints(Act)
         and Size(B) <= CGROUPS.Actions.imagesPerSolution;
end;

# Each row has an operation, and its value for the span of the stabiliser.
Perform([[StabilizerOp, CGROUPS.AutGroups.Subgroup],
         [OrbitLengthOp, {B, span} -> Size(B) / span.size]], function(row)
  InstallOtherMethod(row[1], "for automorphisms of a C-group and its elements",
  [CGROUPS_IsAutGroup, IsObject, IsList, IsList, IsFunction],
  function(B, point, generators, actors, Act)
    local frame, read;
    if not IsIdenticalObj(generators, actors)
        or CGROUPS.Actions.HasShortOrbit(B, point, Act) then
      TryNextMethod();
    fi;
    read := CGROUPS.Actions.Read(B, point, Act);
    if read = fail then
      TryNextMethod();
    fi;
    frame := CGROUPS.AutGroups.Frame(B);
    return row[2](B, CGROUPS.Spans.Intersection(frame, CGROUPS_Span(B),
                                       read.Stabilizer(frame, read.pairs)));
  end);
end);

# An automorphism that conjugates <f> to <h>, or fail. The conjugate of f by g
# has the same units, and f.v g.w + g.v (1 - f.w) as its v.
CGROUPS.Actions.Conjugating := function(shape, f, h)
  if f.u <> h.u or f.w <> h.w then
    return fail;
  fi;
  return CGROUPS.Tuples.Solution(shape, [], [[1 - f.w, f.v, h.v]]);
end;

InstallOtherMethod(RepresentativeActionOp, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut, IsObject, IsObject, IsFunction], function(A, from, to, Act)
  local G, frame, first, second, f;
  G := CGROUPS_Domain(A);
  frame := CGROUPS.Known.Frame(G);
  first := CGROUPS.Actions.Read(A, from, Act);
  second := CGROUPS.Actions.Read(A, to, Act);
  if first <> fail and second <> fail then
    if Length(first.pairs) <> Length(second.pairs) then
      return fail;
    fi;
    f := first.Taking(frame, first.pairs, second.pairs);
  elif CGROUPS.Actions.IsOnPoints(Act) and CGROUPS.Single.IsOf(G, from)
      and CGROUPS.Single.IsOf(G, to) then
    f := CGROUPS.Actions.Conjugating(frame, CGROUPS.Single.Numbers(G, from),
                                     CGROUPS.Single.Numbers(G, to));
  else
    TryNextMethod();
  fi;
  if f = fail then
    return fail;
  fi;
  return CGROUPS.Single.Map(G, f);
end);

InstallMethod(IsConjugate, "for all automorphisms of a C-group and two of them",
IsCollsElmsElms, [CGROUPS_IsFullAut, IsObject, IsObject],
{A, from, to} -> RepresentativeActionOp(A, from, to, OnPoints) <> fail);
