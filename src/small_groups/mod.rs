//! The numbers that GAP's SmallGroups library gives to C-groups, where a rule gives them.

mod few_primes;
mod squarefree;

use crate::action::Action;
use crate::error::{Error, Result};
use crate::order::Order;
use num_bigint::BigUint;

/// Up to here the library stores the groups with over three prime factors, in no order of ours.
const STORED: u32 = 2000;

/// A part of the library with one rule.
#[derive(Clone, Copy)]
pub enum Layer {
    FewPrimes,
    Squarefree,
}

impl Layer {
    pub fn of(order: &Order) -> Option<Self> {
        let length: usize = order.primes.iter().map(|p| p.exponent as usize).sum();
        if length <= 3 {
            return Some(Self::FewPrimes);
        }
        (length == order.primes.len() && order.n > STORED.into()).then_some(Self::Squarefree)
    }

    pub fn rank(self, order: &Order, action: &Action, hints: &[BigUint]) -> Result<BigUint> {
        match self {
            Self::FewPrimes => few_primes::rank(order, action),
            Self::Squarefree => squarefree::rank(order, action, hints),
        }
    }

    pub fn unrank(self, order: &Order, index: &BigUint, hints: &[BigUint]) -> Result<Action> {
        let total = match self {
            Self::FewPrimes => few_primes::total(order)?,
            Self::Squarefree => order.count()?.clone(),
        };
        if index >= &total {
            return Err(Error::Invalid(format!(
                "<k> must be at most {total}, the number of groups of order <n>"
            )));
        } else if index >= order.count()? {
            return Err(Error::Invalid(
                "the small group [<n>, <k>] is no C-group".into(),
            ));
        }
        match self {
            Self::FewPrimes => few_primes::unrank(order, index, hints),
            Self::Squarefree => squarefree::unrank(order, index, hints),
        }
    }
}
