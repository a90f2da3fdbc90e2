//! Writes the core's values as GAP records and lists.

use super::wire::Value;
use crate::action::{Action, Parameters};
use crate::cluster::Triple;
use crate::error::Result;
use crate::law::pack;
use crate::order::Order;
use crate::presentation::{check_size, conjugates, layout, Conjugate};
use num_bigint::BigUint;

/// The components of a shape, whose `parts` have the order as their product.
fn components(parts: Value, Parameters { a, b, r }: Parameters) -> Vec<(&'static str, Value)> {
    vec![
        ("parts", parts),
        ("a", a.into()),
        ("b", b.into()),
        ("r", r.into()),
    ]
}

pub fn shape(order: &Order, action: &Action) -> Result<Value> {
    let parts = relative_orders(order, 0..order.primes.len());
    Ok(Value::Record(components(parts, action.parameters(order)?)))
}

fn relative_orders(order: &Order, layout: impl Iterator<Item = usize>) -> Value {
    let primes = layout.map(|p| &order.primes[p]);
    primes
        .flat_map(|prime| (0..prime.exponent).map(|_| &prime.p))
        .collect()
}

/// A shape whose parts are the relative orders of a pc sequence with the `primes` in turn.
/// Where the parameters fit machine words, it has them packed in a string too.
pub fn pc_shape(order: &Order, action: &Action, primes: &[BigUint]) -> Result<Value> {
    check_size(order, action)?;
    let (layout, parameters) = (layout(order, action, primes), action.parameters(order)?);
    let law = pack(order, &parameters, &layout);
    let mut components = components(relative_orders(order, layout.into_iter()), parameters);
    let bytes = |words: Vec<u64>| words.iter().flat_map(|w| w.to_ne_bytes()).collect();
    components.extend(law.map(|words| ("packed", Value::Bytes(bytes(words)))));
    Ok(Value::Record(components))
}

/// The relations g_target^g_actor = word, with words in GAP's external representation.
pub fn relations(order: &Order, action: &Action, primes: &[BigUint]) -> Result<Value> {
    let relation = |Conjugate {
                        target,
                        actor,
                        word,
                    }| {
        let word = word
            .into_iter()
            .flat_map(|(g, e)| [Value::from(g + 1), e.into()]);
        Value::Record(vec![
            ("target", (target + 1).into()),
            ("actor", (actor + 1).into()),
            ("word", word.collect()),
        ])
    };
    let relations = conjugates(order, action, &layout(order, action, primes))?;
    Ok(relations.into_iter().map(relation).collect())
}

pub fn triples(order: &Order, cluster: &[Triple]) -> Value {
    let prime = |p: usize| order.primes[p].p.clone();
    cluster
        .iter()
        .map(|t| [prime(t.p), prime(t.q), t.f.into()])
        .collect()
}

pub fn factors(order: &Order) -> Value {
    let factor = |k: usize| {
        Value::Record(vec![
            ("p", (&order.primes[k].p).into()),
            ("e", (order.primes[k].exponent as usize).into()),
            ("power", (&order.powers[k]).into()),
        ])
    };
    (0..order.primes.len()).map(factor).collect()
}
