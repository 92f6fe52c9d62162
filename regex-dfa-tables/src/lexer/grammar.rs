//! A lexer's automaton.

use crate::ByteSet;
use crate::automaton::{Cells, Neighbours, Table};
use crate::describe::formats;

/// The most sets whose runs are found ahead of time.
pub const WINDOW_SETS: usize = 3;

formats! {
    /// A lexer's minimal DFA.
    pub struct Grammar<'a> {
        /// The automaton.
        pub table: Table<'a>,
        /// The kinds of its classes.
        pub neighbours: Neighbours<'a>,
        /// The start for each mode and kind behind.
        pub starts: Cells<'a>,
        /// The action for each label and kind ahead; 0 for none.
        pub actions: Cells<'a>,
        /// The sets whose runs the fast path wants found ahead of time.
        pub window: &'a [ByteSet],
        /// What one of those runs takes beside its set.
        pub window_chars: Option<WindowChars<'a>>,
        /// Whether the kind behind matters.
        pub looks_behind: bool,
        /// Whether there is more than one mode.
        pub has_modes: bool,
    }
}

formats! {
    /// The non-ASCII characters that one of a window's runs also takes.
    pub struct WindowChars<'a> {
        /// The index of that run.
        pub set: usize,
        /// A bit for each character of up to two bytes.
        pub narrow: &'a [u8; 256],
        /// For each class, 1 if its characters are taken.
        pub classes: &'a [u8],
    }
}

impl Grammar<'_> {
    /// The class and length of the unit at `at`, unless it may be cut off by the end of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn whole_unit(&self, input: &[u8], at: usize) -> Option<(usize, usize)> {
        (at + 4 <= input.len()).then(|| self.table.classifier.class_at(input, at))
    }
}
