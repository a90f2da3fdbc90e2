//! The first two keys of the numbering: the acting divisor, and the order of the acting group.

mod block;
mod catalogue;
mod plan;
mod side;
mod split;
mod table;

pub use block::{ActingGroup, Block};
pub use catalogue::Catalogue;
pub use plan::Plan;
pub use split::Split;
use table::Table;

use crate::arith::phi;
use crate::count::Prime;
use crate::error::Result;
use crate::order::Order;
use crate::resources::{ensure_memory, poll_at};
use num_bigint::BigUint;
use num_traits::{One, Zero};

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
        Ok(Self::Split(Box::new(Split::new(
            order,
            Plan::cheapest(order)?,
        )?)))
    }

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
