//! Chooses how `split.rs` divides the primes that can act.

use super::{actors, MAX_BYTES, MAX_TABLE_BITS};
use crate::count::{forest, root};
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::ensure_memory;

const MAX_CORE: usize = 8;

/// The most products of weights that one sum may take.
const MAX_PRODUCTS: usize = 1 << 23;

/// Who is in the core and on each side.
pub struct Plan {
    pub core: Vec<usize>,
    pub left: Vec<usize>,
    pub right: Vec<usize>,
}

impl Plan {
    pub fn cheapest(order: &Order) -> Result<Self> {
        let plans = (0..=MAX_CORE).map(|size| Plan::new(order, size));
        let costed = plans.filter_map(|plan| Some((plan.cost(order)?, plan)));
        let ((bytes, _), plan) = costed.min_by_key(|((_, work), _)| *work).ok_or_else(|| {
            Error::Limit(format!(
                "the order has {} primes that can act, too many to number its groups \
                 within the limit of {} MB of tables",
                actors(order).len(),
                MAX_BYTES >> 20
            ))
        })?;
        ensure_memory(bytes)?;
        Ok(plan)
    }

    pub fn new(order: &Order, core_size: usize) -> Self {
        let mut core = actors(order);
        let rest = core.split_off(core_size.min(core.len()));
        let parents = forest(&order.primes, core.last().map_or(0, |p| p + 1));
        let mut parts = vec![Vec::new(); order.primes.len()];
        for p in rest {
            parts[root(&parents, p)].push(p);
        }
        parts.sort_by_key(|part| std::cmp::Reverse(part.len()));
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for part in parts {
            left.extend(part);
            if left.len() > right.len() {
                std::mem::swap(&mut left, &mut right);
            }
        }
        left.sort_unstable();
        right.sort_unstable();
        Self { core, left, right }
    }

    /// The bytes of the tables and the work of a first search, if these are within the limits.
    fn cost(&self, order: &Order) -> Option<(usize, usize)> {
        if self.right.len() > MAX_TABLE_BITS {
            return None;
        }
        let over_core = |factor: usize| {
            let mut caps = self.core.iter().map(|&p| order.primes[p].cap() as usize);
            caps.try_fold(1usize, |all, cap| all.checked_mul(cap + factor))
        };
        let rows: usize = (1 << self.left.len()) + (1 << self.right.len());
        let numbers = rows.checked_mul(over_core(1)?.checked_add(3)?)?;
        let bytes = numbers.checked_mul(order.number_bytes())?;
        let products = over_core(2)?.checked_mul(1 << self.left.len())?;
        (bytes <= MAX_BYTES && products <= MAX_PRODUCTS)
            .then(|| (bytes, 3 * numbers + 16 * products))
    }
}
