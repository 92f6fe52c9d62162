//! The ways to step a DFA over a stretch of input.

use regex_dfa_tables::automaton::{DEAD, Table};
use regex_dfa_tables::dfa::Stepper;
use regex_dfa_tables::utf8;

/// The first place at or after `at` where `input` may be cut.
#[inline(always)]
pub(super) fn boundary(stepper: Stepper<'_>, input: &[u8], at: usize) -> usize {
    let mut at = at.min(input.len());
    let decodes = matches!(stepper, Stepper::Chars(_) | Stepper::Units);
    while decodes && input.get(at).is_some_and(|&byte| utf8::is_continuation(byte)) {
        at += 1;
    }
    at
}

/// The state after `input`.
///
/// On a short input, one mispredicted branch costs as much as all the steps. So the loops that
/// `is_short` selects test for the dead state, which keeps the compiler from unrolling them
/// and adding a branch for the remainder.
#[inline(always)]
pub(super) fn run(
    stepper: Stepper<'_>,
    table: &Table<'_>,
    mut state: usize,
    input: &[u8],
    is_short: bool,
) -> usize {
    let classes = table.classifier.bytes;
    let class = |byte: u8| usize::from(classes[usize::from(byte)]);
    match stepper {
        Stepper::Shift(rows) => {
            let rows = rows.as_chunks().0;
            let mut shift = (state * Stepper::SHIFT_BITS) as u64;
            for &byte in input {
                shift = u64::from_le_bytes(rows[usize::from(byte)]).wrapping_shr(shift as u32);
                if is_short && shift.is_multiple_of(64) {
                    break;
                }
            }
            state = (shift % 64) as usize / Stepper::SHIFT_BITS;
        }
        Stepper::Pairs { next, classes } => {
            let Some(&first) = input.first() else { return state };
            let odd = input.len() % 2;
            state = core::hint::select_unpredictable(odd == 1, table.step(state, class(first)), state);
            for &[first, second] in input[odd..].as_chunks().0 {
                state = next.skip((class(first) * classes + class(second)) * table.stride).get(state);
                if state == DEAD {
                    break;
                }
            }
        }

        Stepper::Chars(narrow) => state = run_chars(table, narrow, state, input, is_short),
        Stepper::Nodes(entries) => {
            let (entries, mut row) = (entries.as_chunks().0, state * 256);
            for &byte in input {
                row = u16::from_le_bytes(entries[usize::from(byte)..][row]).into();
                if row == DEAD {
                    break;
                }
            }
            state = row / 256;
        }
        Stepper::Units => state = table.run(state, input),
        _ => {
            for &byte in input {
                state = table.step(state, class(byte));
                if state == DEAD {
                    break;
                }
            }
        }
    }
    state
}

/// In long text a branch on ASCII is predictable, and quicker than waiting for each width.
#[inline(always)]
fn run_chars(
    table: &Table<'_>,
    narrow: &[u8; 2048],
    mut state: usize,
    input: &[u8],
    is_short: bool,
) -> usize {
    let mut at = 0;
    // Even a pattern that counts characters mostly gets ASCII.
    while is_short && let Some(&byte @ ..0x80) = input.get(at) {
        (state, at) = (table.step(state, narrow[usize::from(byte)].into()), at + 1);
    }
    while let Some(&lead) = input.get(at) {
        let class = if lead < 0x80 && !is_short {
            at += 1;
            narrow[usize::from(lead)].into()
        } else if lead < 0xE0 {
            let Some((char, end)) = utf8::narrow_at(input, at, lead) else { break };
            at = end;
            narrow[char].into()
        } else {
            let Some((char, rest)) = utf8::split_long(&input[at..]) else { break };
            at = input.len() - rest.len();
            table.classifier.wide.get(char)
        };
        state = table.next.get(class * table.stride + state);
    }
    state
}
