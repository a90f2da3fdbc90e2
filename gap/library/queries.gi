# Reads a query from the arguments of AllCGroups and its like.
#
# A query is a record with
#   representation  how to build a group: see construct/construct.gi.
#   orders          the ascending orders.
#   criteria        conditions that the core decides with no group built. Each
#                   is a name and its values: see src/gap/arguments.rs.
#   rules           functions that give further criteria for an order.
#   tests           the conditions that need the group: records with a function
#                   Value, and what is wanted of it.
# Below, <wanted> is what the user gave: a value, or a list of values.

CGROUPS.Queries := rec();

CGROUPS.Queries.Matches := {value, wanted} ->
  value = wanted or (IsList(wanted) and value in wanted);

CGROUPS.Queries.IsNumberList := list ->
  IsDenseList(list) and ForAll(list, IsPosInt);

# The wanted values for which HasForm holds, each as a flat list.
CGROUPS.Queries.Values := function(wanted, HasForm)
  local values;
  values := [wanted];
  if IsList(wanted) then
    Append(values, Compacted(wanted));
  fi;
  return List(Filtered(values, HasForm), value -> Flat([value]));
end;

# The same for values that are lists of rows of this <width>.
CGROUPS.Queries.Tables := {wanted, width} -> CGROUPS.Queries.Values(wanted,
  table -> IsDenseList(table) and ForAll(table,
    row -> CGROUPS.Queries.IsNumberList(row) and Length(row) = width));

# The wanted positive integers, as progressions [least, step, most].
CGROUPS.Queries.Progressions := function(wanted)
  local step, least, most;
  if not IsRangeRep(wanted) or Length(wanted) < 2 then
    return List(CGROUPS.Queries.Values(wanted, IsPosInt), k -> [k[1], 1, k[1]]);
  fi;
  step := AbsInt(wanted[2] - wanted[1]);
  least := Minimum(wanted[1], Last(wanted));
  most := Maximum(wanted[1], Last(wanted), 0);
  return [[Maximum(least, least mod step), step, most]];
end;

# The criteria that keep the cyclic group of an order if <cyclic> is true, and
# the other groups if <others> is.
CGROUPS.Queries.Keep := {cyclic, others} ->
  [["IsAbelian", 1], ["IsAbelian", 0]]{Positions([others, cyclic], false)};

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
  local Is, Wants, OfOrder, Criterion;
  CGROUPS.Queries.CheckWanted(Func, wanted);
  Is := {functions...} -> ForAny(functions, f -> IsIdenticalObj(f, Func));
  Wants := value -> CGROUPS.Queries.Matches(value, wanted);
  OfOrder := function(Value)
    Add(query.rules,
        n -> CGROUPS.Queries.Keep(Wants(Value(n)), Wants(Value(n))));
  end;
  Criterion := function(values)
    Add(query.criteria, [NameFunction(Func), values]);
  end;
  if Is(IsCGroup, IsFinite, IsSolvableGroup, IsSolvable, IsSupersolvableGroup,
        IsSupersolvable, IsMonomialGroup, IsMonomial, IsPolycyclicGroup) then
    if not Wants(true) then
      query.orders := [];
    fi;
  elif Is(Size, Order, Exponent) and IsRangeRep(wanted) then
    query.orders := Intersection(query.orders, wanted);
  elif Is(Size, Order, Exponent) then
    query.orders := Set(Filtered(Flat(CGROUPS.Queries.Values(wanted, IsPosInt)),
                                 n -> n in query.orders));
  elif Is(IsPerfectGroup, IsPerfect, IsTrivial) then
    OfOrder(n -> n = 1);
  elif Is(IsSimpleGroup, IsSimple) then
    OfOrder(n -> Sum(CGROUPS.Arith.PrimePowers(n), factor -> factor.e) = 1);
  elif Is(IsPGroup) then
    OfOrder(n -> Length(CGROUPS.Arith.PrimePowers(n)) <= 1);
  elif Is(DerivedLength) then
    Add(query.rules,
        n -> CGROUPS.Queries.Keep(Wants(SignInt(n - 1)), Wants(2)));
  elif Is(IsAbelian, IsCyclic, IsNilpotentGroup, IsNilpotent) then
    Append(query.criteria, CGROUPS.Queries.Keep(Wants(true), Wants(false)));
  elif Is(AbelianInvariants) then
    Criterion(CGROUPS.Queries.Values(wanted, CGROUPS.Queries.IsNumberList));
  elif Is(NrConjugacyClasses) then
    Criterion(CGROUPS.Queries.Progressions(wanted));
  elif Is(MinimalFaithfulPermutationDegree) then
    Add(query.rules, function(n)
      # For the trivial group the value depends on the version of GAP.
      if n = 1 then
        return CGROUPS.Queries.Keep(Wants(Func(Group(()))), false);
      fi;
      return [[NameFunction(Func), CGROUPS.Queries.Progressions(wanted)]];
    end);
  elif Is(CharacterDegrees) then
    Criterion(CGROUPS.Queries.Tables(wanted, 2));
  elif Is(CGroupCluster) then
    Criterion(CGROUPS.Queries.Tables(wanted, 3));
  else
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

CGROUPS.Queries.New := function(arguments)
  local Missing, query, k;
  Missing := {} -> CGROUPS.Errors.Raise("the order <n> is missing");
  # A filter for the representation would be followed by the orders.
  if IsEmpty(arguments) or (IsFilter(arguments[1]) and (Length(arguments) = 1
      or IsBool(arguments[2]) or IsFilter(arguments[2]))) then
    Missing();
  fi;
  query := rec(criteria := [], rules := [], tests := [],
    representation := CGROUPS.Construct.TakeRepresentation(arguments));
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
