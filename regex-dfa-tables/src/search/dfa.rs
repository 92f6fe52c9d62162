//! The DFAs that are built ahead.

use super::Columns;
use crate::ByteSet;
use crate::automaton::Cells;
use crate::describe::{by_reference, formats};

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
    /// A row for each state, with an [`entry`] for each of the [`Columns`].
    pub struct Transitions<'a> {
        /// The entries, as little-endian `u32`s.
        pub next: &'a [u8],
        /// The row to start in, beside each kind of symbol.
        pub starts: [u32; 7],
    }
}

formats! {
    /// The minimal DFA for a match from a given start.
    pub struct AnchoredDfa<'a> {
        /// What it reads.
        pub columns: Columns<'a>,
        /// Its states.
        pub transitions: Transitions<'a>,
        /// The sets that states can pass over.
        pub runs: &'a [ByteSet],
    }
}

formats! {
    /// All that it takes to find a match anywhere, in linear time and with no working memory.
    pub struct Dfas<'a> {
        /// From one start. The others have its columns.
        pub anchored: AnchoredDfa<'a>,
        /// From every start at once, to the end of the first match.
        pub unanchored: Transitions<'a>,
        /// In its rows before this one, no match is under way.
        pub first_busy_row: u32,
        /// From the end of a match to its start.
        pub reverse: Transitions<'a>,
    }
}

formats! {
    /// A DFA that also finds groups. Register 0 holds the current offset.
    pub struct TaggedDfa<'a> {
        /// Its states.
        pub dfa: AnchoredDfa<'a>,
        /// Two bytes for each entry: two registers that get the offset, or with [`entry::TAGS`] where its
        /// list is in `lists`.
        pub moves: &'a [u8],
        /// For each state and kind ahead, where the list of the register for each slot is.
        pub finals: Cells<'a>,
        /// Little-endian `u16`s. A move's list is a count, and that many targets, each with its source.
        pub lists: &'a [u8],
        /// The number of registers.
        pub registers: usize,
        /// The number of groups that it finds, without group 0.
        pub groups: usize,
        /// Whether it reads on past a match, for a look-ahead. The match is then one more group.
        pub reads_on: bool,
    }
}

by_reference!(AnchoredDfa, Dfas, TaggedDfa);
