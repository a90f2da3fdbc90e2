//! The part H_p of a metacyclic group, and the changes of its generators.

use super::presentation::{difference, divide, Pair, Presentation};
use super::types::Type;
use crate::arith::{inverse, pow_mod, valuation};
use crate::error::Result;
use crate::resources::poll;
use num_bigint::BigUint;
use num_traits::One;

/// How x_p acts on the Sylow subgroup of N for the prime at position `q`.
#[derive(Clone)]
pub struct Multiplier {
    pub q: usize,
    /// The prime q, or its power in the order of N if q = p.
    pub modulus: BigUint,
    /// The action is the t-th power, and t has the order p^f > 1.
    pub t: BigUint,
    pub f: u32,
}

/// The p-group H_p. Its y acts trivially on N.
pub struct Sylow {
    pub p: BigUint,
    /// The exponent of p in the order of N.
    pub beta: u32,
    /// Sorted by q.
    pub multipliers: Vec<Multiplier>,
    /// Parameters whose s is a power of p, or 0.
    pub current: Presentation,
    /// Their generators, as elements of the presentation that was given.
    generators: [Pair; 2],
    given: Presentation,
}

impl Sylow {
    /// The group of a presentation, on generators that show its type.
    pub fn new(
        p: &BigUint,
        beta: u32,
        multipliers: Vec<Multiplier>,
        given: Presentation,
    ) -> Result<Self> {
        let mut sylow = Self {
            p: p.clone(),
            beta,
            multipliers,
            current: given.clone(),
            generators: [Pair::new(1u32, 0u32), Pair::new(0u32, 1u32)],
            given,
        };
        if !sylow.given.b.is_one() {
            sylow.change(sylow.generators.clone())?;
        }
        while let Some(words) = sylow.step_to_type()? {
            sylow.change(words)?;
        }
        Ok(sylow)
    }

    /// The acting group has the order p^e.
    pub fn e(&self) -> u32 {
        self.multipliers.iter().map(|m| m.f).max().unwrap_or(0)
    }

    /// The numbers of the current presentation, which are its type unless a change is under way.
    pub fn kind(&self) -> Type {
        let Presentation { a, b, r, s } = &self.current;
        let mu = valuation(b, &self.p, u32::MAX);
        let is_negative = mu >= 2 && self.p == BigUint::from(2u32) && r.bit(1);
        let epsilon = if is_negative { -1 } else { 1 };
        Type {
            mu,
            nu: valuation(a, &self.p, u32::MAX),
            sigma: valuation(s, &self.p, mu),
            epsilon,
            rho: valuation(&self.offset(r, epsilon), &self.p, mu),
        }
    }

    /// The residue of r − ε.
    fn offset(&self, r: &BigUint, epsilon: i8) -> BigUint {
        match epsilon {
            1 => difference(r, &BigUint::one(), &self.current.b),
            _ => (r + 1u32) % &self.current.b,
        }
    }

    /// The u that x^t would have in place of x. It is 1 where r = ε.
    pub fn unit_of_power(&self, t: &BigUint) -> Result<BigUint> {
        let (kind, r) = (self.kind(), pow_mod(&self.current.r, t, &self.current.b)?);
        Ok((self.offset(&r, kind.epsilon) / self.p.pow(kind.rho)).max(BigUint::one()))
    }

    /// Takes these words in x and y as generators, and then the power of the new y that makes s a
    /// power of p.
    fn change(&mut self, [x, y]: [Pair; 2]) -> Result<()> {
        poll()?;
        let mut next = self.current.on(&x, &y)?;
        let sigma = valuation(&next.s, &self.p, valuation(&next.b, &self.p, u32::MAX));
        let unit = (&next.s / self.p.pow(sigma)).max(BigUint::one());
        next.s /= &unit;
        let y = self.current.power(&y, &unit)?;
        let [old_x, old_y] = &self.generators;
        let spell = |word| self.given.value(word, old_x, old_y);
        self.generators = [spell(&x)?, spell(&y)?];
        self.current = next;
        Ok(())
    }

