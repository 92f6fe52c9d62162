//! A lexer's automaton.

use super::{SparseTable, Splitter};
use crate::automaton::{Cells, Neighbours};
use crate::describe::formats;

/// The most modes that are pushed at one time.
pub const MOST_DEPTH: usize = 64;

formats! {
    /// A lexer's minimal DFA.
    pub struct Grammar<'a> {
        /// The automaton.
        pub table: SparseTable<'a>,
        /// The kinds of its classes.
        pub neighbours: Neighbours<'a>,
        /// The starts of each mode: one for each kind behind, or with `look_ahead` one at the start of the input
        /// and one after each class.
        pub starts: Cells<'a>,
        /// How many those are.
        pub entries: usize,
        /// Present if a rule has look-around.
        pub look_ahead: Option<LookAhead<'a>>,
        /// The action or open verdict for each label and kind ahead; 0 for none.
        pub actions: Cells<'a>,
        /// Whether the kind ahead matters. If not, `actions` has one for each label.
        pub sees_ahead: bool,
        /// Finds the commonest tokens ahead of the scanner.
        pub splitter: Option<Splitter<'a>>,
        /// Whether the kind behind matters.
        pub looks_behind: bool,
        /// Whether there is more than one mode.
        pub has_modes: bool,
        /// Whether an attempt can go on without bound and then fail.
        pub can_fail_long: bool,
        /// The sets of failed states hold only the states below this. From the others, a failure is short.
        pub remembered: usize,
        /// Whether the source is valid UTF-8.
        pub is_text: bool,
        /// Whether a leading byte-order mark that no rule matches is passed over.
        pub skips_mark: bool,
        /// What an error covers.
        pub unmatched: Unmatched,
        /// If an error can end inside a character: for each class, a bit for each byte from `0xC0` on that
        /// starts one of its characters.
        pub leads: &'a [u64],
    }
}

formats! {
    /// What the error for text that no rule matches covers.
    #[derive(PartialEq, Eq)]
    pub enum Unmatched {
        /// One character.
        Char,
        /// All that the failed attempt read.
        Attempt,
        /// All neighbouring characters at which no rule matches.
        Run,
    }
}

formats! {
    /// A DFA that reads on after a token. Its states are *verdicts*: an action, 0 for none, or one that is open.
    pub struct LookAhead<'a> {
        /// The least open verdict.
        pub first_open: usize,
        /// A row of classes for each open verdict.
        pub next: Cells<'a>,
        /// The action for each, if the input ends.
        pub at_end: Cells<'a>,
    }
}

impl LookAhead<'_> {
    /// The open `verdict` after a symbol of `class`, one of so many `classes`.
    #[inline(always)]
    pub fn step(&self, verdict: usize, class: usize, classes: usize) -> usize {
        self.next.get((verdict - self.first_open) * classes + class)
    }
}

impl Grammar<'_> {
    /// How many sets of failed states a lexer keeps.
    #[inline(always)]
    pub fn failure_sets(&self) -> usize {
        3 + usize::from(self.look_ahead.is_some())
    }

    /// Which of a mode's starts is the one after `input`.
    #[inline(always)]
    pub fn entry_after(&self, input: &[u8], at: usize) -> usize {
        match self.look_ahead {
            Some(_) if at > 0 => 1 + self.table.classifier.class_before(input, at).0,
            _ => self.neighbours.before(&self.table.classifier, input, at),
        }
    }
}
