//! Choosing a stepper, and the runs that it can skip.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::byte_view::{self, ByteView, Bytes, Coverage};
use super::lowering::Lowering;
use super::{Lengths, Runner};
use crate::construction::sorted::sort_by_key;
use crate::construction::{Automaton, CellsData, ClassId, StateId, Symbols, TableData};
use crate::dfa::Trust;
use crate::shapes::{Skip, Stepper, Vectors};
use crate::vector::ByteSet;

/// The shuffle rows for the pairs of this many classes take about 2 KiB.
const MOST_PAIRED_CLASSES: usize = 12;

/// Owns the data of a [`Stepper`].
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the variants mirror the view")]
pub enum StepperData {
    Shift(Box<[u8; 2048]>),
    Shuffle,
    Pairs { next: CellsData, classes: usize },
    Bytes,
    Chars(Box<[u8; 2048]>),
    Nodes(Vec<u8>),
    Units,
}

impl StepperData {
    pub(super) fn name(&self) -> &'static str {
        match self {
            Self::Shift(_) => "shift DFA",
            Self::Shuffle => "shuffle DFA",
            Self::Pairs { .. } => "pair table",
            Self::Bytes => "table",
            Self::Chars(_) | Self::Nodes(_) | Self::Units => "character table",
        }
    }
}

/// Owns the data of a [`Machine`](crate::shapes::Machine).
#[derive(Clone, Debug)]
pub struct MachineData {
    /// The table to step through, unless it is the language's own.
    pub table: Option<TableData>,
    /// The stepper for short input.
    pub short_stepper: StepperData,
    /// The stepper for long input.
    pub stepper: StepperData,
    /// The rows of a `PairRows`, and its number of classes.
    pub pair_rows: Option<(Vec<u8>, u8)>,
    /// The runs to skip.
    pub skips: Vec<Skip>,
    /// The inputs that the machine is right for.
    pub trust: Trust,
    /// The instructions that it may use.
    pub vectors: Vectors,
}

impl MachineData {
    /// The machine for `source`, and the stride that it needs in the language's table.
    pub(super) fn new(
        source: &Automaton,
        view: Option<&ByteView>,
        lengths: Lengths,
        is_stand_in: bool,
        runner: Runner,
    ) -> (Self, usize) {
        let coverage = view.map_or_else(|| byte_view::coverage(source), |view| view.coverage);
        let is_text = source.alphabet.symbols == Symbols::Chars;
        let trust =
            if is_text && coverage != Coverage::AnyBytes { Trust::ValidUtf8 } else { Trust::AnyBytes };
        let vectors =
            if is_stand_in && coverage != Coverage::Ascii { Vectors::Baseline } else { Vectors::Detected };
        let most_nodes = if runner == Runner::Dynamic { 480 } else { 40 };
        let lowering =
            (is_text && coverage == Coverage::Ascii).then(|| Lowering::new(source, most_nodes)).flatten();
        let lowered = lowering.as_ref().and_then(Lowering::automaton);
        let automaton = lowered.as_ref().unwrap_or(source);
        let is_bytewise = lowered.is_some() || coverage != Coverage::Ascii;
        let is_long = lengths.most.is_none_or(|most| most > 64);

        let states = automaton.state_count();
        let wants_shuffles = is_bytewise && is_long && vectors == Vectors::Detected;
        let can_shuffle = wants_shuffles && (11..=64).contains(&states);
        let classes = automaton.alphabet.len();
        let pairs = (wants_shuffles && states <= 16 && classes <= MOST_PAIRED_CLASSES)
            .then(|| (pair_rows(automaton, 16).bytes, classes as u8));
        let stride = if !can_shuffle {
            states
        } else if states <= 16 {
            16
        } else {
            64
        };
        let short_stepper = match (is_bytewise, is_text) {
            (true, _) => scalar_stepper(automaton, stride, vectors),
            (false, true) => narrow_classes(source).map_or(StepperData::Units, StepperData::Chars),
            (false, false) => StepperData::Units,
        };
        let stepper = if can_shuffle { StepperData::Shuffle } else { short_stepper.clone() };
        // Generated code condenses short text, which is as fast and adds far less to a binary.
        let nodes = lowering
            .filter(|_| !is_bytewise && runner == Runner::Dynamic)
            .and_then(|lowering| lowering.entries());
        let short_stepper = nodes.map_or(short_stepper, StepperData::Nodes);
        let mut skips =
            if is_long && (is_bytewise || is_text) { skips(automaton, is_bytewise) } else { Vec::new() };
        skips.truncate(if vectors == Vectors::Baseline { 1 } else { 6 });
        let table = lowered.as_ref().map(|lowered| TableData::new(lowered, stride));
        let language_stride = if table.is_some() { source.state_count() } else { stride };
        (Self { table, short_stepper, stepper, pair_rows: pairs, skips, trust, vectors }, language_stride)
    }
}

fn byte_classes(automaton: &Automaton) -> [ClassId; 256] {
    core::array::from_fn(|byte| automaton.alphabet.class_of(byte as u32))
}

fn narrow_classes(automaton: &Automaton) -> Option<Box<[u8; 2048]>> {
    let mut classes = Box::new([0; 2048]);
    for (first, last, class) in automaton.alphabet.runs_in(0, 0x7FF) {
        classes[first as usize..=last as usize].fill(class.0.try_into().ok()?);
    }
    Some(classes)
}

fn scalar_stepper(automaton: &Automaton, stride: usize, vectors: Vectors) -> StepperData {
    let (states, classes) = (automaton.state_count(), automaton.alphabet.len());
    let pair_bytes = (classes * classes).saturating_mul(stride * if states > 256 { 2 } else { 1 });
    let pairs = || StepperData::Pairs { next: pair_rows(automaton, stride), classes };
    match vectors {
        // A stand-in is chosen by size first, and a shift table takes 2 KiB.
        Vectors::Baseline if pair_bytes <= 1024 => pairs(),
        _ if states <= 10 => StepperData::Shift(shift_rows(automaton)),
        Vectors::Detected if pair_bytes <= (states * classes * 8).clamp(4096, 32 * 1024) => pairs(),
        _ => StepperData::Bytes,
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

fn pair_rows(automaton: &Automaton, stride: usize) -> CellsData {
    let mut next = Vec::new();
    for first in automaton.alphabet.classes() {
        for second in automaton.alphabet.classes() {
            next.push(StateId::DEAD.0);
            next.extend(
                automaton.states().map(|state| automaton.step(automaton.step(state, first), second).0),
            );
            next.resize(next.len().next_multiple_of(stride), StateId::DEAD.0);
        }
    }
    CellsData::new(&next)
}

/// The widest short cycles. Each takes, from state to state, the move with the most bytes left.
fn skips(automaton: &Automaton, is_bytewise: bool) -> Vec<Skip> {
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
            sort_by_key(&mut moves, |step| step.0);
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
    sort_by_key(&mut cycles, |(size, _)| core::cmp::Reverse(*size));
    cycles.into_iter().map(|(_, skip)| skip).collect()
}
