//! Counts and numbers the C-groups: the finite groups whose Sylow subgroups are all cyclic.
//!
//! The interface is C (`include/cgroups.h`) or, with the feature `gap`, a GAP kernel module.
//! The manual's chapters on the numbering and on the architecture explain the words used here.
//! Inside the crate, the groups of one order are indexed from 0.

mod action;
mod arith;
mod cluster;
mod count;
mod divisors;
mod error;
mod factor;
#[allow(unsafe_code)]
mod ffi;
#[cfg(feature = "gap")]
mod gap;
mod logarithm;
mod numbering;
mod order;
mod resources;
#[cfg(test)]
mod tests;
