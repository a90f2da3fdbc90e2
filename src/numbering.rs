//! The fourth key of the numbering, the actions within a cluster; and so rank and unrank.

use crate::action::Action;
use crate::arith::{inverse, phi, pow_mod};
use crate::cluster::{patterns, Place, Triple};
use crate::divisors::Catalogue;
use crate::error::Result;
use crate::logarithm::logarithm;
use crate::order::Order;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

/// The index of a group among those of its order.
pub fn rank(order: &Catalogue, action: &Action, hints: &[BigUint]) -> Result<BigUint> {
    let place = Place::of_cluster(order, &action.cluster)?;
    let units = canonical_units(order, action, hints)?;
    let (mut index, mut scale) = (place.start, BigUint::one());
    for ((triple, digits), k) in precisions(&action.cluster).zip(units) {
        let p = &order.primes[triple.p].p;
        // k is the positive integer prime to p that has this many such below it.
        index += (&k - 1u32 - &k / p) * &scale;
        scale *= phi(p, digits);
    }
    Ok(index)
}

/// The canonical action of the group with an index.
pub fn unrank(order: &Catalogue, index: &BigUint, hints: &[BigUint]) -> Result<Action> {
    let place = Place::of_index(order, index)?;
    let mut rest = index - place.start;
    let next_unit = |(triple, digits): (&Triple, u32)| {
        let p = &order.primes[triple.p].p;
        let digit;
        (rest, digit) = rest.div_rem(&phi(p, digits));
        &digit / (p - 1u32) + digit + 1u32
    };
    let units = precisions(&place.cluster).map(next_unit).collect();
    with_units(order, place.cluster, units, hints)
}

/// The action in which each triple has the given unit k.
pub fn with_units(
    order: &Order,
    cluster: Vec<Triple>,
    units: Vec<BigUint>,
    hints: &[BigUint],
) -> Result<Action> {
    let multiplier = |(triple, k): (&Triple, BigUint)| {
        pow_mod(
            &root_of_unity(order, triple, hints)?,
            &k,
            &order.primes[triple.q].p,
        )
    };
    let multipliers = cluster
        .iter()
        .zip(units)
        .map(multiplier)
        .collect::<Result<_>>()?;
    Ok(Action {
        cluster,
        multipliers,
    })
}

/// Each triple with min(f, c), where c is the largest exponent of the earlier triples of its p.
/// A canonical unit is below p to this power, or is 1.
fn precisions(cluster: &[Triple]) -> impl Iterator<Item = (&Triple, u32)> {
    patterns(cluster).flat_map(|pattern| {
        pattern.iter().scan(0, |largest: &mut u32, triple| {
            let digits = triple.f.min(*largest);
            *largest = triple.f.max(*largest);
            Some((triple, digits))
        })
    })
}

/// The multiplier of a triple for the unit k = 1.
pub fn root_of_unity(order: &Order, triple: &Triple, hints: &[BigUint]) -> Result<BigUint> {
    let q = &order.primes[triple.q].p;
    let period = order.primes[triple.p].p.pow(triple.f);
    if period == BigUint::from(2u32) {
        return Ok(q - 1u32);
    }
    let units = &order.powers[triple.q] / q * (q - 1u32);
    pow_mod(order.primitive_root(triple.q, hints)?, &(units / period), q)
}

/// The units k of the triples, once each x_p is replaced by the canonical power x_p^s.
pub fn canonical_units(order: &Order, action: &Action, hints: &[BigUint]) -> Result<Vec<BigUint>> {
    let mut units = Vec::with_capacity(action.cluster.len());
    for pattern in patterns(&action.cluster) {
        let p = &order.primes[pattern[0].p].p;
        // Digits of k beyond the second largest exponent only choose s, so they are not needed.
        let needed = precisions(pattern)
            .map(|(_, digits)| digits)
            .max()
            .unwrap_or(0);
        let mut s = BigUint::one();
        for (triple, digits) in precisions(pattern) {
            let known = triple.f.min(needed);
            let modulus = p.pow(known);
            if modulus <= BigUint::from(2u32) {
                units.push(BigUint::one());
                continue;
            }
            let root = root_of_unity(order, triple, hints)?;
            let (t, q) = (&action.multipliers[units.len()], &order.primes[triple.q].p);
            let k = logarithm(&root, t, q, (p, triple.f), known)?;
            let unit = match digits {
                0 => BigUint::one(),
                _ => &s * &k % p.pow(digits),
            };
            if triple.f > digits {
                s = &unit * inverse(&k, &modulus) % modulus;
            }
            units.push(unit);
        }
    }
    Ok(units)
}
