//! The requests that the GAP code makes.
//!
//! An *order* is a number, or a list of numbers with that product. A *shape* is
//! `[order, a, b, r]` for the group ⟨x, y | x^a, y^b, y^x = y^r⟩. Indices start at 1.

use super::cache::Cache;
use super::invariants::{abelian_invariants, character_degrees, class_number};
use super::isomorphism::matching_power;
use super::presentation::{canonical_layout, conjugates};
use super::selection::{next_run, Criterion};
use super::sieve::{count_range, count_word};
use super::wire::{malformed, Value};
use crate::action::{Action, Parameters};
use crate::cluster::{Place, Triple};
use crate::divisors::Block;
use crate::error::Result;
use crate::ffi::module::address_space;
use crate::logarithm::check_limit;
use crate::numbering::{canonical_units, rank, unrank, with_units};
use crate::order::Order;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::collections::BTreeMap;
use std::rc::Rc;

pub fn answer(cache: &mut Cache, name: &[u8], arguments: &[Value]) -> Result<Value> {
    Ok(match (name, arguments) {
        (b"count", [n]) => match n.word() {
            Ok(word) if word > 0 => BigUint::from(count_word(word)?).into(),
            _ => order(cache, n)?.count()?.into(),
        },
        (b"count range", [first, last]) => {
            first.positive()?;
            count_range(first.word()?, last.word()?)?.into()
        }
        (b"factors", [n]) => {
            let order = order(cache, n)?;
            blocks(&order, 0..order.primes.len())
        }
        (b"learn", primes) => {
            for prime in primes {
                cache.learn(prime.number()?);
            }
            0.into()
        }

        // From an ID.
        (b"parameters", [n, i]) => {
            let order = order(cache, n)?;
            parameters(&order, &unrank(&order, &index(i)?, &cache.hints)?)?
        }
        (b"presentation", [n, i]) => {
            let order = order(cache, n)?;
            let action = unrank(&order, &index(i)?, &cache.hints)?;
            presentation(&order, &action, &canonical_layout(&order, &action))?
        }
        (b"cluster", [n, i]) => {
            let order = order(cache, n)?;
            triples(&order, &Place::of_index(&order, &index(i)?)?.cluster)
        }
        // The acting divisor, the order of the acting group, and the last index with both.
        (b"block", [n, i]) => {
            let block = Block::of_index(&*order(cache, n)?, &index(i)?)?;
            let acting = block.with_index(&index(i)?);
            [
                block.divisor.clone(),
                acting.order,
                acting.start + acting.size,
            ]
            .into()
        }

        // The first and last index of the next run of matching groups, or nothing.
        (b"next run", [n, criteria, from]) => {
            let run = next_run(
                &*order(cache, n)?,
                &self::criteria(criteria)?,
                &index(from)?,
            )?;
            run.into_iter()
                .flat_map(|run| [run.start + 1u32, run.end])
                .collect()
        }
        (b"count matching", [n, criteria]) => {
            let (order, criteria) = (order(cache, n)?, self::criteria(criteria)?);
            let (mut total, mut from) = (BigUint::zero(), BigUint::zero());
            while let Some(run) = next_run(&order, &criteria, &from)? {
                total += &run.end - run.start;
                from = run.end;
            }
            total.into()
        }

        (b"shape of relations", [orders, conjugates]) => read_relations(cache, orders, conjugates)?,
        (b"rank", [_, _, _, _]) => {
            let (order, action) = shape(cache, arguments)?;
            (rank(&order, &action, &cache.hints)? + 1u32).into()
        }
        (b"canonical parameters", [_, _, _, _]) => {
            let (order, action) = shape(cache, arguments)?;
            let units = canonical_units(&order, &action, &cache.hints)?;
            parameters(
                &order,
                &with_units(&order, action.cluster, units, &cache.hints)?,
            )?
        }
        (b"cluster", [_, _, _, _]) => {
            let (order, action) = shape(cache, arguments)?;
            triples(&order, &action.cluster)
        }
        (b"abelian invariants", [_, _, _, _]) => {
            let (order, action) = shape(cache, arguments)?;
            abelian_invariants(&order, &action.cluster)
                .into_iter()
                .collect()
        }
        (b"class number", [_, _, _, _]) => {
            let (order, action) = shape(cache, arguments)?;
            class_number(&order, &action.cluster)?.into()
        }
        (b"character degrees", [_, _, _, _]) => {
            let (order, action) = shape(cache, arguments)?;
            character_degrees(&order, &action.cluster)?
                .into_iter()
                .collect()
        }
        // The presentation with the primes in a given order, or else in the canonical one.
        (b"presentation", [_, _, _, _, primes]) => {
            let (order, action) = shape(cache, &arguments[..4])?;
            let primes = primes.numbers()?;
            let mut layout = canonical_layout(&order, &action);
            layout.sort_by_key(|&p| primes.iter().position(|prime| prime == &order.primes[p].p));
            presentation(&order, &action, &layout)?
        }
        // The power of x in the first shape that acts as x does in the second, or nothing.
        (b"matching power", [from, to]) => {
            let (order, from) = shape(cache, from.items())?;
            let (same_order, to) = shape(cache, to.items())?;
            if order.n != same_order.n {
                return Err(malformed());
            }
            matching_power(&order, &from, &to)?.into_iter().collect()
        }

        (b"check logarithm", [p]) => BigUint::from(check_limit(p.number()?)?).into(),
        (b"address space", []) => BigUint::from(address_space()).into(),
        _ => return Err(malformed()),
    })
}

