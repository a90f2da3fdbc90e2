//! The word arithmetic and the pc presentation, against affine maps and spelled-out words.

use super::properties::random_order;
use super::*;
use crate::law::{pack, Element, Law};
use crate::presentation::{conjugates, layout};
use num_bigint::RandBigInt;
use num_traits::ToPrimitive;
use rand::{rngs::StdRng, Rng, SeedableRng};

/// Calls `check` on random groups whose parameters fit words.
fn with_laws(seed: u64, check: impl Fn(&mut StdRng, &Order, &Action, Law)) {
    let (rng, mut tried) = (&mut StdRng::seed_from_u64(seed), 0);
    while tried < 200 {
        let order = random_order(rng);
        let index = rng.gen_biguint_below(order.count().unwrap());
        let action = unrank(&order, &index, &[]).unwrap();
        let parameters = action.parameters(&order).unwrap();
        if let Some(words) = pack(&order, &parameters, &layout(&order, &action, &[])) {
            check(rng, &order, &action, Law::new(&words));
            tried += 1;
        }
    }
}

fn spelled(law: Law, g: Element) -> Vec<i64> {
    let mut exponents = Vec::new();
    law.exponents(g, |e| exponents.push(e as i64));
    exponents
}

#[test]
fn products_compose_affine_maps() {
    with_laws(4, |rng, order, action, law| {
        let Parameters { a, b, r } = action.parameters(order).unwrap();
        let apply = |g: Element, k: BigUint| (k * r.modpow(&g.i.into(), &b) + g.j) % &b;
        let [g, h] = [(); 2].map(|()| law.element(rng.gen(), rng.gen()));
        let product = law.product(g, h);
        assert_eq!((BigUint::from(g.i) + h.i) % &a, product.i.into());
        for k in [0u32, 1] {
            assert_eq!(apply(product, k.into()), apply(h, apply(g, k.into())));
        }
        assert_eq!(product, law.element(product.i as i64, product.j as i64));
        assert_eq!(law.product(g, law.inverse(g)), law.element(0, 0));
        assert_eq!(law.product(h, law.conjugate(g, h)), product);
        assert_eq!(
            law.product(law.product(h, g), law.commutator(g, h)),
            product
        );
        let k = rng.gen_range(0..100);
        let power = (0..k).fold(law.element(0, 0), |power, _| law.product(power, g));
        assert_eq!(
            [law.power(g, k), law.power(g, -k)],
            [power, law.inverse(power)]
        );
    });
}

#[test]
fn words_obey_the_presentation() {
    with_laws(5, |rng, order, action, law| {
        let generator = |k: usize| law.by_exponents((0..=k).map(|l| i64::from(l == k)));
        let word = |syllables: Vec<(usize, i64)>| {
            let powers = syllables
                .into_iter()
                .map(|(k, e)| law.power(generator(k), e));
            powers.fold(law.element(0, 0), |g, h| law.product(g, h))
        };
        for relation in conjugates(order, action, &layout(order, action, &[])).unwrap() {
            let syllables = relation.word.iter().map(|(k, e)| (*k, e.to_i64().unwrap()));
            let conjugate = law.conjugate(generator(relation.target), generator(relation.actor));
            assert_eq!(conjugate, word(syllables.collect()));
        }
        let [g, h] = [(); 2].map(|()| law.element(rng.gen_range(0..9), rng.gen_range(0..9)));
        assert_eq!(word(spelled(law, g).into_iter().enumerate().collect()), g);
        let letters = |g| {
            let syllables = spelled(law, g).into_iter().enumerate();
            let letters: Vec<_> = syllables.flat_map(|(k, e)| vec![k; e as usize]).collect();
            (letters.len(), letters)
        };
        assert_eq!(law.less(g, h), letters(g) < letters(h));
        let keys = [g, h].map(|g| law.sort_key(g));
        assert!(keys == [0, 0] || (keys[0] < keys[1]) == law.less(g, h));
    });
}
