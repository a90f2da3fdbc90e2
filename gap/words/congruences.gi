# Small solutions of one linear congruence, from a reduced basis of its lattice.

CGROUPS.Congruences := rec();

# The congruence for the vectors e with e * <values> = goal modulo <m>. The
# values and <m> must have no common factor. An entry of e counts with its
# positive weight in <weights>. The result is a record with
#   kernel  a basis of small solutions for the goal 0;
#   Solve   the function from a goal to a small solution.
CGROUPS.Congruences.New := function(values, m, weights)
  local all, particular, kernel, nearest;
  if IsEmpty(values) then
    return rec(kernel := [], Solve := _ -> []);
  fi;
  all := [1 .. Length(values)];
  particular := GcdRepresentation(Concatenation(values, [m])){all};
  kernel := NullspaceIntMat(TransposedMat([Concatenation(values, [m])]));
  kernel := LLLReducedBasis(List(kernel, e -> ListN(e{all}, weights, \*)));
  kernel := List(kernel.basis, e -> ListN(e, weights, \/));
  nearest := particular / kernel;
  # Babai's rounding takes a nearby vector of the kernel away.
  return rec(kernel := kernel, Solve := goal -> goal * particular -
    List(goal * nearest, c -> BestQuoInt(NumeratorRat(c), DenominatorRat(c)))
    * kernel);
end;

# A choice of values makes the solutions smaller. So one is offered for each
# digit of the modulus to this base, up to a most, even if fewer would do.
CGROUPS.Congruences.base := 16;
CGROUPS.Congruences.mostSpare := 6;

# The positions of the <values> that lower the gcd of <m> and the earlier ones.
CGROUPS.Congruences.Needed := function(values, m)
  local positions, k;
  positions := [];
  for k in [1 .. Length(values)] do
    if values[k] mod m <> 0 then
      Add(positions, k);
      m := GcdInt(m, values[k]);
    fi;
  od;
  return positions;
end;

# Those, and the positions of the first few values that are not 0.
CGROUPS.Congruences.Useful := function(values, m)
  local first, count;
  first := PositionsProperty(values, value -> value mod m <> 0);
  count := Minimum(Length(first), CGROUPS.Congruences.mostSpare,
                   1 + LogInt(m, CGROUPS.Congruences.base));
  return Union(CGROUPS.Congruences.Needed(values, m), first{[1 .. count]});
end;
