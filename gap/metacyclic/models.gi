# Metacyclic groups of each kind, made by GAP's public constructors.
#
# Each function takes numbers: a record with a, b, r, s and the prime powers of
# a b as its factors. It gives a record with the elements x and y, and with the
# whole group if that has generators of its own.

CGROUPS.Models := rec();

# The pc sequence has the p-parts of x and then those of y, each with its
# powers. This gives a record for each p-part of one whose order is <m>, with p,
# the exponent e and the power of p in <m>, and the position of the part if
# <before> generators come first.
CGROUPS.Models.Parts := function(numbers, m, before)
  local parts, factor, e;
  parts := [];
  for factor in numbers.factors do
    e := PValuation(m, factor.p);
    if e > 0 then
      Add(parts, rec(p := factor.p, e := e, power := factor.p ^ e,
                     position := before + 1));
      before := before + e;
    fi;
  od;
  return parts;
end;

# The <k>-th power of a <part>, in GAP's external representation.
CGROUPS.Models.Word := function(part, k)
  local word, position;
  word := [];
  position := part.position;
  k := k mod part.power;
  while k > 0 do
    if k mod part.p > 0 then
      Append(word, [position, k mod part.p]);
    fi;
    k := QuoInt(k, part.p);
    position := position + 1;
  od;
  return word;
end;

# The unit modulo b by which a <part> of x acts on y.
CGROUPS.Models.Unit := {numbers, part} -> PowerModInt(numbers.r,
  CGROUPS.Arith.Idempotent(numbers.a, part.power), numbers.b);

# Where a prime p acts on a prime q, a product in GAP's collector takes about
# p q steps, and Ctrl-C cannot end it. At this limit that is about a second.
CGROUPS.Models.actionLimit := 2 ^ 30;

# Refuses a pc sequence with the parts <top> of x and <low> of y, and these
# relative <orders>, if it is past a limit.
CGROUPS.Models.CheckLimits := function(numbers, top, low, orders)
  local advice, syllables, acting, moved;
  advice := "; use IsFpGroup, or work with the parameters";
  syllables := Sum(top, part -> part.e) * Sum(low, part -> part.e ^ 2) / 2;
  if Length(orders) > 4096 or syllables > 2 ^ 22 then
    CGROUPS.Errors.Raise("the pc presentation has ", Length(orders),
      " generators and about ", Int(syllables), " syllables, and the limits ",
      "are 4096 and 2^22", advice);
  elif Maximum(orders) > CGROUPS.Collectors.limit then
    CGROUPS.Errors.Raise("the prime ", Maximum(orders), " is past the limit ",
      "of 2^20 for a pc group that is no C-group", advice);
  fi;
  for acting in top do
    for moved in low do
      if acting.p * moved.p > CGROUPS.Models.actionLimit
          and CGROUPS.Models.Unit(numbers, acting) mod moved.power <> 1 then
        CGROUPS.Errors.Raise("the prime ", acting.p, " acts on ", moved.p,
          ", and their product is past the limit of 2^30 for a pc group that ",
          "is no C-group", advice);
      fi;
    od;
  od;
end;

# The pc sequence as a record with the parts of x and y, its relative orders,
# and the words of x and y. Where p does not divide a, the p-part of x is a
# power of y.
CGROUPS.Models.Sequence := function(numbers)
  local top, low, orders, x, part;
  top := CGROUPS.Models.Parts(numbers, numbers.a, 0);
  low := CGROUPS.Models.Parts(numbers, numbers.b, Sum(top, part -> part.e));
  orders := Concatenation(List(Concatenation(top, low),
    part -> ListWithIdenticalEntries(part.e, part.p)));
  CGROUPS.Models.CheckLimits(numbers, top, low, orders);
  x := Concatenation(List(top, part -> [part.position, 1]));
  for part in Filtered(low, part -> numbers.a mod part.p <> 0) do
    Append(x, CGROUPS.Models.Word(part, numbers.s / numbers.a mod part.power));
  od;
  return rec(top := top, low := low, orders := orders, x := x,
    y := Concatenation(List(low, part -> [part.position, 1])));
end;

# Enters the conjugates by the generator number <k>, which acts as this <unit>.
CGROUPS.Models.SetAction := function(collector, low, k, unit, Word)
  local part, l;
  for part in low do
    l := 0;
    while (unit - 1) * part.p ^ l mod part.power <> 0 do
      SetConjugate(collector, part.position + l, k,
                   Word(CGROUPS.Models.Word(part, unit * part.p ^ l)));
      l := l + 1;
    od;
  od;
end;

