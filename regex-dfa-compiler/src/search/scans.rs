//! The DFAs that scan from every start, or backward. Each is the lazy DFA of the program with all its states
//! built, which is only done while that is small.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{AnchoredDfa, Dfas, Mode, Program, StateKind, Transitions, entry};

use super::options::Allowance;
use crate::construction::Interner;
use crate::encode::Arena;

/// `anchored` with the DFAs that make a search by it linear.
pub(super) fn dfas<'a>(
    anchored: AnchoredDfa<'a>,
    program: &Program<'_>,
    allowance: &Allowance,
    arena: &'a Arena,
) -> Option<&'a Dfas<'a>> {
    let unanchored = transitions(program, Mode::Unanchored, allowance, arena)?;
    let reverse = transitions(program, Mode::Reverse, allowance, arena)?;
    // The states with no threads are the starts, and those come first.
    let first_busy_row = unanchored.starts.iter().max()? + 1;
    Some(arena.one(Dfas { anchored, unanchored, first_busy_row, reverse }))
}

/// All states of `mode`, unless they are too many.
pub(super) fn transitions<'a>(
    program: &Program<'_>,
    mode: Mode,
    allowance: &Allowance,
    arena: &'a Arena,
) -> Option<Transitions<'a>> {
    let (columns, mut budget) = (program.columns.count(), allowance.budget.clone());
    let most_cells = allowance.most_cells.min(entry::TARGET as usize);
    // A state is its kind, and then its threads.
    let (mut states, mut state) = (Interner::new(), vec![0]);
    state.extend(program.start_threads(mode));
    let starts = Kind::ALL.map(|kind| {
        state[0] = StateKind::new(mode, if can_be_beside(program, kind) { kind as usize } else { 0 }).0;
        (states.intern(&state) * columns) as u32
    });
    let (mut scratch, mut moved) = (vec![0; program.step_words()], vec![0; 1 + program.most_threads()]);
    let (mut next, mut done) = (Vec::new(), 0);
    while done < states.len() {
        (states.len() * columns <= most_cells).then_some(())?;
        (state, done) = (states.get(done).to_vec(), done + 1);
        for column in 0..columns {
            let step = program.step(
                StateKind(state[0]),
                state[1..].iter().copied(),
                column,
                &mut scratch,
                &mut moved[1..],
            );
            budget.spend(20 + 4 * step.work).ok()?;
            let target = step.target.map_or(0, |kind| {
                moved[0] = kind.0;
                states.intern(&moved[..=step.threads]) * columns
            });
            next.extend_from_slice(&(step.flags | target as u32).to_le_bytes());
        }
    }
    Some(Transitions { next: arena.list(&next), starts })
}

/// Whether a walk of `program` is ever told that it starts beside a symbol of `kind`.
fn can_be_beside(program: &Program<'_>, kind: Kind) -> bool {
    let (columns, kind) = (&program.columns, kind as usize);
    columns.has_assertions
        && (0..columns.count()).any(|at| columns.kind_behind(at) == kind || columns.kind_ahead(at) == kind)
}
