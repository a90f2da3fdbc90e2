# Pc elements whose arithmetic takes time polynomial in log n.
#
# The element x^i y^j is the positional object [i, j, law], where x is the
# product of the generators of the Sylow subgroups outside the derived subgroup,
# and y that of those inside. Its family is otherwise that of any pc group.

BindGlobal("CGROUPS_IsFastRep",
           NewRepresentation("CGROUPS_IsFastRep", IsPositionalObjectRep, []));

InstallTrueMethod(IsCGroup, IsGroup and CGROUPS_IsFastElementCollection);

# The law of <x, y | x^a, y^b, y^x = y^r>, on a pc sequence with e generators
# for each block [p, e]. Generator k is x or y, as sides[k] is 1 or 2, to the
# power weights[k].
CGROUPS.Law := function(blocks, parameters)
  local law, block, side, weight, k;
  law := rec(a := parameters[1], b := parameters[2], r := parameters[3],
             blocks := [], sides := [], weights := []);
  for block in blocks do
    side := 1;
    if law.b mod block[1] = 0 then
      side := 2;
    fi;
    Add(law.blocks, [block[1], block[2], block[1] ^ block[2], side]);
    weight := CGROUPS.Idempotent(parameters[side], block[1] ^ block[2]);
    for k in [1 .. block[2]] do
      Add(law.sides, side);
      Add(law.weights, weight);
      weight := weight * block[1] mod parameters[side];
    od;
  od;
  return law;
end;

CGROUPS.FastElement := {law, i, j} ->
  Objectify(law.type, [i mod law.a, j mod law.b, law]);

CGROUPS.FastByExponents := function(law, exponents)
  local sums, k;
  sums := [0, 0];
  for k in [1 .. Length(exponents)] do
    sums[law.sides[k]] := sums[law.sides[k]] + exponents[k] * law.weights[k];
  od;
  return CGROUPS.FastElement(law, sums[1], sums[2]);
end;

CGROUPS.FastExponents := function(g)
  local exponents, block, rest, k;
  exponents := [];
  for block in g![3].blocks do
    rest := g![block[4]] mod block[3];
    for k in [1 .. block[2]] do
      Add(exponents, rest mod block[1]);
      rest := QuoInt(rest, block[1]);
    od;
  od;
  return exponents;
end;

# The word in external representation with these exponents.
CGROUPS.Syllables := function(exponents)
  local word, k;
  word := [];
  for k in [1 .. Length(exponents)] do
    if exponents[k] <> 0 then
      Add(word, k);
      Add(word, exponents[k]);
    fi;
  od;
  return word;
end;

InstallMethod(\*, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement],
function(g, h)
  local law;
  law := g![3];
  return Objectify(law.type,
    [(g![1] + h![1]) mod law.a,
     (g![2] * PowerModInt(law.r, h![1], law.b) + h![2]) mod law.b, law]);
end);

InstallMethod(InverseOp, "for a fast C-group element", [CGROUPS_IsFastElement],
function(g)
  local law, i;
  law := g![3];
  i := law.a - g![1];
  return CGROUPS.FastElement(law, i, -g![2] * PowerModInt(law.r, i, law.b));
end);

InstallMethod(OneOp, "for a fast C-group element", [CGROUPS_IsFastElement],
g -> One(FamilyObj(g)));

InstallMethod(\^, "for a fast C-group element and an integer",
[CGROUPS_IsFastElement, IsInt],
function(g, k)
  local law, s, sum;
  law := g![3];
  k := k mod (law.a * law.b);
  s := PowerModInt(law.r, g![1], law.b);
  # The sum 1 + s + ... + s^(k - 1), although s - 1 need not be a unit.
  sum := k;
  if s > 1 and g![2] <> 0 then
    sum := (PowerModInt(s, k, law.b * (s - 1)) - 1) / (s - 1);
  fi;
  return CGROUPS.FastElement(law, g![1] * k, g![2] * sum);
end);

# The exponent of y in Comm(g, h).
CGROUPS.FastCommutator := function(g, h)
  local law;
  law := g![3];
  return g![2] * (PowerModInt(law.r, h![1], law.b) - 1) -
         h![2] * (PowerModInt(law.r, g![1], law.b) - 1);
end;

InstallMethod(Comm, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement],
{g, h} -> CGROUPS.FastElement(g![3], 0, CGROUPS.FastCommutator(g, h)));

InstallMethod(\^, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement],
function(g, h)
  return CGROUPS.FastElement(g![3], g![1],
                             g![2] + CGROUPS.FastCommutator(g, h));
end);

InstallMethod(\/, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement], {g, h} -> g * InverseOp(h));

InstallMethod(LeftQuotient, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement], {g, h} -> InverseOp(g) * h);

InstallMethod(Order, "for a fast C-group element", [CGROUPS_IsFastElement], 3,
function(g)
  local law, order, power;
  law := g![3];
  order := law.a / GcdInt(law.a, g![1]);
  power := g ^ order;
  return order * law.b / GcdInt(law.b, power![2]);
end);

InstallMethod(\=, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement],
{g, h} -> g![1] = h![1] and g![2] = h![2]);

# As for any pc group: by the length of the normal word, then by its letters.
InstallMethod(\<, "for fast C-group elements", IsIdenticalObj,
[CGROUPS_IsFastElement, CGROUPS_IsFastElement],
function(g, h)
  local excess, first, block, u, v, difference;
  excess := 0;
  first := 0;
  for block in g![3].blocks do
    u := g![block[4]] mod block[3];
    v := h![block[4]] mod block[3];
    while u <> v do
      difference := u mod block[1] - v mod block[1];
      excess := excess + difference;
      if first = 0 then
        first := difference;
      fi;
      u := QuoInt(u, block[1]);
      v := QuoInt(v, block[1]);
    od;
  od;
  return excess < 0 or (excess = 0 and first > 0);
end);

InstallMethod(SparseIntKey, "for a fast C-group element",
[IsObject, CGROUPS_IsFastElement],
{_, element} -> g -> (g![1] * element![3].b + g![2]) mod (2 ^ 28 - 57));

InstallMethod(ExtRepOfObj, "for a fast C-group element",
[CGROUPS_IsFastElement], g -> CGROUPS.Syllables(CGROUPS.FastExponents(g)));

InstallMethod(ObjByExtRep, "for a family of fast C-group elements",
[CGROUPS_IsFastElementFamily, IsList],
function(family, word)
  local pcgs;
  pcgs := DefiningPcgs(family);
  return Product([1, 3 .. Length(word) - 1], k -> pcgs[word[k]] ^ word[k + 1],
                 One(family));
end);
