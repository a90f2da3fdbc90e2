//! The requests by name. `arguments.rs` says how an order and a group are given.

use super::arguments::{
    criteria, group, index, order, parameters, pc_group, progression, small_order,
};
use super::replies::{factors, pc_shape, relations, shape, triples};
use super::wire::{malformed, Value};
use crate::cache::Cache;
use crate::cluster::Place;
use crate::error::Result;
use crate::invariants::{abelian_invariants, character_degrees, class_number};
use crate::isomorphism::matching_power;
use crate::logarithm::{check_limit, logarithm};
use crate::numbering::{canonical_units, rank, with_units};
use crate::selection::{count_matching, next_run};
use crate::sieve::{count_list, count_progression, count_word};
use crate::small_groups::Layer;
use num_bigint::BigUint;
use std::thread::available_parallelism;

pub fn answer(cache: &mut Cache, name: &[u8], arguments: &[Value]) -> Result<Value> {
    Ok(match (name, arguments) {
        (b"count", [n]) => match n.word() {
            Ok(word) if word > 0 => BigUint::from(count_word(word)?).into(),
            _ => order(cache, n)?.count()?.into(),
        },
        (b"counts", [orders, threads]) => {
            let orders: Result<Vec<_>> = orders.items().iter().map(small_order).collect();
            Value::Words(count_list(&orders?, threads.word()? as usize)?)
        }
        (b"counts", [first, step, last, threads]) => {
            let orders = progression(first, step, last)?;
            Value::Words(count_progression(orders, threads.word()? as usize)?)
        }
        (b"cores", []) => available_parallelism().map_or(1, usize::from).into(),

        (b"factors", [n]) => factors(&*order(cache, n)?),
        (b"learn", primes) => {
            for prime in primes {
                cache.learn(prime.number()?);
            }
            0.into()
        }
        (b"check parameters", [a, b, r]) => parameters(a, b, r).map(|_| 0.into())?,
        (b"check logarithm", [p]) => BigUint::from(check_limit(p.number()?)?).into(),
        // Modulo the prime q, to a base of order p^f.
        (b"logarithm", [base, target, q, p, f]) => {
            let (base, target, f) = (base.number()?, target.number()?, f.word()? as u32);
            logarithm(base, target, q.positive()?, (p.positive()?, f), f)?.into()
        }

        // These two need no primitive root.
        (b"cluster", [n, i]) => {
            let order = order(cache, n)?;
            triples(&order, &Place::of_index(&order, &index(i)?)?.cluster)
        }
        (b"block", [n, i]) => {
            let block = order(cache, n)?.block_of_index(&index(i)?)?;
            let acting = block.with_index(&index(i)?);
            Value::Record(vec![
                ("divisor", (&block.divisor).into()),
                ("acting", acting.order.into()),
                ("last", (acting.start + acting.size).into()),
            ])
        }

        // The next run of matching groups. It is empty at the end.
        (b"next run", [n, wanted, from]) => {
            let run = next_run(&*order(cache, n)?, &criteria(wanted)?, &index(from)?)?;
            let run = run.unwrap_or_default();
            Value::Record(vec![("before", run.start.into()), ("last", run.end.into())])
        }
        (b"count matching", [n, wanted]) => {
            count_matching(&*order(cache, n)?, &criteria(wanted)?)?.into()
        }

        (b"shape of relations", [orders, units]) => {
            let (order, action) = pc_group(cache, orders, units)?;
            shape(&order, &action)?
        }
        (b"id of relations", [orders, units]) => {
            let (order, action) = pc_group(cache, orders, units)?;
            let i = rank(&order, &action, &cache.hints)? + 1u32;
            Value::from_iter([order.n.clone(), i])
        }
        // The power of x in the first group that acts as x does in the second, or nothing.
        (b"matching power", [from, to]) => {
            let ((order, from), (same, to)) =
                (group(cache, from.items())?, group(cache, to.items())?);
            if order.n != same.n {
                return Err(malformed());
            }
            matching_power(&order, &from, &to)?.into_iter().collect()
        }
        // Our index for a SmallGroups ID, or nothing if no rule covers the order.
        (b"from small group", [n, k]) => {
            let (order, k, hints) = (order(cache, n)?, index(k)?, &cache.hints);
            let convert =
                |layer: Layer| Ok(rank(&order, &layer.unrank(&order, &k, hints)?, hints)? + 1u32);
            Layer::of(&order)
                .map(convert)
                .into_iter()
                .collect::<Result<_>>()?
        }
        (_, [subject, options @ ..]) => about_group(cache, name, subject.items(), options)?,
        _ => return Err(malformed()),
    })
}

fn about_group(
    cache: &mut Cache,
    name: &[u8],
    subject: &[Value],
    options: &[Value],
) -> Result<Value> {
    let (order, action) = group(cache, subject)?;
    let (order, hints) = (&*order, &cache.hints);
    Ok(match (name, options) {
        (b"shape", []) => shape(order, &action)?,
        (b"pc shape", [primes]) => pc_shape(order, &action, &primes.numbers()?)?,
        (b"relations", [primes]) => relations(order, &action, &primes.numbers()?)?,
        (b"rank", []) => (rank(order, &action, hints)? + 1u32).into(),
        (b"to small group", []) => {
            let convert = |layer: Layer| Ok(layer.rank(order, &action, hints)? + 1u32);
            Layer::of(order)
                .map(convert)
                .into_iter()
                .collect::<Result<_>>()?
        }
        (b"canonical shape", []) => {
            let units = canonical_units(order, &action, hints)?;
            shape(order, &with_units(order, action.cluster, units, hints)?)?
        }
        (b"cluster", []) => triples(order, &action.cluster),
        (b"abelian invariants", []) => abelian_invariants(order, &action.cluster)
            .into_iter()
            .collect(),
        (b"class number", []) => class_number(order, &action.cluster)?.into(),
        (b"character degrees", []) => character_degrees(order, &action.cluster)?
            .into_iter()
            .collect(),
        _ => return Err(malformed()),
    })
}
