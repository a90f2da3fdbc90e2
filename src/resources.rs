//! Lets long work be interrupted, and large work be refused before it starts.

use crate::error::{Error, Result};
use std::cell::Cell;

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

/// Checks that `bytes` can be allocated, since a failed allocation would abort the process.
pub fn ensure_memory(bytes: usize) -> Result<()> {
    if bytes >= 1 << 20 {
        let mut probe = Vec::<u8>::new();
        probe
            .try_reserve_exact(bytes)
            .map_err(|_| Error::OutOfMemory(bytes))?;
        std::hint::black_box(&probe);
    }
    Ok(())
}
