//! Rank and unrank among the groups that are no C-groups.
//!
//! The groups are the leaves of a tree, whose branchings are the entries of the keys from the
//! largest prime down. The tables give the number of leaves on each branch. So one walk from the
//! root finds the index of some keys, or the keys of an index.

use super::keys::{Exponent, Key};
use super::tables::{subsets, Mask, Tables, Tally};
use crate::arith::{phi, valuation};
use crate::count::Target;
use crate::error::Result;
use crate::resources::poll;
use num_bigint::BigUint;
use num_traits::Zero;

pub fn rank(tables: &Tables, keys: &[Key]) -> Result<BigUint> {
    let mut walk = Walk::new(tables, None);
    for (p, key) in keys.iter().enumerate().rev() {
        walk.key(p, Some(key))?;
    }
    Ok(walk.start)
}

/// The index must be in range.
pub fn unrank(tables: &Tables, index: BigUint) -> Result<Vec<Key>> {
    let mut walk = Walk::new(tables, Some(index));
    let descending = (0..tables.choices.len()).rev().map(|p| walk.key(p, None));
    let mut keys = descending.collect::<Result<Vec<_>>>()?;
    keys.reverse();
    Ok(keys)
}

/// Either the walk has an `index` to find, or each step is given the `known` key.
struct Walk<'a> {
    tables: &'a Tables<'a>,
    index: Option<BigUint>,
    /// The leaves before the present branch.
    start: BigUint,
    /// The primes of N so far, and those of them on which nothing acts yet.
    in_n: Mask,
    idle: Mask,
    /// Whether the keys so far are those of some C-groups, which are no leaves.
    has_c_groups: bool,
}

impl<'a> Walk<'a> {
    fn new(tables: &'a Tables, index: Option<BigUint>) -> Self {
        Self {
            tables,
            index,
            start: BigUint::zero(),
            in_n: 0,
            idle: 0,
            has_c_groups: true,
        }
    }

    /// The leaves among some groups on the present branch.
    fn leaves(&self, groups: Tally) -> BigUint {
        match self.has_c_groups {
            true => groups.all - groups.c_groups,
            false => groups.all,
        }
    }

    /// Takes one of the branches, which come with their numbers of leaves.
    fn choose<T: PartialEq>(&mut self, branches: Vec<(T, BigUint)>, known: Option<T>) -> T {
        for (branch, leaves) in branches {
            let end = &self.start + leaves;
            if known.as_ref() == Some(&branch) || self.index.as_ref().is_some_and(|i| i < &end) {
                return branch;
            }
            self.start = end;
        }
        unreachable!("the group lies on one of the branches")
    }

    /// The same for branches 0, 1, ... that all have this many `leaves`.
    fn digit(&mut self, leaves: &BigUint, known: Option<BigUint>) -> BigUint {
        let sought = self.index.as_ref().map(|i| (i - &self.start) / leaves);
        let digit = known.or(sought).expect("the walk has a guide");
        self.start += &digit * leaves;
        digit
    }

    /// Chooses β and the other primes on which p acts. Returns these with the completions.
    fn beta_and_moved(&mut self, p: usize, known: Option<&Key>) -> (u32, Mask, Tally) {
        let (tables, choices) = (self.tables, &self.tables.choices[p]);
        let mut sets: Vec<_> = subsets(choices.targets & self.in_n).collect();
        sets.sort_by_cached_key(|set| {
            let primes = tables.choices.iter().enumerate();
            let members = primes.filter(|(q, _)| set >> q & 1 == 1);
            members.map(|(_, c)| &c.prime.p).product::<BigUint>()
        });
        // For each set, the completions with p outside N and inside.
        let both = |moved: &Mask| {
            [0, 1 << p].map(|own| tables.completions(p, self.in_n | own, self.idle & !moved | own))
        };
        let completions: Vec<_> = sets.iter().map(both).collect();
        let keys: Vec<_> = sets.iter().map(|&moved| choices.by_beta(moved)).collect();
        let leaves = |walk: &Self, beta: usize, k: usize| {
            walk.leaves(keys[k][beta].times(&completions[k][beta.min(1)]))
        };
        let total = |beta| (0..sets.len()).map(|k| leaves(self, beta, k)).sum();
        let betas = (0..keys[0].len()).map(|beta| (beta, total(beta))).collect();
        let beta = self.choose(betas, known.map(|key| key.beta as usize));

        let branches = (0..sets.len())
            .map(|k| (k, leaves(self, beta, k)))
            .collect();
        let position = |key: &Key| {
            let moved: Mask = key.exponents.iter().map(|x| 1 << x.q).sum();
            sets.iter().position(|&set| set == moved & !(1 << p))
        };
        let k = self.choose(branches, known.and_then(position));
        (beta as u32, sets[k], completions[k][beta.min(1)].clone())
    }

