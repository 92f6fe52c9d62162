//! The static DFA that matches from a given start.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::{ANY_KIND, Kind};
use regex_dfa_tables::search::{AnchoredDfa, Columns, Transitions, entry};

use super::tagged::Tagged;
use crate::bytes::Bytes;
use crate::construction::Classes;
use crate::construction::{
    Automaton, Budget, Choice, Exceeded, Expr, Label, Positions, Start, StateId, Symbols, determinize_over,
};
use crate::encode::Arena;

/// A loop over fewer bytes is seldom long enough for a vector scan.
const FEWEST_RUN_BYTES: usize = 17;

/// The minimal DFA, whose labels are the kinds ahead before which a match ends.
pub(super) fn determinize(
    expr: &Expr,
    classes: &Classes,
    budget: &mut Budget,
) -> Result<Automaton, Exceeded> {
    let positions = Positions::of(expr, Symbols::Bytes, Choice::Preferred, budget)?;
    let starts = Kind::ALL.map(Start::first_rule);
    let subsets = determinize_over(
        &positions,
        classes.alphabet.clone(),
        &Classes::members(&positions),
        &starts,
        budget,
    )?;
    let mut automaton = subsets.automaton;
    for label in &mut automaton.labels {
        *label =
            Label(subsets.accepts[label.index()].iter().fold(0, |kinds, (_, more)| kinds | u32::from(*more)));
    }
    let automaton = automaton.with_fewest_states(budget)?;
    if fits(&automaton) { Ok(automaton) } else { Err(Exceeded::Table) }
}

fn fits(automaton: &Automaton) -> bool {
    automaton.next.len() + automaton.state_count() <= entry::TARGET as usize
}

pub(super) fn encode<'a>(
    automaton: &Automaton,
    tagged: Option<&Tagged>,
    columns: Columns<'a>,
    is_text: bool,
    arena: &'a Arena,
) -> Option<AnchoredDfa<'a>> {
    let (kinds, classes) = (&automaton.alphabet.kinds[..], automaton.alphabet.len());
    let (runs, sets) = runs(automaton, tagged.map_or(&[], |tagged| &tagged.moves), is_text);
    let row = |state: StateId| state.0 * (classes as u32 + 1);
    let mut next = Vec::with_capacity(4 * (classes + 1) * automaton.state_count());
    for (state, label) in automaton.labels.iter().enumerate() {
        for (class, ahead) in kinds.iter().map(|kinds| kinds.ahead).chain([Kind::Edge]).enumerate() {
            let (cell, is_end) = (state * classes + class, class == classes);
            let target = if is_end { StateId::DEAD } else { automaton.next[cell] };
            let mut value = if label.0 >> ahead as u32 & 1 == 1 { entry::MATCH } else { 0 };
            if target.0 == 0 {
                value |= entry::DEAD;
            } else {
                // A run is often empty, so it is skipped only once it has begun.
                value |=
                    row(target) | if target.index() == state { runs[state] << entry::RUN_SHIFT } else { 0 };
                value |=
                    if tagged.is_some_and(|tagged| tagged.stamps(cell).is_none()) { entry::TAGS } else { 0 };
            }
            next.extend_from_slice(&value.to_le_bytes());
        }
    }
    let sets: Vec<_> = sets.iter().map(Bytes::encoded).collect();
    let starts = core::array::from_fn(|kind| automaton.starts.get(kind).copied().map_or(0, row));
    fits(automaton).then(|| AnchoredDfa {
        columns,
        transitions: Transitions { next: arena.list(&next), starts },
        runs: arena.list(&sets),
    })
}

/// For each state 0, or one more than the index of its self-loop among the sets.
fn runs(automaton: &Automaton, moves: &[u32], is_text: bool) -> (Vec<u32>, Vec<Bytes>) {
    let alphabet = &automaton.alphabet;
    let (mut bytes_of, mut is_wide) = (vec![Bytes::default(); alphabet.len()], vec![false; alphabet.len()]);
    for (first, last, class) in
        alphabet.runs_in(0, if alphabet.symbols == Symbols::Bytes { 0xFF } else { 0x7F })
    {
        bytes_of[class.index()].insert(first as u8, last as u8);
    }
    if is_text {
        alphabet.runs_in(0x80, char::MAX.into()).for_each(|run| is_wide[run.2.index()] = true);
    }
    let (mut runs, mut sets) = (vec![0; automaton.state_count()], Vec::new());
    for state in automaton.states().filter(|&state| automaton.row(state).contains(&state)) {
        let (label, mut bytes, mut all_wide_stay) =
            (automaton.labels[state.index()].0 as u8, Bytes::default(), is_text);
        for (class, kinds) in alphabet.classes().zip(&alphabet.kinds) {
            // A match that could end inside a run must also be able to end after it.
            let stays = automaton.step(state, class) == state
                && moves.get(state.index() * alphabet.len() + class.index()).is_none_or(|&list| list == 0)
                && (label == ANY_KIND || label & kinds.ahead.bit() == 0);
            if stays {
                bytes.add(&bytes_of[class.index()]);
            }
            all_wide_stay &= stays || !is_wide[class.index()];
        }
        if all_wide_stay {
            bytes.insert(0x80, 0xFF);
        }
        let index = sets.iter().position(|known| *known == bytes).unwrap_or(sets.len());
        if bytes.count() >= FEWEST_RUN_BYTES && index < (u32::MAX >> entry::RUN_SHIFT) as usize {
            sets.extend((index == sets.len()).then_some(bytes));
            runs[state.index()] = index as u32 + 1;
        }
    }
    (runs, sets)
}
