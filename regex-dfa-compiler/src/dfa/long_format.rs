//! The choice of shape for a long format, such as a log line.
//!
//! A bit-parallel program pays for each literal byte in each block. Steps, which read the format as they would for its
//! groups, pay for each choice. Times are rough nanoseconds, fitted to logs, dates and records.

use alloc::vec;

use regex_dfa_tables::steps::{Step, Steps};

use super::{BitProgram, Lengths, Operation};
use crate::construction::{Compiled, Expr, Haystack, Symbols, Term};
use crate::encode::Arena;
use crate::steps::{self, Reading, Undo};

/// A shorter match says little about the length of the usual input.
const SHORTEST: usize = 20;

/// Of `program`, steps for `compiled` and a table, keeps the fastest. Neither is kept if that is the table.
pub(super) fn fastest<'a>(
    program: Option<BitProgram>,
    compiled: &Compiled,
    lengths: Lengths,
    arena: &'a Arena,
) -> (Option<BitProgram>, Option<Steps<'a>>) {
    if lengths.least < SHORTEST {
        return (program, None);
    }
    let usual = lengths.most.map_or(lengths.least * 2, |most| most.min(lengths.least * 3 / 2));
    let table_time = usual * 3 / 2;
    let steps = whole_steps(compiled, arena).filter(|steps| steps_time(steps) < table_time);
    let other_time = steps.as_ref().map_or(table_time, steps_time);
    match program {
        Some(program) if program_time(&program, usual) <= other_time => (Some(program), None),
        _ => (None, steps),
    }
}

fn whole_steps<'a>(compiled: &Compiled, arena: &'a Arena) -> Option<Steps<'a>> {
    let [Term::Pattern(expr)] = &compiled.terms[..] else { return None };
    let symbols = compiled.automaton.alphabet.symbols;
    let input = if symbols == Symbols::Chars { Haystack::Text } else { Haystack::Bytes };
    let whole = Expr::Concat(vec![expr.without_groups().with_shared_prefixes(), Expr::end()]);
    steps::build(&whole, Reading { symbols, input }, Undo::Needed, arena)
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
