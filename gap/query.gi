# Queries: orders with conditions, read from the user's arguments, then counted
# or walked in the order of the IDs.
#
# A query holds its ascending orders, the criteria that the core decides with no
# group built, and the tests, which are pairs of a function and its values.

CGROUPS.Matches := {value, wanted} -> value = wanted
                                      or (IsList(wanted) and value in wanted);

CGROUPS.IsNumberList := list -> IsDenseList(list) and ForAll(list, IsPosInt);

# Those of a value and of its items that have the given form, flattened.
CGROUPS.Candidates := function(wanted, HasForm)
  local candidates;
  candidates := [wanted];
  if IsList(wanted) then
    Append(candidates, Compacted(wanted));
  fi;
  return List(Filtered(candidates, HasForm), value -> Flat([value]));
end;

CGROUPS.TableCandidates := function(wanted, width)
  return CGROUPS.Candidates(wanted, table -> IsDenseList(table) and
    ForAll(table, row -> CGROUPS.IsNumberList(row) and Length(row) = width));
end;

# The positive integers among a value or its items, as [least, step, most].
CGROUPS.Progressions := function(wanted)
  local step, least, most;
  if not IsRangeRep(wanted) or Length(wanted) < 2 then
    return List(CGROUPS.Candidates(wanted, IsPosInt), k -> [k[1], 1, k[1]]);
  fi;
  step := AbsInt(wanted[2] - wanted[1]);
  least := Minimum(wanted[1], Last(wanted));
  most := Maximum(wanted[1], Last(wanted), 0);
  return [[Maximum(least, least mod step), step, most]];
end;

CGROUPS.AddCondition := function(query, func, wanted)
  local Is;
  Is := functions -> ForAny(functions, f -> IsIdenticalObj(f, func));
  if Is([IsAbelian, IsCyclic, IsNilpotentGroup, IsNilpotent]) then
    if not CGROUPS.Matches(false, wanted) then
      Add(query.criteria, [1, 1]);
    fi;
    if not CGROUPS.Matches(true, wanted) then
      Add(query.criteria, [1, 0]);
    fi;
  elif Is([AbelianInvariants]) then
    Add(query.criteria, [2, CGROUPS.Candidates(wanted, CGROUPS.IsNumberList)]);
  elif Is([NrConjugacyClasses]) then
    Add(query.criteria, [3, CGROUPS.Progressions(wanted)]);
  elif Is([CharacterDegrees]) then
    Add(query.criteria, [4, CGROUPS.TableCandidates(wanted, 2)]);
  elif Is([CGroupCluster]) then
    Add(query.criteria, [5, CGROUPS.TableCandidates(wanted, 3)]);
  else
    Add(query.tests, [func, wanted]);
  fi;
end;

# A range stays a range, however long.
CGROUPS.ReadOrders := function(name, orders)
  local n;
  if IsPosInt(orders) then
    return [orders];
  elif not IsDenseList(orders) or IsStringRep(orders) then
    CGROUPS.Reject(name, "n", "a positive integer or a list of them", orders);
  elif IsRangeRep(orders) and Length(orders) > 1 then
    if orders[1] > orders[2] then
      n := Length(orders);
      orders := [orders[n], orders[n - 1] .. orders[1]];
    fi;
    CGROUPS.CheckPositive(name, "n", orders[1]);
    return Immutable(orders);
  fi;
  for n in orders do
    CGROUPS.CheckPositive(name, "n", n);
  od;
  return Set(orders);
end;

CGROUPS.Query := function(name, arguments)
  local query, k;
  query := rec(name := name, criteria := [], tests := [],
               representation := CGROUPS.TakeRepresentation(name, arguments));
  k := 1;
  if Length(arguments) > 0 and (IsIdenticalObj(arguments[1], Size)
                                or IsIdenticalObj(arguments[1], Order)) then
    k := 2;
  fi;
  if Length(arguments) < k then
    CGROUPS.Error(name, "the order <n> is missing");
  fi;
  query.orders := CGROUPS.ReadOrders(name, arguments[k]);
  while k < Length(arguments) do
    k := k + 1;
    if not IsFunction(arguments[k]) then
      CGROUPS.Reject(name, "func", "a function", arguments[k]);
    elif k = Length(arguments) or IsFunction(arguments[k + 1]) then
      CGROUPS.AddCondition(query, arguments[k], true);
    else
      CGROUPS.AddCondition(query, arguments[k], arguments[k + 1]);
      k := k + 1;
    fi;
  od;
  return query;
end;

# A position before the first match: the indices i + 1 to last of the order at
# place k are still to be tested.
CGROUPS.Start := query -> rec(query := query, k := 1, i := 0, last := 0);

# Moves on to the next match and returns its ID, or fail at the end. It leaves
# the group in cursor.group if a test needed it, and otherwise fail.
CGROUPS.Advance := function(cursor)
  local query, n, run, G;
  query := cursor.query;
  while cursor.k <= Length(query.orders) do
    n := query.orders[cursor.k];
    if cursor.i = cursor.last then
      run := CGROUPS.Ask(query.name, "next run",
                         [n, query.criteria, cursor.i + 1]);
      if Length(run) = 0 then
        Info(InfoCGroups, 2, "order ", n, " is done");
        run := [1, 0];
        cursor.k := cursor.k + 1;
      fi;
      cursor.i := run[1] - 1;
      cursor.last := run[2];
      continue;
    fi;
    if (cursor.i + 1) mod 10000 = 0 then
      Info(InfoCGroups, 1, "at the ID ", [n, cursor.i + 1]);
    fi;
    G := fail;
    if Length(query.tests) > 0 then
      G := query.representation.Build(query.name, [n, cursor.i + 1]);
    fi;
    if G = fail or ForAll(query.tests, t -> CGROUPS.Matches(t[1](G), t[2])) then
      cursor.group := G;
      cursor.i := cursor.i + 1;
      return [n, cursor.i];
    fi;
    cursor.i := cursor.i + 1;
  od;
  return fail;
end;

# The group of the match that the cursor has just reached.
CGROUPS.GroupAt := function(cursor, id)
  if cursor.group <> fail then
    return cursor.group;
  fi;
  return cursor.query.representation.Build(cursor.query.name, id);
end;

# The number of groups that meet the criteria, and whether that is all of them:
# the count stops between orders once Enough holds for it.
CGROUPS.CountCriteria := function(query, Enough)
  local orders, sieve, count, k, next;
  orders := query.orders;
  sieve := Length(query.criteria) = 0 and Length(orders) > 1
           and IsSmallIntRep(Last(orders))
           and Last(orders) - orders[1] = Length(orders) - 1;
  count := 0;
  k := 0;
  while k < Length(orders) do
    if sieve then
      next := Minimum(k + 10 ^ 6, Length(orders));
      count := count + CGROUPS.Ask(query.name, "count range",
                                   [orders[k + 1], orders[next]]);
    else
      next := k + 1;
      count := count + CGROUPS.Ask(query.name, "count matching",
                                   [orders[next], query.criteria]);
    fi;
    k := next;
    if sieve or k mod 10000 = 0 then
      Info(InfoCGroups, 1, count, " groups up to order ", orders[k]);
      if Enough(count) then
        break;
      fi;
    fi;
  od;
  return [count, k = Length(orders)];
end;
