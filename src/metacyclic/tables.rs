//! Counts the ways to choose the keys of the smallest primes, given those of the others.
//!
//! The keys of different primes are independent, except that a prime acts only on primes of N, and
//! that each prime of N must be acted on by a smaller one. Inclusion and exclusion takes care of
//! the latter. A set of primes is a mask, with a bit for each position.

use super::types::Type;
use crate::arith::phi;
use crate::count::Prime;
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::poll;
use num_bigint::BigUint;
use num_traits::{One, Zero};
use std::collections::HashMap;

pub const MAX_PRIMES: usize = 12;
pub const MAX_EXPONENT: u32 = 60;

pub type Mask = usize;

/// All subsets of a set.
pub fn subsets(set: Mask) -> impl Iterator<Item = Mask> {
    std::iter::successors(Some(set), move |&last| (last > 0).then(|| (last - 1) & set))
}

/// A number of choices, and how many of them a C-group can make.
#[derive(Clone, Default)]
pub struct Tally {
    pub all: BigUint,
    pub c_groups: BigUint,
}

impl Tally {
    /// One choice.
    pub fn one(suits_c_group: bool) -> Self {
        Self {
            all: BigUint::one(),
            c_groups: u32::from(suits_c_group).into(),
        }
    }

    fn add(&mut self, other: &Self) {
        self.all += &other.all;
        self.c_groups += &other.c_groups;
    }

    fn minus(&self, other: &Self) -> Self {
        Self {
            all: &self.all - &other.all,
            c_groups: &self.c_groups - &other.c_groups,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            all: &self.all * &other.all,
            c_groups: &self.c_groups * &other.c_groups,
        }
    }

    pub fn scaled(&self, factor: &BigUint) -> Self {
        Self {
            all: &self.all * factor,
            c_groups: &self.c_groups * factor,
        }
    }
}

/// The choices for the key of one prime.
pub struct Choices<'a> {
    pub prime: &'a Prime<BigUint>,
    /// The primes other than itself on which it can act.
    pub targets: Mask,
    /// For each e, the number of groups H_p of the full order with a given action.
    groups: Vec<BigUint>,
    /// For the `caps` of each subset of the targets, the keys with each value of β.
    by_caps: HashMap<Vec<u32>, Vec<Tally>>,
}

impl<'a> Choices<'a> {
    /// Only a prime that a smaller one can act on `may_lie_in_n`.
    fn new(prime: &'a Prime<BigUint>, may_lie_in_n: bool) -> Result<Self> {
        let mut choices = Self {
            prime,
            targets: prime.targets.iter().map(|target| 1 << target.q).sum(),
            groups: Vec::new(),
            by_caps: HashMap::new(),
        };
        for e in 0..=prime.cap() {
            let classes = |kind: Type| phi(&prime.p, kind.precision(e));
            let groups = choices.types(0, e).into_iter().map(classes).sum();
            choices.groups.push(groups);
        }
        let most = if may_lie_in_n { prime.exponent } else { 0 };
        for moved in subsets(choices.targets) {
            let caps = choices.caps(moved);
            if !choices.by_caps.contains_key(&caps) {
                poll()?;
                let keys = |beta| {
                    let mut sum = Tally::default();
                    (choices.by_e(beta, moved)).for_each(|(_, keys)| sum.add(&keys));
                    sum
                };
                let row = (0..=most).map(keys).collect();
                choices.by_caps.insert(caps, row);
            }
        }
        Ok(choices)
    }

    /// The largest exponents with which it can act on a set of targets, sorted.
    fn caps(&self, moved: Mask) -> Vec<u32> {
        let targets = self.prime.targets.iter().filter(|t| moved >> t.q & 1 == 1);
        let mut caps: Vec<_> = targets.map(|target| target.cap).collect();
        caps.sort_unstable();
        caps
    }

    /// If p divides the order of N, then H_p is cyclic.
    pub fn types(&self, beta: u32, e: u32) -> Vec<Type> {
        match beta {
            0 => Type::all(!self.prime.p.bit(0), self.prime.exponent, e),
            _ => vec![Type::cyclic(self.prime.exponent - beta)],
        }
    }

    /// For each β, the keys with which it acts on just the primes `moved`, and perhaps on itself.
    pub fn by_beta(&self, moved: Mask) -> &[Tally] {
        &self.by_caps[&self.caps(moved)]
    }

