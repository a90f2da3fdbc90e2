# The C-groups as a library to count, list and search.

CGROUPS.Cursors.Number := (function(arguments)
  local query, cursor, count;
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return CGROUPS.Core.Ask("count", arguments[1]);
  fi;
  query := CGROUPS.Queries.New(arguments);
  if IsEmpty(query.tests) then
    return CGROUPS.Cursors.CountCriteria(query, ReturnFalse).count;
  fi;
  cursor := CGROUPS.Cursors.New(query);
  count := 0;
  while CGROUPS.Cursors.Advance(cursor) <> fail do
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
  return CGROUPS.Cursors.Number(arguments);
end);

# The list of Entry(cursor, id) for all matches, each of some Bytes(factors).
# Without tests its length is known, and checked, before any of it is made.
CGROUPS.Cursors.Collect := function(query, Entry, Bytes)
  local bytes, Check, counted, cursor, list, id;
  if Length(query.orders) = 0 then
    return [];
  fi;
  bytes := Bytes(CGROUPS.Arith.PrimePowers(Last(query.orders)));
  Check := function(start, length)
    CGROUPS.Memory.CheckFits(length * bytes, [start, length, " entries"],
                      "; use CGroupsIterator");
  end;
  cursor := CGROUPS.Cursors.New(query);
  if Length(query.tests) = 0 then
    counted := CGROUPS.Cursors.CountCriteria(query, k -> not CGROUPS.Memory.Fits(k * bytes));
    if counted.complete then
      Check("a list of ", counted.count);
    else
      Check("a list of at least ", counted.count);
    fi;
    # A few groups that are all of one order need no search.
    if Length(query.orders) = 1 and CGROUPS.Queries.HasNoCriteria(query)
        and counted.count < CGROUPS.Cursors.reportEvery then
      return List([1 .. counted.count],
                  i -> Entry(cursor, [query.orders[1], i]));
    fi;
  fi;
  list := [];
  while true do
    id := CGROUPS.Cursors.Advance(cursor);
    if id = fail then
      return list;
    fi;
    Add(list, Entry(cursor, id));
    if Length(list) mod 1000 = 0 then
      Check("a list of at least ", Length(list));
    fi;
  od;
end;

InstallGlobalFunction(AllCGroups, function(arguments...)
  local query;
  query := CGROUPS.Queries.New(arguments);
  return CGROUPS.Cursors.Collect(query, CGROUPS.Cursors.GroupAt, query.representation.Bytes);
end);

InstallGlobalFunction(IdsOfAllCGroups, function(arguments...)
  return CGROUPS.Cursors.Collect(CGROUPS.Queries.New(arguments),
                         {_, id} -> id, _ -> 80);
end);

InstallGlobalFunction(OneCGroup, function(arguments...)
  local cursor, id;
  cursor := CGROUPS.Cursors.New(CGROUPS.Queries.New(arguments));
  id := CGROUPS.Cursors.Advance(cursor);
  if id = fail then
    return fail;
  fi;
  return CGROUPS.Cursors.GroupAt(cursor, id);
end);

# The component next is the ID that comes next, fail at the end, and false while
# it has not been looked for.
InstallGlobalFunction(CGroupsIterator, function(arguments...)
  return IteratorByFunctions(rec(
    cursor := CGROUPS.Cursors.New(CGROUPS.Queries.New(arguments)),
    next := false,
    IsDoneIterator := (function(iterator)
      if iterator!.next = false then
        iterator!.next := CGROUPS.Cursors.Advance(iterator!.cursor);
      fi;
      return iterator!.next = fail;
    end),
    NextIterator := (function(iterator)
      local G;
      if IsDoneIterator(iterator) then
        ErrorNoReturn("NextIterator: <iter> is exhausted");
      fi;
      G := CGROUPS.Cursors.GroupAt(iterator!.cursor, iterator!.next);
      iterator!.next := false;
      return G;
    end),
    ShallowCopy := iterator -> rec(cursor := ShallowCopy(iterator!.cursor),
                                   next := iterator!.next),
    PrintObj := function(_)
      Print("<iterator of C-groups>");
    end));
end);

InstallGlobalFunction(RandomCGroup, function(arguments...)
  local source, n, id;
  if not Length(arguments) in [1, 2] then
    CGROUPS.Errors.Raise("the arguments must be [<source>, ]<n>");
  fi;
  source := GlobalMersenneTwister;
  if Length(arguments) = 2 then
    source := arguments[1];
    if not IsRandomSource(source) then
      CGROUPS.Arguments.Reject("source", "a random source", source);
    fi;
  fi;
  n := Last(arguments);
  CGROUPS.Arguments.CheckPositive("n", n);
  id := [n, Random(source, 1, CGROUPS.Core.Ask("count", n))];
  return CGROUPS.Construct.representations.IsPcGroup.Build(id, id);
end);

InstallGlobalFunction(CGroupsInformation, function(n)
  local count, rows, last, block, ids, widths, row;
  CGROUPS.Arguments.CheckPositive("n", n);
  count := CGROUPS.Core.Ask("count", n);
  rows := [["IDs", "acting divisor", "acting group"]];
  last := 0;
  while last < count and Length(rows) <= 18 do
    block := CGROUPS.Core.Ask("block", n, last + 1);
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
