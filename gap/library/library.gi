# The C-groups as a library to count, list and search.

CGROUPS.Number := CGROUPS.Entry("NumberOfCGroups", function(arguments)
  local query, cursor, count;
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return CGROUPS.Ask("count", arguments[1]);
  fi;
  query := CGROUPS.Query(arguments);
  if IsEmpty(query.tests) then
    return CGROUPS.CountCriteria(query, ReturnFalse).count;
  fi;
  cursor := CGROUPS.Start(query);
  count := 0;
  while CGROUPS.Advance(cursor) <> fail do
    count := count + 1;
  od;
  return count;
end);

# Counting one small order takes less time than naming the caller would.
InstallGlobalFunction(NumberOfCGroups, function(arguments...)
  local reply;
  if Length(arguments) = 1 and IsSmallIntRep(arguments[1])
      and arguments[1] > 0 then
    reply := CGROUPS_Request("count", arguments);
    if IsBound(reply.answer) then
      return reply.answer;
    fi;
  fi;
  return CGROUPS.Number(arguments);
end);

# The list of Entry(cursor, id) for all matches, each of some Bytes(factors).
# Without tests its length is known, and checked, before any of it is made.
CGROUPS.Collect := function(query, Entry, Bytes)
  local bytes, Check, counted, cursor, list, id;
  if Length(query.orders) = 0 then
    return [];
  fi;
  bytes := Bytes(CGROUPS.Factors(Last(query.orders)));
  Check := function(start, length)
    CGROUPS.CheckFits(length * bytes, [start, length, " entries"],
                      "; use CGroupsIterator");
  end;
  cursor := CGROUPS.Start(query);
  if Length(query.tests) = 0 then
    counted := CGROUPS.CountCriteria(query, k -> not CGROUPS.Fits(k * bytes));
    if counted.complete then
      Check("a list of ", counted.count);
    else
      Check("a list of at least ", counted.count);
    fi;
    # A few groups that are all of one order need no search.
    if Length(query.orders) = 1 and CGROUPS.HasNoCriteria(query)
        and counted.count < CGROUPS.reportEvery then
      return List([1 .. counted.count],
                  i -> Entry(cursor, [query.orders[1], i]));
    fi;
  fi;
  list := [];
  while true do
    id := CGROUPS.Advance(cursor);
    if id = fail then
      return list;
    fi;
    Add(list, Entry(cursor, id));
    if Length(list) mod 1000 = 0 then
      Check("a list of at least ", Length(list));
    fi;
  od;
end;

CGROUPS.Function("AllCGroups", function(arguments...)
  local query;
  query := CGROUPS.Query(arguments);
  return CGROUPS.Collect(query, CGROUPS.GroupAt, query.representation.Bytes);
end);

CGROUPS.Function("IdsOfAllCGroups", function(arguments...)
  return CGROUPS.Collect(CGROUPS.Query(arguments),
                         {_, id} -> id, _ -> 80);
end);

CGROUPS.Function("OneCGroup", function(arguments...)
  local cursor, id;
  cursor := CGROUPS.Start(CGROUPS.Query(arguments));
  id := CGROUPS.Advance(cursor);
  if id = fail then
    return fail;
  fi;
  return CGROUPS.GroupAt(cursor, id);
end);

# The component next is the ID that comes next, fail at the end, and false while
# it has not been looked for.
CGROUPS.Function("CGroupsIterator", function(arguments...)
  return IteratorByFunctions(rec(
    cursor := CGROUPS.Start(CGROUPS.Query(arguments)),
    next := false,
    IsDoneIterator := CGROUPS.Entry("CGroupsIterator", function(iterator)
      if iterator!.next = false then
        iterator!.next := CGROUPS.Advance(iterator!.cursor);
      fi;
      return iterator!.next = fail;
    end),
    NextIterator := CGROUPS.Entry("CGroupsIterator", function(iterator)
      local G;
      if IsDoneIterator(iterator) then
        ErrorNoReturn("NextIterator: <iter> is exhausted");
      fi;
      G := CGROUPS.GroupAt(iterator!.cursor, iterator!.next);
      iterator!.next := false;
      return G;
    end),
    ShallowCopy := iterator -> rec(cursor := ShallowCopy(iterator!.cursor),
                                   next := iterator!.next),
    PrintObj := function(_)
      Print("<iterator of C-groups>");
    end));
end);

CGROUPS.Function("RandomCGroup", function(arguments...)
  local source, n, id;
  if not Length(arguments) in [1, 2] then
    CGROUPS.Error("the arguments must be [<source>, ]<n>");
  fi;
  source := GlobalMersenneTwister;
  if Length(arguments) = 2 then
    source := arguments[1];
    if not IsRandomSource(source) then
      CGROUPS.Reject("source", "a random source", source);
    fi;
  fi;
  n := Last(arguments);
  CGROUPS.CheckPositive("n", n);
  id := [n, Random(source, 1, CGROUPS.Ask("count", n))];
  return CGROUPS.representations.IsPcGroup.Build(id, id);
end);

CGROUPS.Function("CGroupsInformation", function(n)
  local count, rows, last, block, ids, widths, row;
  CGROUPS.CheckPositive("n", n);
  count := CGROUPS.Ask("count", n);
  rows := [["IDs", "acting divisor", "acting group"]];
  last := 0;
  while last < count and Length(rows) <= 18 do
    block := CGROUPS.Ask("block", n, last + 1);
    ids := String(block.last);
    if block.last > last + 1 then
      ids := Concatenation(String(last + 1), " .. ", ids);
    fi;
    Add(rows, [ids, String(block.divisor),
               Concatenation("C", String(block.acting))]);
    last := block.last;
  od;
  Print("C-groups of order ", n, ": ", count, "\n");
  widths := List(TransposedMat(rows), column -> Maximum(List(column, Length)));
  for row in rows do
    Print(Concatenation(List([1 .. 3], k -> String(row[k], widths[k] + 2))),
          "\n");
  od;
  if last < count then
    Print("  and ", count - last, " more, from ", last + 1, " on\n");
  fi;
end);
