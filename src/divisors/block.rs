//! The groups with one acting divisor, by the order of their acting group.

use super::{ways, Table, MAX_BYTES, MAX_TABLE_BITS};
use crate::arith::valuation;
use crate::count::Prime;
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::{ensure_memory, poll_at};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::sync::Arc;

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
    /// The block of an acting divisor that occurs.
    pub fn of_divisor(order: &Order, divisor: BigUint) -> Result<Arc<Self>> {
        if let Some(block) = order
            .recent
            .borrow()
            .as_ref()
            .filter(|b| b.divisor == divisor)
        {
            return Ok(block.clone());
        }
        let start = match divisor.is_one() {
            true => BigUint::zero(),
            false => order.divisors()?.start(order, &divisor)?,
        };
        Self::new(order, divisor, start)
    }

    /// The block that holds a group.
    pub fn of_index(order: &Order, index: &BigUint) -> Result<Arc<Self>> {
        let holds = |b: &&Arc<Self>| &b.start <= index && index < &b.end();
        if let Some(block) = order.recent.borrow().as_ref().filter(holds) {
            return Ok(block.clone());
        }
        if index.is_zero() {
            return Self::of_divisor(order, BigUint::one());
        }
        // The tables come first, since their limit is reached before that of the count.
        let (divisors, count) = (order.divisors()?, order.count()?);
        if index >= count {
            return Err(Error::IndexOutOfRange(count.clone()));
        }
        let (divisor, start) = divisors.locate(order, index)?;
        Self::new(order, divisor, start)
    }

    fn new(order: &Order, divisor: BigUint, start: BigUint) -> Result<Arc<Self>> {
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
        let block = Arc::new(Self {
            divisor,
            acts,
            start,
            acting_orders: Table::new(rows.into_iter()),
        });
        order.recent.replace(Some(block.clone()));
        Ok(block)
    }

    /// The index after that of the last group.
    pub fn end(&self) -> BigUint {
        &self.start + self.acting_orders.total()
    }

    #[cfg(feature = "gap")]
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
