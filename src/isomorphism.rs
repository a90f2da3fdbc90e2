//! Compares two actions directly, with no primitive roots and no numbering.

use crate::action::Action;
use crate::arith::{pow_mod, Congruence};
use crate::cluster::{largest_exponent, patterns};
use crate::error::Result;
use crate::logarithm::logarithm;
use crate::order::Order;
use num_bigint::BigUint;
use num_traits::One;

/// An s prime to |G/G′| such that x^s acts in `from` as x does in `to`.
/// There is one exactly if the groups are isomorphic (Dietrich and Low, Lemma 2.1).
pub fn matching_power(order: &Order, from: &Action, to: &Action) -> Result<Option<BigUint>> {
    if from.cluster != to.cluster {
        return Ok(None);
    }
    let mut powers = vec![BigUint::one(); order.primes.len()];
    let mut start = 0;
    for pattern in patterns(&from.cluster) {
        let (p, e) = (&order.primes[pattern[0].p].p, largest_exponent(pattern));
        let pair = |j: usize| {
            let q = &order.primes[pattern[j].q].p;
            (&from.multipliers[start + j], &to.multipliers[start + j], q)
        };
        // A triple of largest exponent decides s. One that already matches needs no logarithm.
        let deciding = (0..pattern.len()).filter(|&j| pattern[j].f == e).map(pair);
        let (t, goal, q) = deciding
            .min_by_key(|(t, goal, _)| t != goal)
            .expect("e is attained");
        let s = logarithm(t, goal, q, (p, e), e)?;
        for (t, goal, q) in (0..pattern.len()).map(pair) {
            if &pow_mod(t, &s, q)? != goal {
                return Ok(None);
            }
        }
        powers[pattern[0].p] = s;
        start += pattern.len();
    }
    let mut s = Congruence::new();
    for (power, modulus) in powers.iter().zip(&order.powers) {
        s.impose(power, modulus);
    }
    Ok(Some(s.residue))
}
