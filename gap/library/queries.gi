# Reads a query from the arguments of AllCGroups and its like.
#
# A query is a record with
#   library         the class of groups: see library.gi.
#   representation  how to build a group: see construct/construct.gi.
#   orders          the ascending orders.
#   criteria        conditions that the library decides with no group built.
#   rules           functions that give further criteria for an order.
#   tests           the conditions that need the group: records with a function
#                   Value, and what is wanted of it.
# Below, <wanted> is what the user gave: a value, or a list of values.

CGROUPS.Queries := rec();

CGROUPS.Queries.Matches := {value, wanted} ->
  value = wanted or (IsList(wanted) and value in wanted);

# The wanted values for which HasForm holds, each as a flat list.
CGROUPS.Queries.Values := function(wanted, HasForm)
  local values;
  values := [wanted];
  if IsList(wanted) then
    Append(values, Compacted(wanted));
  fi;
  return List(Filtered(values, HasForm), value -> Flat([value]));
end;

# Refuses a wanted value that <Func> cannot have, where its values are of a
# known kind. That is a slip, and would select nothing.
CGROUPS.Queries.CheckWanted := function(Func, wanted)
  local Check, Is;
  Check := function(expected, HasForm)
    local slips;
    if HasForm(wanted) or (IsRangeRep(wanted) and HasForm(1)) then
      return;
    elif IsList(wanted) and not IsStringRep(wanted) then
      slips := Filtered(Compacted(wanted), value -> not HasForm(value));
    else
      slips := [wanted];
    fi;
    if not IsEmpty(slips) then
      CGROUPS.Errors.Raise("<value> for ", NameFunction(Func), " must be ",
        expected, ", not ", CGROUPS.Arguments.Describe(slips[1]));
    fi;
  end;
  Is := {functions...} -> ForAny(functions, f -> IsIdenticalObj(f, Func));
  if IsFilter(Func) or Is(IsSolvable, IsSupersolvable, IsMonomial, IsPerfect,
                          IsSimple, IsNilpotent) then
    Check("true or false", value -> value = true or value = false);
  elif Is(Size, Order, Exponent, DerivedLength, NrConjugacyClasses,
          MinimalFaithfulPermutationDegree) then
    Check("an integer", value -> IsInt(value) or value = infinity);
  elif Is(AbelianInvariants) then
    Check("a list of integers",
          value -> IsDenseList(value) and ForAll(value, IsInt));
  elif Is(CharacterDegrees, CGroupCluster) then
    Check("a list of lists of integers", value -> IsDenseList(value)
      and ForAll(value, row -> IsDenseList(row) and ForAll(row, IsInt)));
  fi;
end;

# Adds the condition that <Func> has a wanted value, in the cheapest form.
CGROUPS.Queries.AddCondition := function(query, Func, wanted)
  local Is;
  CGROUPS.Queries.CheckWanted(Func, wanted);
  Is := functions -> ForAny(functions, f -> IsIdenticalObj(f, Func));
  if Is([IsFinite, IsSolvableGroup, IsSolvable, IsSupersolvableGroup,
         IsSupersolvable, IsMonomialGroup, IsMonomial, IsPolycyclicGroup,
         query.library.IsMember]) then
    if not CGROUPS.Queries.Matches(true, wanted) then
      query.orders := [];
    fi;
  elif Is(query.library.orderFunctions) and IsRangeRep(wanted) then
    query.orders := Intersection(query.orders, wanted);
  elif Is(query.library.orderFunctions) then
    query.orders := Set(Filtered(Flat(CGROUPS.Queries.Values(wanted, IsPosInt)),
                                 n -> n in query.orders));
  elif not query.library.AddCriteria(query, Func, wanted) then
    Add(query.tests, rec(Value := Func, wanted := wanted));
  fi;
end;

# All criteria of a query for the order <n>.
CGROUPS.Queries.Criteria := function(query, n)
  if Length(query.rules) = 0 then
    return query.criteria;
  fi;
  return Concatenation(query.criteria,
                       Concatenation(List(query.rules, Rule -> Rule(n))));
end;

CGROUPS.Queries.HasNoCriteria := query ->
  Length(query.criteria) = 0 and Length(query.rules) = 0;

# The ascending orders for the argument n. A range stays a range, however long.
CGROUPS.Queries.ReadOrders := function(orders)
  local n;
  if IsPosInt(orders) then
    return [orders];
  elif not IsDenseList(orders) or IsStringRep(orders) then
    CGROUPS.Arguments.Reject("n", "a positive integer or a list of them",
                             orders);
  elif IsRangeRep(orders) and Length(orders) > 1 then
    if orders[1] > orders[2] then
      orders := [Last(orders), orders[Length(orders) - 1] .. orders[1]];
    fi;
    CGROUPS.Arguments.CheckPositive("n", orders[1]);
    return Immutable(orders);
  fi;
  for n in orders do
    CGROUPS.Arguments.CheckPositive("n", n);
  od;
  return Set(orders);
end;

CGROUPS.Queries.New := function(library, arguments)
  local Missing, query, k;
  Missing := {} -> CGROUPS.Errors.Raise("the order <n> is missing");
  # A filter for the representation would be followed by the orders.
  if IsEmpty(arguments) or (IsFilter(arguments[1]) and (Length(arguments) = 1
      or IsBool(arguments[2]) or IsFilter(arguments[2]))) then
    Missing();
  fi;
  query := rec(library := library, criteria := [], rules := [], tests := [],
    representation := CGROUPS.Construct.TakeRepresentation(arguments,
                                                library.representations));
  k := 1;
  if IsIdenticalObj(arguments[1], Size) or IsIdenticalObj(arguments[1], Order)
      then
    k := 2;
  fi;
  if Length(arguments) < k or IsFunction(arguments[k]) then
    Missing();
  fi;
  query.orders := CGROUPS.Queries.ReadOrders(arguments[k]);
  while k < Length(arguments) do
    k := k + 1;
    if not IsFunction(arguments[k]) then
      CGROUPS.Arguments.Reject("func", "a function", arguments[k]);
    elif k = Length(arguments) or IsFunction(arguments[k + 1]) then
      CGROUPS.Queries.AddCondition(query, arguments[k], true);
    else
      CGROUPS.Queries.AddCondition(query, arguments[k],
                                   Immutable(arguments[k + 1]));
      k := k + 1;
    fi;
  od;
  return query;
end;
