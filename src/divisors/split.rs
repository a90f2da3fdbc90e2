//! Sums over acting divisors that are too many to list, by meeting in the middle.
//!
//! The least few primes that can act form the *core*. As in the count, fixing an exponent j for
//! each of them (a *scenario*) leaves parts that do not interact, which are dealt to two sides.
//! An acting divisor is a product of three: one from the core and one from each side. For each
//! divisor of the left side, those of the right side that fit form a range with a stored sum.

use super::side::{log2, Side};
use super::{homomorphisms, Plan};
use crate::arith::dot;
use crate::count::acting_ways;
use crate::error::Result;
use crate::order::Order;
use crate::resources::poll;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{FromPrimitive, One, ToPrimitive, Zero};

/// The number of divisors whose median halves a search.
const SAMPLES: usize = 31;

/// The share of the groups that a rough search may overlook, for each divisor of the left side.
const NEGLIGIBLE: f64 = 1e-9;

/// For each divisor of the core and then of the left side, how many divisors of the right side
/// keep the product below some bound.
type Frontier = Vec<Vec<u32>>;

/// The divisors from one frontier up to another, and the number of groups before them.
struct Interval {
    low: Frontier,
    high: Frontier,
    start: BigUint,
}

impl Interval {
    fn width(&self) -> usize {
        let sum = |f: &Frontier| f.iter().flatten().map(|&r| r as usize).sum::<usize>();
        sum(&self.high) - sum(&self.low)
    }
}

/// The sum for one scenario between two rows of frontiers: exact, or rough.
type Sum = fn(&Split, usize, &[u32], &[u32]) -> BigUint;

pub struct Split {
    core: Vec<usize>,
    /// The divisor for each subset of the core, by bit mask.
    core_divisors: Vec<BigUint>,
    left: Side,
    right: Side,
}

