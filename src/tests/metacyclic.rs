//! The metacyclic groups: published lists and counts, and changes of generators.

use super::reference::rows;
use super::*;
use crate::metacyclic::{count, matching_generators, Group, Pair, Presentation};
use num_integer::Integer;
use num_traits::One;
use rand::{rngs::StdRng, Rng, SeedableRng};

fn canonical(order: &Catalogue, index: &BigUint) -> Presentation {
    let group = Group::of_index(order, index, &[]).unwrap();
    let found = group.presentation(order, &[]).unwrap();
    let Presentation { a, b, r, s } = found.clone();
    assert_eq!(Presentation::new(a, b, &r, &s).unwrap(), found);
    found
}

fn index(order: &Catalogue, given: &Presentation) -> BigUint {
    let group = Group::of_presentation(order, given, &[]).unwrap();
    group.index(order, &[]).unwrap()
}

fn below(bound: &BigUint, source: &mut StdRng) -> BigUint {
    let limbs = (0..bound.bits() / 32 + 2).map(|_| source.gen()).collect();
    BigUint::new(limbs) % bound
}

/// Checks that the two have the same index, and that generators are found which show it.
fn assert_isomorphic(order: &Catalogue, from: &Presentation, to: &Presentation) {
    assert_eq!(index(order, from), index(order, to), "{from:?} {to:?}");
    let [[x, y], [u, v]] = matching_generators(order, from, to).unwrap().unwrap();
    assert_eq!(from.on(&x, &y), to.on(&u, &v), "{from:?} {to:?}");
}

#[test]
fn published_counts() {
    let counts = [
        ("10080", 590u64),
        ("720720", 6488),
        ("2251799813685248", 3457),
        ("19383245667680019896796723", 2539),
        ("8574796230", 1_243_776),
        ("219612700067080320000", 13_115_269_516_692),
    ];
    for (n, expected) in counts {
        let order = order(n.parse::<BigUint>().unwrap());
        assert_eq!(count(&order).unwrap(), expected.into());
    }
}

#[test]
fn published_lists() {
    for rows in rows("metacyclic.txt").chunk_by(|x, y| x[0] == y[0]) {
        let order = order(rows[0][0].clone());
        let mut indices = Vec::new();
        for row in rows {
            let [_, a, b, r, s] = row.clone().try_into().unwrap();
            let given = Presentation::new(a, b, &r, &s).unwrap();
            indices.push(index(&order, &given));
            let ours = canonical(&order, indices.last().unwrap());
            let invariants = |g: &Presentation| [g.a.clone(), g.b.clone(), g.s.gcd(&g.b)];
            assert_eq!(invariants(&ours), invariants(&given), "{row:?}");
            assert_isomorphic(&order, &given, &ours);
        }
        indices.sort();
        assert!(indices.into_iter().eq((0..rows.len()).map(BigUint::from)));
        assert_eq!(count(&order).unwrap(), rows.len().into());
    }
}

/// Every presentation of these orders, against the canonical one and against the next group's.
#[test]
fn all_presentations() {
    for n in (1..=130u32).chain([160, 243, 256, 272, 320, 567, 729, 1280, 1539, 4352]) {
        let order = order(n);
        let total = count(&order).unwrap();
        for b in (1..=n).filter(|b| n % b == 0) {
            for r in 0..b {
                let step = b / b.gcd(&(r + b - 1));
                for s in (0..b).step_by(step as usize).take(9) {
                    let given = Presentation::new((n / b).into(), b.into(), &r.into(), &s.into());
                    let Ok(given) = given else { break };
                    let i = index(&order, &given);
                    assert_isomorphic(&order, &given, &canonical(&order, &i));
                    let next = canonical(&order, &((i + 1u32) % &total));
                    let matching = matching_generators(&order, &given, &next).unwrap();
                    assert_eq!(matching.is_some(), total.is_one(), "{given:?}");
                }
            }
        }
    }
}

/// The same group on other generators.
fn scrambled(given: &Presentation, source: &mut StdRng) -> Presentation {
    let Presentation { a, b, r, .. } = given;
    let n = a * b;
    let mut unit = || loop {
        let k = below(&n, source);
        if k.gcd(&n).is_one() {
            return k;
        }
    };
    let (i, l) = (unit(), unit());
    // This can take the place of y if its powers hold the derived subgroup.
    let period = a.gcd(&below(&n, source).pow(3));
    let z = given.pair(a / &period, l.clone());
    let low = given.power(&z, &period).unwrap().j.gcd(b);
    if z.j.gcd(b).is_one() && (r + b - 1u32).is_multiple_of(&low) {
        let x = given.pair(BigUint::one(), BigUint::ZERO);
        return given.on(&x, &z).unwrap();
    }
    let x = given.pair(i, below(b, source));
    given.on(&x, &Pair::new(0u32, l % b)).unwrap()
}

#[test]
fn random_groups_on_random_generators() {
    let mut source = StdRng::seed_from_u64(28);
    let orders: [&[(u64, u32)]; 7] = [
        &[(2, 14), (17, 1), (257, 2)],
        &[(2, 60), (3, 2), (65537, 1), (786_433, 1)],
        &[(3, 12), (109, 1), (163, 1)],
        &[(2, 5), (3, 9), (7, 4), (19, 2), (197, 1)],
        &[(5, 60), (11, 3), (62501, 1)],
        &[(2, 3), (1_000_003, 5), (36_000_109, 1)],
        &[
            (2, 9),
            (3, 5),
            (5, 4),
            (7, 3),
            (11, 2),
            (13, 1),
            (31, 1),
            (37, 1),
        ],
    ];
    for factors in orders {
        let factors = factors.iter().map(|&(p, e)| (p.into(), e)).collect();
        let order = Catalogue::new(Order::new(factors).unwrap());
        let total = count(&order).unwrap();
        for _ in 0..60 {
            let i = below(&total, &mut source);
            let ours = canonical(&order, &i);
            assert_eq!(index(&order, &ours), i);
            let mut given = ours.clone();
            for _ in 0..6 {
                given = scrambled(&given, &mut source);
            }
            assert_isomorphic(&order, &given, &ours);
        }
    }
}
