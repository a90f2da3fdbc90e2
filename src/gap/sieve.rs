//! Counts the groups of many word-size orders.

use crate::count::{count, link};
use crate::error::Result;
use crate::factor::factor_word;
use crate::resources::poll;
use num_bigint::BigUint;
use num_prime::nt_funcs::primes;

const SEGMENT: u64 = 1 << 14;

/// The product of 16 primes exceeds 2^64.
const MAX_PRIMES: usize = 15;

pub fn count_word(n: u64) -> Result<u64> {
    count(&link(factor_word(n))?)
}

/// The number of groups whose order is in `first..=last`, where `first` is positive.
pub fn count_range(first: u64, last: u64) -> Result<BigUint> {
    let mut total = 0u128;
    // Each segment passes over all primes up to the root, so a high or short range is factored.
    if last >> 44 > 0 || last.isqrt() / 16 > last.saturating_sub(first) {
        for n in first..=last {
            poll()?;
            total += u128::from(count_word(n)?);
        }
        return Ok(total.into());
    }
    let primes = primes(last.isqrt() + 1);
    let mut found = vec![([0u32; MAX_PRIMES], 0); SEGMENT as usize];
    for low in (first..=last).step_by(SEGMENT as usize) {
        poll()?;
        let high = last.min(low + SEGMENT - 1);
        for &p in primes.iter().take_while(|&p| p * p <= high) {
            for multiple in (low.next_multiple_of(p)..=high).step_by(p as usize) {
                let (divisors, len) = &mut found[(multiple - low) as usize];
                divisors[*len] = p as u32;
                *len += 1;
            }
        }
        for (n, (divisors, len)) in (low..=high).zip(&mut found) {
            let mut rest = n;
            let mut small = divisors[..std::mem::take(len)]
                .iter()
                .map(|&p| u64::from(p));
            let powers = std::iter::from_fn(|| {
                let p = small.next().or((rest > 1).then_some(rest))?;
                let mut exponent = 0;
                while rest % p == 0 {
                    rest /= p;
                    exponent += 1;
                }
                Some((p, exponent))
            });
            total += u128::from(count(&link(powers)?)?);
        }
    }
    Ok(total.into())
}
