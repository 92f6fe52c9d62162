//! The static DFA that matches from a given start.

use crate::ByteSet;
use crate::automaton::Cells;
use crate::describe::formats;

/// The fields of a transition, which has the same form in a lazy DFA.
pub mod entry {
    /// The offset of the target's row. With no other bit set, nothing else happens.
    pub const TARGET: u32 = (1 << 22) - 1;
    /// A match ends before the symbol.
    pub const MATCH: u32 = 1 << 22;
    /// No later match is possible.
    pub const DEAD: u32 = 1 << 23;
    /// It has a list of changes to registers.
    pub const TAGS: u32 = 1 << 24;
    /// From this bit up: 0, or one more than the index of the set that the target can pass over.
    pub const RUN_SHIFT: u32 = 25;
}

formats! {
    /// A DFA with a row for each state: an [`entry`] for each class, and one for the end of the haystack.
    pub struct Walk<'a> {
        /// The entries, as little-endian `u32`s.
        pub next: &'a [u8],
        /// The start after each kind of symbol.
        pub starts: [u32; 7],
        /// The sets that states can pass over.
        pub runs: &'a [ByteSet],
    }
}

formats! {
    /// What makes a [`Walk`] a tagged DFA. Register 0 holds the current offset.
    pub struct Tags<'a> {
        /// Two bytes for each entry: two registers that get the offset, or with [`entry::TAGS`] where its
        /// list is in `lists`.
        pub moves: &'a [u8],
        /// For each state and kind ahead, where the list of the register for each slot is.
        pub finals: Cells<'a>,
        /// Little-endian `u16`s. A move's list is a count, and that many targets, each with its source.
        pub lists: &'a [u8],
        /// The number of registers.
        pub registers: usize,
    }
}
