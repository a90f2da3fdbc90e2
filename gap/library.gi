# The C-groups as a library to count, list and search.

InstallGlobalFunction(NumberOfCGroups, function(arguments...)
  local query, cursor, count;
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return CGROUPS.Ask("NumberOfCGroups", "count", arguments);
  fi;
  query := CGROUPS.Query("NumberOfCGroups", arguments);
  if IsEmpty(query.tests) then
    return CGROUPS.CountCriteria(query, ReturnFalse)[1];
  fi;
  cursor := CGROUPS.Start(query);
  count := 0;
  while CGROUPS.Advance(cursor) <> fail do
    count := count + 1;
  od;
  return count;
end);

# The list of Entry(cursor, id) for all matches, each of some Bytes(factors).
# Without tests its length is known, and checked, before any of it is made.
CGROUPS.Collect := function(query, Entry, Bytes)
  local bytes, Check, count, cursor, list, id;
  if Length(query.orders) = 0 then
    return [];
  fi;
  bytes := Bytes(CGROUPS.Factors(query.name, Last(query.orders)));
  Check := function(length, exact)
    local what;
    if not CGROUPS.Fits(length * bytes) then
      what := Concatenation(String(length), " entries");
      if not exact then
        what := Concatenation("at least ", what);
      fi;
      CGROUPS.TooLarge(query.name, Concatenation("a list of ", what),
                       "; use CGroupsIterator");
    fi;
  end;
  if Length(query.tests) = 0 then
    count := CGROUPS.CountCriteria(query, k -> not CGROUPS.Fits(k * bytes));
    Check(count[1], count[2]);
  fi;
  cursor := CGROUPS.Start(query);
  list := [];
  while true do
    id := CGROUPS.Advance(cursor);
    if id = fail then
      return list;
    fi;
    Add(list, Entry(cursor, id));
    if Length(list) mod 1000 = 0 then
      Check(Length(list), false);
    fi;
  od;
end;

InstallGlobalFunction(AllCGroups, function(arguments...)
  local query;
  query := CGROUPS.Query("AllCGroups", arguments);
  return CGROUPS.Collect(query, CGROUPS.GroupAt, query.representation.Bytes);
end);

InstallGlobalFunction(IdsOfAllCGroups, function(arguments...)
  return CGROUPS.Collect(CGROUPS.Query("IdsOfAllCGroups", arguments),
                         {_, id} -> id, _ -> 80);
end);

InstallGlobalFunction(OneCGroup, function(arguments...)
  local cursor, id;
  cursor := CGROUPS.Start(CGROUPS.Query("OneCGroup", arguments));
  id := CGROUPS.Advance(cursor);
  if id = fail then
    return fail;
  fi;
  return CGROUPS.GroupAt(cursor, id);
end);

# The component next is the ID that comes next, fail at the end, and false while
# it has not been looked for.
InstallGlobalFunction(CGroupsIterator, function(arguments...)
  return IteratorByFunctions(rec(
    cursor := CGROUPS.Start(CGROUPS.Query("CGroupsIterator", arguments)),
    next := false,
    IsDoneIterator := function(iterator)
      if iterator!.next = false then
        iterator!.next := CGROUPS.Advance(iterator!.cursor);
      fi;
      return iterator!.next = fail;
    end,
    NextIterator := function(iterator)
      local G;
      if IsDoneIterator(iterator) then
        CGROUPS.Error("NextIterator", "<iter> is exhausted");
      fi;
      G := CGROUPS.GroupAt(iterator!.cursor, iterator!.next);
      iterator!.next := false;
      return G;
    end,
    ShallowCopy := iterator -> rec(cursor := ShallowCopy(iterator!.cursor),
                                   next := iterator!.next),
    PrintObj := function(_)
      Print("<iterator of C-groups>");
    end));
end);

InstallGlobalFunction(RandomCGroup, function(arguments...)
  local name, source, n;
  name := "RandomCGroup";
  if not Length(arguments) in [1, 2] then
    CGROUPS.Error(name, "the arguments must be [<source>, ]<n>");
  fi;
  source := GlobalMersenneTwister;
  if Length(arguments) = 2 then
    source := arguments[1];
    if not IsRandomSource(source) then
      CGROUPS.Reject(name, "source", "a random source", source);
    fi;
  fi;
  n := Last(arguments);
  CGROUPS.CheckPositive(name, "n", n);
  return CGROUPS.representations.IsPcGroup.Build(name,
    [n, Random(source, 1, CGROUPS.Ask(name, "count", [n]))]);
end);

InstallGlobalFunction(CGroupsInformation, function(n)
  local name, count, rows, last, block, ids, widths, row;
  name := "CGroupsInformation";
  CGROUPS.CheckPositive(name, "n", n);
  count := CGROUPS.Ask(name, "count", [n]);
  rows := [["IDs", "acting divisor", "acting group"]];
  last := 0;
  while last < count and Length(rows) <= 18 do
    block := CGROUPS.Ask(name, "block", [n, last + 1]);
    ids := String(block[3]);
    if block[3] > last + 1 then
      ids := Concatenation(String(last + 1), " .. ", ids);
    fi;
    Add(rows, [ids, String(block[1]), Concatenation("C", String(block[2]))]);
    last := block[3];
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
