//! The third key of the numbering: which prime acts on which, and with what exponent.
//!
//! The number of groups of a cluster is ∏ φ(p^f) over its triples, leaving out the first triple
//! of largest exponent for each p. So the clusters of an acting group are the leaves of a tree of
//! weighted choices, and one walk down it finds a cluster's index or an index's cluster.

use crate::arith::phi;
use crate::count::Target;
use crate::divisors::{ActingGroup, Block, Catalogue};
use crate::error::Result;
use crate::order::Order;
use crate::resources::poll;
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// The prime at position `p` acts on that at position `q` with exponent `f`, which is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Triple {
    pub p: usize,
    pub q: usize,
    pub f: u32,
}

/// Splits a sorted cluster into the triples of each acting prime.
pub fn patterns(cluster: &[Triple]) -> impl Iterator<Item = &[Triple]> {
    cluster.chunk_by(|x, y| x.p == y.p)
}

pub fn largest_exponent(pattern: &[Triple]) -> u32 {
    pattern.iter().map(|t| t.f).max().unwrap_or(0)
}

/// A cluster, and where its groups stand among those of their order.
pub struct Place {
    pub cluster: Vec<Triple>,
    pub start: BigUint,
    pub size: BigUint,
}

/// What decides each choice of the walk.
#[derive(Clone, Copy)]
enum Guide<'a> {
    Index(&'a BigUint),
    Cluster(&'a [Triple]),
}

impl Place {
    /// The place of a sorted cluster that occurs for this order.
    pub fn of_cluster(order: &Catalogue, cluster: &[Triple]) -> Result<Self> {
        let (mut divisor, mut m) = (BigUint::one(), BigUint::one());
        for pattern in patterns(cluster) {
            let p = pattern[0].p;
            divisor *= &order.powers[p];
            m *= order.primes[p].p.pow(largest_exponent(pattern));
        }
        let block = order.block_of_divisor(divisor)?;
        Self::walk(
            order,
            &block,
            &block.with_acting_order(m),
            Guide::Cluster(cluster),
        )
    }

    pub fn of_index(order: &Catalogue, index: &BigUint) -> Result<Self> {
        let block = order.block_of_index(index)?;
        Self::walk(order, &block, &block.with_index(index), Guide::Index(index))
    }

    fn walk(order: &Order, block: &Block, acting: &ActingGroup, guide: Guide) -> Result<Self> {
        let mut place = Self {
            cluster: Vec::new(),
            start: acting.start.clone(),
            size: acting.size.clone(),
        };
        // In a counter the last entry is the most significant.
        for (p, prime) in order
            .primes
            .iter()
            .enumerate()
            .rev()
            .filter(|(p, _)| block.acts[*p])
        {
            poll()?;
            let e = acting.exponent(prime);
            let passive = prime.targets.iter().filter(|t| !block.acts[t.q]);
            let targets: Vec<_> = passive
                .map(|t| Target {
                    q: t.q,
                    cap: t.cap.min(e),
                })
                .collect();
            place.choose_pattern((p, &prime.p, e), &targets, guide);
        }
        place.cluster.sort_unstable();
        Ok(place)
    }

    fn choose_pattern(
        &mut self,
        (p, prime, e): (usize, &BigUint, u32),
        targets: &[Target],
        guide: Guide,
    ) {
        let exponent_on = |cluster: &[Triple], q| {
            let found = cluster.binary_search_by_key(&(p, q), |t| (t.p, t.q));
            found.map_or(0, |i| cluster[i].f)
        };
        // Each later candidate for the first exponent e takes one power of p from the weight.
        let candidates: Vec<_> = (0..targets.len())
            .filter(|&j| targets[j].cap == e)
            .collect();
        let last = candidates.len() - 1;
        let choice = self.choose(
            guide,
            &((prime.pow(last as u32 + 1) - 1u32) / (prime - 1u32)),
            |i| prime.pow((last - i) as u32),
            |cluster| {
                candidates
                    .iter()
                    .take_while(|&&j| exponent_on(cluster, targets[j].q) < e)
                    .count()
            },
        );
        let first = candidates[choice];
        self.cluster.push(Triple {
            p,
            q: targets[first].q,
            f: e,
        });
        for j in (0..first).rev().chain((first + 1..targets.len()).rev()) {
            let Target { q, cap } = targets[j];
            let cap = if j < first { cap.min(e - 1) } else { cap };
            let f = self.choose(
                guide,
                &prime.pow(cap),
                |f| phi(prime, f as u32),
                |cluster| exponent_on(cluster, q) as usize,
            ) as u32;
            if f > 0 {
                self.cluster.push(Triple { p, q, f });
            }
        }
    }

    /// Divides the groups among options in proportion to their weights, and narrows to one.
    fn choose(
        &mut self,
        guide: Guide,
        total: &BigUint,
        weight: impl Fn(usize) -> BigUint,
        option_of: impl FnOnce(&[Triple]) -> usize,
    ) -> usize {
        let unit = &self.size / total;
        debug_assert!((&self.size % total).is_zero());
        let known = match guide {
            Guide::Cluster(cluster) => Some(option_of(cluster)),
            Guide::Index(_) => None,
        };
        for option in 0.. {
            self.size = &unit * weight(option);
            let end = &self.start + &self.size;
            if known == Some(option) || matches!(guide, Guide::Index(index) if index < &end) {
                return option;
            }
            self.start = end;
        }
        unreachable!("the options have no end")
    }
}