impl Split {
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
            left: left.with_rough(),
            right: right.with_rough(),
        })
    }

    pub fn numbers(&self) -> usize {
        (self.left.divisors.len() + self.right.divisors.len()) * (self.left.weights.len() + 1)
    }

    /// The number of groups with a smaller acting divisor.
    pub fn start(&self, order: &Order, divisor: &BigUint) -> Result<BigUint> {
        let all = self.everything();
        self.between(order, Self::exact, &all.low, &self.frontier(divisor, &all)?)
    }

    /// The acting divisor of the group with an index below the count, and its start.
    ///
    /// Rough sums guess the divisor. Exact ones check it, and go on if it is wrong.
    pub fn locate(&self, order: &Order, index: &BigUint) -> Result<(BigUint, BigUint)> {
        let guess = self.narrow(order, Self::rough, index, self.heavy(order, index)?)?;
        let mut interval = self.everything();
        for bound in self
            .samples(&guess)
            .into_iter()
            .flat_map(|d| [d.clone(), d + 1u32])
        {
            let frontier = self.frontier(&bound, &interval)?;
            if !self.cut(order, Self::exact, index, &mut interval, frontier)? {
                break;
            }
        }
        let interval = self.narrow(order, Self::exact, index, interval)?;
        let divisor = self.samples(&interval).pop().expect("one divisor is left");
        Ok((divisor, interval.start))
    }

    fn everything(&self) -> Interval {
        let filled =
            |fit| vec![vec![fit as u32; self.left.divisors.len()]; self.core_divisors.len()];
        Interval {
            low: filled(0),
            high: filled(self.right.divisors.len()),
            start: BigUint::zero(),
        }
    }

    /// Everything but the divisors with too few groups to matter to a rough search for an index.
    /// Most groups share a few divisors, so little is left.
    fn heavy(&self, order: &Order, index: &BigUint) -> Result<Interval> {
        let scale = index.min(&(order.count()? - index)).to_f64().unwrap_or(0.0);
        let mut interval = self.everything();
        for (mask, row) in interval.high.iter_mut().enumerate() {
            let caps = self
                .core
                .iter()
                .map(|&p| order.primes[p].cap() as usize)
                .enumerate();
            let scenario = caps
                .rev()
                .fold(0, |s, (bit, cap)| s * (cap + 1) + cap * (mask >> bit & 1));
            let total = self.right.rough[scenario][self.right.divisors.len()];
            for (fit, weight) in row.iter_mut().zip(&self.left.rough[scenario]) {
                if weight * total < NEGLIGIBLE * scale {
                    *fit = 0;
                }
            }
        }
        Ok(interval)
    }

    /// Halves an interval around an index until it holds one divisor.
    fn narrow(
        &self,
        order: &Order,
        sum: Sum,
        index: &BigUint,
        mut interval: Interval,
    ) -> Result<Interval> {
        while interval.width() > 1 {
            let mut samples = self.samples(&interval);
            samples.sort_unstable();
            let middle = self.frontier(&samples[samples.len() / 2], &interval)?;
            self.cut(order, sum, index, &mut interval, middle)?;
        }
        Ok(interval)
    }

    /// Keeps the part of an interval that holds the index, and says if that is the upper one.
    fn cut(
        &self,
        order: &Order,
        sum: Sum,
        index: &BigUint,
        interval: &mut Interval,
        middle: Frontier,
    ) -> Result<bool> {
        let before = &interval.start + self.between(order, sum, &interval.low, &middle)?;
        let upper = &before <= index;
        match upper {
            true => (interval.low, interval.start) = (middle, before),
            false => interval.high = middle,
        }
        Ok(upper)
    }

    /// The frontier of a bound within an interval.
    fn frontier(&self, bound: &BigUint, within: &Interval) -> Result<Frontier> {
        let for_core = |(c, core_divisor): (usize, &BigUint)| {
            poll()?;
            let bound = Integer::div_ceil(bound, core_divisor);
            let logarithm = log2(&bound);
            // Far above the rounding error. Closer products are compared exactly.
            let margin = 1e-13 * (logarithm + 64.0);
            let (left, right) = (&self.left, &self.right);
            let mut most = right.divisors.len();
            let for_left = |l: usize| {
                let (low, high) = (within.low[c][l] as usize, within.high[c][l] as usize);
                if low == high {
                    return low as u32;
                }
                let high = high.min(most);
                let room = logarithm - left.logarithms[l];
                // The frontier falls as l rises, and mostly by little.
                let mut step = 16;
                while step < high - low && right.logarithms[high - step] >= room - margin {
                    step *= 4;
                }
                let from = low.max(high.saturating_sub(step));
                most = from + right.logarithms[from..high].partition_point(|&r| r < room - margin);
                while most < high
                    && right.logarithms[most] < room + margin
                    && &left.divisors[l] * &right.divisors[most] < bound
                {
                    most += 1;
                }
                most as u32
            };
            Ok((0..left.divisors.len()).map(for_left).collect())
        };
        self.core_divisors
            .iter()
            .enumerate()
            .map(for_core)
            .collect()
    }

    /// Distinct products between two frontiers, evenly spread; all of them if they are few.
    fn samples(&self, interval: &Interval) -> Vec<BigUint> {
        let Interval { low, high, .. } = interval;
        let stride = interval.width().div_ceil(SAMPLES).max(1);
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
    fn between(&self, order: &Order, sum: Sum, low: &Frontier, high: &Frontier) -> Result<BigUint> {
        self.expand(order, sum, &mut Vec::new(), 0, (low, high))
    }

    /// The same, for fixed `exponents` of the first core primes, of which those in `mask` act.
    fn expand(
        &self,
        order: &Order,
        sum: Sum,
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
            poll()?;
            return Ok(sum(
                self,
                scenario as usize,
                &bounds.0[mask],
                &bounds.1[mask],
            ));
        };
        let weight: BigUint = fixed
            .map(|(prime, &j)| homomorphisms(prime, j, |q| q == p))
            .product();
        let mut descend = |j, mask| {
            exponents.push(j);
            let groups = self.expand(order, sum, exponents, mask, bounds);
            exponents.pop();
            groups
        };
        let prime = &order.primes[p];
        // These sums rise with j, but for rounding.
        let mut most = BigUint::zero();
        let (acting, _) = acting_ways(&prime.p, prime.cap(), |j| {
            most = descend(j, mask | 1 << level)?.max(std::mem::take(&mut most));
            Ok(most.clone())
        })?;
        Ok(acting + weight * descend(0, mask)?)
    }

    fn exact(&self, scenario: usize, low: &[u32], high: &[u32]) -> BigUint {
        let (weights, sums) = (&self.left.weights[scenario], &self.right.weights[scenario]);
        let cells = || (0..low.len()).filter(|&l| low[l] < high[l]);
        let up_to = |fits: &[u32]| dot(cells().map(|l| (&sums[fits[l] as usize], &weights[l])));
        up_to(high) - up_to(low)
    }

    fn rough(&self, scenario: usize, low: &[u32], high: &[u32]) -> BigUint {
        let (weights, sums) = (&self.left.rough[scenario], &self.right.rough[scenario]);
        let terms = weights.iter().zip(low).zip(high);
        let total = terms
            .map(|((weight, &low), &high)| (sums[high as usize] - sums[low as usize]) * weight);
        BigUint::from_f64(total.sum()).unwrap_or_default()
    }
}
