//! Modular arithmetic that the big-integer crate lacks, or does slowly on small numbers.

use crate::error::Result;
use crate::resources::poll;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{NumRef, One, ToPrimitive, Zero};

/// A natural number of either size: `u64` or `BigUint`.
pub trait Natural: Integer + NumRef + Clone {}
impl<N: Integer + NumRef + Clone> Natural for N {}

/// Above this many bits one modular power takes long enough to need interrupting.
pub const SLOW_BITS: u64 = 2048;

/// The exponent of `p` in `m`, or `cap` if that is less.
pub fn valuation<N: Natural>(m: &N, p: &N, cap: u32) -> u32 {
    let (mut rest, mut v) = (m.clone(), 0);
    while v < cap && rest.is_multiple_of(p) {
        rest = rest / p;
        v += 1;
    }
    v
}

/// Euler's function at `p^e`.
pub fn phi(p: &BigUint, e: u32) -> BigUint {
    match e {
        0 => BigUint::one(),
        _ => p.pow(e - 1) * (p - 1u32),
    }
}

pub fn mul_mod(x: u64, y: u64, m: u64) -> u64 {
    match x.checked_mul(y) {
        Some(product) => product % m,
        None => (u128::from(x) * u128::from(y) % u128::from(m)) as u64,
    }
}

pub fn pow_mod(base: &BigUint, exponent: &BigUint, modulus: &BigUint) -> Result<BigUint> {
    let bits = (0..exponent.bits()).rev().map(|i| exponent.bit(i));
    if let Some(m) = modulus.to_u64() {
        let base = (base % m).to_u64().expect("a residue is below its modulus");
        let step = |x, bit| match (mul_mod(x, x, m), bit) {
            (square, true) => mul_mod(square, base, m),
            (square, false) => square,
        };
        return Ok(bits.fold(1 % m, step).into());
    }
    if modulus.bits().max(exponent.bits()) <= SLOW_BITS {
        poll()?;
        return Ok(base.modpow(exponent, modulus));
    }
    let mut power = BigUint::one();
    for bit in bits {
        poll()?;
        power = &power * &power % modulus;
        if bit {
            power = power * base % modulus;
        }
    }
    Ok(power)
}

/// The inverse of a unit.
pub fn inverse(unit: &BigUint, modulus: &BigUint) -> BigUint {
    match (unit.to_i64(), modulus.to_i64()) {
        (Some(unit), Some(m)) => inverse_word(unit, m).into(),
        _ => unit.modinv(modulus).expect("the number is a unit"),
    }
}

pub fn inverse_word(unit: i64, modulus: i64) -> u64 {
    unit.extended_gcd(&modulus).x.rem_euclid(modulus) as u64
}

/// The number modulo `m` that is 1 modulo `part` and 0 modulo its coprime cofactor.
pub fn idempotent(m: &BigUint, part: &BigUint) -> BigUint {
    let rest = m / part;
    inverse(&(&rest % part), part) * rest
}

/// A residue class, refined by the Chinese remainder theorem.
pub struct Congruence {
    pub residue: BigUint,
    pub modulus: BigUint,
}

impl Congruence {
    pub fn new() -> Self {
        Self {
            residue: BigUint::zero(),
            modulus: BigUint::one(),
        }
    }

    /// Adds a condition modulo a number that is coprime to the moduli so far.
    pub fn impose(&mut self, residue: &BigUint, modulus: &BigUint) {
        let gap = residue + modulus - &self.residue % modulus;
        let steps = gap * inverse(&(&self.modulus % modulus), modulus) % modulus;
        self.residue += steps * &self.modulus;
        self.modulus *= modulus;
    }
}

/// The number with these limbs, least significant first.
pub fn from_limbs(limbs: &[u64]) -> BigUint {
    match limbs {
        [word] => (*word).into(),
        _ => BigUint::new(
            limbs
                .iter()
                .flat_map(|&l| [l as u32, (l >> 32) as u32])
                .collect(),
        ),
    }
}

/// A sum of products. The crate would allocate for each, which is most of the time on a few limbs.
pub fn dot<'a>(pairs: impl Iterator<Item = (&'a BigUint, &'a BigUint)>) -> BigUint {
    let mut columns = Vec::<u128>::new();
    for (x, y) in pairs.filter(|(x, _)| !x.is_zero()) {
        let limbs = x.iter_u64_digits().len() + y.iter_u64_digits().len();
        columns.resize(limbs.max(columns.len()), 0);
        for (i, x) in x.iter_u64_digits().enumerate() {
            for (j, y) in y.iter_u64_digits().enumerate() {
                let product = u128::from(x) * u128::from(y);
                columns[i + j] += u128::from(product as u64);
                columns[i + j + 1] += product >> 64;
            }
        }
    }
    columns
        .into_iter()
        .rev()
        .fold(BigUint::zero(), |sum, column| (sum << 64) + column)
}
