//! An automaton over characters, spelled out for the bytes of valid UTF-8.
//!
//! As soon as the bytes so far decide a character's target, the automaton goes there, and every
//! state of the source ignores continuation bytes. So `.` needs no extra state, and an alphabet such
//! as Cyrillic one or two.

use alloc::vec::Vec;

use super::byte_view::from_byte_moves;
use crate::construction::{Automaton, Label, StateId};
use crate::sorted::SortedMap;
use regex_dfa_tables::utf8;

/// The source's states keep their numbers, and the nodes inside characters follow them.
pub(super) struct Lowering<'a> {
    source: &'a Automaton,
    most_nodes: usize,
    rows: Vec<[StateId; 256]>,
    nodes: Vec<[StateId; 64]>,
    known: SortedMap<[StateId; 64], StateId>,
}

impl<'a> Lowering<'a> {
    /// The most states of a byte automaton.
    const MOST_STATES: usize = 200;

    /// Lowers `source`, if that takes about `most_nodes` at most, of 128 bytes each.
    pub(super) fn new(source: &'a Automaton, most_nodes: usize) -> Option<Self> {
        // A node holds about ten runs, so this spares most attempts that would fail.
        let runs = source.alphabet.runs_in(0x80, char::MAX.into()).count();
        let is_hopeless = runs > 200 && (source.state_count() - 1) * runs > 10 * most_nodes;
        if source.state_count() > Self::MOST_STATES || is_hopeless {
            return None;
        }
        let mut lowering = Self {
            source,
            most_nodes: most_nodes.max(Self::MOST_STATES),
            rows: Vec::from([[StateId::DEAD; 256]]),
            nodes: Vec::new(),
            known: SortedMap::default(),
        };
        for state in source.states() {
            let mut row = [state; 256];
            for byte in (0..0x80).chain(0xC0..=0xFF) {
                row[usize::from(byte)] = match byte {
                    ..0x80 => source.step(state, source.alphabet.class_of(byte.into())),
                    _ => lowering.after(state, &[byte])?,
                };
            }
            lowering.rows.push(row);
        }
        Some(lowering)
    }

    /// The state after the first bytes of a character, read from `state`.
    fn after(&mut self, state: StateId, prefix: &[u8]) -> Option<StateId> {
        let Some((first, last)) = utf8::completions(prefix) else { return Some(StateId::DEAD) };
        let source = self.source;
        let runs = source
            .alphabet
            .runs_in(first, last)
            .map(|(first, last, class)| (first, last, source.step(state, class)));
        let target = runs.clone().next()?.2;
        if runs.clone().all(|run| run.2 == target) {
            return Some(target);
        }
        let mut node = [StateId::DEAD; 64];
        if prefix.len() + 1 == utf8::width(prefix[0]) {
            runs.for_each(|(first, last, target)| {
                node[first as usize % 64..=last as usize % 64].fill(target)
            });
        } else {
            for (entry, byte) in node.iter_mut().zip(0x80..) {
                *entry = self.after(state, &[prefix, &[byte]].concat())?;
            }
        }
        let id = *self.known.get_or_add(node, || {
            self.nodes.push(node);
            StateId((source.state_count() + self.nodes.len() - 1) as u32)
        });
        (self.nodes.len() <= self.most_nodes).then_some(id)
    }

    /// The minimal byte automaton, if it is small enough for the byte steppers.
    pub(super) fn automaton(&self) -> Option<Automaton> {
        let mut labels = self.source.labels.clone();
        labels.resize(self.rows.len() + self.nodes.len(), Label::NONE);
        let step = |state: StateId, byte: usize| match state.index().checked_sub(self.rows.len()) {
            None => self.rows[state.index()][byte],
            Some(node) => self.nodes[node].get(byte.wrapping_sub(0x80)).copied().unwrap_or(StateId::DEAD),
        };
        (labels.len() <= Self::MOST_STATES)
            .then(|| from_byte_moves(labels, self.source.start(), &core::array::from_fn(|byte| byte), step))?
    }

    /// The entries of `Stepper::Nodes`, if the source has few states.
    pub(super) fn entries(&self) -> Option<Vec<u8>> {
        let offset = |state: &StateId| match state.index().checked_sub(self.rows.len()) {
            None => state.index() * 256,
            Some(node) => self.rows.len() * 256 + node * 64 - 0x80,
        };
        let entries = self.rows.as_flattened().iter().chain(self.nodes.as_flattened());
        (self.rows.len() <= 8)
            .then(|| entries.flat_map(|state| (offset(state) as u16).to_le_bytes()).collect())
    }
}
