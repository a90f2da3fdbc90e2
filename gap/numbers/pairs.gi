# Pairs: elements as numbers. In the group of a shape, the record with
# components i and j stands for x^i y^j, where 0 <= i < a and 0 <= j < b.
#
# This is the group law for all sizes. The Rust core has it for machine words.

CGROUPS.Pairs := rec();

CGROUPS.Pairs.New := {i, j} -> rec(i := i, j := j);

CGROUPS.Pairs.X := shape -> rec(i := 1 mod shape.a, j := 0);

CGROUPS.Pairs.Y := shape -> rec(i := 0, j := 1 mod shape.b);

# The pair of x^i y^j for any integers i and j in <pair>.
CGROUPS.Pairs.Reduced := {shape, pair} ->
  rec(i := pair.i mod shape.a, j := pair.j mod shape.b);

# The product, given the twist of <right>: the power r^i by which that acts on
# y. Moving y^j past x^i multiplies j by the twist.
CGROUPS.Pairs.TwistedProduct := {shape, left, right, twist} -> rec(
  i := (left.i + right.i) mod shape.a,
  j := (left.j * twist + right.j) mod shape.b);

CGROUPS.Pairs.Product := {shape, left, right} -> CGROUPS.Pairs.TwistedProduct(
  shape, left, right, PowerModInt(shape.r, right.i, shape.b));

CGROUPS.Pairs.Power := function(shape, pair, k)
  local sum;
  sum := 0;
  if pair.j <> 0 then
    sum := CGROUPS.Arith.GeometricSum(PowerModInt(shape.r, pair.i, shape.b), k,
                                      shape.b);
  fi;
  return rec(i := pair.i * k mod shape.a, j := pair.j * sum mod shape.b);
end;

# The conjugate of x^i by y^j.
CGROUPS.Pairs.ConjugateOfX := {shape, i, j} -> rec(i := i mod shape.a,
  j := j * (1 - PowerModInt(shape.r, i, shape.b)) mod shape.b);

# Conjugation by a power of y removes the part of y^j on which x^i acts. What is
# left of y^j commutes with x^i, and the two have coprime orders.
CGROUPS.Pairs.Order := function(shape, pair)
  local fixed;
  fixed := CGROUPS.Shapes.FixedPart(shape, pair.i, shape.b);
  return shape.a / GcdInt(shape.a, pair.i) * fixed / GcdInt(fixed, pair.j);
end;

# The images of x and y, as a record, under a homomorphism that takes the
# <pairs> to the <images>, provided that there is one. It is fail if the pairs
# do not generate the group. The record <target> says how to compute with the
# images: it has their one, and the functions Product and Power.
#
# Euclid's algorithm on the i of the pairs gives a word for an element x y^j.
# Dividing each pair by a power of that leaves powers of y, and Euclid's
# algorithm on their j gives a word for y. The images follow along.
CGROUPS.Pairs.Lift := function(shape, pairs, images, target)
  local Start, Improve, x, y, k, back;
  Start := m -> rec(pair := rec(i := 0, j := 0), image := target.one, gcd := m);
  Improve := function(best, component, pair, Image)
    local euclid, u, v;
    if pair.(component) mod best.gcd <> 0 then
      euclid := Gcdex(best.gcd, pair.(component));
      u := euclid.coeff1 mod (shape.a * shape.b);
      v := euclid.coeff2 mod (shape.a * shape.b);
      best.gcd := euclid.gcd;
      best.pair := CGROUPS.Pairs.Product(shape,
        CGROUPS.Pairs.Power(shape, best.pair, u),
        CGROUPS.Pairs.Power(shape, pair, v));
      best.image := target.Product(target.Power(best.image, u),
                                   target.Power(Image(), v));
    fi;
  end;
  x := Start(shape.a);
  for k in [1 .. Length(pairs)] do
    Improve(x, "i", pairs[k], {} -> images[k]);
  od;
  if x.gcd > 1 then
    return fail;
  fi;
  y := Start(shape.b);
  for k in [1 .. Length(pairs)] do
    back := -pairs[k].i mod shape.a;
    Improve(y, "j", CGROUPS.Pairs.Product(shape,
      CGROUPS.Pairs.Power(shape, x.pair, back), pairs[k]),
      {} -> target.Product(target.Power(x.image, back), images[k]));
  od;
  if y.gcd > 1 then
    return fail;
  fi;
  return rec(y := y.image,
    x := target.Product(x.image, target.Power(y.image, -x.pair.j mod shape.b)));
end;

# The same, but fail also if there is no such homomorphism.
CGROUPS.Pairs.CheckedLift := function(shape, pairs, images, target)
  local to, Times, Power;
  to := CGROUPS.Pairs.Lift(shape, pairs, images, target);
  Times := target.Product;
  Power := target.Power;
  if to = fail or Power(to.x, shape.a) <> target.one
      or Power(to.y, shape.b) <> target.one
      or Times(to.y, to.x) <> Times(to.x, Power(to.y, shape.r))
      or ForAny([1 .. Length(pairs)], k -> images[k] <>
           Times(Power(to.x, pairs[k].i), Power(to.y, pairs[k].j))) then
    return fail;
  fi;
  return to;
end;

# The target for images that are pairs of a shape.
CGROUPS.Pairs.Target := shape -> rec(one := rec(i := 0, j := 0),
  Product := {left, right} -> CGROUPS.Pairs.Product(shape, left, right),
  Power := {pair, k} -> CGROUPS.Pairs.Power(shape, pair, k));
