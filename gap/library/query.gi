# Reads a query from the user's arguments.
#
# A query holds its ascending orders and its conditions. The criteria are
# decided by the core with no group built, and each rule gives more of them for
# an order. The tests, each a function with its wanted values, need the group.

CGROUPS.Queries := rec();

CGROUPS.Queries.Matches := {value, wanted} -> value = wanted
                                      or (IsList(wanted) and value in wanted);

CGROUPS.Queries.IsNumberList := list -> IsDenseList(list) and ForAll(list, IsPosInt);

# Those of a value and of its items that have the given form, flattened.
CGROUPS.Queries.Candidates := function(wanted, HasForm)
  local candidates;
  candidates := [wanted];
  if IsList(wanted) then
    Append(candidates, Compacted(wanted));
  fi;
  return List(Filtered(candidates, HasForm), value -> Flat([value]));
end;

CGROUPS.Queries.TableCandidates := function(wanted, width)
  return CGROUPS.Queries.Candidates(wanted, table -> IsDenseList(table) and
    ForAll(table, row -> CGROUPS.Queries.IsNumberList(row) and Length(row) = width));
end;

# The positive integers among a value or its items, as [least, step, most].
CGROUPS.Queries.Progressions := function(wanted)
  local step, least, most;
  if not IsRangeRep(wanted) or Length(wanted) < 2 then
    return List(CGROUPS.Queries.Candidates(wanted, IsPosInt), k -> [k[1], 1, k[1]]);
  fi;
  step := AbsInt(wanted[2] - wanted[1]);
  least := Minimum(wanted[1], Last(wanted));
  most := Maximum(wanted[1], Last(wanted), 0);
  return [[Maximum(least, least mod step), step, most]];
end;

# The criteria that keep the abelian group, or the others, or both or neither.
CGROUPS.Queries.Keep := function(abelian, others)
  local criteria;
  criteria := [];
  if not others then
    Add(criteria, ["IsAbelian", 1]);
  fi;
  if not abelian then
    Add(criteria, ["IsAbelian", 0]);
  fi;
  return criteria;
end;

# The orders that are among the wanted values.
CGROUPS.Queries.WantedOrders := function(orders, wanted)
  if IsRangeRep(wanted) then
    return Intersection(orders, wanted);
  fi;
  return Set(Filtered(Concatenation(CGROUPS.Queries.Candidates(wanted, IsPosInt)),
                      n -> n in orders));
end;

CGROUPS.Queries.AddCondition := function(query, func, wanted)
  local Is, Wants, OfOrder, Criterion;
  Is := {functions...} -> ForAny(functions, f -> IsIdenticalObj(f, func));
  Wants := value -> CGROUPS.Queries.Matches(value, wanted);
  OfOrder := function(Value)
    Add(query.rules, n -> CGROUPS.Queries.Keep(Wants(Value(n)), Wants(Value(n))));
  end;
  Criterion := function(name, values)
    Add(query.criteria, [name, values]);
  end;
  if Is(IsCGroup, IsFinite, IsSolvableGroup, IsSolvable, IsSupersolvableGroup,
        IsSupersolvable, IsMonomialGroup, IsMonomial, IsPolycyclicGroup) then
    if not Wants(true) then
      query.orders := [];
    fi;
  elif Is(Size, Order, Exponent) then
    query.orders := CGROUPS.Queries.WantedOrders(query.orders, wanted);
  elif Is(IsPerfectGroup, IsPerfect, IsTrivial) then
    OfOrder(n -> n = 1);
  elif Is(IsSimpleGroup, IsSimple) then
    OfOrder(n -> Sum(CGROUPS.Arith.PrimePowers(n), f -> f.e) = 1);
  elif Is(IsPGroup) then
    OfOrder(n -> Length(CGROUPS.Arith.PrimePowers(n)) <= 1);
  elif Is(DerivedLength) then
    Add(query.rules, n -> CGROUPS.Queries.Keep(Wants(SignInt(n - 1)), Wants(2)));
  elif Is(IsAbelian, IsCyclic, IsNilpotentGroup, IsNilpotent) then
    Append(query.criteria, CGROUPS.Queries.Keep(Wants(true), Wants(false)));
  elif Is(AbelianInvariants) then
    Criterion("AbelianInvariants",
              CGROUPS.Queries.Candidates(wanted, CGROUPS.Queries.IsNumberList));
  elif Is(NrConjugacyClasses) then
    Criterion("NrConjugacyClasses", CGROUPS.Queries.Progressions(wanted));
  elif Is(MinimalFaithfulPermutationDegree) then
    Add(query.rules, function(n)
      if n = 1 then
        return CGROUPS.Queries.Keep(Wants(func(Group(()))), false);
      fi;
      return [["MinimalFaithfulPermutationDegree",
               CGROUPS.Queries.Progressions(wanted)]];
    end);
  elif Is(CharacterDegrees) then
    Criterion("CharacterDegrees", CGROUPS.Queries.TableCandidates(wanted, 2));
  elif Is(CGroupCluster) then
    Criterion("CGroupCluster", CGROUPS.Queries.TableCandidates(wanted, 3));
  else
    Add(query.tests, rec(Value := func, wanted := wanted));
  fi;
end;

CGROUPS.Queries.Criteria := function(query, n)
  if Length(query.rules) = 0 then
    return query.criteria;
  fi;
  return Concatenation(query.criteria,
                       Concatenation(List(query.rules, Rule -> Rule(n))));
end;

CGROUPS.Queries.HasNoCriteria := query -> Length(query.criteria) = 0
                                  and Length(query.rules) = 0;

# A range stays a range, however long.
CGROUPS.Queries.ReadOrders := function(orders)
  local n;
  if IsPosInt(orders) then
    return [orders];
  elif not IsDenseList(orders) or IsStringRep(orders) then
    CGROUPS.Arguments.Reject("n", "a positive integer or a list of them", orders);
  elif IsRangeRep(orders) and Length(orders) > 1 then
    if orders[1] > orders[2] then
      n := Length(orders);
      orders := [orders[n], orders[n - 1] .. orders[1]];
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
  local query, k;
  query := rec(criteria := [], rules := [], tests := [],
               representation := CGROUPS.Construct.TakeRepresentation(arguments));
  k := 1;
  if Length(arguments) > 0 and (IsIdenticalObj(arguments[1], Size)
                                or IsIdenticalObj(arguments[1], Order)) then
    k := 2;
  fi;
  if Length(arguments) < k then
    CGROUPS.Errors.Raise("the order <n> is missing");
  fi;
  query.orders := CGROUPS.Queries.ReadOrders(arguments[k]);
  while k < Length(arguments) do
    k := k + 1;
    if not IsFunction(arguments[k]) then
      CGROUPS.Arguments.Reject("func", "a function", arguments[k]);
    elif k = Length(arguments) or IsFunction(arguments[k + 1]) then
      CGROUPS.Queries.AddCondition(query, arguments[k], true);
    else
      CGROUPS.Queries.AddCondition(query, arguments[k], arguments[k + 1]);
      k := k + 1;
    fi;
  od;
  return query;
end;
