//! The arithmetic of ⟨x, y | x^a, y^b, y^x = y^r⟩ where a and b fit in machine words.
//!
//! A law is a flat list of words, so that the host can keep it as plain data: a, b, r, and then
//! a prime power for each Sylow subgroup, in the order of the pc sequence.

use crate::action::Parameters;
use crate::arith::{inverse_word, mul_mod};
use crate::order::Order;
use num_traits::ToPrimitive;

/// Both a and b are below 2 to this power, so that the host holds exponents with no allocation.
const BITS: u64 = 60;

/// The element x^i y^j.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Element {
    pub i: u64,
    pub j: u64,
    /// r^i modulo b, which spares each product a modular power.
    pub twist: u64,
}

/// A Sylow subgroup. Its pc generators are z, z^p, ..., where z is x or y to the power `weight`.
struct Sylow {
    p: u64,
    length: u64,
    size: u64,
    weight: u64,
    in_y: bool,
}

const HEAD: usize = 3;
const SYLOW: usize = 5;

/// The law for the primes in the order of `layout`, if the parameters are small enough.
pub(crate) fn pack(order: &Order, parameters: &Parameters, layout: &[usize]) -> Option<Vec<u64>> {
    let word = |m: &num_bigint::BigUint| m.to_u64().filter(|_| m.bits() <= BITS);
    let (a, b) = (word(&parameters.a)?, word(&parameters.b)?);
    let mut words = Vec::with_capacity(HEAD + SYLOW * layout.len());
    words.extend([a, b, word(&parameters.r)?]);
    for &k in layout {
        let (p, size) = (word(&order.primes[k].p)?, word(&order.powers[k])?);
        let in_y = b % p == 0;
        let rest = if in_y { b } else { a } / size;
        let weight = rest * inverse_word((rest % size) as i64, size as i64);
        words.extend([
            p,
            order.primes[k].exponent.into(),
            size,
            weight,
            in_y.into(),
        ]);
    }
    Some(words)
}

#[derive(Clone, Copy)]
pub struct Law<'a> {
    a: u64,
    b: u64,
    r: u64,
    sylows: &'a [u64],
}

fn add_mod(u: u64, v: u64, m: u64) -> u64 {
    let sum = u + v;
    sum.min(sum.wrapping_sub(m))
}

impl<'a> Law<'a> {
    pub fn new(words: &'a [u64]) -> Self {
        Self {
            a: words[0],
            b: words[1],
            r: words[2],
            sylows: &words[HEAD..],
        }
    }

