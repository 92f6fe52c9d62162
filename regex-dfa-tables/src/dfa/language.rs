//! A pattern's language, for everything but the tuned path.

use super::Counter;
use crate::automaton::{Cells, PositionTable, Table};
use crate::describe::formats;

/// How many non-ASCII ranges an error message spells out. A table holds one more of each class,
/// which shows that the list is cut.
pub const LISTED_RANGES: usize = 4;

formats! {
    /// An automaton, with what is needed to describe its classes.
    pub struct Language<'a> {
        /// The automaton.
        pub recognizer: Recognizer<'a>,
        /// For a table, a bound on the length that it leaves out.
        pub counter: Option<&'a Counter<'a>>,
        /// The first few non-ASCII ranges of each class, in order.
        pub ranges: &'a [ClassRange],
    }
}

formats! {
    /// The two kinds of automaton.
    pub enum Recognizer<'a> {
        /// The minimal DFA.
        Table(Table<'a>),
        /// The fallback.
        Positions(PositionSets<'a>),
    }
}

formats! {
    /// Non-ASCII characters of one class, from `first` to `last`.
    pub struct ClassRange {
        /// The class.
        pub class: u32,
        /// The first character.
        pub first: char,
        /// The last character.
        pub last: char,
    }
}

formats! {
    /// A position automaton laid out for sets. Most positions are followed by the next one, and all
    /// those edges together are one shift.
    pub struct PositionSets<'a> {
        /// The automaton, without the edges of `shifts`.
        pub table: PositionTable<'a>,
        /// The positions that the next one always follows.
        pub shifts: &'a [u8],
        /// The positions that have edges in `table`.
        pub others: &'a [u8],
        /// For each position, the first later one whose edges differ.
        pub same_until: Cells<'a>,
    }
}

formats! {
    /// Which inputs a matching function is right for.
    #[derive(PartialEq, Eq)]
    pub enum Trust {
        /// Any bytes.
        AnyBytes,
        /// Valid UTF-8 only; the pattern matches nothing else.
        ValidUtf8,
    }
}

impl Trust {
    /// Whether `input` is among them.
    #[inline(always)]
    pub fn covers(self, input: &[u8]) -> bool {
        self == Self::AnyBytes || crate::utf8::is_valid(input)
    }
}
