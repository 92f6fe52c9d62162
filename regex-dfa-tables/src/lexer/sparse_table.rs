//! The transitions of a lexer's DFA.

use crate::automaton::{Cells, Classifier};
use crate::describe::formats;

formats! {
    /// A DFA whose states can share rows. Most states of a large lexer are inside a keyword, and differ from
    /// the state for names, or from the dead one, only in that keyword's next letter.
    pub struct SparseTable<'a> {
        /// Maps input to classes.
        pub classifier: Classifier<'a>,
        /// The length of a row: the number of classes.
        pub classes: usize,
        /// The rows.
        pub rows: Cells<'a>,
        /// For each state the number of a row, and then twice a class and the target that replaces the row's.
        /// Without it, each state has its own row.
        pub patches: Option<Cells<'a>>,
        /// What each state accepts; 0 for nothing.
        pub labels: Cells<'a>,
    }
}

impl SparseTable<'_> {
    /// The cells of `patches` for one state.
    pub const PATCH: usize = 5;

    /// The state after reading a symbol of `class`.
    #[inline]
    #[must_use]
    pub fn step(&self, state: usize, class: usize) -> usize {
        let row = match self.patches.map(|patches| patches.skip(state * Self::PATCH)) {
            Some(patch) if patch.get(1) == class => return patch.get(2),
            Some(patch) if patch.get(3) == class => return patch.get(4),
            Some(patch) => patch.get(0),
            None => state,
        };
        self.rows.get(row * self.classes + class)
    }
}