    /// The same for one β and each e: the number of acting groups, and the keys. A cyclic group
    /// of order p^e is the image of φ(p^e) injective homomorphisms.
    pub fn by_e(&self, beta: u32, moved: Mask) -> impl Iterator<Item = (BigUint, Tally)> + '_ {
        let (p, caps, own) = (&self.prime.p, self.caps(moved), beta.saturating_sub(1));
        let most = own.max(caps.last().copied().unwrap_or(0));
        let mut previous = BigUint::zero();
        (0..=most.min(self.prime.exponent - beta)).map(move |e| {
            let nontrivial = caps.iter().map(|&cap| p.pow(cap.min(e)) - 1u32);
            let homomorphisms = nontrivial.product::<BigUint>() * p.pow(own.min(e));
            let actions = (&homomorphisms - &previous) / phi(p, e);
            previous = homomorphisms;
            let mut groups = Tally::one(beta == 0 || beta == self.prime.exponent);
            if beta == 0 {
                groups.all.clone_from(&self.groups[e as usize]);
            }
            let keys = groups.scaled(&actions);
            (actions, keys)
        })
    }
}

pub struct Tables<'a> {
    pub choices: Vec<Choices<'a>>,
    /// At `[p][set >> p]`, the ways to choose the keys before the position p. Of the later primes,
    /// they may act on those of the set, but need not.
    free: Vec<Vec<Tally>>,
}

fn check_limits(order: &Order) -> Result<()> {
    if order.primes.len() > MAX_PRIMES {
        return Err(Error::Limit(format!(
            "the order has {} primes, past the limit of {MAX_PRIMES} for metacyclic groups of \
             an order that is not squarefree",
            order.primes.len()
        )));
    }
    match order.primes.iter().find(|p| p.exponent > MAX_EXPONENT) {
        None => Ok(()),
        Some(Prime { p, exponent, .. }) => Err(Error::Limit(format!(
            "the order has the factor {p}^{exponent}, past the limit of {MAX_EXPONENT} on \
             exponents for metacyclic groups"
        ))),
    }
}

impl<'a> Tables<'a> {
    pub fn new(order: &'a Order) -> Result<Self> {
        check_limits(order)?;
        let mut tables = Self {
            choices: Vec::new(),
            free: vec![vec![Tally::one(true); 1 << order.primes.len()]],
        };
        for (p, prime) in order.primes.iter().enumerate() {
            let is_target = tables.choices.iter().any(|c| c.targets >> p & 1 == 1);
            tables.choices.push(Choices::new(prime, is_target)?);
            tables.free.push(tables.next_row(p));
        }
        Ok(tables)
    }

    /// The row of `free` after the position `p`.
    fn next_row(&self, p: usize) -> Vec<Tally> {
        let (choices, row) = (&self.choices[p], &self.free[p]);
        let len = row.len() / 2;
        // The keys with p outside N, and inside. First those that act on just a set, and then
        // those that act on any part of it.
        let (mut outside, mut inside) = (vec![Tally::default(); len], vec![Tally::default(); len]);
        for moved in subsets(choices.targets) {
            let (keys, set) = (choices.by_beta(moved), moved >> (p + 1));
            outside[set] = keys[0].clone();
            keys[1..].iter().for_each(|keys| inside[set].add(keys));
        }
        for sums in [&mut outside, &mut inside] {
            for bit in (0..len.ilog2()).map(|position| 1 << position) {
                for set in (0..len).filter(|set| set & bit != 0) {
                    let smaller = sums[set ^ bit].clone();
                    sums[set].add(&smaller);
                }
            }
        }
        let entry = |set: usize| {
            let (without, with) = (&row[2 * set], &row[2 * set + 1]);
            let mut ways = outside[set].times(without);
            ways.add(&inside[set].times(&with.minus(without)));
            ways
        };
        (0..len).map(entry).collect()
    }

    /// The groups of the order.
    pub fn total(&self) -> &Tally {
        &self.free[self.choices.len()][0]
    }

    /// The ways to choose the keys before the position `p`. Of the later primes, they may act on
    /// those `in_n`, and must act on the `idle` ones among these.
    pub fn completions(&self, p: usize, in_n: Mask, idle: Mask) -> Tally {
        let mut sums = [Tally::default(), Tally::default()];
        for spared in subsets(idle) {
            sums[spared.count_ones() as usize % 2].add(&self.free[p][(in_n ^ spared) >> p]);
        }
        sums[0].minus(&sums[1])
    }
}
