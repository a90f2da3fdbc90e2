# A naive reading of the manual's numbering of metacyclic groups. It lists every
# key that the text allows, and sorts the lists of keys.

CGroupsTest.Naive := rec();

# The d of a type, or fail if the numbers are no type.
CGroupsTest.Naive.D := function(p, e, mu, nu, sigma, epsilon, rho)
  if e > nu or rho < Minimum(mu, 1) or (p = 2 and rho < Minimum(mu, 2)) then
    return fail;
  elif epsilon = 1 then
    if mu - rho <= sigma and sigma <= nu and (rho <= sigma or nu < sigma + e)
        then
      return Minimum(e, mu - rho, Maximum(0, sigma - rho, sigma + e - nu));
    fi;
    return fail;
  elif p <> 2 or mu < 2 or nu < 1 or mu - rho > nu or sigma < mu - 1
      or sigma = nu + rho or (nu >= 2 and mu >= 3 and e < nu and rho > sigma)
      then
    return fail;
  elif e <= 1 or mu <= rho + 1 then
    return 0;
  elif e < nu and sigma = mu - 1 and mu < nu + rho then
    return Minimum(e, mu - rho - 1);
  fi;
  return Minimum(e, mu - rho);
end;

# The action of x_p on N that a <unit> modulo <c> gives, as a record. It is fail
# unless that x_p is the chosen one.
CGroupsTest.Naive.Action := function(n, c, p, unit)
  local primes, Part, Log, order, pivot, moved;
  primes := PrimeDivisors(c);
  Part := {m, q} -> q ^ PValuation(m, q);
  Log := function(t, q)
    if q = p then
      return First([0 .. c], l -> ((1 + p) ^ l - t) mod Part(c, p) = 0);
    fi;
    return First([0 .. q],
                 l -> (PrimitiveRootMod(Part(n, q)) ^ l - t) mod q = 0);
  end;
  order := First([1 .. c], k -> PowerModInt(unit, k, c) = 1 mod c);
  pivot := 1;
  if order > 1 then
    pivot := First(primes, q -> OrderMod(unit, Part(c, q)) = order);
    if ForAny(PrimeResidues(order),
              k -> Log(unit ^ k, pivot) < Log(unit, pivot)) then
      return fail;
    fi;
  fi;
  moved := Product(Filtered(primes, q -> q <> p and unit mod q <> 1));
  return rec(unit := unit, e := PValuation(order, p), pivot := pivot,
    moved := moved,
    logs := List(Filtered(primes, q -> p * moved mod q = 0),
                 q -> Log(unit, q)));
end;

# The choices for the prime <p> where N has the order <c>: records with the key,
# and with what the parameters need.
CGroupsTest.Naive.Choices := function(n, c, p)
  local beta, k, units, choices, action, t, d, u;
  beta := PValuation(c, p);
  k := PValuation(n, p) - beta;
  units := Filtered([1 .. c], unit -> PowerModInt(unit, p ^ k, c) = 1 mod c);
  choices := [];
  for action in Filtered(List(units,
      unit -> CGroupsTest.Naive.Action(n, c, p, unit)), IsRecord) do
    for t in Cartesian([0 .. k], [0 .. k], [-1, 1], [0 .. k]) do
      d := CGroupsTest.Naive.D(p, action.e, t[1], k - t[1], t[2], t[3], t[4]);
      if d = fail or Maximum(t[2], t[4]) > t[1] or beta * t[1] > 0 then
        continue;
      fi;
      for u in Filtered([1 .. p ^ d], u -> u mod p <> 0) do
        Add(choices, rec(action := action, a := p ^ (k - t[1]), b := p ^ t[1],
          r := t[3] + u * p ^ t[4], s := p ^ t[2],
          isCyclic := t[1] = 0 and beta * k = 0,
          key := Flat([beta, action.moved, action.e, t, u, action.pivot,
                       action.logs])));
      od;
    od;
  od;
  return choices;
end;

# The canonical parameters of the groups of order <n> that are no C-groups.
CGroupsTest.Naive.Parameters := function(n)
  local rows, c, group, Of, b;
  rows := [];
  for c in Filtered(DivisorsInt(n), IsOddInt) do
    for group in Cartesian(List(Reversed(PrimeDivisors(n)),
                                p -> CGroupsTest.Naive.Choices(n, c, p))) do
      Of := name -> List(group, choice -> choice.(name));
      if ForAll(Of("isCyclic"), IdFunc) or ForAny(PrimeDivisors(c),
          q -> ForAll(Of("action"), action -> action.moved mod q <> 0)) then
        continue;
      fi;
      b := c * Product(Of("b"));
      Add(rows, [Of("key"),
        [Product(Of("a")), b, ChineseRem(Concatenation([c], Of("b")),
           Concatenation([Product(Of("action"), action -> action.unit)],
                         Of("r"))) mod b, c * Product(Of("s")) mod b]]);
    od;
  od;
  return List(SortedList(rows), Last);
end;
