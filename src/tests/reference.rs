//! Published counts and IDs.

use super::*;

pub fn rows(name: &str) -> Vec<Vec<BigUint>> {
    let path = format!("{}/tst/data/{name}", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<_> = lines
        .map(|l| l.split(' ').map(|x| x.parse().unwrap()).collect())
        .collect();
    assert!(!rows.is_empty());
    rows
}

#[test]
fn counts() {
    for row in rows("counts.txt") {
        assert_eq!(order(row[0].clone()).count().unwrap(), &row[1]);
    }
    for row in rows("primorial-counts.txt") {
        let k = usize::try_from(&row[0]).unwrap();
        assert_eq!(primorial(k).count().unwrap(), &row[1]);
    }
}

#[test]
fn totals() {
    let (mut all, mut squarefree) = (BigUint::ZERO, BigUint::ZERO);
    for n in 1..=250_000u32 {
        let order = order(n);
        all += order.count().unwrap();
        if order.primes.iter().all(|prime| prime.exponent == 1) {
            squarefree += order.count().unwrap();
        }
        if n == 100_000 {
            assert_eq!(
                (&all, &squarefree),
                (&576_093u32.into(), &208_014u32.into())
            );
        }
    }
    assert_eq!(squarefree, 566_801u32.into());
}

#[test]
fn ids_in_both_directions() {
    for rows in rows("ids.txt").chunk_by(|x, y| x[0] == y[0]) {
        let order = order(rows[0][0].clone());
        for row in rows {
            let [_, i, a, b, r] = row.clone().try_into().unwrap();
            let (index, parameters) = (i - 1u32, Parameters { a, b, r });
            assert_eq!(parameters_of(&order, &index), parameters, "{row:?}");
            assert_eq!(index_of(&order, &parameters), index, "{row:?}");
        }
    }
}

#[test]
fn primitive_root_is_least_modulo_the_full_power() {
    let root = |n: u64| order(n).primitive_root(0, &[]).unwrap().clone();
    assert_eq!(root(40487), 5u32.into());
    assert_eq!(root(40487 * 40487), 10u32.into());
}
