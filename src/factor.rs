//! Factors what is easy, and asks the caller for the rest.

use crate::arith::SLOW_BITS;
use crate::error::{Error, Result};
use crate::resources::poll;
use num_bigint::BigUint;
use num_prime::{nt_funcs, PrimalityTestConfig};
use num_traits::{ToPrimitive, Zero};
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// Primes with their exponents.
pub type Factorisation = BTreeMap<BigUint, u32>;

/// Primes up to here are found by trial division, and so are of no use as hints.
pub const TRIAL_BOUND: u64 = 1 << 16;

static SMALL_PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| nt_funcs::primes(TRIAL_BOUND));

/// Exact below 2^64, and the Baillie-PSW test above.
pub fn is_prime(m: &BigUint) -> bool {
    nt_funcs::is_prime(m, Some(PrimalityTestConfig::bpsw())).probably()
}

pub fn factor_word(m: u64) -> impl Iterator<Item = (u64, u32)> {
    let factors = (m > 1).then(|| nt_funcs::factorize64(m));
    factors.into_iter().flatten().map(|(p, e)| (p, e as u32))
}

/// Multiplies `factors` by the positive number `m`. The `hints` are primes that may divide it.
pub fn factor_into<'a>(
    factors: &mut Factorisation,
    m: &BigUint,
    hints: impl IntoIterator<Item = &'a BigUint>,
) -> Result<()> {
    let mut rest = m.clone();
    if rest.bits() > 64 {
        let small = SMALL_PRIMES.iter().map(|&p| BigUint::from(p));
        for p in hints.into_iter().cloned().chain(small) {
            while rest.bits() > 64 && (&rest % &p).is_zero() {
                poll()?;
                rest /= &p;
                *factors.entry(p.clone()).or_default() += 1;
            }
            if rest.bits() <= 64 {
                break;
            }
            poll()?;
        }
    }
    match rest.to_u64() {
        Some(word) => {
            factor_word(word).for_each(|(p, e)| *factors.entry(p.into()).or_default() += e)
        }
        None if rest.bits() <= SLOW_BITS && is_prime(&rest) => {
            *factors.entry(rest).or_default() += 1;
        }
        None => return Err(Error::NeedsFactors(rest)),
    }
    Ok(())
}
