# How the time to identify a full pc presentation grows with its generators.

# A new fp group for the pc presentation of a seeded group with <k> primes.
Bench.PcPresentation := function(k)
  local n, id, G;
  n := CGroupsTest.Primorial(k);
  id := [n, Random(RandomSource(IsMersenneTwister, k), 1, NumberOfCGroups(n))];
  G := Image(IsomorphismFpGroupByPcgs(Pcgs(CGroupById(id)), "f"));
  return rec(id := id, G := FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G));
end;

Bench.Presentations := function()
  local runs;
  runs := Bench.Best([100, 30], k -> [Bench.PcPresentation(k)],
                     s -> IdCGroup(s.G) = s.id);
  Bench.Check("presentations", runs[1].values[1] and runs[2].values[1]);
  Bench.Compare("IdCGroup of relators, 100 generators : 30", 1, runs[1],
                runs[2], 1 / 16);
end;

Bench.Heading("presentations");
Bench.Presentations();
