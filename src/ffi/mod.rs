//! The C interface, and all the unsafe code.

#[cfg(feature = "gap")]
mod elements;
pub mod library;
#[cfg(feature = "gap")]
mod module;
