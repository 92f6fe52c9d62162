//! Choosing a stepper, and the runs that it can skip.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::byte_view::{self, ByteView, Bytes, Coverage};
use crate::construction::{Automaton, CellsData, ClassId, StateId, Symbols, TableData};
use crate::dfa::Trust;
use crate::shapes::{Machine, Skip, Stepper};
use crate::vector::ByteSet;

/// Owns the data of a [`Stepper`].
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the variants mirror the view")]
pub enum StepperData {
    Shift(Box<[u8; 2048]>),
    Shuffle,
    Pairs { next: CellsData, classes: usize },
    Bytes,
    Chars,
}

impl StepperData {
    pub(super) fn name(&self) -> &'static str {
        match self {
            Self::Shift(_) => "shift DFA",
            Self::Shuffle => "shuffle DFA",
            Self::Pairs { .. } => "pair table",
            Self::Bytes => "table",
            Self::Chars => "character table",
        }
    }
}

/// Owns the data of a [`Machine`].
#[derive(Clone, Debug)]
pub struct MachineData {
    /// The table to step through, unless it is the language's own.
    pub table: Option<TableData>,
    /// The stepper.
    pub stepper: StepperData,
    /// The runs to skip.
    pub skips: Vec<Skip>,
    /// The inputs that the machine is right for.
    pub trust: Trust,
}

impl MachineData {
    /// The machine for `source`, and the stride that it needs in the language's table. A machine
    /// that only backs up a shortcut gets smaller tables.
    pub(super) fn new(source: &Automaton, view: Option<&ByteView>, is_backup: bool) -> (Self, usize) {
        let coverage = view.map_or_else(|| byte_view::coverage(source), |view| view.coverage);
        let is_text = source.alphabet.symbols == Symbols::Chars;
        let trust =
            if is_text && coverage != Coverage::AnyBytes { Trust::ValidUtf8 } else { Trust::AnyBytes };
        let lowered =
            if is_text && coverage == Coverage::Ascii { byte_view::lower_utf8(source) } else { None };
        let automaton = lowered.as_ref().unwrap_or(source);
        let is_bytewise = lowered.is_some() || coverage != Coverage::Ascii;
        let is_long = view.is_none_or(|view| view.lengths.most.is_none_or(|most| most > 64));

        let (stepper, stride) = if is_bytewise {
            choose_stepper(automaton, is_long, is_backup)
        } else {
            (StepperData::Chars, automaton.state_count())
        };
        let skips =
            if is_long && (is_bytewise || is_text) { skips(automaton, is_bytewise) } else { Vec::new() };
        let table = lowered.as_ref().map(|lowered| TableData::new(lowered, stride));
        let language_stride = if table.is_some() { source.state_count() } else { stride };
        (Self { table, stepper, skips, trust }, language_stride)
    }

    /// The borrowed form.
    #[inline(always)]
    #[must_use]
    pub fn view<'a>(&'a self, language: &'a TableData) -> Machine<'a> {
        let stepper = match &self.stepper {
            StepperData::Shift(rows) => Stepper::Shift(rows),
            StepperData::Shuffle => Stepper::Shuffle,
            StepperData::Pairs { next, classes } => Stepper::Pairs { next: next.view(), classes: *classes },
            StepperData::Bytes => Stepper::Bytes,
            StepperData::Chars => Stepper::Chars,
        };
        Machine { table: self.table.as_ref().unwrap_or(language).view(), stepper, skips: &self.skips }
    }
}

fn byte_classes(automaton: &Automaton) -> [ClassId; 256] {
    core::array::from_fn(|byte| automaton.alphabet.class_of(byte as u32))
}

fn choose_stepper(automaton: &Automaton, is_long: bool, is_backup: bool) -> (StepperData, usize) {
    let (states, classes) = (automaton.state_count(), automaton.alphabet.len());
    let pair_bytes = (classes * classes).saturating_mul(states * if states > 256 { 2 } else { 1 });
    let most_pair_bytes = if is_backup { 1024 } else { (states * classes * 16).clamp(4096, 32 * 1024) };
    match states {
        ..=10 => (StepperData::Shift(shift_rows(automaton)), states),
        ..=16 if is_long => (StepperData::Shuffle, 16),
        ..=64 if is_long && !is_backup => (StepperData::Shuffle, 64),
        _ if pair_bytes <= most_pair_bytes => {
            (StepperData::Pairs { next: pair_rows(automaton), classes }, states)
        }
        _ => (StepperData::Bytes, states),
    }
}

fn shift_rows(automaton: &Automaton) -> Box<[u8; 2048]> {
    let mut rows = Box::new([0; 2048]);
    for (row, class) in rows.as_chunks_mut().0.iter_mut().zip(byte_classes(automaton)) {
        let shift = |state: StateId| state.index() * Stepper::SHIFT_BITS;
        let moves =
            automaton.states().map(|state| (shift(automaton.step(state, class)) as u64) << shift(state));
        *row = moves.sum::<u64>().to_le_bytes();
    }
    rows
}

fn pair_rows(automaton: &Automaton) -> CellsData {
    let mut next = Vec::new();
    for first in automaton.alphabet.classes() {
        for second in automaton.alphabet.classes() {
            next.push(StateId::DEAD.0);
            next.extend(
                automaton.states().map(|state| automaton.step(automaton.step(state, first), second).0),
            );
        }
    }
    CellsData::new(&next)
}

/// The widest short cycles. Each takes, from state to state, the move with the most bytes left.
fn skips(automaton: &Automaton, is_bytewise: bool) -> Vec<Skip> {
    const MOST_SKIPS: usize = 6;
    const LONGEST_PERIOD: usize = 8;
    const MOST_STATES_TRIED: usize = 300;
    let classes = byte_classes(automaton);
    let usable = |byte: u8| is_bytewise || byte.is_ascii();
    let mut sizes = vec![0_usize; automaton.alphabet.len()];
    for byte in (0..=255).filter(|&byte| usable(byte)) {
        sizes[classes[usize::from(byte)].index()] += 1;
    }
    let cycle = |start: StateId| {
        let mut left: Vec<ClassId> =
            automaton.alphabet.classes().filter(|class| sizes[class.index()] > 0).collect();
        let mut state = start;
        for period in 1..=LONGEST_PERIOD {
            let mut moves: Vec<_> = left.iter().map(|&class| (automaton.step(state, class), class)).collect();
            moves.sort_unstable();
            let size = |moves: &[(StateId, ClassId)]| {
                moves.iter().map(|(_, class)| sizes[class.index()]).sum::<usize>()
            };
            let widest = (moves.chunk_by(|a, b| a.0 == b.0).filter(|moves| moves[0].0 != StateId::DEAD))
                .max_by_key(|moves| (moves[0].0 == start, size(moves)))?;
            (state, left) = (widest[0].0, widest.iter().map(|(_, class)| *class).collect());
            if state == start {
                let set = Bytes::matching(|byte| usable(byte) && left.contains(&classes[usize::from(byte)]));
                return Some((
                    size(widest),
                    Skip { state: start.index(), period, set: ByteSet::from_members(&set.0) },
                ));
            }
        }
        None
    };
    let mut cycles: Vec<_> = automaton.states().take(MOST_STATES_TRIED).filter_map(cycle).collect();
    // A loop on one byte is rarely long, unless it is all that the pattern has.
    cycles.retain(|(size, _)| *size > 1 || automaton.alphabet.len() == 2);
    cycles.sort_by_key(|(size, _)| core::cmp::Reverse(*size));
    cycles.into_iter().take(MOST_SKIPS).map(|(_, skip)| skip).collect()
}
