//! Classifies all triples (a, b, r) by Lemma 2.1 of Dietrich and Low, with none of our theory.

use super::*;
use num_integer::gcd;
use std::collections::{BTreeMap, BTreeSet};

fn check(n: u64) {
    let order = order(n);
    let mut index_of_class = BTreeMap::new();
    for b in (1..=n).filter(|b| n % b == 0 && gcd(*b, n / b) == 1) {
        let a = n / b;
        for r in (0..b).filter(|r| gcd(r + b - 1, b) == 1) {
            if BigUint::from(r).modpow(&a.into(), &b.into()) != (1 % b).into() {
                continue;
            }
            let powers = std::iter::successors(Some(r), |power| Some(power * r % b));
            let conjugates = (1..=a).zip(powers).filter(|(k, _)| gcd(*k, a) == 1);
            let class = (b, conjugates.map(|(_, power)| power).min());
            let index = index_of(
                &order,
                &Parameters {
                    a: a.into(),
                    b: b.into(),
                    r: r.into(),
                },
            );
            let known = index_of_class.entry(class).or_insert_with(|| index.clone());
            assert_eq!(*known, index, "({a}, {b}, {r})");
        }
    }
    let indices: BTreeSet<_> = index_of_class.values().cloned().collect();
    assert_eq!(
        indices,
        (0..index_of_class.len()).map(BigUint::from).collect(),
        "order {n}"
    );
    assert_eq!(order.count().unwrap(), &indices.len().into(), "order {n}");
}

#[test]
fn small_orders() {
    (1..=2000).for_each(check);
}

#[test]
fn orders_with_mixed_exponents() {
    let orders = [
        16 * 3 * 5 * 17,
        8 * 5 * 13 * 17,
        27 * 7 * 19 * 109,
        32 * 5 * 17 * 97,
        36 * 13 * 19 * 37,
    ];
    orders.into_iter().for_each(check);
}
