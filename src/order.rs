//! A factored order, with what has been worked out about it.

use crate::arith::pow_mod;
use crate::count::{count, link, Prime};
use crate::error::{Error, Result};
use crate::factor::{factor_into, Factorisation};
use num_bigint::BigUint;
use num_traits::One;
use once_cell::unsync::OnceCell;

pub const MAX_PRIMES: usize = 2000;
pub const MAX_BITS: u64 = 1 << 17;

pub struct Order {
    pub n: BigUint,
    pub primes: Vec<Prime<BigUint>>,
    /// The full power of each prime in `n`.
    pub powers: Vec<BigUint>,
    count: OnceCell<BigUint>,
    primitive_roots: Vec<OnceCell<BigUint>>,
}

/// Refuses an order with this many bits.
pub fn check_bits(bits: u64) -> Result<()> {
    if bits > MAX_BITS {
        return Err(Error::Limit(format!(
            "the order is past the limit of 2^{MAX_BITS}"
        )));
    }
    Ok(())
}

impl Order {
    pub fn new(factors: Factorisation) -> Result<Self> {
        if factors.len() > MAX_PRIMES {
            return Err(Error::Limit(format!(
                "the order has {} primes, past the limit of {MAX_PRIMES}",
                factors.len()
            )));
        }
        let least_bits = |(p, &e): (&BigUint, &u32)| (p.bits() - 1).saturating_mul(e.into());
        check_bits(factors.iter().map(least_bits).fold(0, u64::saturating_add))?;
        let powers: Vec<_> = factors.iter().map(|(p, &e)| p.pow(e)).collect();
        let n: BigUint = powers.iter().product();
        check_bits(n.bits())?;
        Ok(Self {
            n,
            primitive_roots: vec![OnceCell::new(); powers.len()],
            powers,
            primes: link(factors)?,
            count: OnceCell::new(),
        })
    }

    pub fn count(&self) -> Result<&BigUint> {
        self.count.get_or_try_init(|| count(&self.primes))
    }

    /// Roughly the bytes that one number up to `n` takes in a table.
    pub fn number_bytes(&self) -> usize {
        match self.n.bits() as usize {
            0..=64 => 24,
            bits => 56 + bits / 8,
        }
    }

    /// The least primitive root modulo the full power of the odd prime at position `q`.
    pub fn primitive_root(&self, q: usize, hints: &[BigUint]) -> Result<&BigUint> {
        self.primitive_roots[q].get_or_try_init(|| {
            let prime = &self.primes[q].p;
            let units = prime - 1u32;
            let mut factors = Factorisation::new();
            let own = self.primes[..q].iter().map(|prime| &prime.p);
            factor_into(&mut factors, &units, own.chain(hints))?;
            let mut tests: Vec<_> = factors
                .keys()
                .map(|l| (&units / l, prime.clone()))
                .collect();
            // A root modulo q² is one modulo every higher power.
            if self.primes[q].exponent > 1 {
                tests.push((units, prime * prime));
            }
            let mut g = BigUint::one();
            'candidates: loop {
                g += 1u32;
                for (exponent, modulus) in &tests {
                    if pow_mod(&g, exponent, modulus)?.is_one() {
                        continue 'candidates;
                    }
                }
                return Ok(g);
            }
        })
    }
}
