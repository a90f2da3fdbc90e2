//! The types of a metacyclic p-group that acts on a cyclic group, after García-Blázquez and del Río.

/// The p-groups with a = p^ν, b = p^μ, s = p^σ and r = ε + u p^ρ for a unit u. The manual
/// sorts types by μ, σ, ε and ρ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Type {
    pub mu: u32,
    pub nu: u32,
    pub sigma: u32,
    pub epsilon: i8,
    pub rho: u32,
}

impl Type {
    pub fn cyclic(nu: u32) -> Self {
        Self {
            mu: 0,
            nu,
            sigma: 0,
            epsilon: 1,
            rho: 0,
        }
    }

    /// Whether a group with an action of order p^e has these numbers as its type.
    fn occurs(self, e: u32) -> bool {
        let Self {
            mu, nu, sigma, rho, ..
        } = self;
        if self.epsilon == 1 {
            return mu - rho <= sigma && sigma <= nu && (rho <= sigma || nu < sigma + e);
        }
        let consistent = mu >= 2 && nu >= 1 && mu - rho <= nu && sigma + 1 >= mu;
        consistent && sigma != nu + rho && (rho <= sigma || !self.can_flip(e))
    }

    /// Whether, where ε = −1, x^(2^(ν − 1)) y can take the place of y.
    pub fn can_flip(self, e: u32) -> bool {
        self.nu >= 2 && self.mu >= 3 && e < self.nu
    }

    /// The d for which u modulo p^d tells the groups of this type apart.
    pub fn precision(self, e: u32) -> u32 {
        let Self {
            mu, nu, sigma, rho, ..
        } = self;
        if self.epsilon == 1 {
            let kept = sigma
                .saturating_sub(rho)
                .max((sigma + e).saturating_sub(nu));
            e.min(mu - rho).min(kept)
        } else if e <= 1 || mu <= rho + 1 {
            0
        } else if e < nu && sigma + 1 == mu && mu < nu + rho {
            e.min(mu - rho - 1)
        } else {
            e.min(mu - rho)
        }
    }

    /// The types of order p^k with an action of order p^e, in ascending order.
    pub fn all(is_even: bool, k: u32, e: u32) -> Vec<Self> {
        let (signs, least_rho): (&[i8], u32) = if is_even { (&[-1, 1], 2) } else { (&[1], 1) };
        let mut types = Vec::new();
        for (mu, nu) in (0..=k - e).map(|mu| (mu, k - mu)) {
            for sigma in 0..=mu {
                for &epsilon in signs {
                    let candidates = (mu.min(least_rho)..=mu).map(|rho| Self {
                        mu,
                        nu,
                        sigma,
                        epsilon,
                        rho,
                    });
                    types.extend(candidates.filter(|candidate| candidate.occurs(e)));
                }
            }
        }
        types
    }
}
