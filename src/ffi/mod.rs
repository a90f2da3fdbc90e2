//! The C interface, and all the unsafe code.

pub mod library;
#[cfg(feature = "gap")]
pub mod module;
