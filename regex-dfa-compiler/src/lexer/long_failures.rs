//! The states from which an attempt can go on without bound and then fail.
//!
//! Only those need a bit in the sets of failed states, which every `Lexer` holds and every clone copies.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::{Automaton, StateId};

/// The states with a successor from which an endless path runs through states that `may_fail`.
pub(super) fn origins(automaton: &Automaton, may_fail: impl Fn(StateId) -> bool) -> Vec<StateId> {
    let count = automaton.state_count();
    let fails: Vec<_> = core::iter::once(false).chain(automaton.states().map(may_fail)).collect();
    let (mut sources, mut ways_on) = (vec![Vec::new(); count], vec![0_usize; count]);
    for state in automaton.states() {
        for target in automaton.row(state).iter().filter(|target| fails[target.index()]) {
            sources[target.index()].push(state);
            ways_on[state.index()] += 1;
        }
    }
    let mut dead_ends: Vec<_> = automaton.states().filter(|state| ways_on[state.index()] == 0).collect();
    while let Some(state) = dead_ends.pop() {
        for &source in &sources[state.index()] {
            ways_on[source.index()] -= 1;
            dead_ends.extend((ways_on[source.index()] == 0).then_some(source));
        }
    }
    automaton.states().filter(|state| ways_on[state.index()] > 0).collect()
}

/// `automaton` with the sorted states `first` straight after the dead one.
pub(super) fn moved_first(automaton: &Automaton, first: &[StateId]) -> Automaton {
    let others = automaton.states().filter(|state| first.binary_search(state).is_err());
    let order: Vec<_> = [StateId::DEAD].iter().chain(first).copied().chain(others).collect();
    automaton.renumbered(&order)
}