    fn sylows(self) -> impl Iterator<Item = Sylow> + 'a {
        self.sylows.chunks_exact(SYLOW).map(|w| Sylow {
            p: w[0],
            length: w[1],
            size: w[2],
            weight: w[3],
            in_y: w[4] > 0,
        })
    }

    fn times(self, u: u64, v: u64) -> u64 {
        mul_mod(u, v, self.b)
    }

    fn minus(self, u: u64, v: u64) -> u64 {
        add_mod(u, self.b - v, self.b)
    }

    fn one(self) -> Element {
        Element {
            i: 0,
            j: 0,
            twist: u64::from(self.b > 1),
        }
    }

    pub fn element(self, i: i64, j: i64) -> Element {
        let x = Element {
            i: u64::from(self.a > 1),
            j: 0,
            twist: self.r,
        };
        let j = j.rem_euclid(self.b as i64) as u64;
        Element {
            j,
            ..self.power(x, i.rem_euclid(self.a as i64))
        }
    }

    pub fn product(self, g: Element, h: Element) -> Element {
        Element {
            i: add_mod(g.i, h.i, self.a),
            j: add_mod(self.times(g.j, h.twist), h.j, self.b),
            twist: self.times(g.twist, h.twist),
        }
    }

    pub fn inverse(self, g: Element) -> Element {
        // Both 1 and -1 are common, and their own inverses.
        let twist = match g.twist <= 1 || g.twist == self.b - 1 {
            true => g.twist,
            false => inverse_word(g.twist as i64, self.b as i64),
        };
        Element {
            i: add_mod(0, self.a - g.i, self.a),
            j: self.minus(0, self.times(g.j, twist)),
            twist,
        }
    }

    pub fn commutator(self, g: Element, h: Element) -> Element {
        let moved = |g: Element, by: Element| self.minus(self.times(g.j, by.twist), g.j);
        Element {
            j: self.minus(moved(g, h), moved(h, g)),
            ..self.one()
        }
    }

    pub fn conjugate(self, g: Element, h: Element) -> Element {
        Element {
            j: add_mod(g.j, self.commutator(g, h).j, self.b),
            ..g
        }
    }

    pub fn power(self, g: Element, k: i64) -> Element {
        let (mut square, mut k) = (if k < 0 { self.inverse(g) } else { g }, k.unsigned_abs());
        let mut power = self.one();
        while k > 0 && square.twist > 1 {
            if k & 1 == 1 {
                power = self.product(power, square);
            }
            square = self.product(square, square);
            k >>= 1;
        }
        // What is left centralises y.
        let (i, j) = (mul_mod(square.i, k, self.a), self.times(square.j, k));
        self.product(power, Element { i, j, ..self.one() })
    }

    /// Calls `visit` with the exponents of the normal word, in turn.
    pub fn exponents(self, g: Element, mut visit: impl FnMut(u64)) {
        for sylow in self.sylows() {
            let mut rest = if sylow.in_y { g.j } else { g.i } % sylow.size;
            for _ in 1..sylow.length {
                visit(rest % sylow.p);
                rest /= sylow.p;
            }
            visit(rest);
        }
    }

    /// The product of the pc generators to these powers. Missing ones are 0.
    pub fn by_exponents(self, mut exponents: impl Iterator<Item = i64>) -> Element {
        let (mut i, mut j) = (0, 0);
        for sylow in self.sylows() {
            let (sum, m) = if sylow.in_y {
                (&mut j, self.b)
            } else {
                (&mut i, self.a)
            };
            let mut weight = sylow.weight;
            for e in exponents.by_ref().take(sylow.length as usize) {
                *sum = add_mod(*sum, mul_mod(e.rem_euclid(m as i64) as u64, weight, m), m);
                weight = mul_mod(weight, sylow.p, m);
            }
        }
        self.element(i as i64, j as i64)
    }

    /// A positive number below 2^60 that sorts as `less` does, or 0 for all elements of a group
    /// that is too large for that.
    pub fn sort_key(self, g: Element) -> u64 {
        let letters: u128 = self
            .sylows()
            .map(|s| u128::from(s.p) * u128::from(s.length))
            .sum();
        let order = u128::from(self.a) * u128::from(self.b);
        if order.saturating_mul(letters) >> BITS > 0 {
            return 0;
        }
        let mut primes = self.sylows().flat_map(|s| (0..s.length).map(move |_| s.p));
        let (mut length, mut numeral) = (0, 0);
        self.exponents(g, |e| {
            length += e;
            numeral = numeral * primes.next().unwrap_or(1) + e;
        });
        (length + 1) * order as u64 - numeral
    }

    /// As for any pc group: by the length of the normal word, then by its letters.
    pub fn less(self, g: Element, h: Element) -> bool {
        let (mut excess, mut first) = (0, 0);
        for sylow in self.sylows() {
            let (u, v) = if sylow.in_y { (g.j, h.j) } else { (g.i, h.i) };
            let (mut u, mut v) = (u % sylow.size, v % sylow.size);
            for left in (0..sylow.length).rev() {
                let mut difference = u as i64 - v as i64;
                if left > 0 {
                    difference = (u % sylow.p) as i64 - (v % sylow.p) as i64;
                    (u, v) = (u / sylow.p, v / sylow.p);
                }
                excess += difference;
                first = if first == 0 { difference } else { first };
            }
        }
        excess < 0 || excess == 0 && first > 0
    }
}

impl Element {
    /// A number below 2^28 that equal elements share.
    pub fn key(self) -> u64 {
        const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
        (self.i.wrapping_mul(GOLDEN) ^ self.j).wrapping_mul(GOLDEN) >> 36
    }
}
