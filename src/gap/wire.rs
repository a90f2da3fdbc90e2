//! Values as they cross between the C glue and the core.
//!
//! A value starts with a word that holds a tag in its low bits and a length above them. Then come
//! the limbs of a number, the items of a list, the padded bytes of a string, the entries of a list
//! of small numbers, or the names and values of a record.

use crate::arith::from_limbs;
use crate::error::{Error, Result};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// The tags, which `src/glue/requests.c` reads too.
#[repr(u64)]
enum Tag {
    Number,
    List,
    Bytes,
    Words,
    Record,
}

const TAG_BITS: u32 = 3;

pub enum Value {
    Number(BigUint),
    List(Vec<Value>),
    Bytes(Vec<u8>),
    /// Numbers below 2^60. Only in replies, as are records.
    Words(Vec<u64>),
    Record(Vec<(&'static str, Value)>),
}

fn header(tag: Tag, len: usize) -> u64 {
    (len as u64) << TAG_BITS | tag as u64
}

fn encode_bytes(bytes: &[u8], words: &mut Vec<u64>) {
    words.push(header(Tag::Bytes, bytes.len()));
    for chunk in bytes.chunks(8) {
        let mut word = [0; 8];
        word[..chunk.len()].copy_from_slice(chunk);
        words.push(u64::from_ne_bytes(word));
    }
}

pub fn malformed() -> Error {
    Error::Invalid("internal error: a malformed request".into())
}

impl Value {
    /// Reads the value that the glue wrote at the start of `words`, and moves past it.
    pub fn decode(words: &mut &[u64]) -> Self {
        let (head, len) = (words[0], (words[0] >> TAG_BITS) as usize);
        *words = &words[1..];
        let body;
        if head == header(Tag::List, len) {
            (0..len).map(|_| Self::decode(words)).collect()
        } else if head == header(Tag::Bytes, len) {
            (body, *words) = words.split_at(len.div_ceil(8));
            Self::Bytes(
                body.iter()
                    .flat_map(|w| w.to_ne_bytes())
                    .take(len)
                    .collect(),
            )
        } else {
            (body, *words) = words.split_at(len);
            Self::Number(from_limbs(body))
        }
    }

    pub fn encode(&self, words: &mut Vec<u64>) {
        match self {
            Self::Number(number) => {
                words.push(header(Tag::Number, number.iter_u64_digits().len()));
                words.extend(number.iter_u64_digits());
            }
            Self::List(items) => {
                words.push(header(Tag::List, items.len()));
                items.iter().for_each(|item| item.encode(words));
            }
            Self::Bytes(bytes) => encode_bytes(bytes, words),
            Self::Words(entries) => {
                words.push(header(Tag::Words, entries.len()));
                words.extend(entries);
            }
            Self::Record(components) => {
                words.push(header(Tag::Record, components.len()));
                for (name, value) in components {
                    encode_bytes(name.as_bytes(), words);
                    value.encode(words);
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
