# The user's functions that count, list and search the C-groups.

InstallGlobalFunction(NumberOfCGroups, function(arguments...)
  local query, cursor, count;
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return CGROUPS.Core.Ask("count", arguments[1]);
  fi;
  query := CGROUPS.Queries.New(arguments);
  if IsEmpty(query.tests) then
    return CGROUPS.Cursors.Count(query, ReturnFalse).count;
  fi;
  cursor := CGROUPS.Cursors.New(query);
  count := 0;
  while CGROUPS.Cursors.Advance(cursor) <> fail do
    count := count + 1;
  od;
  return count;
end);

InstallGlobalFunction(AllCGroups, function(arguments...)
  local query;
  query := CGROUPS.Queries.New(arguments);
  return CGROUPS.Cursors.Collect(query, CGROUPS.Cursors.Group,
                                 query.representation.Bytes);
end);

InstallGlobalFunction(IdsOfAllCGroups, {arguments...} ->
  CGROUPS.Cursors.Collect(CGROUPS.Queries.New(arguments), {_, id} -> id,
                          _ -> 80));

InstallGlobalFunction(OneCGroup, function(arguments...)
  local cursor, id;
  cursor := CGROUPS.Cursors.New(CGROUPS.Queries.New(arguments));
  id := CGROUPS.Cursors.Advance(cursor);
  if id = fail then
    return fail;
  fi;
  return CGROUPS.Cursors.Group(cursor, id);
end);

# The component next is the ID that comes next, fail at the end, and false while
# it has not been looked for.
InstallGlobalFunction(CGroupsIterator, function(arguments...)
  local IsDone, Next;
  IsDone := function(iterator)
    if iterator!.next = false then
      iterator!.next := CGROUPS.Cursors.Advance(iterator!.cursor);
    fi;
    return iterator!.next = fail;
  end;
  Next := function(iterator)
    local G;
    if IsDone(iterator) then
      ErrorNoReturn("NextIterator: <iter> is exhausted");
    fi;
    G := CGROUPS.Cursors.Group(iterator!.cursor, iterator!.next);
    iterator!.next := false;
    return G;
  end;
  # Errors take their first word from these names.
  SetNameFunction(IsDone, "CGroupsIterator IsDoneIterator");
  SetNameFunction(Next, "CGroupsIterator NextIterator");
  return IteratorByFunctions(rec(IsDoneIterator := IsDone, NextIterator := Next,
    cursor := CGROUPS.Cursors.New(CGROUPS.Queries.New(arguments)),
    next := false,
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
