//! Deterministic automata.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{CharSet, Error, Nfa, StateId};
use crate::construction::Budget;
use crate::construction::blocks;
use crate::construction::{self, SymbolSet};

/// A DFA. Its states are named `A`, `B`, `C` and so on from the start; the dead state is left out,
/// so a character without an edge rejects.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub(super) inner: construction::Automaton,
    members: Vec<Vec<String>>,
}

fn inner(state: StateId) -> construction::StateId {
    construction::StateId(state.0 as u32 + 1)
}

fn outer(state: construction::StateId) -> Option<StateId> {
    state.index().checked_sub(1).map(StateId)
}

impl Automaton {
    pub(super) fn plain(inner: construction::Automaton) -> Self {
        Self::with_members(inner, Vec::new())
    }

    pub(super) fn with_members(inner: construction::Automaton, members: Vec<Vec<String>>) -> Self {
        Self { inner, members }
    }

    /// The number of states.
    #[must_use]
    pub fn state_count(&self) -> usize {
        self.inner.state_count() - 1
    }

    /// The states, breadth first.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.state_count()).map(StateId)
    }

    /// The start, unless there are no states.
    #[must_use]
    pub fn start(&self) -> Option<StateId> {
        outer(self.inner.start())
    }

    /// The name of `state`: `A` to `Z`, then `AA` and so on.
    #[must_use]
    pub fn name(&self, state: StateId) -> String {
        let digits: Vec<_> =
            core::iter::successors(Some(state.0), |rest| (rest / 26).checked_sub(1)).collect();
        digits.into_iter().rev().map(|digit| char::from(b'A' + (digit % 26) as u8)).collect()
    }

    /// The names of what `state` was made from: positions, states of an NFA, or the states that
    /// minimisation merged. Other constructions give none.
    #[must_use]
    pub fn members(&self, state: StateId) -> &[String] {
        self.members.get(state.0).map_or(&[], Vec::as_slice)
    }

    /// Whether `state` accepts.
    #[must_use]
    pub fn is_accepting(&self, state: StateId) -> bool {
        state.0 < self.state_count() && self.inner.accepts(inner(state))
    }

    /// Where `char` leads from `state`.
    #[must_use]
    pub fn next(&self, state: StateId, char: char) -> Option<StateId> {
        let class = self.inner.alphabet.class_of(char.into());
        (state.0 < self.state_count()).then(|| outer(self.inner.step(inner(state), class))).flatten()
    }

    /// The sets of characters that no state tells apart and some state reads: a table's columns.
    #[must_use]
    pub fn classes(&self) -> Vec<CharSet> {
        let merged = self.inner.with_merged_classes();
        let is_read = |class| merged.states().any(|state| outer(merged.step(state, class)).is_some());
        let classes = merged.alphabet.classes().zip(merged.alphabet.sets());
        classes.filter(|(class, _)| is_read(*class)).map(|(_, set)| CharSet::of(&set)).collect()
    }

    /// Each edge's source, label and target; at most one edge joins two states.
    pub fn edges(&self) -> impl Iterator<Item = (StateId, CharSet, StateId)> {
        let sets = self.inner.alphabet.sets();
        let mut labels = BTreeMap::new();
        self.states().flat_map(move |from| {
            let mut classes = BTreeMap::<_, Vec<_>>::new();
            for (class, to) in self.inner.row(inner(from)).iter().enumerate() {
                if let Some(to) = outer(*to) {
                    classes.entry(to).or_default().push(class);
                }
            }
            let join = |classes: &Vec<usize>| {
                CharSet::of(&SymbolSet::new(classes.iter().flat_map(|&class| sets[class].ranges()).copied()))
            };
            let label = |(to, classes)| (from, labels.entry(classes).or_insert_with_key(join).clone(), to);
            let mut edges: Vec<_> = classes.into_iter().map(label).collect();
            edges.sort_unstable();
            edges
        })
    }

    /// Whether the automaton accepts the whole of `text`.
    #[must_use]
    pub fn accepts(&self, text: &str) -> bool {
        let end =
            self.start().and_then(|start| text.chars().try_fold(start, |state, char| self.next(state, char)));
        end.is_some_and(|state| self.is_accepting(state))
    }

    /// The equivalent automaton with the fewest states, by Hopcroft's algorithm.
    ///
    /// # Errors
    ///
    /// If it is over a limit.
    pub fn minimize(&self) -> Result<Self, Error> {
        let blocks = blocks(&self.inner, &mut Budget::default())?;
        let (minimal, states) = self.inner.quotient(&blocks);
        let mut members = vec![Vec::new(); minimal.state_count() - 1];
        for state in self.states() {
            if let Some(merged) = states[blocks[inner(state).index()] as usize].and_then(outer) {
                members[merged.0].push(self.name(state));
            }
        }
        Ok(Self::with_members(minimal.with_merged_classes(), members))
    }

    /// The same states and edges as an [`Nfa`].
    #[must_use]
    pub fn to_nfa(&self) -> Nfa {
        let mut nfa = Nfa::new();
        for state in self.states() {
            nfa.add_state(self.name(state));
            nfa.list[state.0].accepts = self.is_accepting(state);
        }
        for (from, label, to) in self.edges() {
            nfa.list[from.0].edges.push((Some(label), to));
        }
        nfa.start = self.start();
        nfa
    }
}
