//! An automaton as its file has it, which can be drawn even if it cannot be run.

use regex_dfa::automata::Nfa;

use super::error::ReadError;
use super::label::Label;

/// States are referred to by their index.
pub struct Diagram {
    pub states: Vec<State>,
    /// The start, or the advice for a file without one.
    pub start: Result<usize, ReadError>,
    pub transitions: Vec<Transition>,
    /// The advice for the first label that seems to mean something other than it does.
    pub unclear_label: Option<ReadError>,
}

pub struct State {
    pub name: String,
    pub is_accepting: bool,
}

pub struct Transition {
    pub from: usize,
    pub label: Label,
    pub to: usize,
}

impl Diagram {
    /// Each state's name, and whether it accepts.
    pub fn states(&self) -> impl ExactSizeIterator<Item = (&str, bool)> {
        self.states.iter().map(|state| (&*state.name, state.is_accepting))
    }

    pub fn start(&self) -> Option<usize> {
        self.start.as_ref().ok().copied()
    }

    /// Each transition's source, label and target.
    pub fn edges(&self) -> impl Iterator<Item = (usize, &str, usize)> {
        self.transitions.iter().map(|Transition { from, label, to }| (*from, &*label.text, *to))
    }

    /// The automaton that the file means. A label of several steps gets states in between.
    pub fn into_nfa(self) -> Result<Nfa, ReadError> {
        let mut nfa = Nfa::new();
        let mut ids = Vec::new();
        for State { name, is_accepting } in self.states {
            let id = nfa.add_state(name);
            if is_accepting {
                nfa.set_accepting(id)?;
            }
            ids.push(id);
        }
        nfa.set_start(ids[self.start?])?;
        self.unclear_label.map_or(Ok(()), Err)?;
        for Transition { from, label, to } in self.transitions {
            let mut steps = label.steps;
            let last = steps.pop();
            let mut state = ids[from];
            for symbols in steps {
                let next = nfa.add_state(format!("+{}", nfa.states().len()));
                nfa.add_edge(state, symbols, next)?;
                state = next;
            }
            match last {
                Some(symbols) => nfa.add_edge(state, symbols, ids[to])?,
                None => nfa.add_epsilon(state, ids[to])?,
            }
        }
        Ok(nfa)
    }
}
