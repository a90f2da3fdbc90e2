//! The pc presentation of a C-group.

use crate::action::{lift, Action};
use crate::arith::pow_mod;
use crate::cluster::Triple;
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::{ensure_memory, poll};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

const MAX_GENERATORS: usize = 4096;
const MAX_SYLLABLES_BITS: u32 = 22;

/// The relation g_target^g_actor = word. Generators are counted from 0.
pub struct Conjugate {
    pub target: usize,
    pub actor: usize,
    /// Generators, ascending, with their exponents.
    pub word: Vec<(usize, BigUint)>,
}

/// The primes in the order of their first place in `wanted`. If that is empty, the order is that
/// of the canonical presentation: acting, acted on, and the rest. A prime must come before those on
/// which it acts.
pub fn layout(order: &Order, action: &Action, wanted: &[BigUint]) -> Vec<usize> {
    let mut part = vec![2; order.primes.len()];
    for triple in &action.cluster {
        (part[triple.p], part[triple.q]) = (0, 1);
    }
    let mut layout: Vec<_> = (0..part.len()).collect();
    layout.sort_by_key(|&p| (wanted.iter().position(|q| q == &order.primes[p].p), part[p]));
    if !wanted.is_empty() {
        let place = |p| layout.iter().position(|&q| q == p);
        let in_turn = |triple: &Triple| place(triple.p) < place(triple.q);
        assert!(
            action.cluster.iter().all(in_turn),
            "a prime comes before one that acts on it"
        );
    }
    layout
}

/// Roughly the syllables in the conjugates. Refuses a presentation that is too large.
pub fn check_size(order: &Order, action: &Action) -> Result<usize> {
    let length = |p: usize| order.primes[p].exponent as usize;
    let generators: usize = (0..order.primes.len()).map(length).sum();
    let sizes = action
        .cluster
        .iter()
        .map(|t| t.f as usize * length(t.q).pow(2).div_ceil(2));
    let syllables: usize = sizes.sum();
    if generators > MAX_GENERATORS || syllables >> MAX_SYLLABLES_BITS > 0 {
        return Err(Error::Limit(format!(
            "the pc presentation has {generators} generators and about {syllables} syllables, \
             and the limits are {MAX_GENERATORS} and 2^{MAX_SYLLABLES_BITS}"
        )));
    }
    Ok(syllables)
}

/// The nontrivial conjugates, where each prime of the `layout` in turn has the generators
/// z, z^p, z^(p²), ..., and comes before the primes that it acts on.
pub fn conjugates(order: &Order, action: &Action, layout: &[usize]) -> Result<Vec<Conjugate>> {
    let length = |p: usize| order.primes[p].exponent as usize;
    let (mut first, mut generators) = (vec![0; layout.len()], 0);
    for &p in layout {
        first[p] = generators;
        generators += length(p);
    }
    ensure_memory(check_size(order, action)? * 192)?;
    let mut relations = Vec::new();
    for (triple, t) in action.cluster.iter().zip(&action.multipliers) {
        let (p, q) = (&order.primes[triple.p].p, &order.primes[triple.q].p);
        let mut t = lift(order, triple.q, t)?;
        for u in 0..triple.f as usize {
            let (mut digits, mut rest) = (Vec::new(), t.clone());
            while !rest.is_zero() {
                let digit;
                (rest, digit) = rest.div_rem(q);
                digits.push(digit);
            }
            let end = first[triple.q] + length(triple.q);
            for target in first[triple.q]..end {
                poll()?;
                let word = (target..end).zip(digits.iter().cloned());
                relations.push(Conjugate {
                    target,
                    actor: first[triple.p] + u,
                    word: word.filter(|(_, digit)| !digit.is_zero()).collect(),
                });
            }
            t = pow_mod(&t, p, &order.powers[triple.q])?;
        }
    }
    Ok(relations)
}
