//! Ascending keys, each with a number of groups.

use num_bigint::BigUint;
use num_traits::Zero;

pub struct Table {
    keys: Vec<BigUint>,
    /// The number of groups before each key, and then that of all groups.
    starts: Vec<BigUint>,
}

impl Table {
    pub fn new(rows: impl ExactSizeIterator<Item = (BigUint, BigUint)>) -> Self {
        let mut keys = Vec::with_capacity(rows.len());
        let mut starts = Vec::with_capacity(rows.len() + 1);
        starts.push(BigUint::zero());
        for (key, groups) in rows {
            starts.push(groups + &starts[keys.len()]);
            keys.push(key);
        }
        Self { keys, starts }
    }

    pub fn total(&self) -> &BigUint {
        &self.starts[self.keys.len()]
    }

    pub fn numbers(&self) -> usize {
        2 * self.starts.len()
    }

    /// The number of groups with a smaller key.
    pub fn start(&self, key: &BigUint) -> &BigUint {
        &self.starts[self.keys.partition_point(|k| k < key)]
    }

    /// The key of the group with an index below the total, and the start of that key.
    pub fn locate(&self, index: &BigUint) -> (&BigUint, &BigUint) {
        let row = self.starts.partition_point(|start| start <= index) - 1;
        (&self.keys[row], &self.starts[row])
    }
}
