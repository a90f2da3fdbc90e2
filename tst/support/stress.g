# The calls of stress.tst.

CGroupsTest.StressCalls := function(source)
  local Pick, primes, Order, Junk, Roundtrip;
  Pick := list -> Random(source, list);
  primes := [2, 2, 2, 3, 3, 5, 7, 11, 13, 19, 31, 37, 43, 109, 65537, 1000003];
  Order := {} -> Product([1 .. Pick([0 .. 7])], _ -> Pick(primes))
                 * Pick([1, 1, 2 ^ 61 - 1, 2 ^ 89 - 1, 3 ^ 70]);
  Junk := {} -> Pick([0, -1, -2 ^ 70, 1 / 2, 2 ^ 140000, "6", fail, (1, 2),
                      Z(5), [1,, 3], [[6], 2], rec(), 1.5, infinity, Size]);
  Roundtrip := function(Identify)
    local id;
    id := [Order()];
    id[2] := Random(source, 1, NumberOfCGroups(id[1]));
    CGroupsTest.Same("stress", Identify(id), id);
  end;
  return rec(
    valid := [
      {} -> NumberOfCGroups(Order()),
      {} -> CGroupCluster(Order(), 1),
      function()
        Roundtrip(id -> IdCGroupByParameters(CGroupParameters(id)));
      end,
      function()
        Roundtrip(id -> IdCGroup(CGroupsTest.Fresh(CGroupById(id))));
      end],
    invalid := [
      {} -> CGroupById(Junk(), 1),
      {} -> CGroupById(Order(), Junk()),
      {} -> CGroupParameters(Order(), 2 ^ 500),
      {} -> IdCGroup(Junk()),
      {} -> IdCGroupByParameters(2 * Order(), 2 * Order(), 1),
      {} -> CGROUPS.Core.Ask("rank", [Order(), Junk(), [Junk()]]),
      {} -> CGROUPS_Product(Junk(), Junk()),
      {} -> NumbersOfCGroups([Order(), 0, Junk()])]);
end;

# The kilobytes that GAP holds, and those of the heap that Rust uses.
CGroupsTest.Memory := function()
  local heap;
  GASMAN("collect");
  heap := CGroupsTest.Kilobytes("/proc/self/smaps", "[heap]", "Size:");
  if heap = fail then
    CGroupsTest.Skip("the memory of the Rust core is measured on Linux only");
    heap := 0;
  fi;
  return [GasmanStatistics().full.livekb, heap];
end;

CGroupsTest.Stress := function(count)
  local source, calls, saved, before, k, valid, outcome, growth;
  source := RandomSource(IsMersenneTwister, 7);
  calls := CGroupsTest.StressCalls(source);
  saved := [BreakOnError, SilentNonInteractiveErrors];
  BreakOnError := false;
  SilentNonInteractiveErrors := true;
  for k in [1 .. count] do
    valid := Random(source, 1, 3) > 1;
    if valid then
      outcome := CALL_WITH_CATCH(Random(source, calls.valid), []);
    else
      outcome := CALL_WITH_CATCH(Random(source, calls.invalid), []);
    fi;
    CGroupsTest.Same(["call", k], outcome[1], valid);
    if k mod 50 = 0 then
      GASMAN("partial");
    fi;
    # By now the caches are full.
    if k = QuoInt(count, 5) then
      before := CGroupsTest.Memory();
    fi;
  od;
  BreakOnError := saved[1];
  SilentNonInteractiveErrors := saved[2];
  growth := CGroupsTest.Memory() - before;
  if Maximum(growth) > 1024 then
    Print("memory grew by ", growth, " kB\n");
  else
    Print("no growth in memory\n");
  fi;
end;