    /// Chooses the whole key of the prime at position `p`.
    fn key(&mut self, p: usize, known: Option<&Key>) -> Result<Key> {
        poll()?;
        let choices = &self.tables.choices[p];
        let prime = choices.prime;
        let (beta, moved, completions) = self.beta_and_moved(p, known);

        let (actions, keys): (Vec<_>, Vec<_>) = choices.by_e(beta, moved).unzip();
        let branch = |(e, keys): (u32, Tally)| (e, self.leaves(keys.times(&completions)));
        let e = self.choose((0..).zip(keys).map(branch).collect(), known.map(Key::e));
        let actions = &actions[e as usize];

        let suits_c_group = |mu| mu == 0 && (beta == 0 || beta == prime.exponent);
        let below = |mu| self.leaves(completions.times(&Tally::one(suits_c_group(mu))));
        let per_class = [0, 1].map(|mu| below(mu) * actions);
        let types = choices.types(beta, e).into_iter().map(|kind| {
            let classes = phi(&prime.p, kind.precision(e));
            (kind, classes * &per_class[kind.mu.min(1) as usize])
        });
        let kind = self.choose(types.collect(), known.map(|key| key.kind));
        let per_class = &per_class[kind.mu.min(1) as usize];

        // The digit counts the smaller numbers prime to p.
        let digit = known.map(|key| &key.u - 1u32 - &key.u / &prime.p);
        let digit = self.digit(per_class, digit);
        let u = &digit / (&prime.p - 1u32) + digit + 1u32;

        let own = (beta > 1).then(|| Target {
            q: p,
            cap: beta - 1,
        });
        let others = prime.targets.iter().filter(|t| moved >> t.q & 1 == 1);
        let targets: Vec<_> = own.into_iter().chain(others.copied()).collect();
        let exponents = self.action(p, e, &targets, &(per_class / actions), known);

        let own = Mask::from(beta > 0) << p;
        self.in_n |= own;
        self.idle = self.idle & !moved | own;
        self.has_c_groups &= suits_c_group(kind.mu);
        Ok(Key {
            beta,
            kind,
            u,
            exponents,
        })
    }

    /// Chooses an acting group of order p^e. It is not trivial on any of the `targets` but p
    /// itself, and each has this many `leaves`.
    fn action(
        &mut self,
        p: usize,
        e: u32,
        targets: &[Target],
        leaves: &BigUint,
        known: Option<&Key>,
    ) -> Vec<Exponent> {
        if e == 0 {
            return Vec::new();
        }
        let prime = &self.tables.choices[p].prime.p;
        // On a target, x_p acts as the z-th power of the standard unit of order p^level.
        let level = |t: &Target, pivot| t.cap.min(if t.q < pivot { e - 1 } else { e });
        let least_z = |t: &Target| u32::from(t.q != p);
        let base = |t: &Target, pivot| prime.pow(level(t, pivot)) - least_z(t);
        let others = |pivot| targets.iter().filter(move |t| t.q != pivot);
        let size = |pivot| others(pivot).map(|t| base(t, pivot)).product::<BigUint>() * leaves;
        let candidates = targets.iter().filter(|t| t.cap >= e);
        let branches = candidates.map(|t| (t.q, size(t.q))).collect();
        let pivot = self.choose(branches, known.and_then(Key::pivot));

        let (mut leaves, k) = (size(pivot), 1u32.into());
        let mut exponents = vec![Exponent { q: pivot, f: e, k }];
        for target in others(pivot) {
            let (q, level) = (target.q, level(target, pivot));
            leaves /= base(target, pivot);
            let digit = |key: &Key| match key.exponents.iter().find(|x| x.q == q) {
                Some(x) => &x.k * prime.pow(level - x.f) - least_z(target),
                None => BigUint::zero(),
            };
            let z = self.digit(&leaves, known.map(digit)) + least_z(target);
            let f = level - valuation(&z, prime, level);
            if f > 0 {
                let k = z / prime.pow(level - f);
                exponents.push(Exponent { q, f, k });
            }
        }
        exponents.sort_by_key(|x| x.q);
        exponents
    }
}
