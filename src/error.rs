//! Why the core gave no answer.

use num_bigint::BigUint;
use std::fmt;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Error {
    /// The input describes no group of the class; the text names the condition that fails.
    Invalid(String),
    /// There is no group with that index; there are this many.
    IndexOutOfRange(BigUint),
    /// The same for the metacyclic groups.
    MetacyclicIndexOutOfRange(BigUint),
    /// The input is past a stated limit, which the text names.
    Limit(String),
    /// The caller must factor this number, and try again with its primes as hints.
    NeedsFactors(BigUint),
    /// This many bytes are needed and not to be had.
    OutOfMemory(usize),
    Interrupted,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Invalid(text) | Self::Limit(text) => f.write_str(text),
            Self::IndexOutOfRange(count) => write!(
                f,
                "<i> must be at most {count}, the number of C-groups of order <n>"
            ),
            Self::MetacyclicIndexOutOfRange(count) => write!(
                f,
                "<i> must be at most {count}, the number of metacyclic groups of order <n>"
            ),
            Self::NeedsFactors(m) => write!(f, "the prime factors of {m} are needed"),
            Self::OutOfMemory(bytes) => write!(
                f,
                "this needs {} MB of working memory, which the system refuses",
                bytes >> 20
            ),
            Self::Interrupted => f.write_str("interrupted"),
        }
    }
}
