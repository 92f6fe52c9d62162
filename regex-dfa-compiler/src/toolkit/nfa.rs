//! Nondeterministic automata, built by hand or from each other.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{CharSet, Error};

/// A state of one automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub(super) usize);

impl StateId {
    /// Its place among the automaton's states, from 0.
    #[must_use]
    pub fn index(self) -> usize {
        self.0
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct State {
    pub name: String,
    pub accepts: bool,
    /// `None` labels an ε-edge.
    pub edges: Vec<(Option<CharSet>, StateId)>,
}

/// An automaton with named states, ε-edges and any number of edges for a character.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Nfa {
    pub(super) list: Vec<State>,
    pub(super) start: Option<StateId>,
}

impl Nfa {
    /// An automaton with no states, which accepts nothing.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a state. The first one is the start, until another is set.
    pub fn add_state(&mut self, name: impl Into<String>) -> StateId {
        self.list.push(State { name: name.into(), accepts: false, edges: Vec::new() });
        self.start.get_or_insert(StateId(0));
        StateId(self.list.len() - 1)
    }

    /// Makes `state` the start.
    ///
    /// # Errors
    ///
    /// If the automaton has no such state; so too for the other methods that change it.
    pub fn set_start(&mut self, state: StateId) -> Result<(), Error> {
        self.state_mut(state)?;
        self.start = Some(state);
        Ok(())
    }

    /// Makes `state` accepting.
    ///
    /// # Errors
    ///
    /// As for [`set_start`](Self::set_start).
    pub fn set_accepting(&mut self, state: StateId) -> Result<(), Error> {
        self.state_mut(state).map(|state| state.accepts = true)
    }

    /// Adds an edge for the characters of `label`.
    ///
    /// # Errors
    ///
    /// As for [`set_start`](Self::set_start).
    pub fn add_edge(&mut self, from: StateId, label: impl Into<CharSet>, to: StateId) -> Result<(), Error> {
        self.state_mut(to)?;
        self.state_mut(from).map(|from| from.edges.push((Some(label.into()), to)))
    }

    /// Adds an ε-edge.
    ///
    /// # Errors
    ///
    /// As for [`set_start`](Self::set_start).
    pub fn add_epsilon(&mut self, from: StateId, to: StateId) -> Result<(), Error> {
        self.state_mut(to)?;
        self.state_mut(from).map(|from| from.edges.push((None, to)))
    }

    fn state_mut(&mut self, state: StateId) -> Result<&mut State, Error> {
        let missing = || {
            Error::unsupported(
                format!("the automaton has no state {}", state.0),
                "use a state that its own `add_state` gave",
            )
        };
        self.list.get_mut(state.0).ok_or_else(missing)
    }

    /// The states, in the order they were added.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + DoubleEndedIterator + Clone + use<> {
        (0..self.list.len()).map(StateId)
    }

    /// The start, unless there are no states.
    #[must_use]
    pub fn start(&self) -> Option<StateId> {
        self.start
    }

    /// The name of `state`; empty if there is no such state.
    #[must_use]
    pub fn name(&self, state: StateId) -> &str {
        self.list.get(state.0).map_or("", |state| &state.name)
    }

    /// Whether `state` accepts.
    #[must_use]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.list.get(state.0).is_some_and(|state| state.accepts)
    }

    /// Each edge's source, label and target. An ε-edge has no label.
    pub fn edges(&self) -> impl Iterator<Item = (StateId, Option<&CharSet>, StateId)> + Clone {
        self.states()
            .zip(&self.list)
            .flat_map(|(from, state)| state.edges.iter().map(move |(label, to)| (from, label.as_ref(), *to)))
    }

    /// A new start with ε-edges to both starts. The states of the result are named by number.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        let mut result = Self::new();
        let start = result.add_numbered();
        for part in [self, other] {
            result.append(part, &[start]);
        }
        result
    }

    /// ε-edges from this automaton's accepting states to the start of `other`.
    #[must_use]
    pub fn concat(&self, other: &Self) -> Self {
        let mut result = Self::new();
        let ends = result.append(self, &[]);
        if !ends.is_empty() {
            ends.iter().for_each(|end| result.list[end.0].accepts = false);
            result.append(other, &ends);
        }
        result.start = self.start;
        result
    }

    /// A new, accepting start with an ε-edge to the old one, and ε-edges back from the accepting
    /// states.
    #[must_use]
    pub fn star(&self) -> Self {
        let mut result = Self::new();
        let start = result.add_numbered();
        result.list[start.0].accepts = true;
        for end in result.append(self, &[start]) {
            result.link(end, start);
        }
        result
    }

    pub(super) fn add_numbered(&mut self) -> StateId {
        self.add_state(format!("{}", self.list.len()))
    }

    pub(super) fn link(&mut self, from: StateId, to: StateId) {
        self.list[from.0].edges.push((None, to));
    }

    /// Copies `part` in, with ε-edges from `sources` to its start, and gives its accepting states.
    fn append(&mut self, part: &Self, sources: &[StateId]) -> Vec<StateId> {
        let shift = self.list.len();
        let moved = |state: StateId| StateId(state.0 + shift);
        for state in &part.list {
            let copy = self.add_numbered();
            self.list[copy.0].accepts = state.accepts;
            self.list[copy.0].edges =
                state.edges.iter().map(|(label, to)| (label.clone(), moved(*to))).collect();
        }
        for (&source, start) in sources.iter().zip(part.start.into_iter().cycle()) {
            self.link(source, moved(start));
        }
        part.states().filter(|&state| part.is_accepting(state)).map(moved).collect()
    }
}
