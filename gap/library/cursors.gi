# Counts the matches of a query, or walks through them in the order of the IDs.
#
# A cursor is a position in that walk. It is at the order number k of its query.
# There the groups i + 1 to last meet the criteria, and are still to be tested.

CGROUPS.Cursors := rec();

# The groups or orders between two reports of progress.
CGROUPS.Cursors.reportEvery := 10000;

# The cursor before the first match.
CGROUPS.Cursors.New := query ->
  rec(query := query, k := 1, i := 0, last := 0, group := fail);

# Moves on to the next match and returns its ID, or fail at the end. If a test
# needed the group, that is left in the cursor.
CGROUPS.Cursors.Advance := function(cursor)
  local query, n, run, id, G;
  query := cursor.query;
  while cursor.k <= Length(query.orders) do
    n := query.orders[cursor.k];
    if cursor.i = cursor.last then
      run := query.library.NextRun(n, CGROUPS.Queries.Criteria(query, n),
                                   cursor.i + 1);
      if run.last = 0 then
        Info(InfoCGroups, 2, "order ", n, " is done");
        cursor.k := cursor.k + 1;
      fi;
      cursor.i := run.before;
      cursor.last := run.last;
      continue;
    fi;
    id := [n, cursor.i + 1];
    if id[2] mod CGROUPS.Cursors.reportEvery = 0 then
      Info(InfoCGroups, 1, "at the ID ", id);
    fi;
    G := fail;
    if Length(query.tests) > 0 then
      G := query.representation.Build(id, ShallowCopy(id));
    fi;
    # The cursor moves last, so that an error in a test skips no group.
    if IsBool(G) or ForAll(query.tests,
        test -> CGROUPS.Queries.Matches(test.Value(G), test.wanted)) then
      cursor.group := G;
      cursor.i := id[2];
      return id;
    fi;
    cursor.i := id[2];
  od;
  return fail;
end;

# The group of the match <id>, which the cursor has just reached.
CGROUPS.Cursors.Group := function(cursor, id)
  if not IsBool(cursor.group) then
    return cursor.group;
  fi;
  return cursor.query.representation.Build(id, id);
end;

# A record with the count of the groups that meet the criteria, and whether that
# is complete: counting may stop between orders once IsEnough holds for it.
CGROUPS.Cursors.Count := function(query, IsEnough)
  local orders, sweep, count, done, next;
  orders := query.orders;
  sweep := Length(orders) > 1 and CGROUPS.Queries.HasNoCriteria(query)
           and IsBound(query.library.Sweep);
  count := 0;
  done := 0;
  while done < Length(orders) do
    if sweep then
      next := Minimum(done + CGROUPS.Sweeps.stretch, Length(orders));
      count := count + Sum(query.library.Sweep(orders, done + 1, next));
    else
      next := done + 1;
      count := count + query.library.Count(orders[next],
        CGROUPS.Queries.Criteria(query, orders[next]));
    fi;
    done := next;
    if sweep or done mod CGROUPS.Cursors.reportEvery = 0 then
      Info(InfoCGroups, 1, count, " groups up to order ", orders[done]);
      if IsEnough(count) then
        break;
      fi;
    fi;
  od;
  return rec(count := count, complete := done = Length(orders));
end;

# The list of Entry(cursor, id) for all matches. An entry takes Bytes(factors),
# for the prime powers of its order. Without tests the length of the list is
# known, and checked, before any of it is made.
CGROUPS.Cursors.Collect := function(query, Entry, Bytes)
  local bytes, Check, counted, cursor, list, id;
  if Length(query.orders) = 0 then
    return [];
  fi;
  bytes := Bytes(CGROUPS.Arith.PrimePowers(Last(query.orders)));
  Check := function(start, length)
    CGROUPS.Memory.CheckFits(length * bytes, [start, length, " entries"],
      Concatenation("; use ", query.library.iterator));
  end;
  cursor := CGROUPS.Cursors.New(query);
  if Length(query.tests) = 0 then
    counted := CGROUPS.Cursors.Count(query,
                                     k -> not CGROUPS.Memory.Fits(k * bytes));
    if counted.complete then
      Check("a list of ", counted.count);
    else
      Check("a list of at least ", counted.count);
    fi;
    # A few groups that are all those of one order need no walk.
    if Length(query.orders) = 1 and CGROUPS.Queries.HasNoCriteria(query)
        and counted.count < CGROUPS.Cursors.reportEvery then
      list := List([1 .. counted.count],
                   i -> Entry(cursor, [query.orders[1], i]));
      Info(InfoCGroups, 2, "order ", query.orders[1], " is done");
      return list;
    fi;
  fi;
  list := [];
  id := CGROUPS.Cursors.Advance(cursor);
  while id <> fail do
    Add(list, Entry(cursor, id));
    if Length(list) mod 1000 = 0 then
      Check("a list of at least ", Length(list));
    fi;
    id := CGROUPS.Cursors.Advance(cursor);
  od;
  return list;
end;
