# New groups that know their frames: on given elements, as fp groups, and as pcp
# groups. Each <id> may be fail.

CGROUPS.NewGroups := rec();

# Stores a frame in the new group <G>, with what follows from it.
CGROUPS.NewGroups.Framed := function(G, frame, id)
  SetCGROUPS_Frame(G, frame);
  return CGROUPS.PcGroups.Label(G, CGROUPS.Shapes.Copy(frame), id);
end;

# The group on the elements of a frame for these <pairs>, which generate it all.
CGROUPS.NewGroups.OnPairs := {frame, pairs, id} -> CGROUPS.NewGroups.Framed(
  GroupWithGenerators(List(pairs, frame.Element),
                      frame.Element(CGROUPS.Pairs.New(0, 0))), frame, id);

# The group on those of a frame's x and y that are not trivial.
CGROUPS.NewGroups.GroupOfFrame := {frame, id} -> CGROUPS.NewGroups.OnPairs(
  frame, CGROUPS.Triples.Generators(frame, CGROUPS.Triples.whole), id);

# The pairs of the x and y of the user's <parameters>, in their <shape>. The two
# differ where part of the user's y is central: that part is in the shape's x.
CGROUPS.NewGroups.GivenPairs := function(shape, parameters)
  local ofX;
  ofX := CGROUPS.Arith.Idempotent(shape.a, parameters.a);
  return [CGROUPS.Pairs.New(ofX, 0),
          CGROUPS.Pairs.New((1 - ofX) mod shape.a, 1 mod shape.b)];
end;

# GAP's methods work best on words that are stored letter by letter. Past this
# length such words cost too much.
CGROUPS.NewGroups.letterLimit := 2 ^ 16;

# A free group for words of up to this <length>.
CGROUPS.NewGroups.FreeGroup := function(names, length)
  if length < CGROUPS.NewGroups.letterLimit then
    return FreeGroup(names);
  fi;
  return FreeGroup(IsSyllableWordsFamily, names);
end;

# The presentation on x and y with these <parameters>, which have this <shape>.
CGROUPS.NewGroups.FpGroup := function(shape, parameters, id)
  local F, G, Element;
  F := CGROUPS.NewGroups.FreeGroup(["x", "y"], parameters.a + parameters.b);
  G := F / [F.1 ^ parameters.a, F.2 ^ parameters.b,
            F.2 ^ F.1 / F.2 ^ parameters.r];
  Element := pair -> CGROUPS.FpViews.Element(G, [
    rec(g := 1, e := pair.i mod parameters.a),
    rec(g := 2, e := CGROUPS.Arith.ChineseRem(pair.i, parameters.b / shape.b,
                                              pair.j, shape.b))]);
  return CGROUPS.NewGroups.Framed(G, CGROUPS.FpViews.StoreFrame(G, shape,
    CGROUPS.NewGroups.GivenPairs(shape, parameters), Element), id);
end;

# The power and commutator presentation on a <pcgs> of the group of a frame.
CGROUPS.NewGroups.FpGroupOfPcgs := function(frame, pcgs)
  local orders, F, free, Word, relators, i, j, G;
  orders := RelativeOrders(pcgs);
  F := CGROUPS.NewGroups.FreeGroup(
    List([1 .. Length(pcgs)], k -> Concatenation("F", String(k))), Sum(orders));
  free := GeneratorsOfGroup(F);
  Word := g -> ObjByExtRep(FamilyObj(One(F)),
    CGROUPS.Exponents.ExtRep(ExponentsOfPcElement(pcgs, g)));
  relators := [];
  for i in [1 .. Length(pcgs)] do
    Add(relators, free[i] ^ orders[i] / Word(pcgs[i] ^ orders[i]));
    for j in [i + 1 .. Length(pcgs)] do
      Add(relators, Comm(free[j], free[i]) / Word(Comm(pcgs[j], pcgs[i])));
    od;
  od;
  G := F / relators;
  return CGROUPS.NewGroups.Framed(G, CGROUPS.FpViews.StoreFrame(G, frame,
    List(pcgs, frame.Coordinates),
    pair -> ElementOfFpGroup(FamilyObj(One(G)), Word(frame.Element(pair)))),
    fail);
end;

# Polycyclic's group for a shape from CGROUPS.PcGroups.Shape.
CGROUPS.NewGroups.PcpGroup := function(shape, id)
  local collector, k;
  collector := ValueGlobal("FromTheLeftCollector")(Length(shape.parts));
  for k in [1 .. Length(shape.parts)] do
    SetRelativeOrder(collector, k, shape.parts[k]);
  od;
  CGROUPS.Collectors.Fill(collector, shape, IdFunc);
  return CGROUPS.NewGroups.Framed(
    ValueGlobal("PcpGroupByCollectorNC")(collector),
    CGROUPS.Frames.ByExponents(shape,
      exponents -> ValueGlobal("PcpElementByExponentsNC")(collector, exponents),
      ValueGlobal("Exponents")), id);
end;
