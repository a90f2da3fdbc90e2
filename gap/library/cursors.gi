# Counts the matches of a query, or walks them in the order of their IDs.

CGROUPS.Cursors := rec();

# The groups or orders between two reports of progress.
CGROUPS.Cursors.reportEvery := 10000;

# A position before the first match: the indices i + 1 to last of the order at
# place k are still to be tested.
CGROUPS.Cursors.New := query ->
  rec(query := query, k := 1, i := 0, last := 0, group := fail);

# Moves on to the next match and returns its ID, or fail at the end. It leaves
# the group in cursor.group if a test needed it, and otherwise fail.
CGROUPS.Cursors.Advance := function(cursor)
  local query, n, run, G;
  query := cursor.query;
  while cursor.k <= Length(query.orders) do
    n := query.orders[cursor.k];
    if cursor.i = cursor.last then
      run := CGROUPS.Core.Ask("next run", n, CGROUPS.Queries.Criteria(query, n),
                         cursor.i + 1);
      if run.last = 0 then
        Info(InfoCGroups, 2, "order ", n, " is done");
        cursor.k := cursor.k + 1;
      fi;
      cursor.i := run.before;
      cursor.last := run.last;
      continue;
    fi;
    if (cursor.i + 1) mod CGROUPS.Cursors.reportEvery = 0 then
      Info(InfoCGroups, 1, "at the ID ", [n, cursor.i + 1]);
    fi;
    G := fail;
    if Length(query.tests) > 0 then
      G := query.representation.Build([n, cursor.i + 1], [n, cursor.i + 1]);
    fi;
    if G = fail or ForAll(query.tests,
        test -> CGROUPS.Queries.Matches(test.Value(G), test.wanted)) then
      cursor.group := G;
      cursor.i := cursor.i + 1;
      return [n, cursor.i];
    fi;
    cursor.i := cursor.i + 1;
  od;
  return fail;
end;

# The group of the match that the cursor has just reached.
CGROUPS.Cursors.GroupAt := function(cursor, id)
  if cursor.group <> fail then
    return cursor.group;
  fi;
  return cursor.query.representation.Build(id, id);
end;

# The count of the groups that meet the criteria, and whether it is complete: it
# stops between orders once Enough holds for it.
CGROUPS.Cursors.CountCriteria := function(query, Enough)
  local orders, sweep, count, k, next;
  orders := query.orders;
  sweep := Length(orders) > 1 and CGROUPS.Queries.HasNoCriteria(query);
  count := 0;
  k := 0;
  while k < Length(orders) do
    if sweep then
      next := Minimum(k + CGROUPS.Sweeps.stretch, Length(orders));
      count := count + Sum(CGROUPS.Sweeps.Counts(orders, k + 1, next));
    else
      next := k + 1;
      count := count + CGROUPS.Core.Ask("count matching", orders[next],
                                   CGROUPS.Queries.Criteria(query, orders[next]));
    fi;
    k := next;
    if sweep or k mod CGROUPS.Cursors.reportEvery = 0 then
      Info(InfoCGroups, 1, count, " groups up to order ", orders[k]);
      if Enough(count) then
        break;
      fi;
    fi;
  od;
  return rec(count := count, complete := k = Length(orders));
end;
