//! Sums over acting divisors that are too many to list, by meeting in the middle.
//!
//! The least few primes that can act form the *core*. As in the count, fixing an exponent j for
//! each of them (a *scenario*) leaves parts that do not interact, which are dealt to two sides.
//! An acting divisor is a product of three: one from the core and one from each side. For each
//! divisor of the left side, those of the right side that fit form a range with a stored sum.

use super::{acting_sets, actors, homomorphisms, ActingSet, MAX_BYTES, MAX_TABLE_BITS};
use crate::count::{acting_ways, forest, root};
use crate::error::{Error, Result};
use crate::order::Order;
use crate::resources::{ensure_memory, poll, poll_at};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

const MAX_CORE: usize = 8;

/// The most products of weights that one sum may take.
const MAX_PRODUCTS: usize = 1 << 23;

/// The number of divisors whose median halves a search.
const SAMPLES: usize = 31;

/// Who is in the core and on each side.
pub struct Plan {
    core: Vec<usize>,
    left: Vec<usize>,
    right: Vec<usize>,
}

impl Plan {
    pub fn new(order: &Order, core_size: usize) -> Self {
        let mut core = actors(order);
        let rest = core.split_off(core_size.min(core.len()));
        let parents = forest(&order.primes, core.last().map_or(0, |p| p + 1));
        let mut parts = vec![Vec::new(); order.primes.len()];
        for p in rest {
            parts[root(&parents, p)].push(p);
        }
        parts.sort_by_key(|part| std::cmp::Reverse(part.len()));
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for part in parts {
            left.extend(part);
            if left.len() > right.len() {
                std::mem::swap(&mut left, &mut right);
            }
        }
        left.sort_unstable();
        right.sort_unstable();
        Self { core, left, right }
    }

    /// The bytes of the tables and the work of a first search, if these are within the limits.
    fn cost(&self, order: &Order) -> Option<(usize, usize)> {
        if self.right.len() > MAX_TABLE_BITS {
            return None;
        }
        let over_core = |factor: usize| {
            let mut caps = self.core.iter().map(|&p| order.primes[p].cap() as usize);
            caps.try_fold(1usize, |all, cap| all.checked_mul(cap + factor))
        };
        let rows: usize = (1 << self.left.len()) + (1 << self.right.len());
        let numbers = rows.checked_mul(over_core(1)?.checked_add(3)?)?;
        let bytes = numbers.checked_mul(order.number_bytes())?;
        let products = over_core(2)?.checked_mul(1 << self.left.len())?;
        (bytes <= MAX_BYTES && products <= MAX_PRODUCTS)
            .then(|| (bytes, 3 * numbers + 16 * products))
    }
}

struct Side {
    divisors: Vec<BigUint>,
    logarithms: Vec<f64>,
    /// For each scenario: on the left the weights, and on the right their running sums from 0.
    weights: Vec<Vec<BigUint>>,
}

fn log2(m: &BigUint) -> f64 {
    let shift = m.bits().saturating_sub(64);
    ((m >> shift).to_u64().expect("64 bits are left") as f64).log2() + shift as f64
}

impl Side {
    /// The weights take in the `members` that do not act, and the primes that are always `passive`.
    fn new(
        order: &Order,
        core: &[usize],
        members: &[usize],
        passive: impl Fn(usize) -> bool,
    ) -> Result<Self> {
        let sets = acting_sets(order, members)?;
        let mut weights = vec![sets
            .iter()
            .map(|set| set.groups.clone())
            .collect::<Vec<_>>()];
        let counted = |set: &ActingSet, q| {
            passive(q) || members.binary_search(&q).is_ok() && !set.acts(members, q)
        };
        // The scenarios are in the order of a counter whose first core prime changes fastest.
        for prime in core.iter().map(|&p| &order.primes[p]) {
            let earlier = weights.len();
            for j in 1..=prime.cap() {
                let mut scaled = vec![Vec::new(); earlier];
                scaled
                    .iter_mut()
                    .for_each(|column| column.reserve_exact(sets.len() + 1));
                for (i, set) in sets.iter().enumerate() {
                    poll_at(i)?;
                    let factor = homomorphisms(prime, j, |q| counted(set, q));
                    for (column, plain) in scaled.iter_mut().zip(&weights) {
                        column.push(&plain[i] * &factor);
                    }
                }
                weights.append(&mut scaled);
            }
        }
        Ok(Self {
            logarithms: sets.iter().map(|set| log2(&set.divisor)).collect(),
            divisors: sets.into_iter().map(|set| set.divisor).collect(),
            weights,
        })
    }
}

/// For each divisor of the core and then of the left side, how many divisors of the right side
/// keep the product below some bound.
type Frontier = Vec<Vec<u32>>;

pub struct Split {
    core: Vec<usize>,
    /// The divisor for each subset of the core, by bit mask.
    core_divisors: Vec<BigUint>,
    left: Side,
    right: Side,
}

impl Split {
    pub fn cheapest(order: &Order) -> Result<Self> {
        let plans = (0..=MAX_CORE).map(|size| Plan::new(order, size));
        let costed = plans.filter_map(|plan| Some((plan.cost(order)?, plan)));
        let ((bytes, _), plan) = costed.min_by_key(|((_, work), _)| *work).ok_or_else(|| {
            Error::Limit(format!(
                "the order has {} primes that can act, too many to number its groups \
                 within the limit of {} MB of tables",
                actors(order).len(),
                MAX_BYTES >> 20
            ))
        })?;
        ensure_memory(bytes)?;
        Self::new(order, plan)
    }

