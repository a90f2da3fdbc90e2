//! The parameters of a metacyclic group, and the arithmetic of its elements.

use crate::arith::{inverse, pow_mod};
use crate::error::{Error, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The group ⟨x, y | x^a = y^s, y^b, y^x = y^r⟩, with r and s below b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Presentation {
    pub a: BigUint,
    pub b: BigUint,
    pub r: BigUint,
    pub s: BigUint,
}

/// The element x^i y^j.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    pub i: BigUint,
    pub j: BigUint,
}

impl Pair {
    pub fn new(i: impl Into<BigUint>, j: impl Into<BigUint>) -> Self {
        let (i, j) = (i.into(), j.into());
        Self { i, j }
    }
}

/// The residue of u − v.
pub fn difference(u: &BigUint, v: &BigUint, modulus: &BigUint) -> BigUint {
    (u + modulus - v % modulus) % modulus
}

/// The least k with k · divisor = goal, which must exist.
pub fn divide(goal: &BigUint, divisor: &BigUint, modulus: &BigUint) -> BigUint {
    let common = divisor.gcd(modulus);
    assert!(goal.is_multiple_of(&common), "the congruence is solvable");
    let modulus = modulus / &common;
    goal / &common * inverse(&(divisor / &common % &modulus), &modulus) % modulus
}

impl Presentation {
    /// Checks that the parameters give a group of order ab.
    pub fn new(a: BigUint, b: BigUint, r: &BigUint, s: &BigUint) -> Result<Self> {
        let (r, s) = (r % &b, s % &b);
        let power = pow_mod(&r, &a, &b)?;
        if !power.is_one() && !b.is_one() {
            return Err(Error::Invalid(format!(
                "<r>^<a> must be 1 modulo <b>, but is {power}"
            )));
        }
        let moved = difference(&(&s * &r), &s, &b);
        if !moved.is_zero() {
            return Err(Error::Invalid(format!(
                "<s> (<r> - 1) must be 0 modulo <b>, but is {moved}"
            )));
        }
        Ok(Self { a, b, r, s })
    }

    /// The power of r by which x^i acts.
    fn twist(&self, i: &BigUint) -> Result<BigUint> {
        pow_mod(&self.r, i, &self.b)
    }

    /// The pair for any exponents. The element x^a = y^s is central.
    pub fn pair(&self, i: BigUint, j: BigUint) -> Pair {
        let (carry, i) = i.div_rem(&self.a);
        Pair::new(i, (j + carry * &self.s) % &self.b)
    }

    /// The m for which (x^i y)^k = x^(ik) y^m: a geometric sum of the twist.
    pub fn sum(&self, i: &BigUint, k: &BigUint) -> Result<BigUint> {
        let twist = self.twist(i)?;
        if twist <= BigUint::one() {
            return Ok(k % &self.b);
        }
        let step = &twist - 1u32;
        Ok((pow_mod(&twist, k, &(&self.b * &step))? - 1u32) / step)
    }

    pub fn power(&self, g: &Pair, k: &BigUint) -> Result<Pair> {
        Ok(self.pair(&g.i * k, &g.j * self.sum(&g.i, k)?))
    }

    /// The element x^i y^j of `word`, for any elements x and y.
    pub fn value(&self, word: &Pair, x: &Pair, y: &Pair) -> Result<Pair> {
        let (left, right) = (self.power(x, &word.i)?, self.power(y, &word.j)?);
        let j = left.j * self.twist(&right.i)? + right.j;
        Ok(self.pair(left.i + right.i, j))
    }

    /// The parameters of the same group on new generators, of which `y` generates a normal subgroup.
    pub fn on(&self, x: &Pair, y: &Pair) -> Result<Self> {
        // The powers of the new y meet those of the old one in the powers of y^low.
        let period = &self.a / self.a.gcd(&y.i);
        let low = self.power(y, &period)?.j;
        let logarithm = |g: &Pair| -> Result<BigUint> {
            let k = divide(&g.i, &y.i, &self.a);
            let rest = difference(&g.j, &self.power(y, &k)?.j, &self.b);
            Ok(k + &period * divide(&rest, &low, &self.b))
        };
        let b = &period * &self.b / self.b.gcd(&low);
        let a = &self.a * &self.b / &b;
        let j = &y.j * self.twist(&x.i)? + &x.j;
        let j = difference(&j, &(&x.j * self.twist(&y.i)?), &self.b);
        let r = logarithm(&Pair::new(y.i.clone(), j))?;
        let s = logarithm(&self.power(x, &a)?)?;
        Ok(Self { a, b, r, s })
    }
}
