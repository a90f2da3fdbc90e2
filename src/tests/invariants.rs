//! Invariants, selections and isomorphisms, against what the parameters give by brute force.

use super::*;
use crate::invariants::{abelian_invariants, character_degrees, class_number, least_degree};
use crate::isomorphism::matching_power;
use crate::selection::{count_matching, next_run, Criterion, Progression};
use num_integer::gcd;
use num_traits::ToPrimitive;
use std::collections::{BTreeMap, BTreeSet};

const ORDERS: [u64; 8] = [1, 12, 60, 156, 189, 300, 780, 1092];

fn groups(order: &Order) -> Vec<(Action, [u64; 3])> {
    let order = super::order(order.n.clone());
    let group = |i: u64| {
        let action = unrank(&order, &i.into(), &[]).unwrap();
        let Parameters { a, b, r } = action.parameters(&order).unwrap();
        (action, [a, b, r].map(|m| m.to_u64().unwrap()))
    };
    (0..order.count().unwrap().to_u64().unwrap())
        .map(group)
        .collect()
}

fn powers([a, b, r]: [u64; 3]) -> Vec<u64> {
    std::iter::successors(Some(1 % b), |s| Some(s * r % b))
        .take(a as usize)
        .collect()
}

/// Burnside: the number of commuting pairs over the order.
fn classes(parameters: [u64; 3]) -> u64 {
    let ([a, b, _], powers) = (parameters, powers(parameters));
    let elements = || powers.iter().flat_map(|&s| (0..b).map(move |j| (s, j)));
    let commuting = |(s, j): (u64, u64)| {
        elements()
            .filter(|(t, k)| (j * t + k) % b == (k * s + j) % b)
            .count()
    };
    elements().map(commuting).sum::<usize>() as u64 / (a * b)
}

#[test]
fn invariants_match_the_group() {
    for order in ORDERS.map(order) {
        for (action, [a, b, r]) in groups(&order) {
            let cluster = &action.cluster;
            assert_eq!(
                class_number(&order, cluster).unwrap(),
                classes([a, b, r]).into()
            );
            assert_eq!(
                abelian_invariants(&order, cluster)
                    .iter()
                    .product::<BigUint>(),
                a.into()
            );
            let mut points = BTreeMap::new();
            for j in 0..b {
                let orbit: BTreeSet<_> = powers([a, b, r]).iter().map(|s| j * s % b).collect();
                *points.entry(orbit.len() as u64).or_insert(0) += 1;
            }
            let degrees = points
                .into_iter()
                .map(|(d, k)| [d, k / d * a / d].map(BigUint::from));
            assert_eq!(
                character_degrees(&order, cluster).unwrap(),
                degrees.collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn selections_match_a_filter() {
    let only = |k: &BigUint| {
        vec![Progression {
            least: k.clone(),
            step: 1u32.into(),
            most: k.clone(),
        }]
    };
    for order in ORDERS.map(order) {
        let values = |(action, parameters): &(Action, _)| {
            let m = BTreeSet::from_iter(powers(*parameters)).len();
            [
                vec![class_number(&order, &action.cluster).unwrap()],
                vec![least_degree(&order, &m.into())],
                abelian_invariants(&order, &action.cluster),
                character_degrees(&order, &action.cluster).unwrap().concat(),
            ]
        };
        let all: Vec<_> = groups(&order).iter().map(values).collect();
        for own in &all {
            let criteria = [
                Criterion::Classes(only(&own[0][0])),
                Criterion::LeastDegree(only(&own[1][0])),
                Criterion::AbelianInvariants(vec![own[2].clone()]),
                Criterion::Degrees(vec![own[3].clone()]),
            ];
            for (k, criterion) in criteria.chunks(1).enumerate() {
                let matches: Vec<_> = (0..all.len()).filter(|&i| all[i][k] == own[k]).collect();
                assert_eq!(
                    count_matching(&order, criterion).unwrap(),
                    matches.len().into()
                );
                let run = next_run(&order, criterion, &0u32.into()).unwrap().unwrap();
                assert_eq!(run.start, matches[0].into());
            }
        }
    }
}

#[test]
fn matching_powers_are_the_isomorphisms() {
    for order in ORDERS.map(order) {
        let all = groups(&order);
        for (i, &(_, [a, b, r])) in all.iter().enumerate() {
            let k = (a / 2..).find(|&k| gcd(k, a) == 1).unwrap();
            let goal = powers([a, b, r])[(k % a) as usize];
            let parameters = Parameters {
                a: a.into(),
                b: b.into(),
                r: goal.into(),
            };
            let to = Action::of_parameters(&order, &parameters).unwrap();
            for (j, (from, _)) in all.iter().enumerate() {
                let s = matching_power(&order, from, &to).unwrap();
                let reached = s.map(|s| powers([a, b, r])[(s % a).to_usize().unwrap()]);
                assert_eq!(reached, (i == j).then_some(goal));
            }
        }
    }
}
