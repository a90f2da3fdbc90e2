# The irreducible representations, as monomial matrices over the cyclotomics.

# These come in the order of the characters that the method for Irr makes.
CGROUPS.Places.WithFrame(IrreducibleRepresentations, [], function(G, frame)
  local generators, pairs, maps, orbit, u;
  generators := GeneratorsOfGroup(G);
  CGROUPS.Memory.CheckFits(8 * (2 + Length(generators)) * frame.a * frame.b +
    4000 * NrConjugacyClasses(G), ["a list of ", NrConjugacyClasses(G),
    " representations with ", frame.a * frame.b, " entries"],
    CGROUPS.Characters.degreesAdvice);
  CGROUPS.Characters.CheckConductor(CGROUPS.Characters.Conductor(frame));
  pairs := List(generators, frame.Coordinates);
  maps := [];
  for orbit in CGROUPS.Characters.SortedOrbits(frame) do
    for u in [0 .. frame.a / orbit.length - 1] do
      Add(maps, CGROUPS.Characters.Representation(G, frame, pairs, orbit, u));
    od;
  od;
  return maps;
end);

CGROUPS.Characters.Representation := function(G, frame, pairs, orbit, u)
  local k, size, d, shape, Matrix, inner, to;
  k := orbit.length;
  size := frame.a / k;
  d := frame.b / GcdInt(frame.b, orbit.j);
  shape := CGROUPS.Shapes.Section(frame, k * size / GcdInt(size, u), d, frame.r);
  Matrix := g -> MakeImmutable(CGROUPS.Construct.MonomialMatrix(shape, k,
    e -> E(size) ^ (u * e mod size),
    e -> E(d) ^ (orbit.j * d / frame.b * e mod d),
    g));
  # Most representations are never asked for a preimage.
  to := CGROUPS.Frames.New(shape, Matrix, function(matrix)
    if not IsBound(inner) then
      inner := CGROUPS.Frames.On(shape, CGROUPS.Frames.Generators(to)[1], CGROUPS.Frames.Generators(to)[2]);
    fi;
    return inner.Coordinates(matrix);
  end);
  return CGROUPS.Maps.Epimorphism(G, CGROUPS.Construct.Framed(GroupWithGenerators(
    List(pairs, Matrix), Matrix(CGROUPS.Pairs.New(0, 0))), to, fail));
end;