    pub fn new(order: &Order, Plan { core, left, right }: Plan) -> Result<Self> {
        let left = Side::new(order, &core, &left, |q| order.primes[q].targets.is_empty())?;
        let mut right = Side::new(order, &core, &right, |_| false)?;
        for column in &mut right.weights {
            poll()?;
            column.insert(0, BigUint::zero());
            for i in 1..column.len() {
                let (sums, rest) = column.split_at_mut(i);
                rest[0] += &sums[i - 1];
            }
        }
        let mut core_divisors = vec![BigUint::one()];
        for &p in &core {
            for i in 0..core_divisors.len() {
                core_divisors.push(&core_divisors[i] * &order.powers[p]);
            }
        }
        Ok(Self {
            core,
            core_divisors,
            left,
            right,
        })
    }

    pub fn numbers(&self) -> usize {
        (self.left.divisors.len() + self.right.divisors.len()) * (self.left.weights.len() + 1)
    }

    /// The number of groups with a smaller acting divisor.
    pub fn start(&self, order: &Order, divisor: &BigUint) -> Result<BigUint> {
        self.between(
            order,
            &self.frontier(&BigUint::one())?,
            &self.frontier(divisor)?,
        )
    }

    /// The acting divisor of the group with an index below the count, and its start.
    pub fn locate(&self, order: &Order, index: &BigUint) -> Result<(BigUint, BigUint)> {
        let (mut low, mut high) = (self.frontier(&BigUint::one())?, self.frontier(&order.n)?);
        let mut start = BigUint::zero();
        loop {
            let mut samples = self.samples(&low, &high);
            if samples.len() <= 1 {
                return Ok((samples.pop().unwrap_or_else(BigUint::one), start));
            }
            samples.sort_unstable();
            let middle = self.frontier(&samples[samples.len() / 2])?;
            let before = &start + self.between(order, &low, &middle)?;
            if &before <= index {
                (low, start) = (middle, before);
            } else {
                high = middle;
            }
        }
    }

    fn frontier(&self, bound: &BigUint) -> Result<Frontier> {
        let for_core = |core_divisor: &BigUint| {
            poll()?;
            let bound = Integer::div_ceil(bound, core_divisor);
            let logarithm = log2(&bound);
            // Far above the rounding error. Closer products are compared exactly.
            let margin = 1e-13 * (logarithm + 64.0);
            let (left, right) = (&self.left, &self.right);
            let below = |l: usize, r: usize| {
                let excess = left.logarithms[l] + right.logarithms[r] - logarithm;
                excess < -margin
                    || excess < margin && &left.divisors[l] * &right.divisors[r] < bound
            };
            let mut fit = right.divisors.len();
            let for_left = |l| {
                while fit > 0 && !below(l, fit - 1) {
                    fit -= 1;
                }
                fit as u32
            };
            Ok((0..left.divisors.len()).map(for_left).collect())
        };
        self.core_divisors.iter().map(for_core).collect()
    }

    /// Distinct products between two frontiers, evenly spread; all of them if they are few.
    fn samples(&self, low: &Frontier, high: &Frontier) -> Vec<BigUint> {
        let sum = |f: &Frontier| f.iter().flatten().map(|&r| r as usize).sum::<usize>();
        let stride = (sum(high) - sum(low)).div_ceil(SAMPLES).max(1);
        let (mut samples, mut skip) = (Vec::new(), stride / 2);
        for (c, core) in self.core_divisors.iter().enumerate() {
            for (l, left) in self.left.divisors.iter().enumerate() {
                let (mut r, end) = (low[c][l] as usize + skip, high[c][l] as usize);
                while r < end {
                    samples.push(core * left * &self.right.divisors[r]);
                    r += stride;
                }
                skip = r - end;
            }
        }
        samples
    }

    /// The number of groups whose acting divisor lies between two frontiers.
    fn between(&self, order: &Order, low: &Frontier, high: &Frontier) -> Result<BigUint> {
        self.expand(order, &mut Vec::new(), 0, (low, high))
    }

    /// The same, for fixed `exponents` of the first core primes, of which those in `mask` act.
    fn expand(
        &self,
        order: &Order,
        exponents: &mut Vec<u32>,
        mask: usize,
        bounds: (&Frontier, &Frontier),
    ) -> Result<BigUint> {
        let level = exponents.len();
        let fixed = self
            .core
            .iter()
            .map(|&p| &order.primes[p])
            .zip(exponents.iter());
        let Some(&p) = self.core.get(level) else {
            let scenario = fixed
                .rev()
                .fold(0, |s, (prime, j)| s * (prime.cap() + 1) + j);
            return self.sum(scenario as usize, &bounds.0[mask], &bounds.1[mask]);
        };
        let weight: BigUint = fixed
            .map(|(prime, &j)| homomorphisms(prime, j, |q| q == p))
            .product();
        let mut descend = |j, mask| {
            exponents.push(j);
            let groups = self.expand(order, exponents, mask, bounds);
            exponents.pop();
            groups
        };
        let prime = &order.primes[p];
        let (acting, _) = acting_ways(&prime.p, prime.cap(), |j| descend(j, mask | 1 << level))?;
        Ok(acting + weight * descend(0, mask)?)
    }

    fn sum(&self, scenario: usize, low: &[u32], high: &[u32]) -> Result<BigUint> {
        poll()?;
        let (weights, sums) = (&self.left.weights[scenario], &self.right.weights[scenario]);
        let mut total = BigUint::zero();
        for ((weight, &low), &high) in weights.iter().zip(low).zip(high) {
            if low < high {
                total += (&sums[high as usize] - &sums[low as usize]) * weight;
            }
        }
        Ok(total)
    }
}
