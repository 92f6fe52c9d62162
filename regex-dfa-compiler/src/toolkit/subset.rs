//! The subset construction.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::epsilon::Closure;
use super::{Automaton, Error, Nfa, StateId};
use crate::construction::Budget;
use crate::construction::Interner;
use crate::construction::{self, Alphabet, Label, Symbols};

impl Nfa {
    /// The DFA whose states are the reachable sets of this automaton's states, which are their
    /// [members](Automaton::members).
    ///
    /// # Errors
    ///
    /// If it is over a limit.
    pub fn determinize(&self) -> Result<Automaton, Error> {
        let budget = &mut Budget::default();
        let mut numbers = BTreeMap::new();
        let mut sets = Vec::new();
        let mut edges = vec![Vec::new(); self.list.len()];
        for (from, set, to) in self.edges().filter_map(|(from, label, to)| Some((from, &label?.0, to))) {
            budget.spend(20 + set.ranges().len())?;
            let number = *numbers.entry(set).or_insert_with(|| {
                sets.push(set);
                sets.len() - 1
            });
            edges[from.0].push((number, to));
        }
        let (alphabet, classes_of) = Alphabet::partition(Symbols::Chars, &sets, 0, budget)?;

        let (mut closure, mut subsets) = (Closure::new(self), Interner::new());
        subsets.intern(&[]);
        let mut close = |states: Vec<StateId>, subsets: &mut Interner| {
            let (members, work) = closure.of(states);
            (
                construction::StateId(
                    subsets.intern(&members.iter().map(|member| member.0 as u32).collect::<Vec<_>>()) as u32,
                ),
                work,
            )
        };
        let starts = vec![close(self.start.into_iter().collect(), &mut subsets).0];
        let (mut next, mut labels, mut members) = (Vec::new(), Vec::new(), Vec::new());
        while labels.len() < subsets.len() {
            budget.spend(alphabet.len() * 10)?;
            budget.check_draft_states(subsets.len())?;
            let subset: Vec<_> =
                subsets.get(labels.len()).iter().map(|&member| StateId(member as usize)).collect();
            let mut targets = vec![Vec::new(); alphabet.len()];
            for &(set, to) in subset.iter().flat_map(|member| &edges[member.0]) {
                budget.spend(classes_of[set].len() * 4)?;
                classes_of[set].iter().for_each(|class| targets[class.index()].push(to));
            }
            for targets in targets {
                let (target, work) = if targets.is_empty() {
                    (construction::StateId::DEAD, 0)
                } else {
                    close(targets, &mut subsets)
                };
                budget.spend(work)?;
                next.push(target);
            }
            budget.spend(subset.iter().map(|&member| 10 + self.name(member).len()).sum())?;
            labels.push(if subset.iter().any(|&member| self.is_accepting(member)) {
                Label::ACCEPT
            } else {
                Label::NONE
            });
            members.push(subset.iter().map(|&member| self.name(member).into()).collect());
        }
        Ok(Automaton::with_members(
            construction::Automaton { alphabet, next, labels, starts },
            members.split_off(1),
        ))
    }
}
