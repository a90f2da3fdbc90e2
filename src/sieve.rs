//! Counts the groups of many word-size orders, on several threads.

use crate::arith::{inverse_word, mul_mod, valuation};
use crate::count::{acting_ways, count, link};
use crate::error::Result;
use crate::factor::factor_word;
use crate::resources::{affordable_threads, ensure_memory, poll};
use num_prime::nt_funcs::primes;
use std::sync::Mutex;
use std::thread;

/// The orders that a thread takes at a time: sieved, and factored one by one.
const SEGMENT: usize = 1 << 15;
const BATCH: usize = 1 << 8;

/// The product of 16 primes exceeds 2^64.
const MAX_PRIMES: usize = 15;

/// The orders `first + k step` for k below `len`. They are positive and below 2^63.
#[derive(Clone, Copy)]
pub struct Orders {
    pub first: u64,
    pub step: u64,
    pub len: usize,
}

impl Orders {
    fn at(&self, k: usize) -> u64 {
        self.first + k as u64 * self.step
    }
}

pub fn count_word(n: u64) -> Result<u64> {
    count(&link(factor_word(n))?)
}

/// The number of groups of each order in a list.
pub fn count_list(orders: &[u64], threads: usize) -> Result<Vec<u64>> {
    fill(orders.len(), BATCH, threads, |start, counts| {
        let pairs = counts.iter_mut().zip(&orders[start..]);
        pairs.for_each(|(count, &n)| *count = factor_word(n).collect::<Powers>().count());
    })
}

/// The number of groups of each order in a progression.
pub fn count_progression(orders: Orders, threads: usize) -> Result<Vec<u64>> {
    let root = orders.at(orders.len.saturating_sub(1)).isqrt();
    // Each segment passes over all primes up to the root, so a high or short range is factored.
    if root >> 24 > 0 || root / 16 > orders.len as u64 {
        ensure_memory(8 * orders.len)?;
        return count_list(
            &Vec::from_iter((0..orders.len).map(|k| orders.at(k))),
            threads,
        );
    }
    // The primes and their multiples take less than this, even while their lists grow.
    ensure_memory(4 * root as usize)?;
    let odd = primes(root + 1).into_iter().filter(|&p| p > 2);
    let multiples: Vec<_> = odd.filter_map(|p| Multiples::new(orders, p)).collect();
    fill(orders.len, SEGMENT, threads, |start, counts| {
        sieve(orders, &multiples, start, counts)
    })
}

/// Lets `work(start, piece)` fill the pieces of a list. The calling thread works too, and is the
/// only one that polls. No thread outlives the call, so the process may fork afterwards.
fn fill(
    len: usize,
    piece: usize,
    threads: usize,
    work: impl Fn(usize, &mut [u64]) + Sync,
) -> Result<Vec<u64>> {
    let scratch = 4 * MAX_PRIMES * piece;
    ensure_memory(16 * len + scratch)?;
    let mut list = vec![0; len];
    let wanted = threads.min(len.div_ceil(piece)).saturating_sub(1);
    let helpers = affordable_threads(wanted, scratch);
    let pieces = Mutex::new(list.chunks_mut(piece).enumerate());
    let queue = || pieces.lock().expect("no thread panics with the lock");
    let step = || {
        let next = queue().next();
        next.map(|(k, counts)| work(k * piece, counts)).is_some()
    };
    thread::scope(|scope| {
        // If the system refuses a thread, the others do its share.
        let spawn = |_| {
            thread::Builder::new()
                .spawn_scoped(scope, || while step() {})
                .ok()
        };
        let helpers: Vec<_> = (0..helpers).filter_map(spawn).collect();
        let mut outcome = Ok(());
        while outcome.is_ok() && step() {
            outcome = poll();
        }
        queue().by_ref().for_each(drop);
        // The scope alone would wait for the work, but not for the threads to end.
        helpers
            .into_iter()
            .for_each(|h| h.join().expect("the count does not panic"));
        outcome
    })?;
    Ok(list)
}

/// The places in a progression of the multiples of a prime.
struct Multiples {
    p: u32,
    first: u32,
    stride: u32,
}

