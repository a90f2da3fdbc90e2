# The one way to the Rust core. src/gap/requests.rs lists the requests.

CGROUPS.Core := rec();

# The core's answer to a request. The arguments are natural numbers, strings,
# shapes, and lists of these. Where a request is about a group, that may be
# given as its shape or as its ID.
CGROUPS.Core.Ask := function(request, arguments...)
  local reply;
  while true do
    # After Ctrl-C GAP breaks at the next statement, and "return;" asks again.
    reply := CGROUPS_Request(request, arguments);
    if IsBound(reply.answer) then
      return reply.answer;
    elif IsBound(reply.refusal) then
      CGROUPS.Errors.Raise(reply.refusal);
    elif IsBound(reply.unfactored) then
      CGROUPS_Request("learn", CGROUPS.Core.HardPrimes(reply.unfactored));
    fi;
  od;
end;

# The primes of a number that the core does not factor itself. By default GAP
# gives up on factors of ten digits or so, so it gets ever more steps.
CGROUPS.Core.HardPrimes := function(m)
  local primes, bits;
  Info(InfoCGroups, 1, "factoring a number of ", LogInt(m, 10) + 1, " digits");
  primes := [SmallestRootInt(m)];
  for bits in [20, 22, 24] do
    primes := Union(List(primes,
                         k -> Factors(k : quiet, RhoTrials := 2 ^ bits)));
    if ForAll(primes, IsProbablyPrimeInt) then
      return primes;
    elif bits < 24 then
      Info(InfoWarning + InfoCGroups, 1, "cgroups: a number of ",
           LogInt(m, 10) + 1, " digits is not factored after 2^", bits,
           " of 2^24 steps");
    fi;
  od;
  CGROUPS.Errors.Raise("GAP cannot factor ", m, "; if you know its primes, ",
                       "add them to the set Primes2");
end;
