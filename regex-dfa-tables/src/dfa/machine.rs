//! A DFA, and the way to step it.

use crate::ByteSet;
use crate::automaton::{Cells, Table};
use crate::describe::formats;

formats! {
    /// A DFA and the way to run it.
    pub struct Machine<'a> {
        /// The automaton.
        pub table: Table<'a>,
        /// How it gets through a short input.
        pub short_stepper: Stepper<'a>,
        /// How it gets through a long one.
        pub stepper: Stepper<'a>,
        /// Up to 16 states: a faster way through whole blocks, with a byte shuffle.
        pub pair_rows: Option<PairRows<'a>>,
        /// The states with runs worth skipping.
        pub skips: &'a [Skip],
    }
}

formats! {
    /// How a [`Machine`] gets from state to state.
    pub enum Stepper<'a> {
        /// Up to 10 states: a `u64` per byte holds every next state, and a step is one shift.
        Shift(&'a [u8; 2048]),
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
}

formats! {
    /// A state that any `period` bytes of `set` lead back to, so that a run of them can be skipped.
    pub struct Skip {
        /// The state.
        pub state: usize,
        /// 1 for a self-loop; 4 for base64's groups.
        pub period: usize,
        /// The bytes.
        pub set: ByteSet,
    }
}

formats! {
    /// For each pair of classes, where it leads from each of 16 states.
    pub struct PairRows<'a> {
        /// The rows, by the first class and then the second.
        pub rows: &'a [u8],
        /// The number of classes, at most 15.
        pub classes: usize,
        /// For each bit of a class, the bytes whose class has it.
        pub planes: &'a [ByteSet],
    }
}

impl Stepper<'_> {
    /// The bits of one state in a row of [`Stepper::Shift`]. A state is stored as its own shift.
    pub const SHIFT_BITS: usize = 6;
}
