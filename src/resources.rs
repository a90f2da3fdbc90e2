//! Lets long work be interrupted, and large work be refused before it starts.

use crate::control_group::memory_limit;
use crate::error::{Error, Result};
use std::cell::Cell;

/// The address space of a thread: its stack, and the arena that glibc's malloc gives it.
const STACK: usize = 2 << 20;
const ARENA: usize = 64 << 20;

thread_local! {
    /// Says whether the user has asked to stop. The host installs it.
    pub static INTERRUPTED: Cell<fn() -> bool> = const { Cell::new(|| false) };
}

pub fn poll() -> Result<()> {
    if INTERRUPTED.get()() {
        return Err(Error::Interrupted);
    }
    Ok(())
}

/// Polls now and then in a loop whose steps are short.
pub fn poll_at(step: usize) -> Result<()> {
    if step % 1024 == 1023 {
        poll()?;
    }
    Ok(())
}

/// Address space that is held until the value is dropped, if the system gives it.
fn reserve(bytes: usize) -> Option<Vec<u8>> {
    let mut probe = Vec::new();
    probe.try_reserve_exact(bytes).ok()?;
    Some(std::hint::black_box(probe))
}

/// Checks that `bytes` can be allocated, since a failed allocation would abort the process.
/// A control group would grant them, and end the process once they are used.
pub fn ensure_memory(bytes: usize) -> Result<()> {
    if bytes >= 1 << 20 && (bytes as u64 > memory_limit() || reserve(bytes).is_none()) {
        return Err(Error::OutOfMemory(bytes));
    }
    Ok(())
}

/// How many of the `wanted` further threads there is room for, if each needs `bytes` to work in.
/// They may take half of what is free.
pub fn affordable_threads(wanted: usize, bytes: usize) -> usize {
    if wanted == 0 {
        return 0;
    }
    let most = usize::try_from(memory_limit()).unwrap_or(usize::MAX) / 2 / (STACK + bytes);
    let probes = (0..wanted.min(most)).map_while(|_| reserve(2 * (STACK + ARENA + bytes)));
    probes.collect::<Vec<_>>().len()
}
