//! The tables of one DFA of a search.

use alloc::vec;
use alloc::vec::Vec;

use crate::bytes::Bytes;
use crate::construction::{
    Automaton, Budget, ClassId, Exceeded, Label, Positions, Start, StateId, Symbols, determinize,
};
use crate::encode::{self, Arena};
use regex_dfa_tables::ByteSet;
use regex_dfa_tables::context::{ANY_KIND, Kind};
use regex_dfa_tables::search::Walk;

/// A [`Walk`] that still has its automaton.
pub(super) struct Draft<'a>(pub Automaton, pub Walk<'a>);

impl<'a> Draft<'a> {
    /// Classes are never merged, so that all automata of a pattern share one classifier.
    pub(super) fn determinize(
        positions: &Positions,
        budget: &mut Budget,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        let subsets = determinize(positions, &Kind::ALL.map(Start::first_rule), budget)?;
        let mut automaton = subsets.automaton;
        for label in &mut automaton.labels {
            *label = Label(
                subsets.accepts[label.index()].iter().fold(0, |kinds, (_, more)| kinds | u32::from(*more)),
            );
        }
        let mut automaton = automaton.with_fewest_states(budget)?;
        if positions.is_reversed {
            automaton.alphabet.swap_kinds();
        }
        Ok(Self::new(automaton, arena))
    }

    pub(super) fn new(automaton: Automaton, arena: &'a Arena) -> Self {
        let starts: Vec<_> = automaton.starts.iter().map(|start| start.0).collect();
        let data = Walk {
            table: encode::table(&automaton, arena),
            neighbours: encode::neighbours(&automaton.alphabet, arena),
            starts: starts.iter().any(|&start| start != starts[0]).then(|| arena.cells(&starts)),
            looks_ahead: automaton.labels.iter().any(|label| label.0 != 0 && label.0 != u32::from(ANY_KIND)),
            runs: &[],
            run_sets: &[],
        };
        Self(automaton, data)
    }

    /// Finds the self-loops worth a vector scan, among the moves that are `plain`.
    pub(super) fn with_runs(
        self,
        is_text: bool,
        arena: &'a Arena,
        plain: impl Fn(StateId, ClassId) -> bool,
    ) -> Walk<'a> {
        let Self(automaton, data) = self;
        let alphabet = &automaton.alphabet;
        let (mut runs, mut run_sets) = (vec![0; automaton.state_count()], Vec::new());
        for state in automaton.states().filter(|&state| automaton.row(state).contains(&state)).take(255) {
            // A match that could end inside a run must also be able to end after it.
            let label = automaton.labels[state.index()].0 as u8;
            let stays: Vec<_> = (alphabet.classes().zip(&alphabet.kinds))
                .map(|(class, kinds)| {
                    automaton.step(state, class) == state
                        && plain(state, class)
                        && (label == ANY_KIND || label & kinds.ahead.bit() == 0)
                })
                .collect();
            let all_wide_stay =
                is_text && alphabet.runs_in(0x80, char::MAX.into()).all(|run| stays[run.2.index()]);
            let is_bytewise = |byte: u8| byte.is_ascii() || alphabet.symbols == Symbols::Bytes;
            let bytes = Bytes::matching(|byte| {
                if is_bytewise(byte) { stays[alphabet.class_of(byte.into()).index()] } else { all_wide_stay }
            });
            if bytes.iter().count() > 16 {
                let set = ByteSet::from_members(&bytes.0);
                let index = run_sets.iter().position(|known| *known == set).unwrap_or_else(|| {
                    run_sets.push(set);
                    run_sets.len() - 1
                });
                runs[state.index()] = index as u8 + 1;
            }
        }
        Walk { runs: arena.list(&runs), run_sets: arena.list(&run_sets), ..data }
    }
}
