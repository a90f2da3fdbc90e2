# The one way to the Rust core. src/gap/requests.rs lists the requests.

# Here and everywhere, <name> is the user's function, for error messages.
CGROUPS.Error := function(name, message...)
  CallFuncList(ErrorNoReturn, Concatenation([name, ": "], message));
end;

CGROUPS.Ask := function(name, request, arguments)
  local reply;
  while true do
    # After Ctrl-C GAP breaks at the next statement, and "return;" asks again.
    reply := CGROUPS_Request(request, arguments);
    if reply[1] = 0 then
      return reply[2];
    elif reply[1] = 1 then
      CGROUPS.Error(name, reply[2]);
    elif reply[1] = 2 then
      CGROUPS.Ask(name, "learn", CGROUPS.HardPrimes(name, reply[2]));
    fi;
  od;
end;

# The primes of a number that the core does not factor.
CGROUPS.HardPrimes := function(name, m)
  local primes;
  Info(InfoCGroups, 1, "factoring a number of ", LogInt(m, 10) + 1, " digits");
  # By default GAP gives up on factors of ten digits or so.
  primes := Set(Factors(SmallestRootInt(m) : quiet, RhoTrials := 2 ^ 24));
  if not ForAll(primes, IsProbablyPrimeInt) then
    CGROUPS.Error(name, "GAP cannot factor ", m, "; if you know its primes, ",
                  "add them to the set Primes2");
  fi;
  return primes;
end;

# The pairs [p, exponent] of a number, or of the product of a list of numbers.
CGROUPS.Factors := {name, parts} -> CGROUPS.Ask(name, "factors", [parts]);

CGROUPS.AreCoprime := list -> Product(list) = Lcm(Concatenation([1], list));

# The largest divisor of <m> whose primes all divide <u>.
CGROUPS.Part := {m, u} -> GcdInt(m, PowerModInt(u, Log2Int(m) + 1, m));

# The number modulo <m> that is 1 modulo <part> and 0 modulo <m> / <part>.
CGROUPS.Idempotent := {m, part} -> m / part * PowerModInt(m / part, -1, part);
