//! From a haystack to the columns of a transition table.

use crate::automaton::{Classifier, Neighbours, Unit};
use crate::context::Kind;
use crate::describe::formats;
use crate::utf8;

formats! {
    /// A column for each class of symbols, and a last one for the edge of the haystack.
    pub struct Columns<'a> {
        /// Maps input to classes.
        pub classifier: Classifier<'a>,
        /// The kinds of the classes.
        pub neighbours: Neighbours<'a>,
        /// Whether the pattern can tell one kind from another.
        pub has_assertions: bool,
    }
}

impl Columns<'_> {
    /// The column for the edge of the haystack.
    #[inline(always)]
    pub const fn edge(&self) -> usize {
        self.neighbours.kinds.len()
    }

    /// How many there are.
    #[inline(always)]
    pub const fn count(&self) -> usize {
        self.edge() + 1
    }

    /// The column and the width of what starts at `at`.
    #[inline(always)]
    pub fn at(&self, haystack: &[u8], at: usize) -> (usize, usize) {
        if at >= haystack.len() {
            (self.edge(), 0)
        } else if haystack[at] < 0x80 {
            (self.classifier.bytes[haystack[at] as usize] as usize, 1)
        } else {
            self.wide_at(haystack, at)
        }
    }

    /// The column and the width of what ends at `end`.
    #[inline(always)]
    pub fn before(&self, haystack: &[u8], end: usize) -> (usize, usize) {
        if end == 0 {
            (self.edge(), 0)
        } else if haystack[end - 1] < 0x80 {
            (self.classifier.bytes[haystack[end - 1] as usize] as usize, 1)
        } else {
            self.wide_before(haystack, end)
        }
    }

    #[inline(never)]
    fn wide_at(&self, haystack: &[u8], at: usize) -> (usize, usize) {
        self.classifier.class_at(haystack, at)
    }

    #[inline(never)]
    fn wide_before(&self, haystack: &[u8], end: usize) -> (usize, usize) {
        let start = match self.classifier.unit {
            Unit::Char { invalid } => match utf8::enclosing(haystack, end - 1) {
                Some((start, scalar)) if start + scalar.width == end => start,
                _ => return (invalid, 1),
            },
            _ => end - 1,
        };
        self.wide_at(haystack, start)
    }

    /// The kind of the symbol in `column`, before it is read.
    #[inline(always)]
    pub fn kind_ahead(&self, column: usize) -> usize {
        if column < self.edge() { self.neighbours.ahead(column) } else { Kind::Edge as usize }
    }

    /// The kind of the symbol in `column`, once it has been read.
    #[inline(always)]
    pub fn kind_behind(&self, column: usize) -> usize {
        if column < self.edge() { self.neighbours.behind(column) } else { Kind::Edge as usize }
    }

    /// The kind of what ends at `at`, if the pattern can tell.
    #[inline(always)]
    pub fn kind_before(&self, haystack: &[u8], at: usize) -> usize {
        if self.has_assertions { self.kind_behind(self.before(haystack, at).0) } else { 0 }
    }

    /// The kind of what starts at `at`, if the pattern can tell.
    #[inline(always)]
    pub fn kind_after(&self, haystack: &[u8], at: usize) -> usize {
        if self.has_assertions { self.kind_ahead(self.at(haystack, at).0) } else { 0 }
    }
}
