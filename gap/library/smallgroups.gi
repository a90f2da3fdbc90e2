# The IDs of the SmallGroups library. The core has that library's rules for some
# orders, and answers with a list of one number, or else with an empty list. The
# other orders go through SmallGrp.

CGROUPS.SmallGroups := rec();

# Calls a function of SmallGrp, which may not be loaded when this file is read.
CGROUPS.SmallGroups.Call := {name, arguments...} ->
  CallFuncList(ValueGlobal(name), arguments);

# An order without a large prime whose groups both SmallGrp and we number as
# those of order <n>, or else <n> itself. In SmallGrp's layer for q^k p, with q
# at most 7, only the power of q in p - 1 matters once p is too large to act.
CGROUPS.SmallGroups.StandIn := function(n)
  local factors, p, power, small;
  factors := CGROUPS.Arith.PrimePowers(n);
  if Length(factors) <> 2 or factors[1].p > 7 or factors[2].e > 1
      or factors[1].e < 3 or factors[1].power > 5 ^ 5 then
    return n;
  fi;
  p := factors[2].p;
  power := factors[1].power;
  small := Maximum(power, 2000);
  repeat
    small := NextPrimeInt(small);
  until GcdInt(small - 1, power) = GcdInt(p - 1, power);
  return power * Minimum(p, small);
end;

# The same, but an error unless the installed SmallGrp has that order.
CGROUPS.SmallGroups.CoveredOrder := function(n)
  local order;
  order := CGROUPS.SmallGroups.StandIn(n);
  if not IsBoundGlobal("SmallGroupsAvailable")
      or not CGROUPS.SmallGroups.Call("SmallGroupsAvailable", order) then
    CGROUPS.Errors.Raise("the groups of order ", n, " have no SmallGroups IDs ",
                         "in the installed SmallGrp");
  fi;
  return order;
end;

InstallGlobalFunction(IdSmallGroupByCGroupId, function(arguments...)
  local Call, id, answer, order, G, k;
  Call := CGROUPS.SmallGroups.Call;
  id := CGROUPS.Arguments.ReadId(arguments, "<n>, <i>", "i");
  answer := CGROUPS.Core.Ask("to small group", id);
  if not IsEmpty(answer) then
    return [id[1], answer[1]];
  fi;
  order := CGROUPS.SmallGroups.CoveredOrder(id[1]);
  # Among the groups of a prime power order, SmallGrp has the cyclic one first.
  if Length(CGROUPS.Arith.PrimePowers(order)) = 1 then
    return id;
  fi;
  G := CGroupById(order, id[2]);
  if Call("IdGroupsAvailable", order) then
    return [id[1], Call("IdGroup", G)[2]];
  fi;
  # A layer with no identification is one for 2^e p. It starts with the direct
  # products, and then has C_p : C_(2^e).
  k := First([1, Call("NumberSmallGroups", CGROUPS.Arith.Part(order, 2)) + 1],
             k -> IsomorphismGroups(G, Call("SmallGroup", order, k)) <> fail);
  if k = fail then
    CGROUPS.Errors.Raise("the installed SmallGrp cannot identify groups of ",
                         "order ", id[1]);
  fi;
  return [id[1], k];
end);

InstallGlobalFunction(IdCGroupBySmallGroupId, function(arguments...)
  local id, answer, order, count, G;
  id := CGROUPS.Arguments.ReadId(arguments, "<n>, <k>", "k");
  answer := CGROUPS.Core.Ask("from small group", id[1], id[2]);
  if not IsEmpty(answer) then
    return [id[1], answer[1]];
  fi;
  order := CGROUPS.SmallGroups.CoveredOrder(id[1]);
  count := CGROUPS.SmallGroups.Call("NumberSmallGroups", order);
  if id[2] > count then
    CGROUPS.Errors.Raise("<k> must be at most ", count,
                         ", the number of groups of order <n>");
  elif Length(CGROUPS.Arith.PrimePowers(order)) > 1 then
    G := CGROUPS.SmallGroups.Call("SmallGroup", order, id[2]);
    if IsCGroup(G) then
      return [id[1], IdCGroup(G)[2]];
    fi;
  elif id[2] = 1 then
    return id;
  fi;
  CGROUPS.Errors.Raise("the small group [<n>, <k>] is no C-group");
end);

# Without SmallGrp, IdGroup is a function that only gives an error.
if IsOperation(IdGroup) then
  InstallMethod(IdGroup, "for a C-group", [CGROUPS_IsKnown], function(G)
    local answer;
    answer := CGROUPS.Core.Ask("to small group", CGROUPS.Invariants.Shape(G));
    if not IsEmpty(answer) then
      return [Size(G), answer[1]];
    elif CGROUPS.SmallGroups.StandIn(Size(G)) = Size(G) then
      TryNextMethod();
    fi;
    return IdSmallGroupByCGroupId(IdCGroup(G));
  end);
fi;
