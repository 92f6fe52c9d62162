//! A planned machine, run from vectors.

use crate::construction::TableData;
use crate::plan::{MachineData, StepperData};
use crate::shapes::{Machine, Stepper, Vectors};
use crate::vector::PairRows;

impl StepperData {
    #[inline(always)]
    fn view(&self) -> Stepper<'_> {
        match self {
            Self::Shift(rows) => Stepper::Shift(rows),
            Self::Shuffle => Stepper::Shuffle,
            Self::Pairs { next, classes } => Stepper::Pairs { next: next.view(), classes: *classes },
            Self::Bytes => Stepper::Bytes,
            Self::Chars(narrow) => Stepper::Chars(narrow),
            Self::Nodes(entries) => Stepper::Nodes(entries),
            Self::Units => Stepper::Units,
        }
    }
}

impl MachineData {
    #[inline]
    pub(crate) fn matches(&self, language: &TableData, input: &[u8]) -> bool {
        let table = self.table.as_ref().unwrap_or(language);
        if input.len() > Machine::SHORT {
            return self.matches_long(table, input);
        }
        // Each arm is specialised for its stepper and the widths in its guard, and reads only the
        // data that it needs.
        let trie = &table.classifier.wide;
        let run = |stepper| self.view(table, stepper);
        match (&self.short_stepper, table.next.width, table.labels.width) {
            (StepperData::Nodes(entries), _, 1) => run(Stepper::Nodes(entries)).matches(input),
            (StepperData::Shift(rows), _, 1) => run(Stepper::Shift(rows)).matches(input),
            (StepperData::Pairs { next, classes }, 1, 1) if next.width == 1 => {
                run(Stepper::Pairs { next: next.view(), classes: *classes }).matches(input)
            }
            (StepperData::Chars(narrow), 1, 1) => {
                match (trie.top.width, trie.middle.width, trie.leaves.width) {
                    (1, 1, 1) => run(Stepper::Chars(narrow)).matches(input),
                    (1, 2, 1) => run(Stepper::Chars(narrow)).matches(input),
                    _ => self.matches_long(table, input),
                }
            }
            _ => self.matches_long(table, input),
        }
    }

    #[inline(never)]
    fn matches_long(&self, table: &TableData, input: &[u8]) -> bool {
        match (&self.stepper, table.next.width) {
            (StepperData::Bytes, 1) => self.view(table, Stepper::Bytes).matches(input),
            (StepperData::Bytes, 2) => self.view(table, Stepper::Bytes).matches(input),
            (stepper, _) => self.view(table, stepper.view()).matches(input),
        }
    }

    #[inline(always)]
    fn view<'a>(&'a self, table: &'a TableData, stepper: Stepper<'a>) -> Machine<'a> {
        Machine {
            table: table.view(),
            short_stepper: stepper,
            stepper,
            pair_rows: self.pair_rows.as_ref().map(|(rows, classes)| PairRows { rows, classes: *classes }),
            skips: &self.skips,
            vectors: Vectors::Detected,
        }
    }
}
