# Isomorphisms, quotients and actions on cosets.

CGROUPS.Isomorphism := function(G, H)
  local from, to, power;
  from := CGROUPS.Shape("G", G);
  to := CGROUPS.Shape("H", H);
  if from.a <> to.a or from.b <> to.b
      or (HasIdCGroup(G) and HasIdCGroup(H) and IdCGroup(G) <> IdCGroup(H)) then
    return fail;
  fi;
  from := CGROUPS.Frame(G);
  to := CGROUPS.Frame(H);
  if from.r = to.r then
    return CGROUPS.FrameMap(G, H, to, true);
  fi;
  power := CGROUPS.MatchingPower(to, from);
  if power = fail then
    return fail;
  fi;
  return CGROUPS.FrameMap(G, H, CGROUPS.FrameWithin(CGROUPS.Root(to), from,
    to.Up(CGROUPS.Pair(power mod to.a, 0)), to.Up(CGROUPS.Pair(0, 1 mod to.b))),
    true);
end;

CGROUPS.Function("IsomorphismCGroups", CGROUPS.Isomorphism);

# IsomorphismGroups is a plain function, which can have no methods. So it is
# wrapped, and GAP's own gets every call in which no group is known.
CallFuncList(function(General, Ours)
  MakeReadWriteGlobal("IsomorphismGroups");
  UnbindGlobal("IsomorphismGroups");
  BindGlobal("IsomorphismGroups", function(G, H)
    if ForAny([G, H], CGROUPS.IsKnown)
        and ForAll([G, H], U -> IsGroup(U) and HasGeneratorsOfGroup(U)) then
      return Ours(G, H);
    fi;
    return General(G, H);
  end);
end, [IsomorphismGroups, CGROUPS.Entry("IsomorphismGroups", function(G, H)
  if IsRecord(CGROUPS.ShapeOrReason(G))
      and IsRecord(CGROUPS.ShapeOrReason(H)) then
    return CGROUPS.Isomorphism(G, H);
  fi;
  return fail;
end)]);

# The map onto a new group whose frame has the shape of a quotient.
CGROUPS.Epimorphism := {G, H} ->
  CGROUPS.FrameMap(G, H, CGROUPS.Frame(H), true);

CGROUPS.PcImage := function(shape, primes)
  local H;
  H := CGROUPS.PcGroupLike(shape, primes);
  CGROUPS.PcFrame(H);
  return H;
end;

CGROUPS.WithFrame(IsomorphismPcGroup, [], function(G, frame)
  if IsPcGroup(G) then
    TryNextMethod();
  fi;
  return CGROUPS.Epimorphism(G, CGROUPS.PcImage(frame, []));
end);

# As in GAP, a pc group gets the presentation of its pcgs.
CGROUPS.Method(IsomorphismFpGroup, [CGROUPS.known], function(G)
  local frame, generators, map;
  if IsFpGroup(G) or (CGROUPS.SuitsGap(G) and not IsMatrixGroup(G)) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Frame(G);
  if IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    generators := Pcgs(G);
    map := CGROUPS.Epimorphism(G, CGROUPS.FpGroupOfPcgs(frame, generators));
  else
    generators := [CGROUPS.X(frame), CGROUPS.Y(frame)];
    map := CGROUPS.Epimorphism(G, CGROUPS.FpGroup(frame, frame, fail));
  fi;
  SetMappingGeneratorsImages(map, [generators, GeneratorsOfGroup(Range(map))]);
  return map;
end);

Perform([IsomorphismPermGroup, MinimalFaithfulPermutationRepresentation],
function(operation)
  CGROUPS.WithFrame(operation, [], function(G, frame)
    if IsPermGroup(G) and NrMovedPoints(G) = Sum(CGROUPS.OrbitSizes(frame)) then
      return IdentityMapping(G);
    fi;
    return CGROUPS.Epimorphism(G,
             CGROUPS.GroupOfFrame(CGROUPS.PermFrame(frame), fail));
  end);
end);

# The quotient by <x^s, y^t> has the parameters s and t. As in GAP, that of a pc
# group keeps the order of its primes, and that of a pcp group is a pcp group.
CGROUPS.WithSubgroup(NaturalHomomorphismByNormalSubgroupOp,
function(G, frame, H, N)
  local shape, map;
  shape := CGROUPS.Section(frame, H.s, H.t, frame.r);
  if H.moved > 1 then
    TryNextMethod();
  elif CGROUPS.IsPcpElement(One(G)) then
    H := CGROUPS.PcpGroup(CGROUPS.PcShape(CGROUPS.Wire(shape), []), fail);
  elif IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    H := CGROUPS.PcImage(shape, RelativeOrders(FamilyPcgs(G)));
  else
    H := CGROUPS.PcImage(shape, []);
  fi;
  map := CGROUPS.Epimorphism(G, H);
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);

CGROUPS.WithSubgroup(FactorCosetAction, function(G, frame, H, _)
  local core, to;
  CGROUPS.CheckFits(CGROUPS.PermBytes(H.s * H.t),
                    ["an action on ", H.s * H.t, " cosets"], "");
  core := CGROUPS.Core(frame, CGROUPS.whole, H);
  to := CGROUPS.FrameOn(CGROUPS.Section(frame, core.s, core.t, frame.r),
                        CGROUPS.CosetPerm(frame, H, CGROUPS.Pair(1, 0)),
                        CGROUPS.CosetPerm(frame, H, CGROUPS.Pair(0, 1)));
  return CGROUPS.Epimorphism(G, CGROUPS.Framed(GroupWithGenerators(
    List(GeneratorsOfGroup(G), g -> to.Element(frame.Coordinates(g))), ()), to,
    fail));
end);

# Whatever else GAP does through a nice monomorphism, it then does in a pc
# group.
CGROUPS.Method(NiceMonomorphism, [CGROUPS.known], function(G)
  if not (IsMatrixGroup(G) or IsSubgroupFpGroup(G)) or CGROUPS.SuitsGap(G)
      or CGROUPS.Frame(G).hard then
    TryNextMethod();
  fi;
  return IsomorphismPcGroup(G);
end);