    /// The words for x and for x^(p^height · i) y^j.
    fn with_y(&self, height: u32, i: BigUint, j: BigUint) -> [Pair; 2] {
        let y = self.current.pair(self.p.pow(height) * i, j);
        [self.current.pair(BigUint::one(), BigUint::ZERO), y]
    }

    /// Words for generators that come closer to the type, unless that is reached.
    fn step_to_type(&self) -> Result<Option<[Pair; 2]>> {
        let (kind, e, one) = (self.kind(), self.e(), BigUint::one);
        let Type { nu, sigma, rho, .. } = kind;
        let is_positive = kind.epsilon == 1;
        if (is_positive && sigma > nu) || (!is_positive && sigma == nu + rho) {
            let x = self.current.pair(one(), one());
            return Ok(Some([x, Pair::new(0u32, 1u32)]));
        }
        if is_positive && rho > sigma && sigma + e <= nu {
            // The p^σ-th power of the new y is y^(p^ρ).
            let Presentation { b, s, .. } = &self.current;
            let sum = (self.current).sum(&self.p.pow(nu - sigma), &self.p.pow(sigma))?;
            let j = divide(&difference(&self.p.pow(rho), s, b), &sum, b);
            return Ok(Some(self.with_y(nu - sigma, one(), j)));
        }
        if !is_positive && rho > sigma && kind.can_flip(e) {
            return Ok(Some(self.with_y(nu - 1, one(), one())));
        }
        Ok(None)
    }

    /// The generators, with y replaced by the power for which x^(a · cofactor) = y^s. Here s is
    /// p^σ times a number prime to p, as the cofactor is.
    pub fn generators_for(&self, cofactor: &BigUint, s: &BigUint) -> Result<[Pair; 2]> {
        let (b, [x, y]) = (&self.current.b, &self.generators);
        let unit = s / self.p.pow(self.beta + self.kind().sigma) % b;
        let k = cofactor * inverse(&unit, b) % b;
        Ok([x.clone(), self.given.power(y, &k)?])
    }

    /// Replaces x by its t-th power, for a t prime to p.
    pub fn raise_x(&mut self, t: &BigUint) -> Result<()> {
        for multiplier in &mut self.multipliers {
            multiplier.t = pow_mod(&multiplier.t, t, &multiplier.modulus)?;
        }
        let x = self.current.pair(t.clone(), BigUint::ZERO);
        self.change([x, Pair::new(0u32, 1u32)])
    }

    /// Changes the generators, but not the action or the type, until u is the `goal`. That is
    /// possible, and true is returned, exactly if the two agree modulo p^d.
    ///
    /// Each step multiplies u by the wanted factor, up to an error that a higher power of p
    /// divides. So it puts at least one more digit right.
    pub fn reach(&mut self, goal: &BigUint) -> Result<bool> {
        let (kind, e, one) = (self.kind(), self.e(), BigUint::one);
        let modulus = self.p.pow(kind.mu - kind.rho);
        loop {
            let excess = self.unit_of_power(&one())? * inverse(goal, &modulus) % &modulus;
            let error = difference(&excess, &one(), &modulus);
            let agreed = valuation(&error, &self.p, kind.mu - kind.rho);
            if agreed == kind.mu - kind.rho {
                return Ok(true);
            } else if agreed < kind.precision(e) {
                return Ok(false);
            } else if agreed >= e {
                self.raise_x(&inverse(&excess, &modulus))?;
            } else if kind.epsilon == -1 {
                // Only the highest digit is wrong.
                self.change(self.with_y(kind.nu - 1, one(), one()))?;
            } else {
                // This power of x acts trivially, and divides u by about 1 + i p^d.
                let height = e.max(kind.nu.saturating_sub(kind.rho));
                let i = error / self.p.pow(kind.precision(e));
                self.change(self.with_y(height, i, one()))?;
            }
            assert_eq!(self.kind(), kind);
        }
    }
}
