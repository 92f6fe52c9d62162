//! The choice of shape for a long format, such as a log line.
//!
//! A bit-parallel program pays for each literal byte in each block. Steps, which read the format as they would for its
//! groups, pay for each choice. Times are rough nanoseconds, fitted to logs, dates and records.

use regex_dfa_tables::steps::{Step, Steps};

use super::{BitProgram, Lengths, Operation};
use crate::construction::{Compiled, Haystack, Symbols, Term};
use crate::encode::Arena;
use crate::steps::{self, Reading, Undo};

/// A shorter match says little about the length of the usual input.
const SHORTEST: usize = 20;

/// A program also skips long runs and reads other scripts, so steps must be this much faster to replace it.
const MARGIN: usize = 20;

/// What to do instead of running a program.
pub(super) enum Alternative<'a> {
    Steps(Steps<'a>),
    Table,
}

/// Steps, if they beat both `program` and a table; or else a table, if that beats a `program`.
pub(super) fn faster_than<'a>(
    program: Option<&BitProgram>,
    compiled: &Compiled,
    lengths: Lengths,
    arena: &'a Arena,
) -> Option<Alternative<'a>> {
    (lengths.least >= SHORTEST).then_some(())?;
    let usual = lengths.most.map_or(lengths.least * 2, |most| most.min(lengths.least * 3 / 2));
    let (table_time, program_time) =
        (usual * 3 / 2, program.map_or(usize::MAX, |program| program_time(program, usual)));
    match whole_steps(compiled, arena) {
        Some(steps) if steps_time(&steps) < table_time.min(program_time.saturating_sub(MARGIN)) => {
            Some(Alternative::Steps(steps))
        }
        _ => (program.is_some() && table_time < program_time).then_some(Alternative::Table),
    }
}

fn whole_steps<'a>(compiled: &Compiled, arena: &'a Arena) -> Option<Steps<'a>> {
    let [Term::Pattern(expr)] = &compiled.terms[..] else { return None };
    let symbols = compiled.automaton.alphabet.symbols;
    let input = if symbols == Symbols::Chars { Haystack::Text } else { Haystack::Bytes };
    steps::for_whole_input(&expr.without_groups(), Reading { symbols, input }, Undo::Needed, arena)
}

fn steps_time(steps: &Steps<'_>) -> usize {
    let time = |(index, step): (u32, &Step)| match *step {
        // Each round of a loop ends in a branch that may be mispredicted.
        Step::Jump { to } if to <= index => 30,
        Step::Unless { .. } | Step::Fork { .. } | Step::Retreat { .. } | Step::Advance { .. } => 2,
        Step::Run { .. } => 2,
        Step::Row { .. } => 1,
        _ => 0,
    };
    15 + (0..).zip(steps.list).map(time).sum::<usize>()
}

/// Input that may not fit in a block needs carries, which more than double the work for each block.
fn program_time(program: &BitProgram, len: usize) -> usize {
    let cost = program.operations.iter().map(Operation::cost).sum::<usize>();
    if len < 56 { cost / 4 } else { cost * 2 / 3 * (len + 8).div_ceil(63) }
}
