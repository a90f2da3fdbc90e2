//! Counts and numbers all finite metacyclic groups. The C-groups come first, with their own IDs.
//!
//! The manual's chapter on these groups explains the words used here. Data flows as follows, and
//! back again:
//!
//! parameters (`presentation`) → one part for each prime (`structure`, `sylow`), each of a type
//! (`types`) → the keys of the numbering (`keys`) → an index (`walk`, from the counts of `tables`).

mod keys;
mod presentation;
mod structure;
mod sylow;
mod tables;
mod types;
mod walk;

pub use presentation::{Pair, Presentation};
pub use structure::matching_generators;

use crate::action::{Action, Parameters};
use crate::divisors::Catalogue;
use crate::error::{Error, Result};
use crate::numbering;
use crate::order::Order;
use keys::Key;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use structure::Structure;
use tables::Tables;

/// A group, in the form that its part of the numbering needs.
pub enum Group {
    CGroup(Action),
    /// The key of each prime of the order.
    Other(Vec<Key>),
}

/// Every group of such an order is a C-group, so no limit of this module applies.
fn is_squarefree(order: &Order) -> bool {
    order.primes.iter().all(|prime| prime.exponent == 1)
}

pub fn count(order: &Order) -> Result<BigUint> {
    if is_squarefree(order) {
        return order.count().cloned();
    }
    Ok(Tables::new(order)?.total().all.clone())
}

impl Group {
    /// The group of checked parameters whose product ab is the order.
    pub fn of_presentation(order: &Order, given: &Presentation, hints: &[BigUint]) -> Result<Self> {
        let c_group = |Presentation { a, b, r, .. }| {
            Action::of_parameters(order, &Parameters { a, b, r }).map(Self::CGroup)
        };
        if given.a.gcd(&given.b).is_one() {
            return c_group(given.clone());
        }
        let structure = Structure::new(order, given)?;
        if structure.is_c_group() {
            return c_group(structure.presentation(order)?);
        }
        let key = |(p, sylow)| Key::of_sylow(order, p, sylow, hints);
        let keys = structure.sylows.iter().enumerate().map(key);
        keys.collect::<Result<_>>().map(Self::Other)
    }

    pub fn of_index(order: &Catalogue, index: &BigUint, hints: &[BigUint]) -> Result<Self> {
        let c_groups = match numbering::unrank(order, index, hints) {
            Err(Error::IndexOutOfRange(count)) => count,
            outcome => return outcome.map(Self::CGroup),
        };
        if is_squarefree(order) {
            return Err(Error::MetacyclicIndexOutOfRange(c_groups));
        }
        let tables = Tables::new(order)?;
        if index >= &tables.total().all {
            return Err(Error::MetacyclicIndexOutOfRange(tables.total().all.clone()));
        }
        walk::unrank(&tables, index - c_groups).map(Self::Other)
    }

    pub fn index(&self, order: &Catalogue, hints: &[BigUint]) -> Result<BigUint> {
        match self {
            Self::CGroup(action) => numbering::rank(order, action, hints),
            Self::Other(keys) => {
                let tables = Tables::new(order)?;
                Ok(walk::rank(&tables, keys)? + &tables.total().c_groups)
            }
        }
    }

    /// Parameters of the group. They are canonical if the group came from an index.
    pub fn presentation(&self, order: &Order, hints: &[BigUint]) -> Result<Presentation> {
        match self {
            Self::CGroup(action) => {
                let Parameters { a, b, r } = action.parameters(order)?;
                let s = BigUint::zero();
                Ok(Presentation { a, b, r, s })
            }
            Self::Other(keys) => {
                let sylow = |(p, key): (usize, &Key)| key.sylow(order, p, hints);
                let sylows = keys.iter().enumerate().map(sylow).collect::<Result<_>>()?;
                Structure { sylows }.presentation(order)
            }
        }
    }

    /// The same group, whose `presentation` is the canonical one.
    pub fn canonical(self, order: &Order, hints: &[BigUint]) -> Result<Self> {
        let Self::CGroup(action) = self else {
            return Ok(self);
        };
        let units = numbering::canonical_units(order, &action, hints)?;
        numbering::with_units(order, action.cluster, units, hints).map(Self::CGroup)
    }
}
