# The user's functions that say whether a group is metacyclic, and which it is.
# The methods take any object, so that they can name a wrong argument.

CGROUPS.Questions := rec();

InstallOtherMethod(IsFiniteMetacyclicGroup, "for any object", [IsObject],
function(G)
  CGROUPS.Arguments.CheckGroup("G", G);
  return IsRecord(CGROUPS_Metacyclic(G));
end);

CGROUPS.Questions.Id := {parts, parameters} ->
  [Product(parts), CGROUPS.Core.Ask("metacyclic rank", parts, parameters)];

InstallOtherMethod(IdMetacyclicGroup, "for any object", [IsObject], function(G)
  local found;
  found := CGROUPS.Findings.Numbers(G, "G");
  if HasIdCGroup(G) then
    return IdCGroup(G);
  fi;
  return CGROUPS.Questions.Id(found.parts, found.parameters);
end);

InstallGlobalFunction(IdMetacyclicGroupByParameters, function(arguments...)
  local parameters;
  parameters := CGROUPS.Builders.ReadParameters(arguments,
                                                "<a>, <b>, <r>[, <s>]");
  return CGROUPS.Questions.Id(parameters{[1, 2]}, parameters);
end);

# A stored ID spares the logarithms.
CGROUPS.Questions.Canonical := function(G)
  local found;
  found := CGROUPS.Findings.Numbers(G, "G");
  if HasIdMetacyclicGroup(G) or HasIdCGroup(G) then
    return CGROUPS.Core.Ask("metacyclic unrank", found.parts,
                            IdMetacyclicGroup(G)[2]);
  fi;
  return CGROUPS.Core.Ask("metacyclic canonical", found.parts,
                          found.parameters);
end;

InstallGlobalFunction(MetacyclicGroupParameters, {arguments...} ->
  CGROUPS.Identify.OfGroupOrId(arguments, CGROUPS.Questions.Canonical,
    id -> CGROUPS.Core.Ask("metacyclic unrank", id[1], id[2])));

# The element x^i y^j for the list <exponents> = [i, j].
CGROUPS.Questions.Element := {xy, exponents} ->
  CGROUPS.Powers.Of(xy[1])(exponents[1]) *
  CGROUPS.Powers.Of(xy[2])(exponents[2]);

# The exponents [i, j] of some <elements> of the group of a <frame>, for other
# generators <xy> of it in the workspace.
CGROUPS.Questions.Exponents := function(frame, xy, elements)
  local workspace, primes, b, a, sifter, Logarithm;
  workspace := frame.workspace;
  primes := List(CGROUPS.Arith.PrimePowers(frame.parts), factor -> factor.p);
  b := workspace.Order(xy[2]);
  a := Product(frame.parts) / b;
  sifter := CGROUPS.Sifters.New(workspace, One(xy[1]));
  CGROUPS.Sifters.Extend(sifter, xy[2], 0, b, primes);
  CGROUPS.Sifters.Extend(sifter, xy[1], 1, a, primes);
  Logarithm := CGROUPS.Workspaces.Logarithm(workspace, xy[2], b, 1);
  return List(List(elements, workspace.Enter), function(g)
    local i;
    i := CGROUPS.Sifters.Weight(sifter, g) mod a;
    return [i, Logarithm(LeftQuotient(xy[1] ^ i, g))];
  end);
end;

# GAP's maps work best with a pcgs, or with the generators of a presentation.
CGROUPS.Questions.Generators := function(G)
  if IsPcGroup(G) then
    return Pcgs(G);
  fi;
  return GeneratorsOfGroup(G);
end;

# An isomorphism of groups that are not known to be C-groups, or fail.
CGROUPS.Questions.Isomorphism := function(G, H)
  local from, to, words, here, there, elements, map;
  from := CGROUPS_MetacyclicFrame(G);
  to := CGROUPS_MetacyclicFrame(H);
  words := CGROUPS.Core.Ask("metacyclic matching", from.parts, from.parameters,
                            to.parameters);
  if IsEmpty(words) then
    return fail;
  fi;
  here := List(words[1], e -> CGROUPS.Questions.Element([from.x, from.y], e));
  there := List(words[2], e -> CGROUPS.Questions.Element([to.x, to.y], e));
  if CGROUPS.Kinds.IsRefinedPc(G) or IsFpGroup(G) then
    elements := CGROUPS.Questions.Generators(G);
    there := List(CGROUPS.Questions.Exponents(from, here, elements),
                  e -> CGROUPS.Questions.Element(there, e));
  else
    elements := List(here, from.workspace.Leave);
  fi;
  map := GroupHomomorphismByImagesNC(G, H, elements,
                                     List(there, to.workspace.Leave));
  SetIsBijective(map, true);
  return map;
end;

InstallGlobalFunction(IsomorphismMetacyclicGroups, function(G, H)
  local first, second, words;
  first := CGROUPS.Findings.Numbers(G, "G");
  second := CGROUPS.Findings.Numbers(H, "H");
  if Product(first.parts) <> Product(second.parts)
      or (HasIdMetacyclicGroup(G) and HasIdMetacyclicGroup(H)
          and IdMetacyclicGroup(G) <> IdMetacyclicGroup(H)) then
    return fail;
  elif not CGROUPS_IsKnown(G) and not CGROUPS_IsKnown(H) then
    return CGROUPS.Questions.Isomorphism(G, H);
  fi;
  words := CGROUPS.Core.Ask("metacyclic matching", first.parts,
                            first.parameters, second.parameters);
  if IsEmpty(words) then
    return fail;
  fi;
  return CGROUPS.Isomorphisms.Between(G, H);
end);
