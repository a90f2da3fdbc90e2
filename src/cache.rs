//! What is remembered between requests: recent orders and recent large primes, both bounded.

use crate::divisors::Catalogue;
use crate::error::Result;
use crate::factor::{factor_into, Factorisation, TRIAL_BOUND};
use crate::order::{check_bits, Order, MAX_PRIMES};
use lru::LruCache;
use num_bigint::BigUint;
use std::rc::Rc;

const MAX_ORDERS: usize = 256;

/// The orders other than the most recent one take at most this many bytes.
const MAX_BYTES: usize = 64 << 20;

const MAX_HINTS: usize = 2 * MAX_PRIMES;

pub struct Cache {
    /// Each order with the bytes that it held when it last stopped being the most recent.
    orders: LruCache<BigUint, (Rc<Catalogue>, usize)>,
    bytes: usize,
    /// Large primes, oldest first.
    pub hints: Vec<BigUint>,
}

impl Cache {
    pub fn new() -> Self {
        Self {
            orders: LruCache::unbounded(),
            bytes: 0,
            hints: Vec::new(),
        }
    }

    pub fn learn(&mut self, prime: &BigUint) {
        if prime > &BigUint::from(TRIAL_BOUND) {
            self.hints.retain(|hint| hint != prime);
            if self.hints.len() == MAX_HINTS {
                self.hints.remove(0);
            }
            self.hints.push(prime.clone());
        }
    }

    /// The order that is the product of these positive numbers.
    pub fn order(&mut self, parts: &[&BigUint]) -> Result<Rc<Catalogue>> {
        check_bits(parts.iter().map(|part| part.bits() - 1).sum::<u64>() + 1)?;
        let n: BigUint = parts.iter().copied().product();
        if let Some((key, (order, bytes))) = self.orders.iter_mut().next() {
            if key == &n {
                return Ok(order.clone());
            }
            self.bytes -= *bytes;
            *bytes = order.bytes();
            self.bytes += *bytes;
        }
        let found = self.orders.get(&n).map(|(order, _)| order.clone());
        while self.bytes > MAX_BYTES || self.orders.len() >= MAX_ORDERS {
            let (_, (_, bytes)) = self.orders.pop_lru().expect("the bytes belong to orders");
            self.bytes -= bytes;
        }
        let order = match found {
            Some(order) => order,
            None => self.factor(parts)?,
        };
        self.orders.get_or_insert(n, || (order.clone(), 0));
        Ok(order)
    }

    fn factor(&mut self, parts: &[&BigUint]) -> Result<Rc<Catalogue>> {
        let mut factors = Factorisation::new();
        for part in parts {
            factor_into(&mut factors, part, self.hints.iter().rev())?;
        }
        let order = Order::new(factors)?;
        if order.n.bits() > 64 {
            order.primes.iter().for_each(|prime| self.learn(&prime.p));
        }
        Ok(Rc::new(Catalogue::new(order)))
    }
}
