//! Seeded tests on random orders.

use super::*;
use crate::divisors::{Divisors, Plan, Split};
use crate::error::Error;
use crate::resources::INTERRUPTED;
use num_bigint::RandBigInt;
use num_integer::Integer;
use rand::{rngs::StdRng, seq::SliceRandom, Rng, SeedableRng};

pub fn random_order(rng: &mut StdRng) -> Catalogue {
    const PRIMES: [u32; 20] = [
        2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 61, 73, 97, 109, 163, 433,
    ];
    let count = rng.gen_range(1..=14);
    let primes = PRIMES.choose_multiple(rng, count);
    let factors = primes.map(|&p| (p.into(), *[1, 1, 2, 3, 5].choose(rng).unwrap()));
    Catalogue::new(Order::new(factors.collect()).unwrap())
}

/// The index survives unranking, a change of the generator x, and ranking.
fn round_trip(order: &Catalogue, rng: &mut StdRng) {
    let index = rng.gen_biguint_below(order.count().unwrap());
    let mut parameters = parameters_of(order, &index);
    assert_eq!(index_of(order, &parameters), index, "order {}", order.n);
    let mut s = rng.gen_biguint(64);
    while s.gcd(&parameters.a) != 1u32.into() {
        s += 1u32;
    }
    parameters.r = parameters.r.modpow(&s, &parameters.b);
    assert_eq!(index_of(order, &parameters), index, "order {}", order.n);
}

#[test]
fn rank_inverts_unrank() {
    let rng = &mut StdRng::seed_from_u64(1);
    for _ in 0..500 {
        let order = random_order(rng);
        (0..10).for_each(|_| round_trip(&order, rng));
    }
}

#[test]
fn rank_inverts_unrank_with_many_primes() {
    let rng = &mut StdRng::seed_from_u64(2);
    for k in [50, 70, 100] {
        let order = primorial(k);
        round_trip(&order, rng);
        let last = order.count().unwrap() - 1u32;
        assert_eq!(index_of(&order, &parameters_of(&order, &last)), last);
    }
}

#[test]
fn meeting_in_the_middle_agrees_with_the_list() {
    let rng = &mut StdRng::seed_from_u64(3);
    for _ in 0..300 {
        let order = random_order(rng);
        let Ok(Divisors::Listed(list)) = order.divisors() else {
            panic!("a small order has a list")
        };
        assert_eq!(list.total(), order.count().unwrap());
        let split = Split::new(&order, Plan::new(&order, rng.gen_range(0..4))).unwrap();
        for _ in 0..5 {
            let index = rng.gen_biguint_below(list.total());
            let (divisor, start) = split.locate(&order, &index).unwrap();
            assert_eq!((&divisor, &start), list.locate(&index));
            assert_eq!(split.start(&order, &divisor).unwrap(), start);
        }
    }
}

#[test]
fn an_interrupted_order_stays_sound() {
    let (order, index) = (primorial(40), BigUint::from(10u32).pow(30));
    INTERRUPTED.set(|| true);
    assert_eq!(unrank(&order, &index, &[]).err(), Some(Error::Interrupted));
    INTERRUPTED.set(|| false);
    assert_eq!(
        parameters_of(&order, &index),
        parameters_of(&primorial(40), &index)
    );
}

#[test]
fn limits_are_refusals() {
    // Each prime of this chain can act on the next.
    let next = |p: &BigUint| (1u32..).map(|k| p * k + 1u32).find(crate::factor::is_prime);
    let chain = std::iter::successors(Some(2u32.into()), next).take(30);
    let chain = Order::new(chain.map(|p| (p, 1)).collect()).unwrap();
    assert!(matches!(chain.count(), Err(Error::Limit(_))));
    assert!(matches!(primorial(200).divisors(), Err(Error::Limit(_))));
}
