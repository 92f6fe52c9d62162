//! One DFA of a search.

use crate::ByteSet;
use crate::automaton::{Cells, Neighbours, Table};
use crate::describe::formats;

formats! {
    /// A DFA whose labels are the kinds ahead before which a match ends.
    pub struct Walk<'a> {
        /// The automaton.
        pub table: Table<'a>,
        /// The kinds of its classes.
        pub neighbours: Neighbours<'a>,
        /// The start after each kind, unless that does not matter.
        pub starts: Option<Cells<'a>>,
        /// Whether some label is neither all kinds nor none.
        pub looks_ahead: bool,
        /// For each state, 0, or one more than the index of the set that it can pass over.
        pub runs: &'a [u8],
        /// Those sets.
        pub run_sets: &'a [ByteSet],
    }
}

formats! {
    /// What makes a [`Walk`] a tagged DFA. Register 0 holds the offset of the last move with a list.
    pub struct Tags<'a> {
        /// For each move, where its list is in `lists`; 0 for none.
        pub moves: Cells<'a>,
        /// For each state and kind ahead, where the list of the register for each slot is.
        pub finals: Cells<'a>,
        /// A move's list is a count, and that many pairs of a target and a source register.
        pub lists: Cells<'a>,
        /// The number of registers.
        pub registers: usize,
    }
}
