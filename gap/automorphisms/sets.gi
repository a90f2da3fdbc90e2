# Automorphisms acting on sets of elements, as numbers. A set is a sorted list
# of pairs.
#
# The images of a few members, the base, decide those of all the others. So the
# search branches only at the base, and each of its steps is a question about
# tuples.

CGROUPS.Sets := rec();

# The plan for a search from the set <from> to the set <to>. Each member of its
# base enlarges the subgroup of the earlier ones as much as any can. At the same
# position it has two lists: the candidates in <to> for the image, and the
# members of <from> whose images are then settled.
CGROUPS.Sets.Plan := function(shape, from, to)
  local plan, orders, open, best, order, S;
  plan := rec(to := to, base := [], candidates := [], settled := []);
  orders := List(to, pair -> CGROUPS.Pairs.Order(shape, pair));
  open := from;
  while not IsEmpty(open) do
    best := open[PositionMaximum(open, pair -> CGROUPS.Triples.Size(shape,
      CGROUPS.Triples.Generated(shape, Concatenation(plan.base, [pair]))))];
    Add(plan.base, best);
    order := CGROUPS.Pairs.Order(shape, best);
    Add(plan.candidates, to{Positions(orders, order)});
    S := CGROUPS.Triples.Generated(shape, plan.base);
    Add(plan.settled,
        Filtered(open, pair -> CGROUPS.Triples.Contains(shape, S, pair)));
    open := Difference(open, Last(plan.settled));
  od;
  return plan;
end;

# An automorphism that carries out a <plan>, and takes the first members of its
# base to the <images>, or fail.
CGROUPS.Sets.Search := function(shape, plan, images)
  local depth, f, candidate;
  depth := Length(images);
  f := CGROUPS.Tuples.Taking(shape, plan.base{[1 .. depth]}, images);
  if f = fail then
    return fail;
  elif depth > 0 and ForAny(plan.settled[depth], pair ->
      PositionSet(plan.to, CGROUPS.Tuples.Image(shape, f, pair)) = fail) then
    return fail;
  elif depth = Length(plan.base) then
    return f;
  fi;
  for candidate in plan.candidates[depth + 1] do
    f := CGROUPS.Sets.Search(shape, plan, Concatenation(images, [candidate]));
    if f <> fail then
      return f;
    fi;
  od;
  return fail;
end;

# An automorphism that takes the set <from> to the set <to>, or fail. They have
# the same length, and may be given in any order.
CGROUPS.Sets.Taking := function(shape, from, to)
  local Orders;
  Orders := set -> Collected(List(set, g -> CGROUPS.Pairs.Order(shape, g)));
  if Orders(from) <> Orders(to) then
    return fail;
  fi;
  return CGROUPS.Sets.Search(shape,
                             CGROUPS.Sets.Plan(shape, Set(from), Set(to)), []);
end;

# The span of all automorphisms that keep the set of some <pairs>. This goes up
# a chain of stabilisers of the base, and searches only for images that the
# automorphisms found so far do not reach.
CGROUPS.Sets.Stabilizer := function(shape, pairs)
  local set, plan, generators, perms, depth, orbit, candidate, f;
  set := Set(pairs);
  plan := CGROUPS.Sets.Plan(shape, set, set);
  generators := CGROUPS.Spans.Generators(shape,
                  CGROUPS.Tuples.Stabilizer(shape, plan.base));
  perms := [];
  for depth in Reversed([1 .. Length(plan.base)]) do
    orbit := [PositionSet(set, plan.base[depth])];
    for candidate in plan.candidates[depth] do
      if PositionSet(set, candidate) in orbit then
        continue;
      fi;
      f := CGROUPS.Sets.Search(shape, plan,
             Concatenation(plan.base{[1 .. depth - 1]}, [candidate]));
      if f <> fail then
        Add(generators, f);
        Add(perms, PermList(List(set,
          pair -> PositionSet(set, CGROUPS.Tuples.Image(shape, f, pair)))));
        orbit := OrbitPerms(perms, orbit[1]);
      fi;
    od;
  od;
  return CGROUPS.Spans.Generated(shape, generators);
end;
