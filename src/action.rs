//! A C-group as the action of its Sylow generators, and as parameters (a, b, r).

use crate::arith::{idempotent, pow_mod, valuation, Congruence};
use crate::cluster::Triple;
use crate::error::{Error, Result};
use crate::order::Order;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The group ⟨x, y | x^a, y^b, y^x = y^r⟩.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameters {
    pub a: BigUint,
    pub b: BigUint,
    pub r: BigUint,
}

impl Parameters {
    /// Checks that these define a C-group of order ab.
    pub fn check(&self) -> Result<()> {
        let Self { a, b, r } = self;
        let common = a.gcd(b);
        if !common.is_one() {
            return Err(Error::Invalid(format!(
                "<a> and <b> must be coprime, but both are divisible by {common}"
            )));
        }
        let power = pow_mod(r, a, b)?;
        if !power.is_one() && !b.is_one() {
            return Err(Error::Invalid(format!(
                "<r>^<a> must be 1 modulo <b>, but is {power}"
            )));
        }
        Ok(())
    }
}

/// How one generator x_p of each Sylow subgroup acts. The generators need not be canonical.
pub struct Action {
    pub cluster: Vec<Triple>,
    /// For each triple, the t modulo q with y_q^x_p = y_q^t. Its order is p^f.
    pub multipliers: Vec<BigUint>,
}

impl Action {
    /// Reads the action from `unit(p, q)`, a unit modulo q whose p-part is the multiplier;
    /// `None` stands for 1.
    pub fn read<'a>(
        order: &Order,
        unit: impl Fn(usize, usize) -> Option<&'a BigUint>,
    ) -> Result<Self> {
        let (mut cluster, mut multipliers) = (Vec::new(), Vec::new());
        let mut acted_on = vec![false; order.primes.len()];
        let inconsistent = || Error::Invalid("the presentation of <G> is inconsistent".into());
        for (p, prime) in order.primes.iter().enumerate() {
            for target in &prime.targets {
                let (q, modulus) = (target.q, &order.primes[target.q].p);
                let Some(unit) = unit(p, q) else { continue };
                let t = p_part(&(unit % modulus), &prime.p, modulus)?;
                let (mut f, mut power) = (0, t.clone());
                while !power.is_one() {
                    if f == target.cap || acted_on[p] {
                        return Err(inconsistent());
                    }
                    power = pow_mod(&power, &prime.p, modulus)?;
                    f += 1;
                }
                if f > 0 {
                    acted_on[q] = true;
                    cluster.push(Triple { p, q, f });
                    multipliers.push(t);
                }
            }
        }
        Ok(Self {
            cluster,
            multipliers,
        })
    }

    /// The action of checked parameters whose product ab is the order.
    pub fn of_parameters(order: &Order, Parameters { b, r, .. }: &Parameters) -> Result<Self> {
        let in_b: Vec<_> = order
            .primes
            .iter()
            .map(|q| b.is_multiple_of(&q.p))
            .collect();
        Self::read(order, |p, q| (in_b[q] && !in_b[p]).then_some(r))
    }

    /// The action in a C-group with a pc sequence of these relative `orders`, where `unit(j, i)`
    /// is the exponent of g_j in g_j^g_i, or `None` for 1.
    ///
    /// The pc series is normal, since every subnormal subgroup of a C-group is. So the first
    /// generator for p acts on the first factor for q, as the generator of a Sylow p-subgroup times
    /// an element of order prime to p.
    pub fn of_relations<'a>(
        order: &Order,
        orders: &[BigUint],
        unit: impl Fn(usize, usize) -> Option<&'a BigUint>,
    ) -> Result<Self> {
        let first_for = |p| orders.iter().take_while(|o| !o.is_multiple_of(p)).count();
        let first: Vec<_> = order.primes.iter().map(|p| first_for(&p.p)).collect();
        Self::read(order, |p, q| unit(first[q], first[p]))
    }

    /// The parameters for x = ∏ x_p, with b the order of the derived subgroup.
    pub fn parameters(&self, order: &Order) -> Result<Parameters> {
        let mut units = vec![None; order.primes.len()];
        for (triple, t) in self.cluster.iter().zip(&self.multipliers) {
            let unit = units[triple.q].get_or_insert_with(BigUint::one);
            *unit = &*unit * t % &order.primes[triple.q].p;
        }
        let mut r = Congruence::new();
        for (q, unit) in units.iter().enumerate() {
            if let Some(unit) = unit {
                r.impose(&lift(order, q, unit)?, &order.powers[q]);
            }
        }
        Ok(Parameters {
            a: &order.n / &r.modulus,
            b: r.modulus,
            r: r.residue,
        })
    }
}

/// The one unit of order prime to q, modulo the full power of q, that lies above `unit`.
pub fn lift(order: &Order, q: usize, unit: &BigUint) -> Result<BigUint> {
    let power = &order.powers[q];
    pow_mod(unit, &(power / &order.primes[q].p), power)
}

/// The factor of p-power order of a unit modulo the prime q.
fn p_part(unit: &BigUint, p: &BigUint, q: &BigUint) -> Result<BigUint> {
    if unit.is_one() || unit.is_zero() {
        return Ok(unit.clone());
    }
    let units = q - 1u32;
    let power = p.pow(valuation(&units, p, u32::MAX));
    pow_mod(unit, &idempotent(&units, &power), q)
}
