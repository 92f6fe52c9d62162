//! Shortest strings that lead to a state, for error messages.

use alloc::collections::VecDeque;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{Automaton, ClassId, Label, StateId, SymbolSet, Symbols};
use crate::sorted::sort_by_key;

/// The states that some starts reach, nearest first, and how to get to each.
pub struct Paths {
    /// The live states in order of distance.
    pub order: Vec<StateId>,
    last_step: Vec<Option<(StateId, u32)>>,
    symbols: Symbols,
}

impl Paths {
    /// Searches breadth first, trying the most readable symbols first.
    pub fn new(automaton: &Automaton, starts: impl IntoIterator<Item = StateId>) -> Self {
        Self::avoiding(automaton, starts, &[])
    }

    /// [`new`](Self::new) without the classes that hold nothing but one of the `avoided` symbols.
    pub(crate) fn avoiding(
        automaton: &Automaton,
        starts: impl IntoIterator<Item = StateId>,
        avoided: &[u32],
    ) -> Self {
        let mut samples: Vec<(u8, u32, ClassId)> =
            (automaton.alphabet.sets().iter().zip(automaton.alphabet.classes()))
                .filter(|(set, _)| !avoided.iter().any(|&symbol| set.ranges() == [(symbol, symbol)]))
                .map(|(set, class)| {
                    let (rank, symbol) = most_readable(set, automaton.alphabet.symbols);
                    (rank, symbol, class)
                })
                .collect();
        sort_by_key(&mut samples, |&sample| sample);
        let mut paths = Self {
            order: Vec::new(),
            last_step: vec![None; automaton.state_count()],
            symbols: automaton.alphabet.symbols,
        };
        let mut seen = vec![false; automaton.state_count()];
        seen[0] = true;
        let mut is_new = |state: StateId| !core::mem::replace(&mut seen[state.index()], true);
        let mut queue: VecDeque<_> = starts.into_iter().filter(|&start| is_new(start)).collect();
        while let Some(state) = queue.pop_front() {
            paths.order.push(state);
            let row = automaton.row(state);
            for &(_, symbol, class) in &samples {
                if is_new(row[class.index()]) {
                    paths.last_step[row[class.index()].index()] = Some((state, symbol));
                    queue.push_back(row[class.index()]);
                }
            }
        }
        paths
    }

    /// The bytes of a shortest input that leads to `state`.
    #[must_use]
    pub fn input_to(&self, state: StateId) -> Vec<u8> {
        let steps =
            core::iter::successors(self.last_step[state.index()], |(from, _)| self.last_step[from.index()]);
        let mut bytes = Vec::new();
        for symbol in steps.map(|(_, symbol)| symbol).collect::<Vec<_>>().into_iter().rev() {
            match char::from_u32(symbol) {
                Some(char) if self.symbols == Symbols::Chars => {
                    bytes.extend(char.encode_utf8(&mut [0; 4]).bytes())
                }
                Some(_) => bytes.push(symbol as u8),
                None => bytes.push(0xFF),
            }
        }
        bytes
    }
}

impl Automaton {
    /// A shortest accepted input, as readable as one can be.
    #[must_use]
    pub fn shortest_accepted(&self) -> Option<Vec<u8>> {
        self.shortest_labelled().map(|(_, input)| input)
    }

    /// That input, with its label.
    pub(crate) fn shortest_labelled(&self) -> Option<(Label, Vec<u8>)> {
        let paths = Paths::new(self, [self.start()]);
        let state = *paths.order.iter().find(|&&state| self.accepts(state))?;
        Some((self.labels[state.index()], paths.input_to(state)))
    }
}

/// A member of `set`, and its rank: letters and digits are lowest, invisible characters highest.
fn most_readable(set: &SymbolSet, symbols: Symbols) -> (u8, u32) {
    let ascii = [('a', 'z'), ('0', '9'), ('A', 'Z'), ('!', '~'), (' ', ' ')].into_iter().zip(0..).find_map(
        |((first, last), rank)| {
            (u32::from(first)..=last.into()).find(|&symbol| set.contains(symbol)).map(|symbol| (rank, symbol))
        },
    );
    let visible = || {
        let mut chars = set
            .chars()
            .flat_map(|(first, last)| (first..=last).take(256))
            .filter(|_| symbols == Symbols::Chars);
        chars.find(|char| char.escape_debug().len() == 1).map(|char| (5, char.into()))
    };
    ascii.or_else(visible).unwrap_or((6, set.ranges()[0].0))
}

/// `bytes` as a Rust literal: a string if they are text, else a byte string.
#[must_use]
pub fn quoted(bytes: &[u8]) -> String {
    match core::str::from_utf8(bytes) {
        Ok(text) => alloc::format!("{text:?}"),
        Err(_) => alloc::format!("b\"{}\"", bytes.escape_ascii()),
    }
}
