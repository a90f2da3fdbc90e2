//! Squarefree orders with at least four primes.
//!
//! The groups are sorted by the set of acting primes, as a binary number whose most significant
//! digit is the least prime. Then each acting prime, the least first, is compared by its vector of
//! units on the primes that it can act on and that do not act. A vector's first nonzero entry is 1.

use crate::action::Action;
use crate::cluster::Triple;
use crate::count::count_given;
use crate::error::Result;
use crate::numbering::{canonical_units, with_units};
use crate::order::Order;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Walks down the binary digits. `acts(p, end)` decides each, given the index after the groups in
/// which p does not act. Returns the digits, and the first index that has them.
fn acting_set(
    order: &Order,
    acts: impl Fn(usize, &BigUint) -> bool,
) -> Result<(Vec<bool>, BigUint)> {
    let (mut digits, mut start) = (Vec::new(), BigUint::zero());
    for (p, prime) in order.primes.iter().enumerate() {
        digits.push(false);
        if !prime.targets.is_empty() {
            let end = &start + count_given(&order.primes, &digits)?;
            if acts(p, &end) {
                (digits[p], start) = (true, end);
            }
        }
    }
    Ok((digits, start))
}

/// Each acting prime, with the primes that its vector has entries for.
fn vectors(order: &Order, acts: &[bool]) -> Vec<(usize, Vec<usize>)> {
    let passive = |p: usize| {
        order.primes[p]
            .targets
            .iter()
            .map(|t| t.q)
            .filter(|&q| !acts[q])
    };
    (0..acts.len())
        .filter(|&p| acts[p])
        .map(|p| (p, passive(p).collect()))
        .collect()
}

/// The number of vectors of a length.
fn points(p: &BigUint, length: usize) -> BigUint {
    (p.pow(length as u32) - 1u32) / (p - 1u32)
}

pub fn rank(order: &Order, action: &Action, hints: &[BigUint]) -> Result<BigUint> {
    let (acts, start) = acting_set(order, |p, _| action.cluster.iter().any(|t| t.p == p))?;
    let units = canonical_units(order, action, hints)?;
    let mut index = BigUint::zero();
    for (p, targets) in vectors(order, &acts) {
        let prime = &order.primes[p].p;
        let unit = |&q: &usize| action.cluster.binary_search(&Triple { p, q, f: 1 }).ok();
        let tail: Vec<_> = targets
            .iter()
            .map(unit)
            .skip_while(Option::is_none)
            .skip(1)
            .collect();
        let entries = tail
            .iter()
            .map(|k| k.map_or_else(BigUint::zero, |k| units[k].clone()));
        let value = entries.fold(BigUint::zero(), |value, entry| value * prime + entry);
        index = index * points(prime, targets.len()) + points(prime, tail.len()) + value;
    }
    Ok(start + index)
}

pub fn unrank(order: &Order, index: &BigUint, hints: &[BigUint]) -> Result<Action> {
    let (acts, start) = acting_set(order, |_, end| index >= end)?;
    let (mut rest, mut entries) = (index - start, Vec::new());
    for (p, targets) in vectors(order, &acts).into_iter().rev() {
        let mut value;
        let prime = &order.primes[p].p;
        (rest, value) = rest.div_rem(&points(prime, targets.len()));
        // The vectors other than (0, ..., 0, 1) are those one shorter, each followed by any entry.
        for q in targets.into_iter().rev() {
            let triple = Triple { p, q, f: 1 };
            if value.is_zero() {
                entries.push((triple, BigUint::one()));
                break;
            }
            let unit;
            (value, unit) = (value - 1u32).div_rem(prime);
            entries.extend((!unit.is_zero()).then_some((triple, unit)));
        }
    }
    let (cluster, units) = entries.into_iter().rev().unzip();
    with_units(order, cluster, units, hints)
}
