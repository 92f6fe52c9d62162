//! A DFA run over the input, skipping its long runs.

use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::dfa::{Machine, PairRows, Vectors};

use super::stepper::{boundary, run};
use crate::vector::{BLOCK, Isa, Kernel, dispatch, run_end, span};

/// The bytes stepped between two tries to skip double from the first of these to the second while
/// skipping does not pay.
const LEAST_CHUNK: usize = 16;
const MOST_CHUNK: usize = 1024;

/// Input up to this long is stepped through in one go, and a shorter run is not worth a skip.
pub(crate) const SHORT: usize = 64;

/// Whether the automaton accepts `input`.
#[inline(always)]
#[must_use]
pub fn machine(machine: &Machine<'_>, input: &[u8]) -> bool {
    let table = &machine.table;
    if input.len() <= SHORT {
        return table.accepts(run(machine.short_stepper, table, table.start, input, true));
    }
    let (mut state, mut rest) = (table.start, input);
    let mut chunk = if machine.skips.is_empty() { 2 * SHORT } else { LEAST_CHUNK };
    loop {
        let (mut head, tail) = rest.split_at(boundary(machine.stepper, rest, chunk));
        if let Some(pairs) = machine.pair_rows
            && head.len() >= 4 * BLOCK
            && let Some(after) = dispatch(WalkPairs(pairs, table.classifier.bytes, state as u8), head)
        {
            (state, head) = (after.into(), head.as_chunks::<BLOCK>().1);
        }
        (state, rest) = (run(machine.stepper, table, state, head, false), tail);
        if rest.is_empty() || state == DEAD {
            return table.accepts(state);
        }
        chunk = (chunk * 2).min(MOST_CHUNK);
        for skip in machine.skips {
            if skip.state == state && rest.len() >= SHORT {
                let run = match machine.vectors {
                    Vectors::Detected => span(&skip.set, rest),
                    Vectors::Baseline => run_end(&skip.set, rest, 0),
                };
                rest = &rest[run - run % skip.period..];
                if run >= SHORT {
                    chunk = LEAST_CHUNK;
                }
            }
        }
    }
}

struct WalkPairs<'a>(PairRows<'a>, &'a [u8; 256], u8);

impl Kernel for WalkPairs<'_> {
    type Output = Option<u8>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> Option<u8> {
        isa.walk_pairs(self.0, self.1, self.2, input.as_chunks().0)
    }
}
