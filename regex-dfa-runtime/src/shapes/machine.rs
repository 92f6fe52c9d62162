//! A DFA run over the input by the quickest stepper that its size allows.

use crate::tables::{Cells, DEAD, Table};
use crate::utf8;
use crate::vector::{ByteSet, Isa, Kernel, dispatch, span};

/// How a [`Machine`] gets from state to state.
#[derive(Clone, Copy, Debug)]
pub enum Stepper<'a> {
    /// Up to 10 states: a `u64` per byte holds every next state, and a step is one shift.
    Shift(&'a [u8; 2048]),
    /// Up to 64 states: the table's rows are vectors, and a step is one shuffle.
    Shuffle,
    /// Two bytes a step, through a row for each pair of the `classes`.
    Pairs {
        /// The rows, of the table's stride.
        next: Cells<'a>,
        /// The number of classes.
        classes: usize,
    },
    /// One byte a step.
    Bytes,
    /// One character a step.
    Chars,
}

/// A state that any `period` bytes of `set` lead back to, so that a run of them can be skipped.
#[derive(Clone, Copy, Debug)]
pub struct Skip {
    /// The state.
    pub state: usize,
    /// 1 for a self-loop; 4 for base64's groups.
    pub period: usize,
    /// The bytes.
    pub set: ByteSet,
}

/// A DFA and the way to run it.
#[derive(Clone, Copy, Debug)]
pub struct Machine<'a> {
    /// The automaton. Unless the stepper is [`Stepper::Chars`], it is read byte by byte.
    pub table: Table<'a>,
    /// The stepper.
    pub stepper: Stepper<'a>,
    /// The states with runs worth skipping.
    pub skips: &'a [Skip],
}

/// Shorter input is stepped through in one go.
const SHORT: usize = 32;
/// The bytes stepped between two tries to skip double from the first of these to the second while
/// skipping does not pay.
const LEAST_CHUNK: usize = 8;
const MOST_CHUNK: usize = 512;

impl Machine<'_> {
    /// Whether the automaton accepts `input`.
    #[inline(always)]
    #[must_use]
    pub fn matches(&self, input: &[u8]) -> bool {
        let (mut state, mut rest) = (self.table.start, input);
        let mut chunk = if input.len() <= SHORT || self.skips.is_empty() { SHORT } else { LEAST_CHUNK };
        loop {
            let mut end = chunk.min(rest.len());
            while matches!(self.stepper, Stepper::Chars)
                && rest.get(end).is_some_and(|&byte| utf8::is_continuation(byte))
            {
                end += 1;
            }
            state = self.step_over(state, &rest[..end]);
            rest = &rest[end..];
            if rest.is_empty() || state == DEAD {
                return self.table.accepts(state);
            }
            chunk = (chunk * 2).min(MOST_CHUNK);
            if rest.len() >= SHORT
                && let Some(skip) = self.skips.iter().find(|skip| skip.state == state)
            {
                let run = span(&skip.set, rest);
                rest = &rest[run - run % skip.period..];
                if run >= SHORT {
                    chunk = LEAST_CHUNK;
                }
            }
        }
    }

    #[inline(always)]
    fn step_over(&self, mut state: usize, mut input: &[u8]) -> usize {
        let table = &self.table;
        let class = |byte: u8| usize::from(table.classifier.bytes[usize::from(byte)]);
        match (self.stepper, table.next) {
            (Stepper::Shift(rows), _) => return shift(rows, state, input),
            (Stepper::Shuffle, Cells::U8(rows)) if input.len() >= 16 => {
                let (classes, state) = (table.classifier.bytes, state as u8);
                return usize::from(if table.stride == 16 {
                    dispatch(Shuffle::<16> { rows, classes, state }, input)
                } else {
                    dispatch(Shuffle::<64> { rows, classes, state }, input)
                });
            }
            (Stepper::Pairs { next, classes }, _) => {
                let (pairs, rest) = input.as_chunks();
                for &[first, second] in pairs {
                    state = next.skip((class(first) * classes + class(second)) * table.stride).get(state);
                }
                input = rest;
            }
            (Stepper::Chars, _) => return self.step_over_chars(state, input),
            _ => {}
        }
        for &byte in input {
            state = table.step(state, class(byte));
        }
        state
    }

    /// The input is valid UTF-8, so decoding checks nothing.
    #[inline(always)]
    fn step_over_chars(&self, mut state: usize, mut input: &[u8]) -> usize {
        let classifier = &self.table.classifier;
        if !matches!(classifier.unit, crate::tables::Unit::Char { .. }) {
            return self.table.run(state, input);
        }
        let low = |byte: u8| u32::from(byte & 0x3F);
        loop {
            let class;
            (class, input) = match *input {
                [a @ ..0x80, ref rest @ ..] => (classifier.bytes[usize::from(a)].into(), rest),
                [a @ ..0xE0, b, ref rest @ ..] => (classifier.wide.get(low(a & 0x1F) << 6 | low(b)), rest),
                [a @ ..0xF0, b, c, ref rest @ ..] => {
                    (classifier.wide.get(low(a & 0x0F) << 12 | low(b) << 6 | low(c)), rest)
                }
                [a, b, c, d, ref rest @ ..] => {
                    (classifier.wide.get(low(a & 7) << 18 | low(b) << 12 | low(c) << 6 | low(d)), rest)
                }
                _ => return state,
            };
            state = self.table.step(state, class);
        }
    }
}

impl Stepper<'_> {
    /// The bits of one state in a row of [`Stepper::Shift`]. A state is stored as its own shift.
    pub(crate) const SHIFT_BITS: usize = 6;
}

#[inline(always)]
fn shift(rows: &[u8; 2048], state: usize, input: &[u8]) -> usize {
    let rows = rows.as_chunks().0;
    let mut state = (state * Stepper::SHIFT_BITS) as u64;
    for &byte in input {
        state = u64::from_le_bytes(rows[usize::from(byte)]).wrapping_shr(state as u32);
    }
    (state % 64) as usize / Stepper::SHIFT_BITS
}

struct Shuffle<'a, const STATES: usize> {
    rows: &'a [u8],
    classes: &'a [u8; 256],
    state: u8,
}

impl<const STATES: usize> Kernel for Shuffle<'_, STATES> {
    type Output = u8;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> u8 {
        if STATES == 16 {
            isa.walk_16(self.rows.as_chunks().0, self.classes, self.state, input)
        } else {
            isa.walk_64(self.rows.as_chunks().0, self.classes, self.state, input)
        }
    }
}
