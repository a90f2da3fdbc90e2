# The user's functions that count, list and search the C-groups.
#
# Most of their work serves any library. That is a record with
#   groups           what its groups are called.
#   iterator         the name of the user's function for an iterator.
#   IsMember         the property that they all have.
#   representations  how to build them: see construct/construct.gi.
#   orderFunctions   the functions whose value for each of them is its order.
#   AddCriteria      a function like CGROUPS.Criteria.AddTo.
#   Count            the number of groups of an order that meet some criteria.
#   NextRun          for an order, criteria and an index: a record that says
#                    that the next such groups are those from before + 1 to
#                    last. At the end both numbers are 0.
#   Sweep            optionally, a function like CGROUPS.Sweeps.Counts.

CGROUPS.Library := rec();

CGROUPS.Library.Number := function(library, arguments)
  local query, cursor, count;
  query := CGROUPS.Queries.New(library, arguments);
  if IsEmpty(query.tests) then
    return CGROUPS.Cursors.Count(query, ReturnFalse).count;
  fi;
  cursor := CGROUPS.Cursors.New(query);
  count := 0;
  while CGROUPS.Cursors.Advance(cursor) <> fail do
    count := count + 1;
  od;
  return count;
end;

CGROUPS.Library.All := function(library, arguments)
  local query;
  query := CGROUPS.Queries.New(library, arguments);
  return CGROUPS.Cursors.Collect(query, CGROUPS.Cursors.Group,
                                 query.representation.Bytes);
end;

# The component next is the ID that comes next, fail at the end, and false while
# it has not been looked for.
CGROUPS.Library.Iterator := function(library, arguments)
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
  SetNameFunction(IsDone, Concatenation(library.iterator, " IsDoneIterator"));
  SetNameFunction(Next, Concatenation(library.iterator, " NextIterator"));
  return IteratorByFunctions(rec(IsDoneIterator := IsDone, NextIterator := Next,
    cursor := CGROUPS.Cursors.New(CGROUPS.Queries.New(library, arguments)),
    next := false,
    ShallowCopy := iterator -> rec(cursor := ShallowCopy(iterator!.cursor),
                                   next := iterator!.next),
    PrintObj := function(_)
      Print("<iterator of ", library.groups, ">");
    end));
end;

CGROUPS.Library.Random := function(library, arguments)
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
  id := [n, Random(source, 1, library.Count(n, []))];
  return library.representations.IsPcGroup.Build(id, id);
end;

CGROUPS.Library.cGroups := rec(groups := "C-groups",
  iterator := "CGroupsIterator", IsMember := IsCGroup,
  representations := CGROUPS.Construct.representations,
  orderFunctions := [Size, Order, Exponent],
  AddCriteria := CGROUPS.Criteria.AddTo,
  Count := {n, criteria} -> CGROUPS.Core.Ask("count matching", n, criteria),
  NextRun := {n, criteria, i} -> CGROUPS.Core.Ask("next run", n, criteria, i),
  Sweep := CGROUPS.Sweeps.Counts);

InstallGlobalFunction(NumberOfCGroups, function(arguments...)
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return CGROUPS.Core.Ask("count", arguments[1]);
  fi;
  return CGROUPS.Library.Number(CGROUPS.Library.cGroups, arguments);
end);

InstallGlobalFunction(AllCGroups,
{arguments...} -> CGROUPS.Library.All(CGROUPS.Library.cGroups, arguments));

InstallGlobalFunction(IdsOfAllCGroups, {arguments...} ->
  CGROUPS.Cursors.Collect(
    CGROUPS.Queries.New(CGROUPS.Library.cGroups, arguments), {_, id} -> id,
    _ -> 80));

InstallGlobalFunction(OneCGroup, function(arguments...)
  local cursor, id;
  cursor := CGROUPS.Cursors.New(
              CGROUPS.Queries.New(CGROUPS.Library.cGroups, arguments));
  id := CGROUPS.Cursors.Advance(cursor);
  if id = fail then
    return fail;
  fi;
  return CGROUPS.Cursors.Group(cursor, id);
end);

InstallGlobalFunction(CGroupsIterator,
{arguments...} -> CGROUPS.Library.Iterator(CGROUPS.Library.cGroups, arguments));

InstallGlobalFunction(RandomCGroup,
{arguments...} -> CGROUPS.Library.Random(CGROUPS.Library.cGroups, arguments));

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
