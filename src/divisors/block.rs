//! The groups with one acting divisor, by the order of their acting group.

use super::{ways, Table, MAX_BYTES, MAX_TABLE_BITS};
use crate::arith::valuation;
use crate::count::Prime;
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::{ensure_memory, poll_at};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

/// The groups with one acting divisor.
pub struct Block {
    pub divisor: BigUint,
    /// For each prime, whether it acts.
    pub acts: Vec<bool>,
    /// The index of the first group.
    pub start: BigUint,
    acting_orders: Table,
}

/// The groups of a block with one order of the acting group.
pub struct ActingGroup {
    pub order: BigUint,
    pub start: BigUint,
    pub size: BigUint,
}

impl Block {
    pub fn new(order: &Order, divisor: BigUint, start: BigUint) -> Result<Self> {
        let acts: Vec<_> = order
            .primes
            .iter()
            .map(|p| divisor.is_multiple_of(&p.p))
            .collect();
        let acting = order.primes.iter().zip(&acts).filter(|(_, &acts)| acts);
        let choices: Vec<_> = acting.map(|(p, _)| (&p.p, ways(p, |q| !acts[q]))).collect();
        let length = choices
            .iter()
            .fold(1, |all, (_, ways)| ways.len().saturating_mul(all));
        let bytes = length.saturating_mul(4 * order.number_bytes());
        if length > 1 << MAX_TABLE_BITS || bytes > MAX_BYTES {
            return Err(Error::Limit(format!(
                "one acting divisor has too many orders of the acting group: \
                 the limits are 2^{MAX_TABLE_BITS} orders and {} MB",
                MAX_BYTES >> 20
            )));
        }
        ensure_memory(bytes)?;
        let mut rows = vec![(BigUint::one(), BigUint::one())];
        for (p, ways) in choices {
            let mut longer = Vec::with_capacity(rows.len() * ways.len());
            for (mut m, groups) in rows {
                for ways in &ways {
                    poll_at(longer.len())?;
                    m *= p;
                    longer.push((m.clone(), &groups * ways));
                }
            }
            rows = longer;
        }
        rows.sort_unstable();
        Ok(Self {
            divisor,
            acts,
            start,
            acting_orders: Table::new(rows.into_iter()),
        })
    }

    /// The index after that of the last group.
    pub fn end(&self) -> BigUint {
        &self.start + self.acting_orders.total()
    }

    pub fn numbers(&self) -> usize {
        self.acting_orders.numbers()
    }

    pub fn with_acting_order(&self, m: BigUint) -> ActingGroup {
        let start = self.acting_orders.start(&m);
        ActingGroup {
            size: self.acting_orders.start(&(&m + 1u32)) - start,
            start: start + &self.start,
            order: m,
        }
    }

    pub fn with_index(&self, index: &BigUint) -> ActingGroup {
        let (m, _) = self.acting_orders.locate(&(index - &self.start));
        self.with_acting_order(m.clone())
    }
}

impl ActingGroup {
    /// The largest exponent with which a prime acts.
    pub fn exponent(&self, prime: &Prime<BigUint>) -> u32 {
        valuation(&self.order, &prime.p, prime.exponent)
    }
}
