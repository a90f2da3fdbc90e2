//! The first two keys of the numbering: the acting divisor, and the order of the acting group.

mod split;
mod table;

#[cfg(test)]
pub use split::Plan;
pub use split::Split;
use table::Table;

use crate::arith::{phi, valuation};
use crate::count::Prime;
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::{ensure_memory, poll_at};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::sync::Arc;

/// With up to this many primes that can act, all acting divisors are listed.
const MAX_LISTED_PRIMES: usize = 17;

/// The most bytes that the tables of one order may take.
const MAX_BYTES: usize = 512 << 20;

/// The most entries in one table: sorting it cannot be interrupted.
const MAX_TABLE_BITS: usize = 20;

/// Says how many groups precede each acting divisor.
pub enum Divisors {
    Listed(Table),
    Split(Box<Split>),
}

impl Divisors {
    pub fn new(order: &Order) -> Result<Self> {
        let actors = actors(order);
        if actors.len() <= MAX_LISTED_PRIMES {
            let bytes = (4 * order.number_bytes()) << actors.len();
            if bytes <= MAX_BYTES {
                ensure_memory(bytes)?;
                let sets = acting_sets(order, &actors)?;
                let rows = sets.into_iter().map(|set| (set.divisor, set.groups));
                return Ok(Self::Listed(Table::new(rows)));
            }
        }
        Ok(Self::Split(Box::new(Split::cheapest(order)?)))
    }

    #[cfg(feature = "gap")]
    pub fn numbers(&self) -> usize {
        match self {
            Self::Listed(table) => table.numbers(),
            Self::Split(split) => split.numbers(),
        }
    }

    fn start(&self, order: &Order, divisor: &BigUint) -> Result<BigUint> {
        match self {
            Self::Listed(table) => Ok(table.start(divisor).clone()),
            Self::Split(split) => split.start(order, divisor),
        }
    }

    fn locate(&self, order: &Order, index: &BigUint) -> Result<(BigUint, BigUint)> {
        match self {
            Self::Listed(table) => {
                let (divisor, start) = table.locate(index);
                Ok((divisor.clone(), start.clone()))
            }
            Self::Split(split) => split.locate(order, index),
        }
    }
}

/// The primes that can act.
pub fn actors(order: &Order) -> Vec<usize> {
    let can_act = |&p: &usize| !order.primes[p].targets.is_empty();
    (0..order.primes.len()).filter(can_act).collect()
}

/// The number of homomorphisms from a cyclic group of order p^j to the automorphisms of
/// those Sylow subgroups that are `passive`.
fn homomorphisms(prime: &Prime<BigUint>, j: u32, passive: impl Fn(usize) -> bool) -> BigUint {
    let targets = prime.targets.iter().filter(|t| passive(t.q));
    prime.p.pow(targets.map(|t| t.cap.min(j)).sum())
}

/// For e = 1, 2, ... as far as possible, the ways in which p acts with largest exponent e.
fn ways(prime: &Prime<BigUint>, passive: impl Fn(usize) -> bool) -> Vec<BigUint> {
    let mut previous = BigUint::one();
    let with_exponent = |e| {
        let current = homomorphisms(prime, e, &passive);
        let new = (&current - &previous) / phi(&prime.p, e);
        previous = current;
        (!new.is_zero()).then_some(new)
    };
    (1..=prime.exponent).map_while(with_exponent).collect()
}

/// A choice of which members of a list of primes act.
struct ActingSet {
    /// Bit i says that member i acts.
    mask: u32,
    divisor: BigUint,
    groups: BigUint,
}

impl ActingSet {
    fn acts(&self, members: &[usize], q: usize) -> bool {
        members
            .binary_search(&q)
            .is_ok_and(|i| self.mask >> i & 1 == 1)
    }
}

/// The choices among the ascending `members` that give groups, by ascending divisor.
/// No other target of a member acts.
fn acting_sets(order: &Order, members: &[usize]) -> Result<Vec<ActingSet>> {
    let mut sets = vec![ActingSet {
        mask: 0,
        divisor: BigUint::one(),
        groups: BigUint::one(),
    }];
    for (bit, &p) in members.iter().enumerate().rev() {
        for i in 0..sets.len() {
            poll_at(i)?;
            let set = &sets[i];
            let ways = ways(&order.primes[p], |q| !set.acts(members, q));
            if !ways.is_empty() {
                sets.push(ActingSet {
                    mask: set.mask | 1 << bit,
                    divisor: &set.divisor * &order.powers[p],
                    groups: &set.groups * ways.into_iter().sum::<BigUint>(),
                });
            }
        }
        // Two ascending runs, which the stable sort merges in linear time.
        sets.sort_by(|x, y| x.divisor.cmp(&y.divisor));
    }
    Ok(sets)
}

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
