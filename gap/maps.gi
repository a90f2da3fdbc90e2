# Homomorphisms from one C-group onto another that take x^i y^j to
# x^(i power) y^j, each in the frame of its own group.

BindGlobal("CGROUPS_IsFrameMap",
           NewRepresentation("CGROUPS_IsFrameMap", IsAttributeStoringRep, []));

CGROUPS.onto := CGROUPS_IsFrameMap and IsGroupHomomorphism and IsSurjective
                and IsSPGeneralMapping;
CGROUPS.bijective := CGROUPS.onto and IsInjective;

# Both groups have their frames.
CGROUPS.FrameMap := function(G, H, power, filter)
  return Objectify(TypeOfDefaultGeneralMapping(G, H, filter),
                   rec(power := power,
                       back := PowerModInt(power, -1, CGROUPS_Frame(H).a)));
end;

CGROUPS.Transfer := function(name, G, H, power, g)
  local exponents;
  exponents := CGROUPS.Exponents(name, CGROUPS_Frame(G), g);
  if exponents = fail then
    return fail;
  fi;
  return CGROUPS.Element(CGROUPS_Frame(H), exponents[1] * power, exponents[2]);
end;

InstallMethod(ImagesRepresentative, "for a map between C-groups",
FamSourceEqFamElm, [CGROUPS.onto, IsMultiplicativeElementWithInverse],
SUM_FLAGS, {map, g} ->
  CGROUPS.Transfer("Image", Source(map), Range(map), map!.power, g));

InstallMethod(PreImagesRepresentative, "for a map between C-groups",
FamRangeEqFamElm, [CGROUPS.onto, IsMultiplicativeElementWithInverse],
SUM_FLAGS, {map, h} ->
  CGROUPS.Transfer("PreImage", Range(map), Source(map), map!.back, h));

InstallMethod(ImagesSource, "for a map between C-groups", [CGROUPS.onto],
SUM_FLAGS, Range);

InstallMethod(InverseGeneralMapping, "for an isomorphism of C-groups",
[CGROUPS.bijective], SUM_FLAGS,
map -> CGROUPS.FrameMap(Range(map), Source(map), map!.back, CGROUPS.bijective));

InstallMethod(ViewObj, "for a map between C-groups", [CGROUPS.onto], SUM_FLAGS,
function(map)
  View(MappingGeneratorsImages(map)[1]);
  Print(" -> ");
  View(MappingGeneratorsImages(map)[2]);
end);

InstallMethod(PrintObj, "for a map between C-groups", [CGROUPS.onto], SUM_FLAGS,
function(map)
  Print("GroupHomomorphismByImages( ", Source(map), ", ", Range(map), ", ",
        MappingGeneratorsImages(map)[1], ", ", MappingGeneratorsImages(map)[2],
        " )");
end);

InstallGlobalFunction(IsomorphismCGroups, function(G, H)
  local name, power;
  name := "IsomorphismCGroups";
  if CGROUPS.Shape(name, "G", G){[2, 3]} <> CGROUPS.Shape(name, "H", H){[2, 3]}
      or (HasIdCGroup(G) and HasIdCGroup(H) and IdCGroup(G) <> IdCGroup(H)) then
    return fail;
  fi;
  power := CGROUPS.Ask(name, "matching power",
    [CGROUPS.Frame(name, "H", H).shape, CGROUPS.Frame(name, "G", G).shape]);
  if IsEmpty(power) then
    return fail;
  fi;
  return CGROUPS.FrameMap(G, H, power[1], CGROUPS.bijective);
end);

# A normal subgroup is <x^a, y^b> for some a and b, which are then those of the
# quotient. As in GAP, the quotient of a pc group keeps the order of its primes.
InstallMethod(NaturalHomomorphismByNormalSubgroupOp, "for a C-group",
IsIdenticalObj, [IsGroup and IsCGroup, IsGroup], SUM_FLAGS,
function(G, N)
  local name, frame, size, a, b, primes, map;
  # GAP also asks this for an N that G merely normalises.
  if not IsSubset(G, N) then
    TryNextMethod();
  fi;
  name := "NaturalHomomorphismByNormalSubgroup";
  frame := CGROUPS.Frame(name, "G", G);
  size := Product(CGROUPS.Shape(name, "N", N){[2, 3]});
  a := frame.a / GcdInt(frame.a, size);
  b := frame.b / GcdInt(frame.b, size);
  primes := [];
  if IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    primes := RelativeOrders(Pcgs(G));
  fi;
  map := CGROUPS.FrameMap(G, CGROUPS.PcGroupOfShape(name,
    [CGROUPS.SplitAlong(a * b, frame.shape[1]), a, b, frame.r mod b], primes),
    1, CGROUPS.onto);
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);
