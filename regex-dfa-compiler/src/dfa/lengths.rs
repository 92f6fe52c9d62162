//! The shortest and longest match.

use alloc::collections::VecDeque;
use alloc::vec;

use crate::construction::{Automaton, Symbols};

/// Bounds on the length of a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lengths {
    /// No match is shorter.
    pub least: usize,
    /// No match is longer.
    pub most: Option<usize>,
}

impl Lengths {
    /// The bounds for a minimal `automaton`.
    pub(crate) fn in_bytes(automaton: &Automaton) -> Self {
        let alphabet = &automaton.alphabet;
        let mut widest = vec![1; alphabet.len()];
        if alphabet.symbols == Symbols::Chars {
            for (_, last, class) in alphabet.runs_in(0, char::MAX.into()) {
                widest[class.index()] = char::from_u32(last).map_or(3, char::len_utf8);
            }
        }
        let most = automaton.topological_order(|_| true).map(|order| {
            let mut longest = vec![0; automaton.state_count()];
            for state in order {
                for (target, width) in
                    automaton.row(state).iter().zip(&widest).filter(|(target, _)| target.0 != 0)
                {
                    longest[target.index()] = longest[target.index()].max(longest[state.index()] + width);
                }
            }
            longest.into_iter().max().unwrap_or(0)
        });
        Self { least: fewest_symbols(automaton), most }
    }

    /// Whether some length is ruled out.
    #[must_use]
    pub fn rejects_any(self) -> bool {
        self.least > 1 || self.most.is_some()
    }
}

fn fewest_symbols(automaton: &Automaton) -> usize {
    let mut seen = vec![false; automaton.state_count()];
    let mut queue = VecDeque::from([(automaton.start(), 0)]);
    while let Some((state, length)) = queue.pop_front() {
        if automaton.accepts(state) {
            return length;
        }
        for &target in automaton.row(state) {
            if !core::mem::replace(&mut seen[target.index()], true) {
                queue.push_back((target, length + 1));
            }
        }
    }
    0
}
