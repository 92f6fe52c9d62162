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
        /// For each state the number of a row, and two classes whose targets replace the row's. Without it, each state
        /// has its own row.
        pub patches: Option<Cells<'a>>,
        /// For each state, those two targets. They are apart, since they need wider cells.
        pub targets: Cells<'a>,
        /// What each state accepts; 0 for nothing.
        pub labels: Cells<'a>,
    }
}

impl SparseTable<'_> {
    /// The cells of `patches` for one state.
    const PATCH: usize = 3;

    /// The state after reading a symbol of `class`.
    #[inline(never)]
    #[must_use]
    pub fn step(&self, state: usize, class: usize) -> usize {
        let row = match self.patches.map(|patches| patches.skip(state * Self::PATCH)) {
            Some(patch) if patch.get(1) == class => return self.targets.get(2 * state),
            Some(patch) if patch.get(2) == class => return self.targets.get(2 * state + 1),
            Some(patch) => patch.get(0),
            None => state,
        };
        self.rows.get(row * self.classes + class)
    }

    /// The class and the width of the symbol at `at`. There is one copy, since only slow paths read the table.
    #[inline(never)]
    #[must_use]
    pub fn class_at(&self, input: &[u8], at: usize) -> (usize, usize) {
        self.classifier.class_at(input, at)
    }
}
