# Groups that know their frames: fp groups, pcp groups, and those on x and y.

CGROUPS.Construct.Framed := function(G, frame, id)
  SetCGROUPS_Frame(G, frame);
  return CGROUPS.PcGroups.Label(G, CGROUPS.Shapes.Copy(frame), id);
end;

# The group on those of a frame's x and y that are not trivial.
CGROUPS.Construct.GroupOfFrame := {frame, id} -> CGROUPS.Construct.Framed(GroupWithGenerators(
  List(CGROUPS.Triples.Generators(frame, CGROUPS.Triples.whole), frame.Element),
  frame.Element(CGROUPS.Pairs.New(0, 0))), frame, id);

# The pairs of the x and y of <given> parameters, in their shape. The central
# part of that y is in the shape's x.
CGROUPS.Construct.GivenPairs := function(shape, given)
  local own;
  own := CGROUPS.Arith.Idempotent(shape.a, given.a);
  return [CGROUPS.Pairs.New(own, 0),
          CGROUPS.Pairs.New((1 - own) mod shape.a, 1 mod shape.b)];
end;

# GAP's methods work best on words stored letter by letter, while those fit.
CGROUPS.Construct.FreeGroup := function(names, length)
  if length < 2 ^ 16 then
    return FreeGroup(names);
  fi;
  return FreeGroup(IsSyllableWordsFamily, names);
end;

CGROUPS.Construct.FpGroup := function(shape, given, id)
  local F, G;
  F := CGROUPS.Construct.FreeGroup(["x", "y"], given.a + given.b);
  G := F / [F.1 ^ given.a, F.2 ^ given.b, F.2 ^ F.1 / F.2 ^ given.r];
  CGROUPS.FpViews.StoreFrame(G, shape, CGROUPS.Construct.GivenPairs(shape, given),
    g -> CGROUPS.FpViews.Element(G, [rec(g := 1, e := g.i mod given.a), rec(g := 2,
           e := CGROUPS.Arith.ChineseRem(g.i, given.b / shape.b, g.j, shape.b))]));
  return CGROUPS.Construct.Framed(G, CGROUPS_FpView(FamilyObj(One(G))).frame, id);
end;

# The power and commutator presentation of a pcgs of the group of a frame.
CGROUPS.Construct.FpGroupOfPcgs := function(frame, pcgs)
  local places, F, free, Word, relators, i, j, G;
  places := [1 .. Length(pcgs)];
  F := CGROUPS.Construct.FreeGroup(List(places, k -> STRINGIFY("F", k)),
                         Sum(RelativeOrders(pcgs)));
  free := GeneratorsOfGroup(F);
  Word := g -> ObjByExtRep(FamilyObj(One(F)),
                           CGROUPS.Exponents.ExtRep(ExponentsOfPcElement(pcgs, g)));
  relators := [];
  for i in places do
    Add(relators, free[i] ^ RelativeOrders(pcgs)[i] /
                  Word(pcgs[i] ^ RelativeOrders(pcgs)[i]));
    for j in [i + 1 .. Length(pcgs)] do
      Add(relators, Comm(free[j], free[i]) / Word(Comm(pcgs[j], pcgs[i])));
    od;
  od;
  G := F / relators;
  CGROUPS.FpViews.StoreFrame(G, frame, List(pcgs, frame.Coordinates),
    g -> ElementOfFpGroup(FamilyObj(One(G)), Word(frame.Element(g))));
  return CGROUPS.Construct.Framed(G, CGROUPS_FpView(FamilyObj(One(G))).frame, fail);
end;

CGROUPS.Construct.PcpGroup := function(shape, id)
  local collector, k;
  collector := ValueGlobal("FromTheLeftCollector")(Length(shape.parts));
  for k in [1 .. Length(shape.parts)] do
    SetRelativeOrder(collector, k, shape.parts[k]);
  od;
  CGROUPS.Collectors.Fill(collector, shape, IdFunc);
  return CGROUPS.Construct.Framed(ValueGlobal("PcpGroupByCollectorNC")(collector),
    CGROUPS.Frames.ByExponents(shape,
      digits -> ValueGlobal("PcpElementByExponentsNC")(collector, digits),
      ValueGlobal("Exponents")), id);
end;