impl Multiples {
    fn new(Orders { first, step, .. }: Orders, p: u64) -> Option<Self> {
        let (first, stride) = match step % p {
            0 => (first % p == 0).then_some((0, 1))?,
            unit => (
                mul_mod(p - first % p, inverse_word(unit as i64, p as i64), p),
                p,
            ),
        };
        Some(Self {
            p: p as u32,
            first: first as u32,
            stride: stride as u32,
        })
    }
}

fn sieve(orders: Orders, multiples: &[Multiples], start: usize, counts: &mut [u64]) {
    let len = counts.len();
    // Row k holds the k-th prime of each order, so only the first few rows are much in use.
    let (mut rows, mut found) = (vec![0u32; MAX_PRIMES * len], vec![0u8; len]);
    for &Multiples { p, first, stride } in multiples {
        let (first, stride) = (first as usize, stride as usize);
        let mut k = (first + stride - start % stride) % stride;
        while k < len {
            rows[usize::from(found[k]) * len + k] = p;
            found[k] += 1;
            k += stride;
        }
    }
    let mut powers = Powers::default();
    for (k, count) in counts.iter_mut().enumerate() {
        let mut rest = orders.at(start + k);
        powers.len = 0;
        powers.push(2, rest.trailing_zeros());
        rest >>= rest.trailing_zeros();
        for row in 0..usize::from(found[k]) {
            let (p, mut exponent) = (u64::from(rows[row * len + k]), 1);
            rest /= p;
            while rest % p == 0 {
                rest /= p;
                exponent += 1;
            }
            powers.push(p, exponent);
        }
        powers.push(rest, u32::from(rest > 1));
        *count = powers.count();
    }
}

/// A factored word, by ascending primes.
#[derive(Default)]
struct Powers {
    len: usize,
    primes: [u64; MAX_PRIMES + 1],
    exponents: [u32; MAX_PRIMES + 1],
    /// Bit q of entry p says that p can act on q.
    targets: [u32; MAX_PRIMES + 1],
}

impl FromIterator<(u64, u32)> for Powers {
    fn from_iter<I: IntoIterator<Item = (u64, u32)>>(factors: I) -> Self {
        let mut powers = Self::default();
        factors.into_iter().for_each(|(p, e)| powers.push(p, e));
        powers
    }
}

fn members(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (set > 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(member)
    })
}

impl Powers {
    fn push(&mut self, q: u64, exponent: u32) {
        let len = self.len;
        (self.primes[len], self.exponents[len], self.targets[len]) = (q, exponent, 0);
        if exponent > 0 {
            for p in 0..len {
                self.targets[p] |= u32::from((q - 1) % self.primes[p] == 0) << len;
            }
            self.len += 1;
        }
    }

    /// The sum over the sets of acting primes. A word has so few that this beats the general
    /// count, which must allocate.
    fn count(&self) -> u64 {
        let actors = (0..self.len).fold(0, |set, p| set | u32::from(self.targets[p] > 0) << p);
        let (mut total, mut acting) = (1, actors);
        while acting > 0 {
            let ways = members(acting).map(|p| self.ways(p, self.targets[p] & !acting));
            total += ways.product::<u64>();
            acting = (acting - 1) & actors;
        }
        total
    }

    /// The ways in which p acts on some of the `targets`.
    fn ways(&self, p: usize, targets: u32) -> u64 {
        let (prime, exponent) = (self.primes[p], self.exponents[p]);
        if exponent == 1 {
            return members(targets).fold(0, |ways, _| ways * prime + 1);
        }
        let cap = |q: usize, j| match prime {
            2 => (self.primes[q] - 1).trailing_zeros().min(j),
            _ => valuation(&(self.primes[q] - 1), &prime, j),
        };
        let most = members(targets)
            .map(|q| cap(q, exponent))
            .max()
            .unwrap_or(0);
        let homomorphisms = |j| Ok(prime.pow(members(targets).map(|q| cap(q, j)).sum()));
        acting_ways(&prime, most, homomorphisms)
            .expect("nothing here polls")
            .0
    }
}
