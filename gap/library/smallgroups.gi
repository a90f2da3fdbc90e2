# The IDs of the SmallGroups library. The core has the rules for some orders,
# and the others go through SmallGrp.

CGROUPS.SmallGroups := rec();

CGROUPS.SmallGroups.Call := function(name, arguments...)
  return CallFuncList(ValueGlobal(name), arguments);
end;

# An order whose groups SmallGrp numbers as it does those of order n, but with
# no large prime; our numbers agree too. In its layer for q^k p, with q at most
# 7, only the power of q in p - 1 matters once p is too large to act.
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

CGROUPS.SmallGroups.CoveredOrder := function(n)
  local order;
  order := CGROUPS.SmallGroups.StandIn(n);
  if not IsBoundGlobal("SmallGroupsAvailable")
      or not CGROUPS.SmallGroups.Call("SmallGroupsAvailable", order) then
    CGROUPS.Errors.Raise("the groups of order ", n, " have no SmallGroups IDs in the ",
                  "installed SmallGrp");
  fi;
  return order;
end;

# Among the groups of a prime power order, SmallGrp lists the cyclic one first.
CGROUPS.SmallGroups.IsCyclicFirst := n -> Length(CGROUPS.Arith.PrimePowers(n)) = 1;

InstallGlobalFunction(IdSmallGroupByCGroupId, function(arguments...)
  local id, k, order, G;
  id := CGROUPS.Arguments.ReadId(arguments, "<n>, <i>", "i");
  k := First(CGROUPS.Core.Ask("to small group", id), IsInt);
  if k <> fail then
    return [id[1], k];
  fi;
  order := CGROUPS.SmallGroups.CoveredOrder(id[1]);
  if CGROUPS.SmallGroups.IsCyclicFirst(order) then
    return id;
  fi;
  G := CGroupById(order, id[2]);
  if CGROUPS.SmallGroups.Call("IdGroupsAvailable", order) then
    return [id[1], CGROUPS.SmallGroups.Call("IdGroup", G)[2]];
  fi;
  # Such a layer starts with the direct products, and then has C_p : C_(2^k).
  k := CGROUPS.SmallGroups.Call("NumberSmallGroups", CGROUPS.Arith.Part(order, 2)) + 1;
  k := First([1, k], k ->
    IsomorphismGroups(G, CGROUPS.SmallGroups.Call("SmallGroup", order, k)) <> fail);
  if k = fail then
    CGROUPS.Errors.Raise("the installed SmallGrp cannot identify groups of order ",
                  id[1]);
  fi;
  return [id[1], k];
end);

InstallGlobalFunction(IdCGroupBySmallGroupId, function(arguments...)
  local id, i, order, count, G;
  id := CGROUPS.Arguments.ReadId(arguments, "<n>, <k>", "k");
  i := First(CGROUPS.Core.Ask("from small group", id[1], id[2]), IsInt);
  if i <> fail then
    return [id[1], i];
  fi;
  order := CGROUPS.SmallGroups.CoveredOrder(id[1]);
  count := CGROUPS.SmallGroups.Call("NumberSmallGroups", order);
  if id[2] > count then
    CGROUPS.Errors.Raise("<k> must be at most ", count,
                  ", the number of groups of order <n>");
  elif CGROUPS.SmallGroups.IsCyclicFirst(order) and id[2] = 1 then
    return id;
  elif not CGROUPS.SmallGroups.IsCyclicFirst(order) then
    G := CGROUPS.SmallGroups.Call("SmallGroup", order, id[2]);
    if IsCGroup(G) then
      return [id[1], IdCGroup(G)[2]];
    fi;
  fi;
  CGROUPS.Errors.Raise("the small group [<n>, <k>] is no C-group");
end);

# Without SmallGrp, IdGroup is a function that only gives an error.
if IsOperation(IdGroup) then
  CGROUPS.Errors.Method(IdGroup, [CGROUPS.Known.filter], function(G)
    local shape, n, k;
    shape := CGROUPS.Known.Shape("G", G);
    n := shape.a * shape.b;
    k := First(CGROUPS.Core.Ask("to small group", shape), IsInt);
    if k <> fail then
      return [n, k];
    elif CGROUPS.SmallGroups.StandIn(n) = n then
      TryNextMethod();
    fi;
    return IdSmallGroupByCGroupId(IdCGroup(G));
  end);
fi;
