//! Orders with at most three prime factors. The library lists their groups by kind, and the
//! C-groups come before all others.

use crate::action::Action;
use crate::arith::pow_mod;
use crate::cluster::Triple;
use crate::error::{Error, Result};
use crate::logarithm::logarithm;
use crate::numbering::with_units;
use crate::order::Order;
use crate::resources::poll_at;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// The search for a least root of unity may take about 2 to this power steps.
const SEARCH_BITS: u64 = 26;

const fn acts(p: usize, q: usize, f: u32) -> Triple {
    Triple { p, q, f }
}

/// The one cluster with several groups: p acts on both q and r.
const ON_BOTH: &[Triple] = &[acts(0, 1, 1), acts(0, 2, 1)];

/// The clusters of the order in the library's sequence, each with its number of groups.
fn kinds(order: &Order) -> impl Iterator<Item = (&'static [Triple], BigUint)> + '_ {
    const TWO_PRIMES: &[&[Triple]] = &[&[acts(0, 1, 1)], &[], &[acts(0, 1, 2)]];
    const THREE_PRIMES: &[&[Triple]] = &[
        &[acts(0, 2, 1), acts(1, 2, 1)],
        &[acts(1, 2, 1)],
        &[acts(0, 1, 1)],
        &[acts(0, 2, 1)],
        ON_BOTH,
        &[],
    ];
    let possible = |t: &Triple| {
        let prime = order.primes.get(t.p);
        prime.is_some_and(|p| p.targets.iter().any(|u| u.q == t.q && u.cap >= t.f))
    };
    let all = if order.primes.len() == 3 {
        THREE_PRIMES
    } else {
        TWO_PRIMES
    };
    let kinds = all
        .iter()
        .filter(move |cluster| cluster.iter().all(possible));
    kinds.map(|&cluster| match cluster {
        ON_BOTH => (cluster, &order.primes[0].p - 1u32),
        _ => (cluster, BigUint::one()),
    })
}

/// The number of all groups of the order, by Hölder's classification.
pub fn total(order: &Order) -> Result<BigUint> {
    let exponents: Vec<_> = order.primes.iter().map(|p| p.exponent).collect();
    let acts = order.primes.first().is_some_and(|p| !p.targets.is_empty());
    let others: BigUint = match exponents[..] {
        [2] => 1u32.into(),
        [3] => 4u32.into(),
        [2, 1] => (1 + u32::from(acts) + u32::from(order.n == 12u32.into())).into(),
        [1, 2] => {
            let (p, q) = (&order.primes[0].p, &order.primes[1].p);
            match acts {
                true => (p + 1u32) / 2u32 + 2u32,
                false => (1 + u32::from((q + 1u32).is_multiple_of(p))).into(),
            }
        }
        _ => BigUint::zero(),
    };
    Ok(order.count()? + others)
}

/// The least element of order p modulo the prime at position `q`: from all p − 1 of them, or
/// by trying about q/p numbers, whichever is quicker.
fn least_root(order: &Order, q: usize) -> Result<BigUint> {
    let (p, q) = (&order.primes[0].p, &order.primes[q].p);
    let cofactor = (q - 1u32) / p;
    let by_trial = &cofactor * p.bits();
    if p.min(&by_trial).bits() > SEARCH_BITS {
        return Err(Error::Limit(format!(
            "the SmallGroups ID needs the least element of order {p} modulo {q}, \
             and the search is past the limit of 2^{SEARCH_BITS} steps"
        )));
    }
    let mut t = BigUint::from(2u32);
    if &by_trial < p {
        while !pow_mod(&t, p, q)?.is_one() {
            poll_at(t.to_usize().unwrap_or(0))?;
            t += 1u32;
        }
        return Ok(t);
    }
    while pow_mod(&t, &cofactor, q)?.is_one() {
        t += 1u32;
    }
    let root = pow_mod(&t, &cofactor, q)?;
    let (mut least, mut power) = (root.clone(), root.clone());
    for step in 2..p.to_usize().expect("p is within the limit") {
        poll_at(step)?;
        power = power * &root % q;
        least = least.min(power.clone());
    }
    Ok(least)
}

/// In group k of `ON_BOTH`, an element that acts on r by its least root acts on q by the
/// k-th power of that prime's least root.
pub fn rank(order: &Order, action: &Action) -> Result<BigUint> {
    let before = kinds(order).take_while(|(cluster, _)| cluster != &action.cluster);
    let start: BigUint = before.map(|(_, groups)| groups).sum();
    if action.cluster != ON_BOTH {
        return Ok(start);
    }
    let p = &order.primes[0].p;
    let (q, r) = (&order.primes[1].p, &order.primes[2].p);
    let s = logarithm(&action.multipliers[1], &least_root(order, 2)?, r, (p, 1), 1)?;
    let on_q = pow_mod(&action.multipliers[0], &s, q)?;
    Ok(start + logarithm(&least_root(order, 1)?, &on_q, q, (p, 1), 1)? - 1u32)
}

pub fn unrank(order: &Order, index: &BigUint, hints: &[BigUint]) -> Result<Action> {
    let mut rest = index.clone();
    for (cluster, groups) in kinds(order) {
        if rest >= groups {
            rest -= groups;
        } else if cluster == ON_BOTH {
            let on_q = pow_mod(&least_root(order, 1)?, &(rest + 1u32), &order.primes[1].p)?;
            let multipliers = vec![on_q, least_root(order, 2)?];
            return Ok(Action {
                cluster: cluster.into(),
                multipliers,
            });
        } else {
            return with_units(
                order,
                cluster.into(),
                vec![BigUint::one(); cluster.len()],
                hints,
            );
        }
    }
    unreachable!("the index is below the count")
}