fn index(i: &Value) -> Result<BigUint> {
    Ok(i.positive()? - 1u32)
}

fn order(cache: &mut Cache, parts: &Value) -> Result<Rc<Order>> {
    let parts: Result<Vec<_>> = parts.items().iter().map(Value::positive).collect();
    cache.order(&parts?)
}

fn shape(cache: &mut Cache, shape: &[Value]) -> Result<(Rc<Order>, Action)> {
    let [parts, a, b, r] = shape else {
        return Err(malformed());
    };
    let parameters = Parameters {
        a: a.positive()?.clone(),
        b: b.positive()?.clone(),
        r: r.number()?.clone(),
    };
    crate::order::check_bits(parameters.a.bits().max(parameters.b.bits()))?;
    parameters.check()?;
    let order = order(cache, parts)?;
    if &parameters.a * &parameters.b != order.n {
        return Err(malformed());
    }
    let action = Action::of_parameters(&order, &parameters)?;
    Ok((order, action))
}

/// The `[a, b, r]` of a C-group from the relative orders of a pc sequence, and from
/// `[j, i, u]` for each exponent u other than 1 of g_j in g_j^g_i.
///
/// The pc series is normal, since every subnormal subgroup of a C-group is. So the first
/// generator for p acts on the first factor for q, as the generator of a Sylow p-subgroup times
/// an element of order prime to p.
fn read_relations(cache: &mut Cache, orders: &Value, conjugates: &Value) -> Result<Value> {
    let order = order(cache, orders)?;
    let orders = orders.numbers()?;
    let first_for =
        |p: &BigUint| 1 + orders.iter().take_while(|o| !o.is_multiple_of(p)).count() as u64;
    let first: Vec<_> = order
        .primes
        .iter()
        .map(|prime| first_for(&prime.p))
        .collect();
    let mut units = BTreeMap::new();
    for conjugate in conjugates.items() {
        let [j, i, unit] = conjugate.tuple()?;
        units.insert((j.word()?, i.word()?), unit.number()?);
    }
    parameters(
        &order,
        &Action::read(&order, |p, q| units.get(&(first[q], first[p])).copied())?,
    )
}

/// Each criterion is `[kind, values]`, with the kinds that `gap/query.gi` lists.
fn criteria(list: &Value) -> Result<Vec<Criterion>> {
    let read = |criterion: &Value| {
        let [kind, values] = criterion.tuple()?;
        let lists = || {
            values
                .items()
                .iter()
                .map(Value::numbers)
                .collect::<Result<Vec<_>>>()
        };
        Ok(match kind.word()? {
            1 => Criterion::Abelian(values.number()?.is_one()),
            2 => Criterion::AbelianInvariants(lists()?),
            3 => {
                let progressions = lists()?
                    .into_iter()
                    .map(|v| v.try_into().map_err(|_| malformed()));
                Criterion::Classes(progressions.collect::<Result<_>>()?)
            }
            4 => Criterion::Degrees(lists()?),
            5 => Criterion::Cluster(lists()?),
            _ => return Err(malformed()),
        })
    };
    list.items().iter().map(read).collect()
}

fn parameters(order: &Order, action: &Action) -> Result<Value> {
    let Parameters { a, b, r } = action.parameters(order)?;
    Ok([a, b, r].into())
}

fn triples(order: &Order, cluster: &[Triple]) -> Value {
    let prime = |p: usize| order.primes[p].p.clone();
    cluster
        .iter()
        .map(|t| [prime(t.p), prime(t.q), t.f.into()])
        .collect()
}

/// `[p, exponent]` for each of the primes.
fn blocks(order: &Order, primes: impl Iterator<Item = usize>) -> Value {
    primes
        .map(|p| &order.primes[p])
        .map(|prime| [prime.p.clone(), prime.exponent.into()])
        .collect()
}

/// `[blocks, conjugates, [a, b, r]]`, where a conjugate is `[j, i, word]` for g_j^g_i = word,
/// and a word is in GAP's external representation.
fn presentation(order: &Order, action: &Action, layout: &[usize]) -> Result<Value> {
    let relations = conjugates(order, action, layout)?
        .into_iter()
        .map(|relation| {
            let word = relation
                .word
                .into_iter()
                .flat_map(|(g, e)| [Value::from(g + 1), e.into()]);
            [
                Value::from(relation.target + 1),
                (relation.actor + 1).into(),
                word.collect(),
            ]
        });
    let blocks = blocks(order, layout.iter().copied());
    Ok([blocks, relations.collect(), parameters(order, action)?].into())
}
