//! A map from code points to small numbers.

use super::{Categories, Cells};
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
        /// If present, it decides where the value is 0, and the other values are one too high.
        pub categories: Option<Categories<'a>>,
    }
}

impl Trie<'_> {
    /// The value of `code_point`.
    #[inline(always)]
    #[must_use]
    pub const fn get(&self, code_point: u32) -> usize {
        let own = match self.leaf(code_point) {
            Some(leaf) => self.leaves.get(leaf * 64 + (code_point % 64) as usize),
            None => self.rest,
        };
        match &self.categories {
            Some(categories) if own == 0 => categories.get(code_point),
            Some(_) => own - 1,
            None => own,
        }
    }

    /// [`get`](Self::get) in one copy, for callers that seldom run.
    #[inline(never)]
    pub(super) const fn get_apart(&self, code_point: u32) -> usize {
        self.get(code_point)
    }

    #[inline(always)]
    const fn leaf(&self, code_point: u32) -> Option<usize> {
        // Shifted before it is cast, since `usize` may have 16 bits.
        let top = (code_point >> 12) as usize;
        if top < self.top.len() {
            Some(self.middle.get(self.top.get(top) * 64 + ((code_point >> 6) % 64) as usize))
        } else {
            None
        }
    }

    /// Whether `test` holds for the value of some code point in `first..=last`, a range of whole blocks.
    pub fn any(&self, first: u32, last: u32, test: impl Fn(usize) -> bool) -> bool {
        let mut previous = None;
        (first..=last).step_by(64).any(|block| {
            let shared = self.categories.map(|categories| categories.leaf(block));
            let key = Some((self.leaf(block), shared));
            core::mem::replace(&mut previous, key) != key
                && (block..block + 64).any(|code_point| test(self.get(code_point)))
        })
    }
}
