//! The ways to step a DFA over a stretch of input.

use crate::tables::{Cells, DEAD, Table};
use crate::utf8;
use crate::vector::{Isa, Kernel, dispatch};

/// How a [`Machine`](super::Machine) gets from state to state.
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
    /// One character of valid UTF-8 a step, with the classes of those of up to two bytes in a flat
    /// table.
    Chars(&'a [u8; 2048]),
    /// For short text and a few states: one byte of valid UTF-8 a step, with no class between. A
    /// 16-bit entry is the offset of the next row: 256 times a state, or a node inside a character.
    Nodes(&'a [u8]),
    /// One unit of the table's classifier a step.
    Units,
}

impl Stepper<'_> {
    /// The bits of one state in a row of [`Stepper::Shift`]. A state is stored as its own shift.
    pub(crate) const SHIFT_BITS: usize = 6;

    /// The first place at or after `at` where `input` may be cut.
    #[inline(always)]
    pub(super) fn boundary(self, input: &[u8], at: usize) -> usize {
        let mut at = at.min(input.len());
        let decodes = matches!(self, Self::Chars(_) | Self::Units);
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
    pub(super) fn run(self, table: &Table<'_>, mut state: usize, input: &[u8], is_short: bool) -> usize {
        let classes = table.classifier.bytes;
        let class = |byte: u8| usize::from(classes[usize::from(byte)]);
        match (self, table.next) {
            (Self::Shift(rows), _) => {
                let rows = rows.as_chunks().0;
                let mut shift = (state * Self::SHIFT_BITS) as u64;
                for &byte in input {
                    shift = u64::from_le_bytes(rows[usize::from(byte)]).wrapping_shr(shift as u32);
                    if is_short && shift.is_multiple_of(64) {
                        break;
                    }
                }
                state = (shift % 64) as usize / Self::SHIFT_BITS;
            }
            (Self::Shuffle, Cells::U8(rows)) if table.stride == 16 => {
                state = dispatch(Shuffle::<16> { rows, classes, state }, input);
            }
            (Self::Shuffle, Cells::U8(rows)) => {
                state = dispatch(Shuffle::<64> { rows, classes, state }, input)
            }
            (Self::Pairs { next, classes }, _) => {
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

            (Self::Chars(narrow), _) => state = run_chars(table, narrow, state, input, is_short),
            (Self::Nodes(entries), _) => {
                let (entries, mut row) = (entries.as_chunks().0, state * 256);
                for &byte in input {
                    row = u16::from_le_bytes(entries[usize::from(byte)..][row]).into();
                    if row == DEAD {
                        break;
                    }
                }
                state = row / 256;
            }
            (Self::Units, _) => state = table.run(state, input),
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
}

struct Shuffle<'a, const STATES: usize> {
    rows: &'a [u8],
    classes: &'a [u8; 256],
    state: usize,
}

impl<const STATES: usize> Kernel for Shuffle<'_, STATES> {
    type Output = usize;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> usize {
        usize::from(if STATES == 16 {
            isa.walk_16(self.rows.as_chunks().0, self.classes, self.state as u8, input)
        } else {
            isa.walk_64(self.rows.as_chunks().0, self.classes, self.state as u8, input)
        })
    }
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
