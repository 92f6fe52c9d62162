//! Letting the states of a lexer's DFA share rows.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::lexer::SparseTable;

use crate::construction::{Automaton, StateId};
use crate::encode::{self, Arena};

/// A table with no more cells than this is not worth the slower step.
const MOST_DENSE_CELLS: usize = 4096;

pub(super) fn sparse_table<'a>(automaton: &Automaton, arena: &'a Arena) -> SparseTable<'a> {
    let cells = automaton.next.len();
    let shared = (cells > MOST_DENSE_CELLS)
        .then(|| share_rows(automaton))
        .filter(|shared| shared.rows.len() + shared.patches.len() + shared.targets.len() < cells / 2);
    let numbers = |states: &[StateId]| arena.cells(&states.iter().map(|state| state.0).collect::<Vec<_>>());
    SparseTable {
        classifier: encode::classifier(&automaton.alphabet, arena),
        classes: automaton.alphabet.len(),
        rows: numbers(shared.as_ref().map_or(&automaton.next, |shared| &shared.rows)),
        patches: shared.as_ref().map(|shared| arena.cells(&shared.patches)),
        targets: numbers(shared.as_ref().map_or(&[], |shared| &shared.targets)),
        labels: arena.cells(&automaton.labels.iter().map(|label| label.0).collect::<Vec<_>>()),
    }
}

/// The fields of a [`SparseTable`] that has patches.
struct SharedRows {
    rows: Vec<StateId>,
    patches: Vec<u32>,
    targets: Vec<StateId>,
}

/// A state borrows the dead state's row, or else that of a state that it often leads
/// to, if two patches do.
fn share_rows(automaton: &Automaton) -> SharedRows {
    let classes = automaton.alphabet.len();
    let (mut rows, mut patches, mut numbers) = (Vec::new(), Vec::new(), vec![None; automaton.state_count()]);
    let (mut targets, mut counts) = (Vec::new(), vec![0; automaton.state_count()]);
    for state in core::iter::once(StateId::DEAD).chain(automaton.states()) {
        let row = automaton.row(state);
        let model = commonest_target(row, &mut counts);
        let (owner, changed) = [StateId::DEAD, model]
            .into_iter()
            .find_map(|owner| {
                let shared = automaton.row(owner);
                let changed: Vec<_> =
                    (0..classes).filter(|&class| row[class] != shared[class]).take(3).collect();
                (changed.len() <= 2).then_some((owner, changed))
            })
            .unwrap_or((state, Vec::new()));
        patches.push(*numbers[owner.index()].get_or_insert_with(|| {
            rows.extend_from_slice(automaton.row(owner));
            (rows.len() / classes - 1) as u32
        }));
        // A patch that is not needed repeats what the row says.
        for class in changed.into_iter().chain([0, 0]).take(2) {
            patches.push(class as u32);
            targets.push(row[class]);
        }
    }
    SharedRows { rows, patches, targets }
}

/// The commonest live state in `row`, if any. `counts` is all zeros, before and after.
fn commonest_target(row: &[StateId], counts: &mut [usize]) -> StateId {
    let mut best = StateId::DEAD;
    for &target in row.iter().filter(|&&target| target != StateId::DEAD) {
        counts[target.index()] += 1;
        if counts[target.index()] > counts[best.index()] {
            best = target;
        }
    }
    row.iter().for_each(|target| counts[target.index()] = 0);
    best
}
