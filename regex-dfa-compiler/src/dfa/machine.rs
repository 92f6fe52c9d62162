//! Choosing a stepper, and the runs that it can skip.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::automaton::Table;
use regex_dfa_tables::dfa::{Machine, PairRows, Skip, Stepper, Trust};

use super::Lengths;
use super::byte_view::{self, ByteView, Coverage};
use super::lowering::Lowering;
use crate::bytes::Bytes;
use crate::construction::{Automaton, ClassId, StateId, Symbols};
use crate::encode::{self, Arena};
use crate::sorted::sort_by_key;

/// The shuffle rows for the pairs of this many classes take about 2 KiB.
const MOST_PAIRED_CLASSES: usize = 12;

/// Who runs the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Runner {
    /// Generated code.
    Generated,
    /// The run-time engine, which cannot compile a bit-parallel program.
    Dynamic,
}

/// The machine for `source`, the inputs that it is right for, and the table of `source` itself.
pub(super) fn machine<'a>(
    source: &Automaton,
    view: Option<&ByteView>,
    lengths: Lengths,
    is_stand_in: bool,
    runner: Runner,
    arena: &'a Arena,
) -> (Machine<'a>, Trust, Table<'a>) {
    let coverage = view.map_or_else(|| byte_view::coverage(source), |view| view.coverage);
    let is_text = source.alphabet.symbols == Symbols::Chars;
    let trust = if is_text && coverage != Coverage::AnyBytes { Trust::ValidUtf8 } else { Trust::AnyBytes };
    // A machine that only stands in for a shortcut is chosen by size.
    let is_spare = is_stand_in && coverage != Coverage::Ascii;
    let most_nodes = if runner == Runner::Dynamic { 480 } else { 40 };
    let lowering =
        (is_text && coverage == Coverage::Ascii).then(|| Lowering::new(source, most_nodes)).flatten();
    let lowered = lowering.as_ref().and_then(Lowering::automaton);
    let automaton = lowered.as_ref().unwrap_or(source);
    let is_bytewise = lowered.is_some() || coverage != Coverage::Ascii;
    let is_long = lengths.most.is_none_or(|most| most > 64);

    let states = automaton.state_count();
    let wants_shuffles = is_bytewise && is_long && !is_spare;
    let classes = automaton.alphabet.len();
    let pairs = (wants_shuffles && states <= 16 && classes <= MOST_PAIRED_CLASSES).then(|| PairRows {
        rows: arena.list(&pair_rows(automaton, 16).iter().map(|&state| state as u8).collect::<Vec<_>>()),
        classes,
        planes: arena.list(&class_planes(automaton)),
    });
    let stepper = match (is_bytewise, is_text) {
        (true, _) => scalar_stepper(automaton, is_spare, arena),
        (false, true) => {
            narrow_classes(source).map_or(Stepper::Units, |classes| Stepper::Chars(arena.one(classes)))
        }
        (false, false) => Stepper::Units,
    };
    // Generated code condenses short text, which is as fast and adds far less to a binary.
    let nodes = lowering
        .filter(|_| !is_bytewise && runner == Runner::Dynamic)
        .and_then(|lowering| lowering.entries());
    let short_stepper = nodes.map_or(stepper, |nodes| Stepper::Nodes(arena.list(&nodes)));
    let mut skips =
        if is_long && (is_bytewise || is_text) { skips(automaton, is_bytewise) } else { Vec::new() };
    skips.truncate(if is_spare { 1 } else { 6 });
    let table = encode::table(automaton, arena);
    let own_table = if lowered.is_some() { encode::table(source, arena) } else { table };
    (Machine { table, short_stepper, stepper, pair_rows: pairs, skips: arena.list(&skips) }, trust, own_table)
}

fn byte_classes(automaton: &Automaton) -> [ClassId; 256] {
    core::array::from_fn(|byte| automaton.alphabet.class_of(byte as u32))
}

fn class_planes(automaton: &Automaton) -> Vec<ByteSet> {
    let classes = byte_classes(automaton);
    let plane = |bit| Bytes::matching(|byte| classes[usize::from(byte)].0 >> bit & 1 == 1).encoded();
    (0..automaton.alphabet.len().next_power_of_two().ilog2()).map(plane).collect()
}

fn narrow_classes(automaton: &Automaton) -> Option<[u8; 2048]> {
    let mut classes = [0; 2048];
    for (first, last, class) in automaton.alphabet.runs_in(0, 0x7FF) {
        classes[first as usize..=last as usize].fill(class.0.try_into().ok()?);
    }
    Some(classes)
}

fn scalar_stepper<'a>(automaton: &Automaton, is_spare: bool, arena: &'a Arena) -> Stepper<'a> {
    let (states, classes) = (automaton.state_count(), automaton.alphabet.len());
    let pair_bytes = (classes * classes).saturating_mul(states * if states > 256 { 2 } else { 1 });
    let pairs = || Stepper::Pairs { next: arena.cells(&pair_rows(automaton, states)), classes };
    match is_spare {
        // A shift table takes 2 KiB.
        true if pair_bytes <= 1024 => pairs(),
        _ if states <= 10 => Stepper::Shift(arena.one(shift_rows(automaton))),
        false if pair_bytes <= (states * classes * 8).clamp(4096, 32 * 1024) => pairs(),
        _ => Stepper::Bytes,
    }
}

fn shift_rows(automaton: &Automaton) -> [u8; 2048] {
    let mut rows = [0; 2048];
    for (row, class) in rows.as_chunks_mut().0.iter_mut().zip(byte_classes(automaton)) {
        let shift = |state: StateId| state.index() * Stepper::SHIFT_BITS;
        let moves =
            automaton.states().map(|state| (shift(automaton.step(state, class)) as u64) << shift(state));
        *row = moves.sum::<u64>().to_le_bytes();
    }
    rows
}

fn pair_rows(automaton: &Automaton, stride: usize) -> Vec<u32> {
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
    next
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
                return Some((size(widest), Skip { state: start.index(), period, set: set.encoded() }));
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
