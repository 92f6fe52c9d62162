//! Runs whose middle does not matter, like that of `.*` in `.*\.rs`.

use alloc::vec;
use alloc::vec::Vec;

use crate::bytes::Bytes;
use crate::construction::{Automaton, ClassId, StateId};
use crate::sorted::{SortedMap, SortedSet};

/// The bytes at each end of a run that are read all the same: one block.
const KEPT: usize = 64;

/// Whether, in a run of `set` that has not failed after one block, the state depends on the last block alone.
pub(super) fn forgets_runs_of(automaton: &Automaton, set: &Bytes) -> bool {
    let classes: SortedSet<ClassId> =
        set.iter().map(|byte| automaton.alphabet.class_of(byte.into())).collect();
    let targets = |state: StateId| classes.iter().map(move |&class| automaton.step(state, class));

    let mut inside: Vec<StateId> = automaton.states().collect();
    for _ in 0..KEPT {
        let mut is_reached = vec![false; automaton.state_count()];
        inside.iter().flat_map(|&state| targets(state)).for_each(|target| is_reached[target.index()] = true);
        let count = inside.len();
        inside.retain(|state| is_reached[state.index()]);
        if inside.len() == count {
            break;
        }
    }
    if inside.iter().any(|&state| targets(state).any(|target| target == StateId::DEAD)) {
        return false;
    }

    // After each round, states share a group if all runs of that many bytes take them to the same state.
    let (mut groups, mut count) = (Vec::from_iter(0..automaton.state_count()), inside.len());
    for _ in 0..KEPT {
        let (mut by_row, earlier) = (SortedMap::default(), groups.clone());
        let before = core::mem::take(&mut count);
        for &state in &inside {
            let row: Vec<_> = targets(state).map(|target| earlier[target.index()]).collect();
            groups[state.index()] = *by_row.get_or_add(row, || {
                count += 1;
                count
            });
        }
        if count == before {
            break;
        }
    }
    count == 1
}