# Enters all relations in an empty collector of GAP or of Polycyclic. Word turns
# an external representation into what that collector takes.
CGROUPS.Models.Fill := function(collector, numbers, sequence, Word)
  local part, k, unit, own;
  for part in Concatenation(sequence.top, sequence.low) do
    for k in part.position + [0 .. part.e - 2] do
      SetPower(collector, k, Word([k + 1, 1]));
    od;
  od;
  for part in sequence.top do
    unit := CGROUPS.Models.Unit(numbers, part);
    for k in part.position + [0 .. part.e - 1] do
      CGROUPS.Models.SetAction(collector, sequence.low, k, unit, Word);
      unit := PowerModInt(unit, part.p, numbers.b);
    od;
    own := First(sequence.low, other -> other.p = part.p);
    if own <> fail and numbers.s mod own.power <> 0 then
      SetPower(collector, k, Word(CGROUPS.Models.Word(own,
        numbers.s / (numbers.a / part.power) mod own.power)));
    fi;
  od;
  UpdatePolycyclicCollector(collector);
end;

CGROUPS.Models.Pc := function(numbers)
  local sequence, F, collector, G;
  sequence := CGROUPS.Models.Sequence(numbers);
  F := CGROUPS.Collectors.FreeGroup(Length(sequence.orders));
  collector := SingleCollector(F, sequence.orders);
  CGROUPS.Models.Fill(collector, numbers, sequence,
                      word -> ObjByExtRep(FamilyObj(One(F)), word));
  G := CGROUPS.Collectors.Group(collector);
  return rec(group := G, x := ObjByExtRep(FamilyObj(One(G)), sequence.x),
             y := ObjByExtRep(FamilyObj(One(G)), sequence.y));
end;

CGROUPS.Models.Pcp := function(numbers)
  local sequence, collector, k, Element;
  sequence := CGROUPS.Models.Sequence(numbers);
  collector := ValueGlobal("FromTheLeftCollector")(Length(sequence.orders));
  for k in [1 .. Length(sequence.orders)] do
    SetRelativeOrder(collector, k, sequence.orders[k]);
  od;
  CGROUPS.Models.Fill(collector, numbers, sequence, IdFunc);
  Element := word -> ValueGlobal("PcpElementByGenExpListNC")(collector, word);
  return rec(group := ValueGlobal("PcpGroupByCollectorNC")(collector),
             x := Element(sequence.x), y := Element(sequence.y));
end;

# GAP's coset enumeration is far quicker with y^-1 than with y^(b - 1).
CGROUPS.Models.Fp := function(numbers)
  local r, F, G;
  r := numbers.r;
  if 2 * r > numbers.b then
    r := r - numbers.b;
  fi;
  F := CGROUPS.NewGroups.FreeGroup(["x", "y"], numbers.a + numbers.b);
  G := F / [F.1 ^ numbers.a / F.2 ^ numbers.s, F.2 ^ numbers.b,
            F.2 ^ F.1 / F.2 ^ r];
  return rec(group := G, x := G.1, y := G.2);
end;

# One matrix from the blocks <first> and <last>.
CGROUPS.Models.WithLastEntry := function(first, last)
  local matrix;
  matrix := List(first, row -> Concatenation(row, [0]));
  Add(matrix, Concatenation(0 * first[1], [last]));
  return matrix;
end;

# The first block is induced from a linear character of <x^m, y> that is
# faithful on y, where m is the order of r. The last entry is faithful modulo y.
CGROUPS.Models.Matrices := function(numbers)
  local a, m, order, q, root, Powers, Matrix;
  a := numbers.a;
  m := CGROUPS.Arith.LeastDivisor(a, numbers.factors,
    k -> PowerModInt(numbers.r, k, numbers.b) = 1 mod numbers.b);
  CGROUPS.Memory.CheckFits(64 * m ^ 2, ["a set of matrices of degree ", m + 1],
                           "; use IsFpGroup");
  order := LcmInt(a, a / m * numbers.b);
  q := CGROUPS.Arith.PrimeOneMod(order, 1);
  root := CGROUPS.Arith.RootOfUnity(order, numbers.factors, q);
  Powers := step -> (e -> PowerModInt(root, step * e, q));
  Matrix := pair -> CGROUPS.Matrices.ModuloPrime(CGROUPS.Models.WithLastEntry(
    CGROUPS.Monomial.Matrix(numbers, m,
      Powers(order / (a / m * numbers.b) * numbers.s),
      Powers(order / numbers.b), pair) mod q,
    Powers(order / a)(pair.i)), q);
  return rec(x := Matrix(CGROUPS.Pairs.New(1, 0)),
             y := Matrix(CGROUPS.Pairs.New(0, 1)));
end;
