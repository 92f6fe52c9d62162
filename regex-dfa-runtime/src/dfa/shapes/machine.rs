//! A DFA run over the input, skipping its long runs.

#[cfg(feature = "dynamic")]
use regex_dfa_tables::automaton::Cells;
use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::dfa::{Machine, PairRows, Stepper};

use super::stepper::{boundary, run};
use crate::vector::{BLOCK, IS_SMALL_DEVICE, Isa, Kernel, Level, dispatch, span};

/// The bytes stepped between two tries to skip double from the first of these to the second while
/// skipping does not pay.
const LEAST_CHUNK: usize = 16;
const MOST_CHUNK: usize = 1024;

/// Input up to this long is stepped through in one go, and a shorter run is not worth a skip.
pub const SHORT_INPUT: usize = 64;

/// Steps from a state over some input, with the stepper for long input.
type StepOver = fn(&Machine<'_>, usize, &[u8]) -> usize;

/// Whether a constant automaton accepts `input`. `shared` is a static copy of it, and `step` calls [`step_over`] with
/// the constant, so that the program links no other stepper.
#[inline(always)]
#[must_use]
pub fn machine(machine: &Machine<'_>, shared: &Machine<'_>, step: StepOver, input: &[u8]) -> bool {
    if IS_SMALL_DEVICE || input.len() <= SHORT_INPUT {
        short(machine, machine.short_stepper, input)
    } else if machine.skips.is_empty()
        && machine.pair_rows.is_none()
        && matches!(machine.stepper, Stepper::Chars(_))
    {
        // The shared code would add nothing but its size.
        machine.table.accepts(step_over(machine, machine.table.start, input))
    } else {
        // So that the program links only the kernels that it needs.
        match (machine.pair_rows.is_some(), machine.skips.is_empty()) {
            (true, true) => skipping::<true, false>(shared, step, input),
            (true, false) => skipping::<true, true>(shared, step, input),
            (false, true) => skipping::<false, false>(shared, step, input),
            (false, false) => skipping::<false, true>(shared, step, input),
        }
    }
}

/// The state after `input`, by the stepper for long input.
#[inline(always)]
#[must_use]
pub fn step_over(machine: &Machine<'_>, state: usize, input: &[u8]) -> usize {
    run(machine.stepper, &machine.table, state, input, false)
}

/// [`machine`] by one loop, whatever the length.
#[inline(always)]
#[must_use]
pub fn small_machine(machine: &Machine<'_>, input: &[u8]) -> bool {
    short(machine, machine.short_stepper, input)
}

#[inline(always)]
fn short(machine: &Machine<'_>, stepper: Stepper<'_>, input: &[u8]) -> bool {
    machine.table.accepts(run(stepper, &machine.table, machine.table.start, input, true))
}

/// [`machine`] for tables that are no constants. Each arm is specialised for the widths in its pattern.
#[cfg(feature = "dynamic")]
#[inline]
pub(crate) fn any_machine(machine: &Machine<'_>, input: &[u8]) -> bool {
    let table = &machine.table;
    match (&machine.short_stepper, table.next, table.labels) {
        _ if input.len() > SHORT_INPUT => long_machine(machine, input),
        (&Stepper::Nodes(entries), _, Cells::U8(_)) => short(machine, Stepper::Nodes(entries), input),
        (&Stepper::Shift(rows), _, Cells::U8(_)) => short(machine, Stepper::Shift(rows), input),
        (&Stepper::Pairs { next: next @ Cells::U8(_), classes }, Cells::U8(_), Cells::U8(_)) => {
            short(machine, Stepper::Pairs { next, classes }, input)
        }
        (&Stepper::Chars(narrow), Cells::U8(_), Cells::U8(_)) => {
            short(machine, Stepper::Chars(narrow), input)
        }
        _ => long_machine(machine, input),
    }
}

/// [`step_over`] for tables that are no constants.
#[cfg(feature = "dynamic")]
fn any_step_over(machine: &Machine<'_>, state: usize, input: &[u8]) -> usize {
    let table = &machine.table;
    match (machine.stepper, table.next) {
        (Stepper::Bytes, Cells::U8(_)) => run(Stepper::Bytes, table, state, input, false),
        (Stepper::Pairs { next: next @ Cells::U8(_), classes }, _) => {
            run(Stepper::Pairs { next, classes }, table, state, input, false)
        }
        (stepper, _) => run(stepper, table, state, input, false),
    }
}

#[cfg(feature = "dynamic")]
fn long_machine(machine: &Machine<'_>, input: &[u8]) -> bool {
    skipping::<true, true>(machine, any_step_over, input)
}

/// The one copy for all patterns, which skips long runs.
#[inline(never)]
fn skipping<const HAS_PAIRS: bool, const HAS_SKIPS: bool>(
    machine: &Machine<'_>,
    step: StepOver,
    input: &[u8],
) -> bool {
    let table = &machine.table;
    let (mut state, mut rest) = (table.start, input);
    let mut chunk = if machine.skips.is_empty() { 2 * SHORT_INPUT } else { LEAST_CHUNK };
    loop {
        let (mut head, tail) = rest.split_at(boundary(machine.stepper, rest, chunk));
        if HAS_PAIRS
            && let Some(pairs) = machine.pair_rows
            && head.len() >= 4 * BLOCK
            && let Some(after) = dispatch(WalkPairs(pairs, machine, state as u8), head)
        {
            (state, head) = (after.into(), head.as_chunks::<{ 2 * BLOCK }>().1);
        }
        (state, rest) = (step(machine, state, head), tail);
        if rest.is_empty() || state == DEAD {
            return table.accepts(state);
        }
        chunk = (chunk * 2).min(MOST_CHUNK);
        for skip in machine.skips {
            if HAS_SKIPS && skip.state == state && rest.len() >= SHORT_INPUT {
                let run = span(&skip.set, rest);
                rest = &rest[run - run % skip.period..];
                if run >= SHORT_INPUT {
                    chunk = LEAST_CHUNK;
                }
            }
        }
    }
}

struct WalkPairs<'a>(PairRows<'a>, &'a Machine<'a>, u8);

impl Kernel for WalkPairs<'_> {
    type Output = Option<u8>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> Option<u8> {
        let Self(pairs, machine, state) = self;
        // Narrow vectors take as long to classify a byte as a shift takes to step over it.
        if I::LEVEL <= Level::Bytes16 && matches!(machine.stepper, Stepper::Shift(_)) {
            return None;
        }
        isa.walk_pairs(pairs, machine.table.classifier.bytes, state, input.as_chunks().0.as_chunks().0)
    }
}
