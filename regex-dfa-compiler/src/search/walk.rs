//! The tables of one DFA of a search.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::{
    Automaton, Budget, CellsData, ClassId, Exceeded, Label, Positions, Start, StateId, Symbols, TableData,
    determinize,
};
use crate::context::{ANY_KIND, Kind};
use crate::engine::Walk;
use crate::plan::Bytes;
use crate::vector::ByteSet;

/// Owns the data of a [`Walk`].
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct WalkData {
    pub table: TableData,
    pub neighbours: Vec<u8>,
    pub starts: Option<CellsData>,
    pub looks_ahead: bool,
    pub runs: Vec<u8>,
    pub run_sets: Vec<ByteSet>,
}

/// A [`WalkData`] that still has its automaton.
pub(super) struct Draft(pub Automaton, pub WalkData);

impl Draft {
    /// Classes are never merged, so that all automata of a pattern share one classifier.
    pub(super) fn determinize(positions: &Positions, budget: &mut Budget) -> Result<Self, Exceeded> {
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
        Ok(Self::new(automaton))
    }

    pub(super) fn new(automaton: Automaton) -> Self {
        let starts: Vec<_> = automaton.starts.iter().map(|start| start.0).collect();
        let data = WalkData {
            table: TableData::new(&automaton, automaton.state_count()),
            neighbours: automaton.alphabet.neighbours(),
            starts: starts.iter().any(|&start| start != starts[0]).then(|| CellsData::new(&starts)),
            looks_ahead: automaton.labels.iter().any(|label| label.0 != 0 && label.0 != u32::from(ANY_KIND)),
            runs: Vec::new(),
            run_sets: Vec::new(),
        };
        Self(automaton, data)
    }

    /// Finds the self-loops worth a vector scan, among the moves that are `plain`.
    pub(super) fn with_runs(self, is_text: bool, plain: impl Fn(StateId, ClassId) -> bool) -> WalkData {
        let Self(automaton, mut data) = self;
        let alphabet = &automaton.alphabet;
        data.runs = vec![0; automaton.state_count()];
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
                let index = data.run_sets.iter().position(|known| *known == set).unwrap_or_else(|| {
                    data.run_sets.push(set);
                    data.run_sets.len() - 1
                });
                data.runs[state.index()] = index as u8 + 1;
            }
        }
        data
    }
}

impl WalkData {
    /// The borrowed form.
    #[must_use]
    pub fn view(&self) -> Walk<'_> {
        Walk {
            table: self.table.view(),
            neighbours: crate::tables::Neighbours(&self.neighbours),
            starts: self.starts.as_ref().map(CellsData::view),
            looks_ahead: self.looks_ahead,
            runs: &self.runs,
            run_sets: &self.run_sets,
        }
    }
}
