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

InstallGlobalFunction(IsomorphismMetacyclicGroups, function(G, H)
  local first, second;
  first := CGROUPS.Findings.Numbers(G, "G");
  second := CGROUPS.Findings.Numbers(H, "H");
  if Product(first.parts) <> Product(second.parts)
      or CGROUPS_IsKnown(G) <> CGROUPS_IsKnown(H)
      or (HasIdMetacyclicGroup(G) and HasIdMetacyclicGroup(H)
          and IdMetacyclicGroup(G) <> IdMetacyclicGroup(H)) then
    return fail;
  elif CGROUPS_IsKnown(G) then
    return CGROUPS.Isomorphisms.Between(G, H);
  fi;
  return CGROUPS.Matchings.Isomorphism(G, H);
end);
