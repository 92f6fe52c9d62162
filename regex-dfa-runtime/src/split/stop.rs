//! The DFA of several patterns: which of them an input can match, and where it goes wrong.

use core::fmt;

use regex_dfa_tables::automaton::{Cells, DEAD, Table};
use regex_dfa_tables::dfa::{ClassRange, Count};
use regex_dfa_tables::utf8;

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
    /// The bytes there.
    ahead: Ahead,
    language: Option<&'static Language>,
    state: u32,
}

/// Enough of the input for one character, and how many of its bytes there are.
#[derive(Clone, Copy)]
struct Ahead([u8; 4], u8);

impl Ahead {
    #[inline(always)]
    fn of(input: &[u8], at: usize) -> Self {
        let rest = input.get(at..).unwrap_or_default();
        Self([0, 1, 2, 3].map(|index| rest.get(index).copied().unwrap_or(0)), rest.len().min(4) as u8)
    }
}

impl Stop {
    /// For an `input` that is not in the `language`.
    #[inline(never)]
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
        Self { offset: at, ahead: Ahead::of(input, at), language: Some(language), state: state as u32 }
    }

    /// [`of`](Self::of) for a small table that reads bytes, or text in which all that is not ASCII is of one
    /// class. This cannot panic, so the optimiser drops it from a program that ignores the error.
    #[inline(always)]
    #[must_use]
    pub fn of_simple(language: &'static Language, input: &[u8]) -> Self {
        let Table { classifier, next, stride, start, .. } = &language.0;
        let (next, mut state, mut offset) = (if let Cells::U8(next) = next { *next } else { &[] }, *start, 0);
        for &byte in input {
            if !(classifier.decodes() && utf8::is_continuation(byte)) {
                match next.get(usize::from(classifier.bytes[usize::from(byte)]) * stride + state) {
                    Some(&next @ 1..) => state = next.into(),
                    _ => break,
                }
            }
            offset += 1;
        }
        Self { offset, ahead: Ahead::of(input, offset), language: Some(language), state: state as u32 }
    }

    /// For a pattern that is too large for a DFA.
    #[inline]
    pub(crate) fn unexplained(input: &[u8], offset: usize) -> Self {
        Self { offset, ahead: Ahead::of(input, offset), language: None, state: 0 }
    }

    /// This, unless the input has too many symbols before it, or ends with too few.
    #[inline]
    #[must_use]
    pub fn within(self, count: &Count, input: &[u8]) -> Self {
        let mut starts =
            (0..input.len()).filter(|&at| !count.is_of_chars || !utf8::is_continuation(input[at]));
        match starts.nth(count.most as usize) {
            Some(excess) if excess <= self.offset => Self::unexplained(input, excess),
            _ if self.offset == input.len() && !count.allows(input) => Self::unexplained(input, self.offset),
            _ => self,
        }
    }

    fn found(&self) -> Found {
        let (bytes, table) =
            (&self.ahead.0[..self.ahead.1.into()], self.language.map(|language| &language.0));
        table.map_or_else(|| Found::first_of(bytes), |table| Found::at(bytes, 0, &table.classifier))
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
        Some(Mismatch::new(self.offset, self.found(), expected))
    }
}

impl PartialEq for Stop {
    fn eq(&self, other: &Self) -> bool {
        (self.offset, self.found()) == (other.offset, other.found()) && self.mismatch() == other.mismatch()
    }
}

impl Eq for Stop {}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mismatch() {
            Some(mismatch) => mismatch.fmt(f),
            None => write!(f, "unexpected {} at byte {}", self.found(), self.offset),
        }
    }
}

impl fmt::Debug for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Stop({self})")
    }
}
