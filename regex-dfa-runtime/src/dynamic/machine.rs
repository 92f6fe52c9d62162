//! A planned machine whose tables are not constants.

use regex_dfa_tables::automaton::{Cells, Table};
use regex_dfa_tables::dfa::{Machine, Stepper, Vectors};

use crate::dfa::shapes::{self, SHORT};

/// Each arm is specialised for its stepper and the widths in its pattern.
#[inline]
pub(super) fn matches(machine: &Machine<'_>, input: &[u8]) -> bool {
    if input.len() > SHORT {
        return matches_long(machine, input);
    }
    let Table { next, labels: Cells::U8(_), classifier, .. } = &machine.table else {
        return matches_long(machine, input);
    };
    match (&machine.short_stepper, next) {
        (&Stepper::Nodes(entries), _) => run(machine, Stepper::Nodes(entries), input),
        (&Stepper::Shift(rows), _) => run(machine, Stepper::Shift(rows), input),
        (&Stepper::Pairs { next: Cells::U8(next), classes }, Cells::U8(_)) => {
            run(machine, Stepper::Pairs { next: Cells::U8(next), classes }, input)
        }
        (&Stepper::Chars(narrow), Cells::U8(_)) => {
            match (classifier.wide.top, classifier.wide.middle, classifier.wide.leaves) {
                (Cells::U8(_), Cells::U8(_), Cells::U8(_)) => run(machine, Stepper::Chars(narrow), input),
                (Cells::U8(_), Cells::U16(_), Cells::U8(_)) => run(machine, Stepper::Chars(narrow), input),
                _ => matches_long(machine, input),
            }
        }
        _ => matches_long(machine, input),
    }
}

#[inline(never)]
fn matches_long(machine: &Machine<'_>, input: &[u8]) -> bool {
    match (machine.stepper, machine.table.next) {
        (Stepper::Bytes, Cells::U8(_)) => run(machine, Stepper::Bytes, input),
        (Stepper::Bytes, Cells::U16(_)) => run(machine, Stepper::Bytes, input),
        (stepper, _) => run(machine, stepper, input),
    }
}

#[inline(always)]
fn run(machine: &Machine<'_>, stepper: Stepper<'_>, input: &[u8]) -> bool {
    shapes::machine(
        &Machine { short_stepper: stepper, stepper, vectors: Vectors::Detected, ..*machine },
        input,
    )
}
