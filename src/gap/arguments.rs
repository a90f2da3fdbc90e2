//! Reads the arguments of a request.

use super::wire::{malformed, Value};
use crate::action::{Action, Parameters};
use crate::cache::Cache;
use crate::divisors::Catalogue;
use crate::error::Result;
use crate::numbering::unrank;
use crate::order::check_bits;
use crate::selection::{Criterion, Progression};
use crate::sieve::Orders;
use num_bigint::BigUint;
use num_traits::One;
use std::rc::Rc;

pub type Group = (Rc<Catalogue>, Action);

/// Indices start at 1 in GAP.
pub fn index(i: &Value) -> Result<BigUint> {
    Ok(i.positive()? - 1u32)
}

/// An order is a number, or a list of numbers with that product.
pub fn order(cache: &mut Cache, parts: &Value) -> Result<Rc<Catalogue>> {
    let parts: Result<Vec<_>> = parts.items().iter().map(Value::positive).collect();
    cache.order(&parts?)
}

pub fn parameters(a: &Value, b: &Value, r: &Value) -> Result<Parameters> {
    let parameters = Parameters {
        a: a.positive()?.clone(),
        b: b.positive()?.clone(),
        r: r.number()?.clone(),
    };
    check_bits(parameters.a.bits().max(parameters.b.bits()))?;
    parameters.check()?;
    Ok(parameters)
}

/// A group is an ID `[order, i]`, or `[order, a, b, r]`.
pub fn group(cache: &mut Cache, group: &[Value]) -> Result<Group> {
    match group {
        [n, i] => {
            let order = order(cache, n)?;
            let action = unrank(&order, &index(i)?, &cache.hints)?;
            Ok((order, action))
        }
        [n, a, b, r] => {
            let (parameters, order) = (parameters(a, b, r)?, order(cache, n)?);
            if &parameters.a * &parameters.b != order.n {
                return Err(malformed());
            }
            let action = Action::of_parameters(&order, &parameters)?;
            Ok((order, action))
        }
        _ => Err(malformed()),
    }
}

/// A group from the relative orders of a pc sequence, and from `[j, i, u]` for each exponent u
/// other than 1 of g_j in g_j^g_i, sorted.
pub fn pc_group(cache: &mut Cache, orders: &Value, units: &Value) -> Result<Group> {
    let read = |unit| {
        let [j, i, u] = Value::tuple(unit)?;
        Ok(((j.word()? as usize, i.word()? as usize), u.number()?))
    };
    let units: Vec<_> = units.items().iter().map(read).collect::<Result<_>>()?;
    let unit = |j, i| {
        units
            .binary_search_by_key(&(j + 1, i + 1), |u| u.0)
            .ok()
            .map(|k| units[k].1)
    };
    let order = order(cache, orders)?;
    let action = Action::of_relations(&order, &orders.numbers()?, unit)?;
    Ok((order, action))
}

/// An order that is a small integer in GAP, as its number of groups then is.
pub fn small_order(n: &Value) -> Result<u64> {
    Some(n.word()?)
        .filter(|n| (1..1 << 60).contains(n))
        .ok_or_else(malformed)
}

pub fn progression(first: &Value, step: &Value, last: &Value) -> Result<Orders> {
    let (first, step) = (small_order(first)?, small_order(step)?);
    let span = small_order(last)?
        .checked_sub(first)
        .ok_or_else(malformed)?;
    Ok(Orders {
        first,
        step,
        len: (span / step + 1) as usize,
    })
}

/// Each criterion is the name of a GAP function, with the values that it may have.
pub fn criteria(list: &Value) -> Result<Vec<Criterion>> {
    let read = |criterion: &Value| {
        let [Value::Bytes(name), values] = criterion.tuple()? else {
            return Err(malformed());
        };
        let lists = || {
            values
                .items()
                .iter()
                .map(Value::numbers)
                .collect::<Result<Vec<_>>>()
        };
        let progression = |list: Vec<BigUint>| {
            let [least, step, most] = list.try_into().map_err(|_| malformed())?;
            Ok(Progression { least, step, most })
        };
        let progressions = || lists()?.into_iter().map(progression).collect::<Result<_>>();
        Ok(match &name[..] {
            b"IsAbelian" => Criterion::Abelian(values.number()?.is_one()),
            b"AbelianInvariants" => Criterion::AbelianInvariants(lists()?),
            b"NrConjugacyClasses" => Criterion::Classes(progressions()?),
            b"MinimalFaithfulPermutationDegree" => Criterion::LeastDegree(progressions()?),
            b"CharacterDegrees" => Criterion::Degrees(lists()?),
            b"CGroupCluster" => Criterion::Cluster(lists()?),
            _ => return Err(malformed()),
        })
    };
    list.items().iter().map(read).collect()
}
