//! An order together with the tables that number its groups.

use super::{Block, Divisors};
use crate::error::{Error, Result};
use crate::order::Order;
use num_bigint::BigUint;
use num_traits::{One, Zero};
use once_cell::unsync::OnceCell;
use std::cell::RefCell;
use std::ops::Deref;
use std::sync::Arc;

pub struct Catalogue {
    order: Order,
    divisors: OnceCell<Divisors>,
    /// Consecutive IDs mostly share their acting divisor.
    recent: RefCell<Option<Arc<Block>>>,
}

impl Deref for Catalogue {
    type Target = Order;

    fn deref(&self) -> &Order {
        &self.order
    }
}

impl Catalogue {
    pub fn new(order: Order) -> Self {
        Self {
            order,
            divisors: OnceCell::new(),
            recent: RefCell::new(None),
        }
    }

    pub fn divisors(&self) -> Result<&Divisors> {
        self.divisors.get_or_try_init(|| Divisors::new(self))
    }

    /// The block of an acting divisor that occurs.
    pub fn block_of_divisor(&self, divisor: BigUint) -> Result<Arc<Block>> {
        if let Some(block) = self.recent_if(|block| block.divisor == divisor) {
            return Ok(block);
        }
        let start = match divisor.is_one() {
            true => BigUint::zero(),
            false => self.divisors()?.start(self, &divisor)?,
        };
        self.remember(divisor, start)
    }

    /// The block that holds a group.
    pub fn block_of_index(&self, index: &BigUint) -> Result<Arc<Block>> {
        if let Some(block) = self.recent_if(|b| &b.start <= index && index < &b.end()) {
            return Ok(block);
        }
        if index.is_zero() {
            return self.block_of_divisor(BigUint::one());
        }
        // The tables come first, since their limit is reached before that of the count.
        let (divisors, count) = (self.divisors()?, self.count()?);
        if index >= count {
            return Err(Error::IndexOutOfRange(count.clone()));
        }
        let (divisor, start) = divisors.locate(self, index)?;
        self.remember(divisor, start)
    }

    fn recent_if(&self, fits: impl Fn(&Block) -> bool) -> Option<Arc<Block>> {
        self.recent
            .borrow()
            .as_ref()
            .filter(|block| fits(block))
            .cloned()
    }

    fn remember(&self, divisor: BigUint, start: BigUint) -> Result<Arc<Block>> {
        let block = Arc::new(Block::new(self, divisor, start)?);
        self.recent.replace(Some(block.clone()));
        Ok(block)
    }

    #[cfg(test)]
    pub fn forget_block(&self) {
        self.recent.take();
    }

    /// Roughly the bytes that this holds.
    pub fn bytes(&self) -> usize {
        let targets: usize = self.primes.iter().map(|p| p.targets.len()).sum();
        let divisors = self.divisors.get().map_or(0, Divisors::numbers);
        let recent = self.recent.borrow().as_ref().map_or(0, |b| b.numbers());
        1024 + 32 * targets + (8 * self.primes.len() + divisors + recent) * self.number_bytes()
    }
}
