//! ε-closure and ε-removal.

use alloc::vec;
use alloc::vec::Vec;

use super::{Error, Nfa, StateId};
use crate::construction::Budget;

impl Nfa {
    /// The states that `states` reach by ε-edges alone, themselves included, in order.
    pub fn epsilon_closure(&self, states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        Closure::new(self).of(states.into_iter().filter(|state| state.0 < self.list.len())).0
    }

    /// The equivalent automaton without ε-edges. It keeps the start and the targets of real edges,
    /// each with the edges of its closure.
    ///
    /// # Errors
    ///
    /// If it is over a limit.
    pub fn without_epsilon(&self) -> Result<Self, Error> {
        let (mut budget, mut closure, mut result) = (Budget::default(), Closure::new(self), Self::new());
        let mut is_kept = vec![false; self.list.len()];
        for state in self.edges().filter_map(|(_, label, to)| label.and(Some(to))).chain(self.start) {
            is_kept[state.0] = true;
        }
        let renamed: Vec<_> =
            self.states().map(|state| is_kept[state.0].then(|| result.add_state(self.name(state)))).collect();
        for (old, new) in self.states().zip(&renamed).filter_map(|(old, new)| Some((old, (*new)?))) {
            let (members, work) = closure.of([old]);
            budget.spend(work)?;
            let state = &mut result.list[new.0];
            for member in members.iter().map(|member| &self.list[member.0]) {
                state.accepts |= member.accepts;
                for (label, to) in &member.edges {
                    if let (Some(set), Some(to)) = (label, renamed[to.0]) {
                        budget.spend(60 + set.0.ranges().len())?;
                        state.edges.push((label.clone(), to));
                    }
                }
            }
            state.edges.sort_unstable();
            state.edges.dedup();
        }
        result.start = self.start.and_then(|start| renamed[start.0]);
        Ok(result)
    }
}

/// Computes closures at a cost that follows their size, not the automaton's.
pub(super) struct Closure<'a> {
    nfa: &'a Nfa,
    seen: Vec<bool>,
}

impl<'a> Closure<'a> {
    pub(super) fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, seen: vec![false; nfa.list.len()] }
    }

    /// The sorted closure, and the steps of work that it took.
    pub(super) fn of(&mut self, states: impl IntoIterator<Item = StateId>) -> (Vec<StateId>, usize) {
        let (mut pending, mut members, mut work): (Vec<_>, _, _) =
            (states.into_iter().collect(), Vec::new(), 20);
        while let Some(state) = pending.pop() {
            if !core::mem::replace(&mut self.seen[state.0], true) {
                let edges = &self.nfa.list[state.0].edges;
                work += 20 + edges.len() * 2;
                members.push(state);
                pending.extend(edges.iter().filter(|(label, _)| label.is_none()).map(|(_, to)| *to));
            }
        }
        members.iter().for_each(|member| self.seen[member.0] = false);
        members.sort_unstable();
        (members, work)
    }
}
