//! The untuned operations on a pattern's language, all by walking its table.

use super::{ClassRange, Expected, Found, Mismatch};
use crate::tables::{DEAD, Table, Unit};
use crate::utf8;

/// A minimal DFA, with what is needed to describe its classes.
#[derive(Clone, Copy, Debug)]
pub struct Language<'a> {
    /// The automaton.
    pub table: Table<'a>,
    /// The first few non-ASCII ranges of each class, in order.
    pub ranges: &'a [ClassRange],
}

impl Language<'_> {
    pub(crate) const fn state_count(&self) -> usize {
        self.table.labels.len() - 1
    }

    pub(crate) const fn matches(&self, input: &[u8]) -> bool {
        self.table.accepts(self.table.run(self.table.start, input))
    }

    pub(crate) const fn longest_prefix(&self, input: &[u8]) -> Option<usize> {
        let table = &self.table;
        let (mut state, mut at, mut longest) = (table.start, 0, None);
        while state != DEAD {
            if table.accepts(state) {
                longest = Some(at);
            }
            if at == input.len() {
                break;
            }
            let rest = input.split_at(at).1;
            let mut width = 1;
            if table.classifier.decodes()
                && let Some(scalar) = utf8::decode(rest, 0)
            {
                width = scalar.width;
            }
            // A byte pattern may stop inside the character, whose bytes then belong to none.
            let mut part = 1;
            while part < width && matches!(table.classifier.unit, Unit::ByteInContext { .. }) {
                if table.accepts(table.run(state, rest.split_at(part).0)) {
                    longest = Some(at + part);
                }
                part += 1;
            }
            state = table.run(state, rest.split_at(width).0);
            at += width;
        }
        longest
    }

    /// Why `input`, which does not match, fails.
    #[cold]
    pub(crate) fn mismatch(&self, input: &[u8]) -> Mismatch {
        let table = &self.table;
        let (mut state, mut at) = (table.start, 0);
        while at < input.len() {
            let (class, width) = table.classifier.class_at(input, at);
            match table.step(state, class) {
                DEAD => break,
                next => (state, at) = (next, at + width),
            }
        }
        let expected = Expected::new(&table.classifier, self.ranges, table.accepts(state), |class| {
            table.step(state, class) != DEAD
        });
        Mismatch::new(at, Found::at(input, at, &table.classifier), expected)
    }
}
