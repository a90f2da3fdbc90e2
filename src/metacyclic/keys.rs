//! The key of a prime: the numbers by which the manual sorts the groups that are no C-groups.

use super::presentation::Presentation;
use super::structure::modulus;
use super::sylow::{Multiplier, Sylow};
use super::types::Type;
use crate::arith::{inverse, pow_mod};
use crate::cluster::Triple;
use crate::error::Result;
use crate::logarithm::logarithm;
use crate::numbering::root_of_unity;
use crate::order::Order;
use num_bigint::BigUint;
use num_traits::One;

/// The canonical x_p acts at the position `q` as the k-th power of the standard unit of order
/// p^f > 1. Here k is below p^f, and prime to p.
pub struct Exponent {
    pub q: usize,
    pub f: u32,
    pub k: BigUint,
}

pub struct Key {
    pub beta: u32,
    pub kind: Type,
    /// The least of its class.
    pub u: BigUint,
    /// Sorted by q. The first with the largest f is the pivot, and has k = 1.
    pub exponents: Vec<Exponent>,
}

/// The standard unit for a triple. Where p acts on itself, it is a power of 1 + p modulo p^beta.
fn standard_unit(order: &Order, triple: Triple, beta: u32, hints: &[BigUint]) -> Result<BigUint> {
    if triple.p != triple.q {
        return root_of_unity(order, &triple, hints);
    }
    let p = &order.primes[triple.p].p;
    pow_mod(&(p + 1u32), &p.pow(beta - 1 - triple.f), &p.pow(beta))
}

impl Key {
    pub fn e(&self) -> u32 {
        self.exponents.iter().map(|x| x.f).max().unwrap_or(0)
    }

    pub fn pivot(&self) -> Option<usize> {
        self.exponents.iter().find(|x| x.f == self.e()).map(|x| x.q)
    }

    /// The key of H_p, for the prime at position `p`.
    pub fn of_sylow(order: &Order, p: usize, h: &Sylow, hints: &[BigUint]) -> Result<Self> {
        let (kind, e) = (h.kind(), h.e());
        let exponent = |m: &Multiplier, digits: u32| {
            if h.p.pow(digits) <= BigUint::from(2u32) {
                return Ok(BigUint::one());
            }
            let unit = standard_unit(order, Triple { p, q: m.q, f: m.f }, h.beta, hints)?;
            logarithm(&unit, &m.t, &m.modulus, (&h.p, m.f), digits)
        };
        // The canonical x_p is the t-th power of this one. Only the digits of t that matter for
        // u and for the other multipliers are found, which often spares every logarithm.
        let pivot = h.multipliers.iter().find(|m| m.f == e);
        let is_pivot = |m: &Multiplier| pivot.is_some_and(|pivot| pivot.q == m.q);
        let others = h.multipliers.iter().filter(|m| !is_pivot(m));
        let digits = others.map(|m| m.f).fold(kind.precision(e), u32::max);
        let t = match pivot.filter(|_| digits > 0) {
            Some(m) => inverse(&exponent(m, digits)?, &h.p.pow(digits)),
            None => BigUint::one(),
        };
        let mut exponents = Vec::new();
        for m in &h.multipliers {
            let k = match is_pivot(m) {
                true => BigUint::one(),
                false => exponent(m, m.f)? * &t % h.p.pow(m.f),
            };
            exponents.push(Exponent { q: m.q, f: m.f, k });
        }
        let u = h.unit_of_power(&t)? % h.p.pow(kind.precision(e));
        Ok(Self {
            beta: h.beta,
            kind,
            u: u.max(BigUint::one()),
            exponents,
        })
    }

    /// The canonical H_p, for the prime at position `p`.
    pub fn sylow(&self, order: &Order, p: usize, hints: &[BigUint]) -> Result<Sylow> {
        let (prime, kind) = (&order.primes[p].p, self.kind);
        let mut multipliers = Vec::new();
        for &Exponent { q, f, ref k } in &self.exponents {
            let modulus = modulus(order, p, q, self.beta);
            let unit = standard_unit(order, Triple { p, q, f }, self.beta, hints)?;
            let t = pow_mod(&unit, k, &modulus)?;
            multipliers.push(Multiplier { q, modulus, t, f });
        }
        let (a, b) = (prime.pow(kind.nu), prime.pow(kind.mu));
        let offset = &self.u * prime.pow(kind.rho);
        let r = match kind.epsilon {
            1 => (offset + 1u32) % &b,
            _ => (offset - 1u32) % &b,
        };
        let s = prime.pow(kind.sigma) % &b;
        Sylow::new(prime, self.beta, multipliers, Presentation { a, b, r, s })
    }
}
