//! The number of C-groups of an order, by the formula of Murty and Murty.
//!
//! The formula sums over all sets of acting primes. Its factor for an acting prime p is a linear
//! combination of the products ∏ gcd(p^j, q − 1) over the primes q that do not act. So once j is
//! fixed, p merely multiplies a weight on each q, and the larger primes fall into parts that do
//! not interact. Fixing j for the least prime of each part, recursively, walks a shallow forest.

use crate::arith::{valuation, Natural};
use crate::error::{Error, Result};
use crate::resources::{poll, poll_at};

/// The most nodes that one count may visit.
const MAX_STEPS_BITS: u32 = 28;

/// A prime q on which p can act, and the largest exponent with which it can.
#[derive(Clone, Copy)]
pub struct Target {
    pub q: usize,
    pub cap: u32,
}

/// A prime of the order. Primes are referred to by their position in ascending order.
pub struct Prime<N> {
    pub p: N,
    pub exponent: u32,
    pub targets: Vec<Target>,
}

impl<N> Prime<N> {
    /// The largest exponent with which this prime can act at all.
    pub fn cap(&self) -> u32 {
        self.targets.iter().map(|t| t.cap).max().unwrap_or(0)
    }
}

/// Finds the targets of each prime of an ascending factorisation.
pub fn link<N: Natural>(powers: impl IntoIterator<Item = (N, u32)>) -> Result<Vec<Prime<N>>> {
    let mut primes: Vec<Prime<N>> = Vec::with_capacity(8);
    for (q, (prime, exponent)) in powers.into_iter().enumerate() {
        if q >= 16 {
            poll()?;
        }
        let units = prime.clone() - N::one();
        for smaller in &mut primes {
            let cap = valuation(&units, &smaller.p, smaller.exponent);
            if cap > 0 {
                smaller.targets.push(Target { q, cap });
            }
        }
        primes.push(Prime {
            p: prime,
            exponent,
            targets: Vec::new(),
        });
    }
    Ok(primes)
}

/// Counts the ways in which p acts: the sum of (Z(j) − Z(j − 1)) / φ(p^j) for j in `1..=cap`,
/// where Z(j) counts the homomorphisms from a cyclic group of order p^j. Returns it with Z(0).
pub fn acting_ways<N: Natural>(
    p: &N,
    cap: u32,
    mut homomorphisms: impl FnMut(u32) -> Result<N>,
) -> Result<(N, N)> {
    let trivial = homomorphisms(0)?;
    let (mut sum, mut previous, mut phi) = (N::zero(), trivial.clone(), p.clone() - N::one());
    for j in 1..=cap {
        let current = homomorphisms(j)?;
        sum = sum + (current.clone() - previous) / &phi;
        previous = current;
        if j < cap {
            phi = phi * p;
        }
    }
    Ok((sum, trivial))
}

/// The parent of each prime in a forest where a prime lies above all its targets that can act.
/// The primes before `first` are left out of the graph.
pub fn forest<N>(primes: &[Prime<N>], first: usize) -> Vec<Option<usize>> {
    let mut parents = vec![None; primes.len()];
    for (p, prime) in primes.iter().enumerate().skip(first).rev() {
        // A target that cannot act has a fixed weight, and so joins nothing.
        for target in prime
            .targets
            .iter()
            .filter(|t| !primes[t.q].targets.is_empty())
        {
            let top = root(&parents, target.q);
            if top != p {
                parents[top] = Some(p);
            }
        }
    }
    parents
}

pub fn root(parents: &[Option<usize>], mut p: usize) -> usize {
    while let Some(parent) = parents[p] {
        p = parent;
    }
    p
}

/// No intermediate value exceeds the order, so `N` may be the type that holds the order.
pub fn count<N: Natural>(primes: &[Prime<N>]) -> Result<N> {
    count_given(primes, &[])
}

/// Counts only the groups in which each of the first primes acts or not as `acts` says.
pub fn count_given<N: Natural>(primes: &[Prime<N>], acts: &[bool]) -> Result<N> {
    let parents = forest(primes, 0);
    let mut nodes: Vec<Node<N>> = Vec::with_capacity(primes.len());
    nodes.resize_with(primes.len(), || Node {
        child: None,
        sibling: None,
        weight: N::one(),
        steps: 1,
    });
    let (mut roots, mut steps) = (None, 0u64);
    for (p, prime) in primes.iter().enumerate().rev() {
        if prime.targets.is_empty() {
            continue;
        }
        let own = nodes[p].steps.saturating_mul(u64::from(prime.cap()) + 1);
        let (head, total) = match parents[p] {
            Some(parent) => {
                let parent = &mut nodes[parent];
                (&mut parent.child, &mut parent.steps)
            }
            None => (&mut roots, &mut steps),
        };
        *total = total.saturating_add(own);
        nodes[p].sibling = head.replace(p);
    }
    if steps >> MAX_STEPS_BITS > 0 {
        return Err(Error::Limit(format!(
            "<n> has too many primes that can act on one another: \
             counting would take more than the limit of 2^{MAX_STEPS_BITS} steps"
        )));
    }
    let mut walk = Walk {
        primes,
        acts,
        nodes,
        steps: 0,
    };
    walk.product(roots)
}

struct Node<N> {
    child: Option<usize>,
    sibling: Option<usize>,
    /// The homomorphisms from the smaller primes to this one, should it not act.
    weight: N,
    steps: u64,
}

struct Walk<'a, N> {
    primes: &'a [Prime<N>],
    acts: &'a [bool],
    nodes: Vec<Node<N>>,
    steps: usize,
}

impl<N: Natural> Walk<'_, N> {
    /// The product of the counts of a part and its later siblings.
    fn product(&mut self, mut next: Option<usize>) -> Result<N> {
        let mut product = N::one();
        while let Some(p) = next {
            product = product * self.part(p)?;
            next = self.nodes[p].sibling;
        }
        Ok(product)
    }

    /// The count for the part whose least prime is `p`.
    fn part(&mut self, p: usize) -> Result<N> {
        self.steps += 1;
        poll_at(self.steps)?;
        let primes = self.primes;
        let prime = &primes[p];
        let can_act = |target: &Target| !primes[target.q].targets.is_empty();
        let mut fixed = N::one();
        let (acting, trivial) = acting_ways(&prime.p, prime.cap(), |j| {
            for target in prime.targets.iter().filter(|t| j > 0 && t.cap >= j) {
                let weight = match can_act(target) {
                    true => &mut self.nodes[target.q].weight,
                    false => &mut fixed,
                };
                *weight = std::mem::replace(weight, N::zero()) * &prime.p;
            }
            Ok(self.product(self.nodes[p].child)? * &fixed)
        })?;
        for target in prime.targets.iter().filter(|t| can_act(t)) {
            let weight = &mut self.nodes[target.q].weight;
            for _ in 0..target.cap {
                *weight = std::mem::replace(weight, N::zero()) / &prime.p;
            }
        }
        let passive = trivial * &self.nodes[p].weight;
        Ok(match self.acts.get(p) {
            Some(true) => acting,
            Some(false) => passive,
            None => passive + acting,
        })
    }
}
