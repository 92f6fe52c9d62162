//! The tables in which a lexer's fast path looks tokens up.

use crate::WordSet;
use crate::automaton::Cells;
use crate::describe::formats;

formats! {
    /// Keywords that a more general rule, such as one for names, also matches.
    pub struct Keywords<'a> {
        /// The words.
        pub words: WordSet<'a>,
        /// The action for each slot, and last that of the general rule.
        pub actions: Cells<'a>,
    }
}

formats! {
    /// [`Keywords`] of up to eight bytes, beside a general rule that never matches a zero byte. Such a
    /// word is its own `u64` key, which takes less than half the instructions.
    pub struct ShortKeywords<'a> {
        /// Whether ASCII letters match in either case.
        pub fold_case: bool,
        /// The hash function.
        pub multiplier: u64,
        /// For each hash, the number of a word. Its length is a power of two.
        pub numbers: &'a [u8],
        /// The words, eight bytes each. Number 0 stands for the general rule.
        pub keys: &'a [u8],
        /// The action for each number.
        pub actions: Cells<'a>,
    }
}

formats! {
    /// Up to 64 tokens of up to four bytes, longest first, each a bit. All offsets are looked up at once.
    pub struct Operators<'a> {
        /// For each offset and byte, a `u64` of the tokens that allow it there.
        pub allowed: &'a [u8],
        /// For each offset from 1, the tokens that reach it.
        pub longer: &'a [u64],
        /// Each token's action.
        pub actions: Cells<'a>,
    }
}

impl ShortKeywords<'_> {
    /// The longest word.
    pub const LONGEST: usize = 8;

    /// The slot of `key`.
    #[inline(always)]
    pub fn hash(key: u64, multiplier: u64, slots: usize) -> usize {
        (key.wrapping_mul(multiplier) >> (64 - slots.ilog2())) as usize
    }
}
