mod brute_force;
mod control_group;
mod elements;
mod header;
mod invariants;
mod metacyclic;
mod properties;
mod reference;
mod sweeps;

use crate::action::{Action, Parameters};
use crate::divisors::Catalogue;
use crate::factor::{factor_into, Factorisation};
use crate::numbering::{rank, unrank};
use crate::order::Order;
use num_bigint::BigUint;

/// Factors the hard way where the core would ask for help.
fn order(n: impl Into<BigUint>) -> Catalogue {
    let (n, mut factors) = (n.into(), Factorisation::new());
    if factor_into(&mut factors, &n, []).is_err() {
        let found = num_prime::nt_funcs::factorize(n);
        factors = found.into_iter().map(|(p, e)| (p, e as u32)).collect();
    }
    Catalogue::new(Order::new(factors).unwrap())
}

fn primorial(k: usize) -> Catalogue {
    order(num_prime::nt_funcs::primorial::<BigUint>(k))
}

fn parameters_of(order: &Catalogue, index: &BigUint) -> Parameters {
    unrank(order, index, &[])
        .unwrap()
        .parameters(order)
        .unwrap()
}

fn index_of(order: &Catalogue, parameters: &Parameters) -> BigUint {
    parameters.check().unwrap();
    // Forget the block, so that the rank is worked out and not remembered.
    order.forget_block();
    rank(
        order,
        &Action::of_parameters(order, parameters).unwrap(),
        &[],
    )
    .unwrap()
}
