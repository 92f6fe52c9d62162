//! The transitions of a DFA.

use super::{Cells, Classifier};
use crate::describe::formats;

/// The state that never accepts and is never left.
pub const DEAD: usize = 0;

formats! {
    /// A DFA's transitions over the classes of a [`Classifier`].
    pub struct Table<'a> {
        /// Maps input to classes.
        pub classifier: Classifier<'a>,
        /// One row per class, so that only the last load of a step waits for the state.
        pub next: Cells<'a>,
        /// The length of a row: the number of states.
        pub stride: usize,
        /// What each state accepts; 0 for nothing.
        pub labels: Cells<'a>,
        /// The state before any input.
        pub start: usize,
    }
}

impl Table<'_> {
    /// The state after reading a symbol of `class`.
    #[inline(always)]
    #[must_use]
    pub const fn step(&self, state: usize, class: usize) -> usize {
        self.next.skip(class * self.stride).get(state)
    }

    /// Whether the input may end in `state`.
    #[inline(always)]
    #[must_use]
    pub const fn accepts(&self, state: usize) -> bool {
        self.labels.get(state) != 0
    }

    /// The state after all of `input`, which may be invalid UTF-8.
    #[inline]
    #[must_use]
    pub const fn run(&self, mut state: usize, input: &[u8]) -> usize {
        let mut at = 0;
        while at < input.len() && state != DEAD {
            let (class, width) = self.classifier.class_at(input, at);
            state = self.step(state, class);
            at += width;
        }
        state
    }
}
