//! A map from code points to small numbers.

use super::Cells;
use crate::describe::formats;

formats! {
    /// Three levels of 64-entry blocks; equal blocks are stored once.
    pub struct Trie<'a> {
        /// For each 4,096 code points, a block of `middle`.
        pub top: Cells<'a>,
        /// For each 64 code points, a block of `leaves`.
        pub middle: Cells<'a>,
        /// The values.
        pub leaves: Cells<'a>,
        /// The value of every code point past `top`.
        pub rest: usize,
    }
}

impl Trie<'_> {
    /// The map that gives `value` for every code point.
    #[must_use]
    pub const fn uniform(value: usize) -> Self {
        let none = Cells::U8(&[]);
        Self { top: none, middle: none, leaves: none, rest: value }
    }

    /// The value of `code_point`.
    #[inline(always)]
    #[must_use]
    pub const fn get(&self, code_point: u32) -> usize {
        let index = code_point as usize;
        if index >> 12 >= self.top.len() {
            return self.rest;
        }
        self.leaves.get(self.leaf(index) * 64 + index % 64)
    }

    #[inline(always)]
    const fn leaf(&self, index: usize) -> usize {
        self.middle.get(self.top.get(index >> 12) * 64 + (index >> 6) % 64)
    }

    /// Whether `test` holds for the value of some code point in `first..=last`, a range of whole
    /// blocks.
    pub fn any(&self, first: u32, last: u32, test: impl Fn(usize) -> bool) -> bool {
        let mut previous = None;
        for block in (first as usize..=last as usize).step_by(64) {
            if block >> 12 >= self.top.len() {
                return test(self.rest);
            }
            let leaf = self.leaf(block);
            if previous.replace(leaf) != Some(leaf)
                && (0..64).any(|index| test(self.leaves.get(leaf * 64 + index)))
            {
                return true;
            }
        }
        false
    }
}
