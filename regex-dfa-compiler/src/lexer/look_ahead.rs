//! The table that decides among rules by what follows a token.

use alloc::vec::Vec;

use regex_dfa_tables::lexer::LookAhead;

use super::ActionId;
use crate::construction::around::Deciders;
use crate::construction::{Automaton, Budget, Exceeded, Label, RuleId, StateId};
use crate::encode::Arena;

/// The table, its open verdicts as a DFA's states, and the verdict for each label of the lexer's draft.
pub(super) struct Decisions<'a> {
    pub table: LookAhead<'a>,
    pub verdicts: Vec<u32>,
    /// Whether a verdict can stay open without bound.
    pub is_unbounded: bool,
}

/// No action is as high as `first_open`.
pub(super) fn decisions<'a>(
    deciders: &Deciders,
    action: impl Fn(&[RuleId]) -> Option<ActionId>,
    first_open: u32,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<Decisions<'a>, Exceeded> {
    let actions: Vec<_> =
        deciders.ended.iter().map(|ended| Label(action(ended).map_or(0, |action| action.0))).collect();
    let labels = deciders.automaton.labels.iter().map(|label| actions[label.index()]).collect();
    let automaton = Automaton { labels, ..deciders.automaton.clone() }.with_fewest_states(budget)?;
    let is_open = |state: StateId| automaton.row(state).iter().any(|&next| next != state);
    let open: Vec<_> = automaton.states().filter(|&state| is_open(state)).collect();
    let at_end = |state: &StateId| automaton.labels[state.index()].0;
    let verdict =
        |state: &StateId| open.binary_search(state).map_or(at_end(state), |index| first_open + index as u32);
    Ok(Decisions {
        table: LookAhead {
            first_open: first_open as usize,
            next: arena
                .cells(&open.iter().flat_map(|&state| automaton.row(state)).map(verdict).collect::<Vec<_>>()),
            at_end: arena.cells(&open.iter().map(at_end).collect::<Vec<_>>()),
        },
        verdicts: automaton.starts.iter().map(verdict).collect(),
        is_unbounded: automaton.topological_order(|state| open.binary_search(&state).is_ok()).is_none(),
    })
}
