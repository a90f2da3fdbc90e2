# The conditions on C-groups that the core decides with no group built. Each is
# a name and its values: see src/gap/arguments.rs.

CGROUPS.Criteria := rec();

CGROUPS.Criteria.IsNumberList := list ->
  IsDenseList(list) and ForAll(list, IsPosInt);

# The wanted values that are lists of rows of this <width>, each as a flat list.
CGROUPS.Criteria.Tables := {wanted, width} -> CGROUPS.Queries.Values(wanted,
  table -> IsDenseList(table) and ForAll(table,
    row -> CGROUPS.Criteria.IsNumberList(row) and Length(row) = width));

# The wanted positive integers, as progressions [least, step, most].
CGROUPS.Criteria.Progressions := function(wanted)
  local step, least, most;
  if not IsRangeRep(wanted) or Length(wanted) < 2 then
    return List(CGROUPS.Queries.Values(wanted, IsPosInt), k -> [k[1], 1, k[1]]);
  fi;
  step := AbsInt(wanted[2] - wanted[1]);
  least := Minimum(wanted[1], Last(wanted));
  most := Maximum(wanted[1], Last(wanted), 0);
  return [[Maximum(least, least mod step), step, most]];
end;

# The criteria that keep the cyclic group of an order if <cyclic> is true, and
# the other groups if <others> is.
CGROUPS.Criteria.Keep := {cyclic, others} ->
  [["IsAbelian", 1], ["IsAbelian", 0]]{Positions([others, cyclic], false)};

# Adds such criteria to a <query> for the condition that <Func> has a wanted
# value. The result says whether there are any.
CGROUPS.Criteria.AddTo := function(query, Func, wanted)
  local Is, Wants, OfOrder, Criterion;
  Is := {functions...} -> ForAny(functions, f -> IsIdenticalObj(f, Func));
  Wants := value -> CGROUPS.Queries.Matches(value, wanted);
  OfOrder := function(Value)
    Add(query.rules,
        n -> CGROUPS.Criteria.Keep(Wants(Value(n)), Wants(Value(n))));
  end;
  Criterion := function(values)
    Add(query.criteria, [NameFunction(Func), values]);
  end;
  if Is(IsPerfectGroup, IsPerfect, IsTrivial) then
    OfOrder(n -> n = 1);
  elif Is(IsSimpleGroup, IsSimple) then
    OfOrder(n -> Sum(CGROUPS.Arith.PrimePowers(n), factor -> factor.e) = 1);
  elif Is(IsPGroup) then
    OfOrder(n -> Length(CGROUPS.Arith.PrimePowers(n)) <= 1);
  elif Is(DerivedLength) then
    Add(query.rules,
        n -> CGROUPS.Criteria.Keep(Wants(SignInt(n - 1)), Wants(2)));
  elif Is(IsAbelian, IsCyclic, IsNilpotentGroup, IsNilpotent) then
    Append(query.criteria, CGROUPS.Criteria.Keep(Wants(true), Wants(false)));
  elif Is(AbelianInvariants) then
    Criterion(CGROUPS.Queries.Values(wanted, CGROUPS.Criteria.IsNumberList));
  elif Is(NrConjugacyClasses) then
    Criterion(CGROUPS.Criteria.Progressions(wanted));
  elif Is(MinimalFaithfulPermutationDegree) then
    Add(query.rules, function(n)
      # For the trivial group the value depends on the version of GAP.
      if n = 1 then
        return CGROUPS.Criteria.Keep(Wants(Func(Group(()))), false);
      fi;
      return [[NameFunction(Func), CGROUPS.Criteria.Progressions(wanted)]];
    end);
  elif Is(CharacterDegrees) then
    Criterion(CGROUPS.Criteria.Tables(wanted, 2));
  elif Is(CGroupCluster) then
    Criterion(CGROUPS.Criteria.Tables(wanted, 3));
  else
    return false;
  fi;
  return true;
end;
