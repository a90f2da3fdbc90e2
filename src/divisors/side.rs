//! One side of `split.rs`: its ascending divisors, with their weights in each scenario.

use super::{acting_sets, homomorphisms, ActingSet};
use crate::error::Result;
use crate::order::Order;
use crate::resources::poll_at;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

pub struct Side {
    pub divisors: Vec<BigUint>,
    pub logarithms: Vec<f64>,
    /// For each scenario: on the left the weights, and on the right their running sums from 0.
    pub weights: Vec<Vec<BigUint>>,
    /// The same in floating point, to guide a search.
    pub rough: Vec<Vec<f64>>,
}

pub fn log2(m: &BigUint) -> f64 {
    let shift = m.bits().saturating_sub(64);
    ((m >> shift).to_u64().expect("64 bits are left") as f64).log2() + shift as f64
}

impl Side {
    /// The weights take in the `members` that do not act, and the primes that are always `passive`.
    pub fn new(
        order: &Order,
        core: &[usize],
        members: &[usize],
        passive: impl Fn(usize) -> bool,
    ) -> Result<Self> {
        let sets = acting_sets(order, members)?;
        let mut weights = vec![sets
            .iter()
            .map(|set| set.groups.clone())
            .collect::<Vec<_>>()];
        let counted = |set: &ActingSet, q| {
            passive(q) || members.binary_search(&q).is_ok() && !set.acts(members, q)
        };
        // The scenarios are in the order of a counter whose first core prime changes fastest.
        for prime in core.iter().map(|&p| &order.primes[p]) {
            let earlier = weights.len();
            for j in 1..=prime.cap() {
                let mut scaled = vec![Vec::new(); earlier];
                scaled
                    .iter_mut()
                    .for_each(|column| column.reserve_exact(sets.len() + 1));
                for (i, set) in sets.iter().enumerate() {
                    poll_at(i)?;
                    let factor = homomorphisms(prime, j, |q| counted(set, q));
                    for (column, plain) in scaled.iter_mut().zip(&weights) {
                        column.push(&plain[i] * &factor);
                    }
                }
                weights.append(&mut scaled);
            }
        }
        Ok(Self {
            logarithms: sets.iter().map(|set| log2(&set.divisor)).collect(),
            divisors: sets.into_iter().map(|set| set.divisor).collect(),
            weights,
            rough: Vec::new(),
        })
    }

    pub fn with_rough(mut self) -> Self {
        let rough = |m: &BigUint| m.to_f64().unwrap_or(f64::INFINITY);
        self.rough = self
            .weights
            .iter()
            .map(|c| c.iter().map(rough).collect())
            .collect();
        self
    }
}
