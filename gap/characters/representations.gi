# The irreducible representations, as monomial matrices over the cyclotomics.

CGROUPS.Representations := rec();

# The representation of <G> for an <orbit> and a <u>, as in characters.gi.
CGROUPS.Representations.OfOrbit := function(G, orbit, u)
  local frame, k, size, d, shape, inner, to;
  frame := CGROUPS.Known.Frame(G);
  k := orbit.length;
  size := frame.a / k;
  d := frame.b / GcdInt(frame.b, orbit.j);
  shape := CGROUPS.Shapes.Section(frame, k * size / GcdInt(size, u), d,
                                  frame.r);
  to := CGROUPS.Frames.New(shape,
    pair -> MakeImmutable(CGROUPS.Monomial.Matrix(shape, k,
      e -> E(size) ^ (u * e mod size),
      e -> E(d) ^ (orbit.j * d / frame.b * e mod d), pair)),
    # Most representations are never asked for a preimage.
    function(matrix)
      if not IsBound(inner) then
        inner := CallFuncList(CGROUPS.Framing.On,
          Concatenation([shape], CGROUPS.Frames.Generators(to)));
      fi;
      return inner.Coordinates(matrix);
    end);
  return CGROUPS.Isomorphisms.Onto(G, fail, to);
end;

# They come in the order of Irr, whoever computed that.
InstallOtherMethod(IrreducibleRepresentations, "for a C-group",
[CGROUPS_IsKnown], function(G)
  local frame, count, orbits, rows, maps;
  frame := CGROUPS.Known.Frame(G);
  count := NrConjugacyClasses(G);
  CGROUPS.Memory.CheckFits(
    8 * (2 + Length(GeneratorsOfGroup(G))) * Size(G) + 4000 * count,
    ["a list of ", count, " representations with ", Size(G), " entries"],
    CGROUPS.Characters.advice);
  orbits := CGROUPS.Characters.Orbits(frame);
  rows := CGROUPS.Characters.OnClasses(G, orbits, frame.b);
  maps := ListX(orbits, orbit -> [0 .. frame.a / orbit.length - 1],
    {orbit, u} -> CGROUPS.Representations.OfOrbit(G, orbit, u));
  SortParallel(rows, maps);
  return List(Irr(G),
              chi -> maps[PositionSorted(rows, ValuesOfClassFunction(chi))]);
end);
