# Isomorphisms, quotients and actions on cosets.

CGROUPS.Maps.Isomorphism := function(G, H)
  local from, to, power;
  from := CGROUPS.Known.Shape("G", G);
  to := CGROUPS.Known.Shape("H", H);
  if from.a <> to.a or from.b <> to.b
      or (HasIdCGroup(G) and HasIdCGroup(H) and IdCGroup(G) <> IdCGroup(H)) then
    return fail;
  fi;
  from := CGROUPS.Known.Frame(G);
  to := CGROUPS.Known.Frame(H);
  if from.r = to.r then
    return CGROUPS.Maps.New(G, H, to, true);
  fi;
  power := CGROUPS.Identify.MatchingPower(to, from);
  if power = fail then
    return fail;
  fi;
  return CGROUPS.Maps.New(G, H, CGROUPS.Frames.Within(CGROUPS.Frames.Parent(to), from,
    to.ToParent(CGROUPS.Pairs.New(power mod to.a, 0)), to.ToParent(CGROUPS.Pairs.New(0, 1 mod to.b))),
    true);
end;

InstallGlobalFunction(IsomorphismCGroups, {G, H} -> CGROUPS.Maps.Isomorphism(G, H));

# IsomorphismGroups is a plain function, which can have no methods. So it is
# wrapped, and GAP's own gets every call in which no group is known.
CallFuncList(function(General, Ours)
  MakeReadWriteGlobal("IsomorphismGroups");
  UnbindGlobal("IsomorphismGroups");
  BindGlobal("IsomorphismGroups", function(G, H)
    if ForAny([G, H], CGROUPS.Known.Is)
        and ForAll([G, H], U -> IsGroup(U) and HasGeneratorsOfGroup(U)) then
      return Ours(G, H);
    fi;
    return General(G, H);
  end);
end, [IsomorphismGroups, (function(G, H)
  if IsRecord(CGROUPS.Known.ShapeOrReason(G))
      and IsRecord(CGROUPS.Known.ShapeOrReason(H)) then
    return CGROUPS.Maps.Isomorphism(G, H);
  fi;
  return fail;
end)]);

# The map onto a new group whose frame has the shape of a quotient.
CGROUPS.Maps.Epimorphism := {G, H} ->
  CGROUPS.Maps.New(G, H, CGROUPS.Known.Frame(H), true);

CGROUPS.Maps.PcImage := function(shape, primes)
  local H;
  H := CGROUPS.PcGroups.Like(shape, primes);
  CGROUPS.Frames.OfPcGroup(H);
  return H;
end;

CGROUPS.Places.WithFrame(IsomorphismPcGroup, [], function(G, frame)
  if IsPcGroup(G) then
    TryNextMethod();
  fi;
  return CGROUPS.Maps.Epimorphism(G, CGROUPS.Maps.PcImage(frame, []));
end);

# As in GAP, a pc group gets the presentation of its pcgs.
CGROUPS.Errors.Method(IsomorphismFpGroup, [CGROUPS.Known.filter], function(G)
  local frame, generators, map;
  if IsFpGroup(G) or (CGROUPS.Subgroups.SuitsGap(G) and not IsMatrixGroup(G)) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  if IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    generators := Pcgs(G);
    map := CGROUPS.Maps.Epimorphism(G, CGROUPS.Construct.FpGroupOfPcgs(frame, generators));
  else
    generators := [CGROUPS.Frames.Generators(frame)[1], CGROUPS.Frames.Generators(frame)[2]];
    map := CGROUPS.Maps.Epimorphism(G, CGROUPS.Construct.FpGroup(frame, frame, fail));
  fi;
  SetMappingGeneratorsImages(map, [generators, GeneratorsOfGroup(Range(map))]);
  return map;
end);

Perform([IsomorphismPermGroup, MinimalFaithfulPermutationRepresentation],
function(operation)
  CGROUPS.Places.WithFrame(operation, [], function(G, frame)
    if IsPermGroup(G) and NrMovedPoints(G) = Sum(CGROUPS.Construct.OrbitLengths(frame)) then
      return IdentityMapping(G);
    fi;
    return CGROUPS.Maps.Epimorphism(G,
             CGROUPS.Construct.GroupOfFrame(CGROUPS.Construct.PermFrame(frame), fail));
  end);
end);

# The quotient by <x^s, y^t> has the parameters s and t. As in GAP, that of a pc
# group keeps the order of its primes, and that of a pcp group is a pcp group.
CGROUPS.Places.WithSubgroup(NaturalHomomorphismByNormalSubgroupOp,
function(G, frame, H, N)
  local shape, map;
  shape := CGROUPS.Shapes.Section(frame, H.s, H.t, frame.r);
  if H.moved > 1 then
    TryNextMethod();
  elif CGROUPS.Views.IsPcpElement(One(G)) then
    H := CGROUPS.Construct.PcpGroup(CGROUPS.PcGroups.Shape(shape, []), fail);
  elif IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    H := CGROUPS.Maps.PcImage(shape, RelativeOrders(FamilyPcgs(G)));
  else
    H := CGROUPS.Maps.PcImage(shape, []);
  fi;
  map := CGROUPS.Maps.Epimorphism(G, H);
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);

CGROUPS.Places.WithSubgroup(FactorCosetAction, function(G, frame, H, _)
  local core, to;
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(H.s * H.t),
                    ["an action on ", H.s * H.t, " cosets"], "");
  core := CGROUPS.Triples.Core(frame, CGROUPS.Triples.whole, H);
  to := CGROUPS.Frames.On(CGROUPS.Shapes.Section(frame, core.s, core.t, frame.r),
                        CGROUPS.Cosets.Perm(frame, H, CGROUPS.Pairs.New(1, 0)),
                        CGROUPS.Cosets.Perm(frame, H, CGROUPS.Pairs.New(0, 1)));
  return CGROUPS.Maps.Epimorphism(G, CGROUPS.Construct.Framed(GroupWithGenerators(
    List(GeneratorsOfGroup(G), g -> to.Element(frame.Coordinates(g))), ()), to,
    fail));
end);

# Whatever else GAP does through a nice monomorphism, it then does in a pc
# group.
CGROUPS.Errors.Method(NiceMonomorphism, [CGROUPS.Known.filter], function(G)
  if not (IsMatrixGroup(G) or IsSubgroupFpGroup(G)) or CGROUPS.Subgroups.SuitsGap(G)
      or CGROUPS.Known.Frame(G).searches then
    TryNextMethod();
  fi;
  return IsomorphismPcGroup(G);
end);
