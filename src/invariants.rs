//! Invariants of a C-group that depend on its cluster alone.

use crate::cluster::Triple;
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::{ensure_memory, poll_at};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

const MAX_DEGREES_BITS: u32 = 20;

/// The powers of the primes that are not acted on, ascending.
pub fn abelian_invariants(order: &Order, cluster: &[Triple]) -> Vec<BigUint> {
    let kept = (0..order.primes.len()).filter(|&q| cluster.iter().all(|t| t.q != q));
    let mut invariants: Vec<_> = kept.map(|p| order.powers[p].clone()).collect();
    invariants.sort_unstable();
    invariants
}

/// The least degree of a faithful permutation representation, for an acting group of order m:
/// an orbit for each Sylow subgroup, but for those that act faithfully on the others.
pub fn least_degree(order: &Order, m: &BigUint) -> BigUint {
    let orbits = order.powers.iter().filter(|power| !m.is_multiple_of(power));
    orbits.sum::<BigUint>().max(BigUint::one())
}

/// The degrees of the irreducible characters, ascending, with their multiplicities.
///
/// By Clifford's theorem, an orbit of d characters of G′ lies under a/d characters of degree d.
pub fn character_degrees(order: &Order, cluster: &[Triple]) -> Result<Vec<[BigUint; 2]>> {
    let a: BigUint = abelian_invariants(order, cluster).iter().product();
    let orbits = orbit_lengths(order, cluster, false)?.into_iter();
    Ok(orbits
        .map(|(d, characters)| [d.clone(), characters / &d * (&a / d)])
        .collect())
}

/// The sum of the multiplicities, which are not listed since they may be very many.
pub fn class_number(order: &Order, cluster: &[Triple]) -> Result<BigUint> {
    let sum: BigUint = orbit_lengths(order, cluster, true)?.into_values().sum();
    let (mut a, mut d) = (BigUint::one(), BigUint::one());
    for p in (0..order.primes.len()).filter(|&q| cluster.iter().all(|t| t.q != q)) {
        a *= &order.powers[p];
        if cluster.iter().any(|t| t.p == p) {
            d *= &order.powers[p];
        }
    }
    Ok(sum * a / d.pow(2))
}

/// The number of characters of G′ for each length of their orbit.
///
/// With `merge`, an acting prime leaves the lengths after its last triple, and instead weights
/// each character by the square of (its full power / its power in the length).
fn orbit_lengths(
    order: &Order,
    cluster: &[Triple],
    merge: bool,
) -> Result<BTreeMap<BigUint, BigUint>> {
    let mut triples = cluster.to_vec();
    triples.sort_unstable_by_key(|t| t.q);
    let mut lengths = BTreeMap::from([(BigUint::one(), BigUint::one())]);
    let mut done = 0;
    for on_q in triples.chunk_by(|x, y| x.q == y.q) {
        if lengths.len() >> MAX_DEGREES_BITS > 0 {
            return Err(Error::Limit(format!(
                "the number of character degrees is past the limit of 2^{MAX_DEGREES_BITS}"
            )));
        }
        ensure_memory(lengths.len() * 12 * order.number_bytes())?;
        done += on_q.len();
        // Every character that is not trivial on the Sylow q-subgroup has this orbit there.
        let period: BigUint = on_q.iter().map(|t| order.primes[t.p].p.pow(t.f)).product();
        let nontrivial = &order.powers[on_q[0].q] - 1u32;
        let finished = on_q
            .iter()
            .filter(|t| merge && triples[done..].iter().all(|u| u.p != t.p));
        let leaving: BigUint = finished.map(|t| &order.powers[t.p]).product();
        let mut next = BTreeMap::new();
        for (i, (d, characters)) in lengths.into_iter().enumerate() {
            poll_at(i)?;
            for (d, characters) in [(d.lcm(&period), &characters * &nontrivial), (d, characters)] {
                let part = d.gcd(&leaving);
                let weight = (&leaving / &part).pow(2);
                *next.entry(d / part).or_insert_with(BigUint::zero) += characters * weight;
            }
        }
        lengths = next;
    }
    Ok(lengths)
}
