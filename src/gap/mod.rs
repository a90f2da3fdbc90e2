//! The part of the core that only the GAP package uses.

mod cache;
mod invariants;
mod isomorphism;
mod presentation;
mod requests;
mod selection;
mod sieve;
mod wire;

use crate::error::Error;
use cache::Cache;
use std::cell::Cell;
use std::panic::catch_unwind;
use wire::Value;

/// The first item of a reply. `gap/kernel.gi` acts on it.
enum Status {
    Answer,
    Refusal,
    NeedsFactors,
    Interrupted,
}

thread_local! {
    static CACHE: Cell<Option<Box<Cache>>> = const { Cell::new(None) };
}

/// Writes `[status, payload]` to `reply`. A panic stops here, and costs only the cache.
pub fn respond(name: &[u8], request: &[u64], reply: &mut Vec<u64>) {
    let outcome = catch_unwind(|| {
        let arguments = Value::decode(&mut &request[..]);
        let mut cache = CACHE.take().unwrap_or_else(|| Box::new(Cache::new()));
        let answer = requests::answer(&mut cache, name, arguments.items());
        CACHE.set(Some(cache));
        answer
    });
    let fault = |_| Err(Error::Invalid("internal error in the Rust core".into()));
    let (status, payload) = match outcome.unwrap_or_else(fault) {
        Ok(answer) => (Status::Answer, answer),
        Err(Error::NeedsFactors(m)) => (Status::NeedsFactors, m.into()),
        Err(Error::Interrupted) => (Status::Interrupted, 0.into()),
        Err(error) => (Status::Refusal, Value::Text(error.to_string())),
    };
    Value::from([(status as usize).into(), payload]).encode(reply);
}
