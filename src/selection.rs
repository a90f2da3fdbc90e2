//! Finds the groups of an order with given invariants, a cluster or a larger block at a time.

use crate::cluster::{Place, Triple};
use crate::divisors::Catalogue;
use crate::error::Result;
use crate::invariants::{abelian_invariants, character_degrees, class_number, least_degree};
use crate::order::Order;
use crate::resources::poll;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::ops::Range;

pub struct Progression {
    pub least: BigUint,
    pub step: BigUint,
    pub most: BigUint,
}

impl Progression {
    fn contains(&self, k: &BigUint) -> bool {
        &self.least <= k && k <= &self.most && (k - &self.least).is_multiple_of(&self.step)
    }
}

/// A condition, with the values that satisfy it. Nested lists are flattened.
pub enum Criterion {
    Abelian(bool),
    AbelianInvariants(Vec<Vec<BigUint>>),
    Classes(Vec<Progression>),
    LeastDegree(Vec<Progression>),
    Degrees(Vec<Vec<BigUint>>),
    Cluster(Vec<Vec<BigUint>>),
}

/// The next indices, from `from` on, whose groups meet all criteria. The run need not be maximal.
pub fn next_run(
    order: &Catalogue,
    criteria: &[Criterion],
    from: &BigUint,
) -> Result<Option<Range<BigUint>>> {
    let mut start = from.clone();
    let mut end = None;
    for criterion in criteria {
        // Only the first group is abelian.
        match criterion {
            Criterion::Abelian(true) => end = Some(BigUint::one()),
            Criterion::Abelian(false) => start = start.max(BigUint::one()),
            _ => {}
        }
    }
    let end = end.map_or_else(|| order.count().cloned(), Ok)?;
    if criteria.iter().all(|c| matches!(c, Criterion::Abelian(_))) {
        return Ok((start < end).then_some(start..end));
    }
    'search: while start < end {
        poll()?;
        for criterion in criteria {
            let next = criterion.skip(order, &start)?;
            if next > start {
                start = next;
                continue 'search;
            }
        }
        let place = Place::of_index(order, &start)?;
        let stop = place.start + place.size;
        for criterion in criteria {
            if !criterion.holds(order, &place.cluster)? {
                start = stop;
                continue 'search;
            }
        }
        return Ok(Some(start..stop));
    }
    Ok(None)
}

/// The number of groups that meet all criteria.
pub fn count_matching(order: &Catalogue, criteria: &[Criterion]) -> Result<BigUint> {
    let (mut total, mut from) = (BigUint::zero(), BigUint::zero());
    while let Some(run) = next_run(order, criteria, &from)? {
        total += &run.end - run.start;
        from = run.end;
    }
    Ok(total)
}

impl Criterion {
    /// An index from `index` on, such that no group before it meets the criterion.
    fn skip(&self, order: &Catalogue, index: &BigUint) -> Result<BigUint> {
        match self {
            Self::Abelian(_) => {}
            Self::Cluster(values) => {
                let mut next = order.count()?.clone();
                for cluster in values.iter().filter_map(|value| permissible(order, value)) {
                    let place = Place::of_cluster(order, &cluster)?;
                    if index < &(&place.start + place.size) {
                        next = next.min(place.start);
                    }
                }
                return Ok(next);
            }
            Self::AbelianInvariants(values) => {
                let block = order.block_of_index(index)?;
                let fits =
                    |v: &Vec<_>| v.iter().product::<BigUint>().is_multiple_of(&block.divisor);
                if !values.iter().any(fits) {
                    return Ok(block.end());
                }
            }
            Self::Degrees(_) | Self::Classes(_) | Self::LeastDegree(_) => {
                let block = order.block_of_index(index)?;
                let acting = block.with_index(index);
                if !self.allows_acting(order, &block.divisor, &acting.order) {
                    return Ok(acting.start + acting.size);
                }
            }
        }
        Ok(index.clone())
    }

    /// The largest degree is m, and the divisor d divides the number of linear characters.
    /// So there are at least d classes, and at least n/m².
    fn allows_acting(&self, order: &Order, d: &BigUint, m: &BigUint) -> bool {
        match self {
            Self::Degrees(values) => values.iter().any(|v| v.iter().rev().nth(1) == Some(m)),
            Self::Classes(values) => values
                .iter()
                .any(|Progression { most, .. }| most >= d && most * m * m >= order.n),
            Self::LeastDegree(values) => {
                let degree = least_degree(order, m);
                values.iter().any(|v| v.contains(&degree))
            }
            _ => true,
        }
    }

    fn holds(&self, order: &Order, cluster: &[Triple]) -> Result<bool> {
        Ok(match self {
            // The bounds of the search, and `skip`, decide these.
            Self::Abelian(_) | Self::Cluster(_) | Self::LeastDegree(_) => true,
            Self::AbelianInvariants(values) => values.contains(&abelian_invariants(order, cluster)),
            Self::Degrees(values) => values.contains(&character_degrees(order, cluster)?.concat()),
            Self::Classes(values) => {
                let k = class_number(order, cluster)?;
                values.iter().any(|v| v.contains(&k))
            }
        })
    }
}

/// The cluster with these flattened triples of primes and exponents, if some group has it.
fn permissible(order: &Order, flat: &[BigUint]) -> Option<Vec<Triple>> {
    let position = |p: &BigUint| order.primes.binary_search_by(|prime| prime.p.cmp(p)).ok();
    let read = |t: &[BigUint]| {
        let (p, q, f) = (
            position(t.first()?)?,
            position(t.get(1)?)?,
            u32::try_from(t.get(2)?).ok()?,
        );
        let target = order.primes[p]
            .targets
            .iter()
            .find(|target| target.q == q)?;
        (1..=target.cap).contains(&f).then_some(Triple { p, q, f })
    };
    let cluster: Vec<_> = flat.chunks(3).map(read).collect::<Option<_>>()?;
    let sorted = cluster.is_sorted_by(|x, y| (x.p, x.q) < (y.p, y.q));
    (sorted && cluster.iter().all(|x| cluster.iter().all(|y| x.p != y.q))).then_some(cluster)
}
