//! The requests about metacyclic groups. All but one start with the order, and parameters are a
//! list `[a, b, r, s]`.

use super::arguments::{index, order};
use super::wire::{malformed, Value};
use crate::cache::Cache;
use crate::error::Result;
use crate::metacyclic::{count, matching_generators, Group, Pair, Presentation};
use crate::order::check_bits;

fn presentation(numbers: &[Value]) -> Result<Presentation> {
    let [a, b, r, s] = numbers else {
        return Err(malformed());
    };
    let (a, b) = (a.positive()?.clone(), b.positive()?.clone());
    check_bits(a.bits().max(b.bits()))?;
    Presentation::new(a, b, r.number()?, s.number()?)
}

/// The name is what follows the word "metacyclic".
pub fn answer(cache: &mut Cache, name: &[u8], arguments: &[Value]) -> Result<Value> {
    if name == b"check" {
        return presentation(arguments).map(|_| 0.into());
    }
    let (n, rest) = arguments.split_first().ok_or_else(malformed)?;
    let order = &*order(cache, n)?;
    let hints = &cache.hints;
    let checked = |numbers: &Value| {
        let given = presentation(numbers.items())?;
        (&given.a * &given.b == order.n)
            .then_some(given)
            .ok_or_else(malformed)
    };
    let group = |numbers| Group::of_presentation(order, &checked(numbers)?, hints);
    let parameters = |group: Group| {
        let Presentation { a, b, r, s } = group.presentation(order, hints)?;
        Ok(Value::from_iter([a, b, r, s]))
    };
    match (name, rest) {
        (b"count", []) => Ok(count(order)?.into()),
        (b"rank", [numbers]) => Ok((group(numbers)?.index(order, hints)? + 1u32).into()),
        (b"unrank", [i]) => parameters(Group::of_index(order, &index(i)?, hints)?),
        (b"canonical", [numbers]) => parameters(group(numbers)?.canonical(order, hints)?),
        // For each of two groups the exponents [i, j] of two generators, or nothing.
        (b"matching", [from, to]) => {
            let found = matching_generators(order, &checked(from)?, &checked(to)?)?;
            let words = |pairs: [Pair; 2]| Value::from_iter(pairs.map(|g| [g.i, g.j]));
            Ok(found.into_iter().flatten().map(words).collect())
        }
        _ => Err(malformed()),
    }
}
