//! The sieve against the general count, and the SmallGroups numbers as a bijection.

use super::*;
use crate::error::Error;
use crate::resources::INTERRUPTED;
use crate::sieve::{count_list, count_progression, count_word, Orders};
use crate::small_groups::Layer;
use num_traits::ToPrimitive;

#[test]
fn the_sieve_agrees_with_single_counts() {
    let primorial = 614_889_782_588_491_410;
    for (first, step, len) in [
        (1, 1, 70_000),
        (8_574_790_000, 1, 7000),
        (30, 210, 40_000),
        (7, 1 << 10, 3000),
        (primorial, 1, 20),
        (5, 1, 0),
    ] {
        let orders: Vec<_> = (0..len as u64).map(|k| first + k * step).collect();
        let expected: Vec<_> = orders.iter().map(|&n| count_word(n).unwrap()).collect();
        for threads in [1, 3] {
            assert_eq!(
                count_progression(Orders { first, step, len }, threads).unwrap(),
                expected
            );
        }
        assert_eq!(count_list(&orders, 2).unwrap(), expected);
    }
}

#[test]
fn a_sweep_can_be_interrupted() {
    INTERRUPTED.set(|| true);
    let orders = Orders {
        first: 1,
        step: 1,
        len: 1 << 22,
    };
    assert_eq!(count_progression(orders, 2), Err(Error::Interrupted));
    INTERRUPTED.set(|| false);
}

#[test]
fn small_group_numbers_permute_ours() {
    for order in (1..4000u32).chain([30030, 3 * 7 * 13 * 19 * 43]).map(order) {
        let Some(layer) = Layer::of(&order) else {
            continue;
        };
        let all: Vec<BigUint> = (0..order.count().unwrap().to_u32().unwrap())
            .map(Into::into)
            .collect();
        let ours = |k: &BigUint| {
            let action = layer.unrank(&order, k, &[]).unwrap();
            assert_eq!(&layer.rank(&order, &action, &[]).unwrap(), k);
            rank(&order, &action, &[]).unwrap()
        };
        let mut found: Vec<_> = all.iter().map(ours).collect();
        found.sort();
        assert_eq!(found, all, "order {}", order.n);
    }
}
