//! Counts and numbers the C-groups: the finite groups whose Sylow subgroups are all cyclic.
//! The module `metacyclic` does the same for all finite metacyclic groups.
//!
//! The interface is C (`include/cgroups.h`) or, with the feature `gap`, a GAP kernel module.
//! The manual's chapters on the numbering and on the architecture explain the words used here.
//! Inside the crate, the groups of one order are indexed from 0.
//!
//! A module uses only those of its own paragraph and of earlier ones, and never in a circle.

// Numbers.
mod arith;
mod control_group;
mod error;
mod factor;
mod logarithm;
mod resources;

// Counting.
mod count;
mod order;
mod sieve;

// The numbering.
mod action;
mod cluster;
mod divisors;
mod numbering;

// One group.
mod invariants;
mod isomorphism;
pub mod law;
mod presentation;

// All groups of an order.
mod cache;
mod selection;
mod small_groups;

// The wider class of metacyclic groups.
mod metacyclic;

// The boundary, which only converts.
#[allow(unsafe_code)]
mod ffi;
pub mod gap;

#[cfg(test)]
mod tests;
