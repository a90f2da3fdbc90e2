# The user's functions that build a metacyclic group from its ID or parameters.
# C-groups are built as in construct/, and the others from models.gi.

CGROUPS.Builders := rec();

# The checked arguments a, b, r and perhaps s, as a list of four.
CGROUPS.Builders.ReadParameters := function(arguments, usage)
  local list, k, Reply, reply;
  if Length(arguments) = 1 and IsDenseList(arguments[1]) then
    arguments := arguments[1];
  fi;
  if not Length(arguments) in [3, 4] then
    CGROUPS.Errors.Raise("the arguments must be ", usage);
  fi;
  list := Concatenation(arguments, [0]){[1 .. 4]};
  CGROUPS.Arguments.CheckPositive("a", list[1]);
  CGROUPS.Arguments.CheckPositive("b", list[2]);
  for k in [3, 4] do
    if not IsInt(list[k]) then
      CGROUPS.Arguments.Reject(["r", "s"][k - 2], "an integer", list[k]);
    fi;
  od;
  Reply := {a, b} -> CGROUPS_Request("metacyclic check",
                                     [a, b, list[3] mod b, list[4] mod b]);
  reply := CGROUPS.Arguments.CheckNotSwapped(Reply, list[1], list[2]);
  if IsBound(reply.refusal) then
    CGROUPS.Errors.Raise(reply.refusal);
  fi;
  return [list[1], list[2], list[3] mod list[2], list[4] mod list[2]];
end;

# The model of a representation for some <parameters>. The result also has them,
# and the <parts> of the order.
CGROUPS.Builders.Model := function(Model, parts, parameters)
  local model;
  model := Model(rec(a := parameters[1], b := parameters[2], r := parameters[3],
    s := parameters[4], factors := CGROUPS.Arith.PrimePowers(parts)));
  model.found := rec(parts := parts, parameters := parameters);
  return model;
end;

# Stores what a <model> knows in the new group <G>. Its x and y are kept only
# for matrices, where it can be hard to find them again.
CGROUPS.Builders.Label := function(G, model)
  SetSize(G, Product(model.found.parts));
  SetCGROUPS_Metacyclic(G, model.found);
  if IsMatrixGroup(G) then
    SetCGROUPS_MetacyclicFrame(G, rec(x := model.x, y := model.y,
      parts := model.found.parts, parameters := model.found.parameters,
      workspace := CGROUPS.Workspaces.OfView(CGROUPS.Known.View(G))));
  fi;
  return G;
end;

# A record as in construct/construct.gi, where Build takes only IDs. It also has
# the function Model, and the record ofCGroups for that filter.
CGROUPS.Builders.Representation := function(name, Model)
  local ofCGroups;
  ofCGroups := CGROUPS.Construct.representations.(name);
  return rec(Model := Model, ofCGroups := ofCGroups,
    Bytes := factors -> 3 * ofCGroups.Bytes(factors),
    Build := function(id, _)
      local parameters, model, G;
      parameters := CGROUPS.Core.Ask("metacyclic unrank", id[1], id[2]);
      if GcdInt(parameters[1], parameters[2]) = 1 then
        return ofCGroups.Build(id, ShallowCopy(id));
      fi;
      model := CGROUPS.Builders.Model(Model, [id[1]], parameters);
      if IsBound(model.group) then
        G := model.group;
      else
        G := GroupWithGenerators([model.x, model.y]);
      fi;
      SetIdMetacyclicGroup(G, ShallowCopy(id));
      return CGROUPS.Builders.Label(G, model);
    end);
end;

CGROUPS.Builders.representations := rec(
  IsPcGroup := CGROUPS.Builders.Representation("IsPcGroup", CGROUPS.Models.Pc),
  IsPcpGroup :=
    CGROUPS.Builders.Representation("IsPcpGroup", CGROUPS.Models.Pcp),
  IsFpGroup := CGROUPS.Builders.Representation("IsFpGroup", CGROUPS.Models.Fp),
  IsPermGroup :=
    CGROUPS.Builders.Representation("IsPermGroup", CGROUPS.CosetModels.Perms),
  IsMatrixGroup :=
    CGROUPS.Builders.Representation("IsMatrixGroup", CGROUPS.Models.Matrices));

InstallGlobalFunction(MetacyclicGroupById, function(arguments...)
  local representation, id;
  representation := CGROUPS.Construct.TakeRepresentation(arguments,
                      CGROUPS.Builders.representations);
  id := CGROUPS.Arguments.ReadId(arguments, "[<filter>, ]<n>, <i>", "i");
  return representation.Build(id, id);
end);

# The known group on x and y, where no prime divides all of <a>, <b> and <s>.
# The part of y for the primes of a is then a power of x. The rest of y is Y,
# and X is x divided by the central power of Y that leaves no Y in X^a.
CGROUPS.Builders.CGroup := function(representation, a, b, r, s)
  local shared, rest, split, G;
  shared := CGROUPS.Arith.Part(b, a);
  rest := b / shared;
  split := CGROUPS.Shapes.New([a, b], a * shared, rest, r mod rest);
  if not IsIdenticalObj(representation,
                        CGROUPS.Builders.representations.IsFpGroup) then
    return CGROUPS.Construct.OnParameters(representation.ofCGroups, split,
      [[1, CGROUPS.Arith.Divide(a, s, rest)],
       [a * CGROUPS.Arith.Divide(s, 1, shared), 1]]);
  elif s = 0 then
    return CGROUPS.NewGroups.FpGroup(CGROUPS.Core.Ask("shape", split), split,
                                     fail);
  fi;
  G := CGROUPS.Models.Fp(rec(a := a, b := b, r := r, s := s)).group;
  CGROUPS.Known.Decide(G);
  return G;
end;

InstallGlobalFunction(MetacyclicGroupByParameters, function(arguments...)
  local all, representation, p, model, G;
  all := CGROUPS.Builders.representations;
  representation := CGROUPS.Construct.TakeRepresentation(arguments, all);
  p := CGROUPS.Builders.ReadParameters(arguments,
                                       "[<filter>, ]<a>, <b>, <r>[, <s>]");
  if Gcd(p{[1, 2, 4]}) = 1 then
    return CGROUPS.Builders.CGroup(representation, p[1], p[2], p[3], p[4]);
  fi;
  model := CGROUPS.Builders.Model(representation.Model, p{[1, 2]}, p);
  if IsIdenticalObj(representation, all.IsFpGroup) then
    G := model.group;
  else
    G := GroupWithGenerators([model.x, model.y]);
  fi;
  return CGROUPS.Builders.Label(G, model);
end);
