# Groups for the tests, in every form.

# The same group with nothing stored in it.
CGroupsTest.Fresh := G -> GroupWithGenerators(GeneratorsOfGroup(G), One(G));

# The same group on random generators, with the identity among them.
CGroupsTest.Scrambled := function(G)
  local generators, k, pair;
  generators := Concatenation(GeneratorsOfGroup(G), [One(G), One(G)]);
  for k in [1 .. 4 * Length(generators)] do
    pair := Shuffle([1 .. Length(generators)]);
    generators[pair[1]] := generators[pair[1]] * generators[pair[2]];
  od;
  return GroupWithGenerators(Concatenation(generators, [One(G)]));
end;

# The relations of a pc group: its relative orders, and [j, i, word] for each
# nontrivial g_j^g_i, where i = 0 stands for the power of g_j.
CGroupsTest.Relations := function(G)
  local pcgs, words, j, i;
  pcgs := FamilyPcgs(G);
  words := [];
  for j in [1 .. Length(pcgs)] do
    Add(words, [j, 0, ExtRepOfObj(pcgs[j] ^ RelativeOrders(pcgs)[j])]);
    for i in [1 .. j - 1] do
      Add(words, [j, i, ExtRepOfObj(pcgs[j] ^ pcgs[i])]);
    od;
  od;
  return [RelativeOrders(pcgs),
          Filtered(words, w -> not IsEmpty(w[3]) and w[3] <> [w[1], 1])];
end;

# The group in GAP's own collector, with relations in the form just described.
CGroupsTest.Build := function(relations, free...)
  local family, collector, w;
  if IsEmpty(free) then
    free := [FreeGroup(IsSyllableWordsFamily, Length(relations[1]))];
  fi;
  family := FamilyObj(One(free[1]));
  collector := SingleCollector(free[1], relations[1]);
  for w in relations[2] do
    if w[2] = 0 then
      SetPower(collector, w[1], ObjByExtRep(family, w[3]));
    else
      SetConjugate(collector, w[1], w[2], ObjByExtRep(family, w[3]));
    fi;
  od;
  return GroupByRwsNC(collector);
end;

CGroupsTest.Plain := G -> CGroupsTest.Build(CGroupsTest.Relations(G));

# One of our pc groups, with the methods for parameters past a machine word.
CGroupsTest.Big := function(id)
  CGroupById(id);
  return CGROUPS.PcGroups.New(
    CGROUPS.Shapes.Copy(CGROUPS.PcGroups.Shape(id, [])), fail);
end;

# The value of Make() while a private name, such as "Memory.Limit", is replaced.
CGroupsTest.With := function(name, replacement, Make)
  local subject, member, saved, value;
  subject := CGROUPS.(SplitString(name, ".")[1]);
  member := SplitString(name, ".")[2];
  saved := subject.(member);
  subject.(member) := replacement;
  value := Make();
  subject.(member) := saved;
  return value;
end;

# <x, y | x^a, y^b, y^x = y^r> as a presentation.
CGroupsTest.Fp := function(a, b, r)
  local F;
  F := FreeGroup(2);
  if a + b > 1000 then
    F := FreeGroup(IsSyllableWordsFamily, 2);
  fi;
  return F / [F.1 ^ a, F.2 ^ b, F.2 ^ F.1 / F.2 ^ r];
end;

# The same as permutations, on a + b points.
CGroupsTest.Perm := function(a, b, r)
  return Group(
    PermList(Concatenation(List([0 .. b - 1], k -> k * r mod b + 1),
                           List([1 .. a], k -> b + k mod a + 1))),
    PermList(List([1 .. b], k -> k mod b + 1)));
end;

# The same as monomial matrices of size a, given a root of unity of each order.
CGroupsTest.Matrices := function(a, b, r, Root)
  return Group(
    PermutationMat(PermList(List([1 .. a], k -> k mod a + 1)), a) * Root(1),
    DiagonalMat(List([1 .. a], k -> Root(b) ^ PowerModInt(r, a - k, b))));
end;

# One group in every representation, none of which has been asked.
CGroupsTest.Forms := function(id)
  local p, q, forms;
  p := CGroupParameters(id);
  forms := [CGroupsTest.Plain(CGroupById(id)),
    CGroupsTest.Scrambled(CGroupById(id)),
    CGroupsTest.Scrambled(CallFuncList(CGroupsTest.Perm, p)),
    CallFuncList(CGroupsTest.Fp, p)];
  if p[1] <= 8 then
    q := First([p[2] + 1, 2 * p[2] + 1 .. 100 * p[2] + 1], IsPrimeInt);
    Add(forms, CGroupsTest.Matrices(p[1], p[2], p[3],
                                    k -> Z(q) ^ ((q - 1) / k)));
  fi;
  if id[1] <= 12 then
    Add(forms, CGroupsTest.Matrices(p[1], p[2], p[3], E));
  fi;
  if CGroupsTest.Has("polycyclic") then
    Add(forms, CGroupsTest.Scrambled(
      CGroupById(ValueGlobal("IsPcpGroup"), id)));
  fi;
  return forms;
end;

# A pc group on a sequence from a random composition series of G.
CGroupsTest.RandomPc := function(G)
  local sequence, H, N;
  G := CGroupsTest.Plain(G);
  sequence := [];
  H := G;
  while Size(H) > 1 do
    N := Random(MaximalNormalSubgroups(H));
    Add(sequence, First(List([1 .. 200], _ -> Random(H)), g -> not g in N));
    H := N;
  od;
  return PcGroupWithPcgs(PcgsByPcSequence(FamilyObj(One(G)), sequence));
end;

# The value of Make(), during which every group that becomes known is large.
CGroupsTest.AsLarge := Make -> CGroupsTest.With("Kinds.limit", -1, Make);
