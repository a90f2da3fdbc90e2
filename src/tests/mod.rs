mod brute_force;
mod header;
mod properties;
mod reference;

use crate::action::{Action, Parameters};
use crate::factor::{factor_into, Factorisation};
use crate::numbering::{rank, unrank};
use crate::order::Order;
use num_bigint::BigUint;

/// Factors the hard way where the core would ask for help.
fn order(n: impl Into<BigUint>) -> Order {
    let (n, mut factors) = (n.into(), Factorisation::new());
    if factor_into(&mut factors, &n, []).is_err() {
        let found = num_prime::nt_funcs::factorize(n);
        factors = found.into_iter().map(|(p, e)| (p, e as u32)).collect();
    }
    Order::new(factors).unwrap()
}

fn primorial(k: usize) -> Order {
    order(num_prime::nt_funcs::primorial::<BigUint>(k))
}

fn parameters_of(order: &Order, index: &BigUint) -> Parameters {
    unrank(order, index, &[])
        .unwrap()
        .parameters(order)
        .unwrap()
}

fn index_of(order: &Order, parameters: &Parameters) -> BigUint {
    parameters.check().unwrap();
    // Forget the block, so that the rank is worked out and not remembered.
    order.recent.take();
    rank(
        order,
        &Action::of_parameters(order, parameters).unwrap(),
        &[],
    )
    .unwrap()
}
