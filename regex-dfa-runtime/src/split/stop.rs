//! The DFA of several patterns: which of them an input can match, and where it goes wrong.

use core::fmt;

use regex_dfa_tables::automaton::{DEAD, Table};
use regex_dfa_tables::dfa::ClassRange;

use crate::dfa::{Expected, Found, Mismatch};

/// The state in which `input` ends, or the first on its way that is below `undecided`.
#[inline(always)]
#[must_use]
pub fn select(table: &Table<'_>, undecided: usize, input: &[u8]) -> usize {
    let (mut state, mut at) = (table.start, 0);
    while state >= undecided && at < input.len() {
        let (class, width) = table.classifier.class_at(input, at);
        (state, at) = (table.step(state, class), at + width);
    }
    state
}

/// A DFA, and the ranges of its classes that a message can name.
type Language = (Table<'static>, &'static [ClassRange]);

/// Where an input stops matching. What was expected there takes long to work out, so that waits until it is asked for.
#[derive(Clone, Copy)]
pub struct Stop {
    offset: usize,
    found: Found,
    language: Option<&'static Language>,
    state: u32,
}

impl Stop {
    /// For an `input` that is not in the `language`.
    #[inline(always)]
    #[must_use]
    pub fn of(language: &'static Language, input: &[u8]) -> Self {
        let table = &language.0;
        let (mut state, mut at) = (table.start, 0);
        while at < input.len() {
            let (class, width) = table.classifier.class_at(input, at);
            match table.step(state, class) {
                DEAD => break,
                next => (state, at) = (next, at + width),
            }
        }
        let found = Found::at(input, at, &table.classifier);
        Self { offset: at, found, language: Some(language), state: state as u32 }
    }

    /// For a pattern that is too large for a DFA.
    #[inline]
    pub(crate) fn unexplained(offset: usize, found: Found) -> Self {
        Self { offset, found, language: None, state: 0 }
    }

    /// The byte offset of the fault.
    #[inline]
    #[must_use]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// The fault with what was expected, unless the pattern is too large for a DFA.
    #[must_use]
    pub fn mismatch(&self) -> Option<Mismatch> {
        let ((table, ranges), state) = (self.language?, self.state as usize);
        let is_live = |class| table.step(state, class) != DEAD;
        let expected = Expected::new(&table.classifier, ranges, table.accepts(state), is_live);
        Some(Mismatch::new(self.offset, self.found, expected))
    }
}

impl PartialEq for Stop {
    fn eq(&self, other: &Self) -> bool {
        (self.offset, self.found) == (other.offset, other.found) && self.mismatch() == other.mismatch()
    }
}

impl Eq for Stop {}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mismatch() {
            Some(mismatch) => mismatch.fmt(f),
            None => write!(f, "unexpected {} at byte {}", self.found, self.offset),
        }
    }
}

impl fmt::Debug for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Stop({self})")
    }
}
