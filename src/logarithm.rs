//! Discrete logarithms in a cyclic p-subgroup of the units modulo a prime, or modulo a power of p.

use crate::arith::{inverse, pow_mod};
use crate::error::{Error, Result};
use crate::resources::{ensure_memory, poll_at};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};
use std::hash::{BuildHasher, RandomState};

/// Logarithms are taken for primes p below 2 to this power.
pub const LIMIT_BITS: u64 = 46;

const MAX_BABY_STEPS: u64 = 1 << 22;

/// The k modulo `p^digits` with `base^k = target` modulo `q`, by Pohlig and Hellman.
/// The base has order `p^f`, the target is a power of it, and `digits` is at most `f`.
pub fn logarithm(
    base: &BigUint,
    target: &BigUint,
    q: &BigUint,
    (p, f): (&BigUint, u32),
    digits: u32,
) -> Result<BigUint> {
    let root = pow_mod(base, &p.pow(f - 1), q)?;
    let back = inverse(base, q);
    let (mut k, mut rest) = (BigUint::zero(), target.clone());
    for place in 0..digits {
        let projected = pow_mod(&rest, &p.pow(f - 1 - place), q)?;
        let step = prime_logarithm(&root, &projected, q, p)? * p.pow(place);
        rest = rest * pow_mod(&back, &step, q)? % q;
        k += step;
    }
    Ok(k)
}

/// Refuses a prime whose logarithms would take too long.
pub fn check_limit(p: &BigUint) -> Result<u64> {
    p.to_u64()
        .filter(|_| p.bits() <= LIMIT_BITS)
        .ok_or_else(|| {
            Error::Limit(format!(
                "the answer needs a discrete logarithm modulo the prime {p}, \
             past the limit of 2^{LIMIT_BITS}"
            ))
        })
}

/// Shanks's baby and giant steps, for a root of prime order `p`.
fn prime_logarithm(root: &BigUint, target: &BigUint, q: &BigUint, p: &BigUint) -> Result<BigUint> {
    if target.is_one() {
        return Ok(BigUint::zero());
    } else if target == root {
        return Ok(BigUint::one());
    } else if q.is_multiple_of(p) {
        // The k-th power of 1 + c q/p is 1 + k c q/p.
        let slope = |unit: &BigUint| (unit - 1u32) / (q / p);
        return Ok(slope(target) * inverse(&slope(root), p) % p);
    }
    let p = check_limit(p)?;
    let width = (p.isqrt() + 1).min(MAX_BABY_STEPS);
    ensure_memory(width as usize * 16)?;
    // The table holds digests, to keep it small and quick to free, so a match is checked.
    let hasher = RandomState::new();
    let mut babies = Vec::with_capacity(width as usize);
    let mut power = BigUint::one();
    for j in 0..width {
        poll_at(j as usize)?;
        babies.push((hasher.hash_one(&power), j));
        power = power * root % q;
    }
    babies.sort_unstable();
    let stride = inverse(&power, q);
    let mut giant = target.clone();
    for i in 0..=p / width {
        poll_at(i as usize)?;
        let digest = hasher.hash_one(&giant);
        let first = babies.partition_point(|baby| baby.0 < digest);
        for (_, j) in babies[first..].iter().take_while(|baby| baby.0 == digest) {
            if pow_mod(root, &BigUint::from(*j), q)? == giant {
                return Ok((i * width + j).into());
            }
        }
        giant = giant * &stride % q;
    }
    unreachable!("the units modulo a prime have one subgroup of each order")
}
