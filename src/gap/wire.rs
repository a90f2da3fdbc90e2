//! Values as they cross between the C glue and the core.
//!
//! A value starts with a word that holds a tag in its two low bits and a length above them.
//! Then come the limbs of a number, the items of a list, or the padded bytes of a text.

use crate::arith::from_limbs;
use crate::error::{Error, Result};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

const NUMBER: u64 = 0;
const LIST: u64 = 1;
const TEXT: u64 = 2;

pub enum Value {
    Number(BigUint),
    List(Vec<Value>),
    Text(String),
}

pub fn malformed() -> Error {
    Error::Invalid("internal error: a malformed request".into())
}

impl Value {
    /// Reads the value that the glue wrote at the start of `words`, and moves past it.
    pub fn decode(words: &mut &[u64]) -> Self {
        let (tag, len) = (words[0] & 3, (words[0] >> 2) as usize);
        *words = &words[1..];
        if tag == LIST {
            return (0..len).map(|_| Self::decode(words)).collect();
        }
        let limbs;
        (limbs, *words) = words.split_at(len);
        Self::Number(from_limbs(limbs))
    }

    pub fn encode(&self, words: &mut Vec<u64>) {
        let header = |tag, len: usize| (len as u64) << 2 | tag;
        match self {
            Self::Number(number) => {
                words.push(header(NUMBER, number.iter_u64_digits().len()));
                words.extend(number.iter_u64_digits());
            }
            Self::List(items) => {
                words.push(header(LIST, items.len()));
                items.iter().for_each(|item| item.encode(words));
            }
            Self::Text(text) => {
                words.push(header(TEXT, text.len()));
                for chunk in text.as_bytes().chunks(8) {
                    let mut bytes = [0; 8];
                    bytes[..chunk.len()].copy_from_slice(chunk);
                    words.push(u64::from_ne_bytes(bytes));
                }
            }
        }
    }

    pub fn number(&self) -> Result<&BigUint> {
        match self {
            Self::Number(number) => Ok(number),
            _ => Err(malformed()),
        }
    }

    pub fn positive(&self) -> Result<&BigUint> {
        Some(self.number()?)
            .filter(|m| !m.is_zero())
            .ok_or_else(malformed)
    }

    pub fn word(&self) -> Result<u64> {
        self.number()?.to_u64().ok_or_else(malformed)
    }

    /// The items of a list. A number stands for the list of itself alone.
    pub fn items(&self) -> &[Value] {
        match self {
            Self::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn tuple<const N: usize>(&self) -> Result<&[Value; N]> {
        self.items().try_into().map_err(|_| malformed())
    }

    pub fn numbers(&self) -> Result<Vec<BigUint>> {
        self.items()
            .iter()
            .map(|item| item.number().cloned())
            .collect()
    }
}

impl From<BigUint> for Value {
    fn from(number: BigUint) -> Self {
        Self::Number(number)
    }
}

impl From<&BigUint> for Value {
    fn from(number: &BigUint) -> Self {
        Self::Number(number.clone())
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Number(number.into())
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}
