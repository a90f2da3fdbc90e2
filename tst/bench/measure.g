# Timing, checking and printing for the benchmark.

SizeScreen([200]);
Bench := rec();

Bench.Live := function()
  GASMAN("collect");
  return 1024 * GasmanStatistics().full.livekb;
end;

# The values of Work on the inputs, the seconds that they take, with the
# collection of their garbage, and the bytes that are then held.
Bench.Run := function(inputs, Work)
  local bytes, start, values, seconds;
  bytes := Bench.Live();
  start := NanosecondsSinceEpoch();
  values := List(inputs, Work);
  GASMAN("partial");
  seconds := (NanosecondsSinceEpoch() - start) / 10 ^ 9;
  return rec(values := values, seconds := seconds,
             bytes := Maximum(0, Bench.Live() - bytes));
end;

Bench.Check := function(what, holds)
  if not holds then
    ErrorNoReturn("wrong result: ", what);
  fi;
end;

# A positive rational to three places.
Bench.Decimal := function(x)
  x := Int(1000 * x + 1 / 2);
  return Concatenation(String(QuoInt(x, 1000)), ".",
                       String(1000 + x mod 1000){[2 .. 4]});
end;

Bench.Line := function(label, cells)
  Print(String(label, -46),
        Concatenation(List(cells, cell -> String(cell, 11))), "\n");
end;

Bench.Heading := function(title)
  Print("\n");
  Bench.Line(title, ["items", "ours s", "other s", "ours MB", "other MB",
                     "ratio", "target"]);
end;

Bench.Compare := function(label, items, ours, other, target)
  local ratio;
  ratio := other.seconds / ours.seconds;
  if target = fail then
    target := "";
  elif ratio < target then
    target := Concatenation("MISS ", Bench.Decimal(target));
  else
    target := Bench.Decimal(target);
  fi;
  Bench.Line(label, Concatenation([items], List([ours.seconds, other.seconds,
    ours.bytes / 2 ^ 20, other.bytes / 2 ^ 20, ratio], Bench.Decimal),
    [target]));
end;

Bench.Squarefree := last -> Filtered([1 .. last], n -> MoebiusMu(n) <> 0);

Bench.Recoded := G -> PcGroupCode(CodePcGroup(G), Size(G));

Bench.Seconds := function(label, Work)
  local start, value;
  start := NanosecondsSinceEpoch();
  value := Work();
  Bench.Line(label, [Bench.Decimal((NanosecondsSinceEpoch() - start) / 10 ^ 6),
                     "ms"]);
  return value;
end;
