# The IDs of the SmallGroups library. The core has the rules for some orders,
# and the others go through SmallGrp.

CGROUPS.SmallGrp := function(name, arguments...)
  return CallFuncList(ValueGlobal(name), arguments);
end;

# An order whose groups SmallGrp numbers as it does those of order n, but with
# no large prime; our numbers agree too. In its layer for q^k p, with q at most
# 7, only the power of q in p - 1 matters once p is too large to act.
CGROUPS.StandIn := function(n)
  local factors, p, power, small;
  factors := CGROUPS.Factors(n);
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

CGROUPS.CoveredOrder := function(n)
  local order;
  order := CGROUPS.StandIn(n);
  if not IsBoundGlobal("SmallGroupsAvailable")
      or not CGROUPS.SmallGrp("SmallGroupsAvailable", order) then
    CGROUPS.Error("the groups of order ", n, " have no SmallGroups IDs in the ",
                  "installed SmallGrp");
  fi;
  return order;
end;

# Among the groups of a prime power order, SmallGrp lists the cyclic one first.
CGROUPS.IsCyclicFirst := n -> Length(CGROUPS.Factors(n)) = 1;

CGROUPS.Function("IdSmallGroupByCGroupId", function(arguments...)
  local id, k, order, G;
  id := CGROUPS.ReadId(arguments, "<n>, <i>", "i");
  k := First(CGROUPS.Ask("to small group", id), IsInt);
  if k <> fail then
    return [id[1], k];
  fi;
  order := CGROUPS.CoveredOrder(id[1]);
  if CGROUPS.IsCyclicFirst(order) then
    return id;
  fi;
  G := CGroupById(order, id[2]);
  if CGROUPS.SmallGrp("IdGroupsAvailable", order) then
    return [id[1], CGROUPS.SmallGrp("IdGroup", G)[2]];
  fi;
  # Such a layer starts with the direct products, and then has C_p : C_(2^k).
  k := CGROUPS.SmallGrp("NumberSmallGroups", CGROUPS.Part(order, 2)) + 1;
  k := First([1, k], k ->
    IsomorphismGroups(G, CGROUPS.SmallGrp("SmallGroup", order, k)) <> fail);
  if k = fail then
    CGROUPS.Error("the installed SmallGrp cannot identify groups of order ",
                  id[1]);
  fi;
  return [id[1], k];
end);

CGROUPS.Function("IdCGroupBySmallGroupId", function(arguments...)
  local id, i, order, count, G;
  id := CGROUPS.ReadId(arguments, "<n>, <k>", "k");
  i := First(CGROUPS.Ask("from small group", id[1], id[2]), IsInt);
  if i <> fail then
    return [id[1], i];
  fi;
  order := CGROUPS.CoveredOrder(id[1]);
  count := CGROUPS.SmallGrp("NumberSmallGroups", order);
  if id[2] > count then
    CGROUPS.Error("<k> must be at most ", count,
                  ", the number of groups of order <n>");
  elif CGROUPS.IsCyclicFirst(order) and id[2] = 1 then
    return id;
  elif not CGROUPS.IsCyclicFirst(order) then
    G := CGROUPS.SmallGrp("SmallGroup", order, id[2]);
    if IsCGroup(G) then
      return [id[1], IdCGroup(G)[2]];
    fi;
  fi;
  CGROUPS.Error("the small group [<n>, <k>] is no C-group");
end);

# Without SmallGrp, IdGroup is a function that only gives an error.
if IsOperation(IdGroup) then
  CGROUPS.Method(IdGroup, [CGROUPS.known], function(G)
    local shape, n, k;
    shape := CGROUPS.Shape("G", G);
    n := shape.a * shape.b;
    k := First(CGROUPS.Ask("to small group", CGROUPS.Wire(shape)), IsInt);
    if k <> fail then
      return [n, k];
    elif CGROUPS.StandIn(n) = n then
      TryNextMethod();
    fi;
    return IdSmallGroupByCGroupId(IdCGroup(G));
  end);
fi;
