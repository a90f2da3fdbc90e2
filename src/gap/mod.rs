//! The requests that the GAP package makes. This layer only converts: it holds no mathematics.

mod arguments;
mod metacyclic;
mod replies;
mod requests;
mod wire;

use crate::cache::Cache;
use crate::error::Error;
use crate::resources::ensure_memory;
use std::cell::Cell;
use std::panic::catch_unwind;
use wire::Value;

thread_local! {
    static CACHE: Cell<Option<Box<Cache>>> = const { Cell::new(None) };
}

/// Writes a record with one component to `reply`, which `gap/bridge/core.gi` acts on.
/// A panic stops here, and costs only the cache.
pub fn respond(name: &[u8], request: &[u64], reply: &mut Vec<u64>) {
    let outcome = catch_unwind(|| {
        // A number takes two words of the request, and a value in a list that grows.
        ensure_memory(request.len() * 2 * size_of::<Value>())?;
        let arguments = Value::decode(&mut &request[..]);
        let mut cache = CACHE.take().unwrap_or_else(|| Box::new(Cache::new()));
        let answer = match name.strip_prefix(b"metacyclic ") {
            Some(name) => metacyclic::answer(&mut cache, name, arguments.items()),
            None => requests::answer(&mut cache, name, arguments.items()),
        };
        CACHE.set(Some(cache));
        answer
    });
    let fault = |_| Err(Error::Invalid("internal error in the Rust core".into()));
    let component = match outcome.unwrap_or_else(fault) {
        Ok(answer) => ("answer", answer),
        Err(Error::NeedsFactors(m)) => ("unfactored", m.into()),
        Err(Error::Interrupted) => ("interrupted", 1.into()),
        Err(error) => ("refusal", Value::Bytes(error.to_string().into())),
    };
    Value::Record(vec![component]).encode(reply);
}
