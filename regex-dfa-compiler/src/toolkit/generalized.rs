//! A generalised NFA, whose edges are labelled with expressions.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec;
use alloc::vec::Vec;

use super::Nfa;
use super::simplify::{Built, Term, Terms};

/// The states of an NFA by their index, then a new start and a new accepting state.
#[derive(Clone)]
pub(super) struct Generalized {
    pub(super) outgoing: Vec<BTreeMap<usize, Term>>,
    pub(super) incoming: Vec<BTreeSet<usize>>,
    pub(super) start: usize,
    pub(super) accept: usize,
}

impl Generalized {
    pub(super) fn new(nfa: &Nfa, terms: &mut Terms) -> Built<Self> {
        let count = nfa.states().count();
        terms.budget.spend(count * 200)?;
        let mut graph = Self {
            outgoing: vec![BTreeMap::new(); count + 2],
            incoming: vec![BTreeSet::new(); count + 2],
            start: count,
            accept: count + 1,
        };
        if let Some(start) = nfa.start() {
            graph.add(graph.start, start.index(), Term::EPSILON, terms)?;
        }
        for state in nfa.states().filter(|&state| nfa.is_accepting(state)) {
            graph.add(state.index(), graph.accept, Term::EPSILON, terms)?;
        }
        for (from, symbols, to) in nfa.edges() {
            let label = symbols.map_or(Ok(Term::EPSILON), |symbols| terms.set(&symbols.0))?;
            graph.add(from.index(), to.index(), label, terms)?;
        }
        Ok(graph)
    }

    pub(super) fn label(&self, from: usize, to: usize) -> Term {
        self.outgoing[from].get(&to).copied().unwrap_or(Term::NOTHING)
    }

    /// Adds `label` as one more way between two states, and gives the whole label.
    pub(super) fn add(&mut self, from: usize, to: usize, label: Term, terms: &mut Terms) -> Built {
        terms.budget.spend(150)?;
        let label = terms.union(&[self.label(from, to), label])?;
        if label != Term::NOTHING {
            self.outgoing[from].insert(to, label);
            self.incoming[to].insert(from);
        }
        Ok(label)
    }

    /// Removes the edges of `state`.
    pub(super) fn detach(&mut self, state: usize) {
        for to in core::mem::take(&mut self.outgoing[state]).into_keys() {
            self.incoming[to].remove(&state);
        }
        for from in core::mem::take(&mut self.incoming[state]) {
            self.outgoing[from].remove(&state);
        }
    }

    /// Detaches the NFA's states that are on no path from start to acceptance, and gives the others.
    pub(super) fn trim(&mut self) -> Vec<usize> {
        let reached = self.closure(self.start, |state| self.outgoing[state].keys());
        let live = self.closure(self.accept, |state| self.incoming[state].iter());
        let (useful, useless): (Vec<_>, _) =
            (0..self.start).partition(|&state| reached[state] && live[state]);
        useless.into_iter().for_each(|state| self.detach(state));
        useful
    }

    fn closure<'a, I: Iterator<Item = &'a usize>>(
        &self,
        seed: usize,
        next: impl Fn(usize) -> I,
    ) -> Vec<bool> {
        let (mut seen, mut pending) = (vec![false; self.outgoing.len()], vec![seed]);
        while let Some(state) = pending.pop() {
            if !core::mem::replace(&mut seen[state], true) {
                pending.extend(next(state));
            }
        }
        seen
    }
}
