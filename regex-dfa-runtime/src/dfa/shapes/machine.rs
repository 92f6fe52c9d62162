//! A DFA run over the input, skipping its long runs.

use super::Stepper;
use crate::tables::{DEAD, Table};
use crate::vector::{BLOCK, ByteSet, Isa, Kernel, PairRows, dispatch, run_end, span};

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

/// Which vector instructions a [`Machine`] may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vectors {
    /// The widest that the processor has.
    Detected,
    /// Those that need no detection. A machine that only stands in on older processors is much
    /// smaller this way.
    Baseline,
}

/// A DFA and the way to run it.
#[derive(Clone, Copy, Debug)]
pub struct Machine<'a> {
    /// The automaton.
    pub table: Table<'a>,
    /// How it gets through a short input.
    pub short_stepper: Stepper<'a>,
    /// How it gets through a long one.
    pub stepper: Stepper<'a>,
    /// Up to 16 states: a faster way through whole blocks, on processors that can use it.
    pub pair_rows: Option<PairRows<'a>>,
    /// The states with runs worth skipping.
    pub skips: &'a [Skip],
    /// The instructions for skipping.
    pub vectors: Vectors,
}

/// The bytes stepped between two tries to skip double from the first of these to the second while
/// skipping does not pay.
const LEAST_CHUNK: usize = 16;
const MOST_CHUNK: usize = 1024;

impl Machine<'_> {
    /// Input up to this long is stepped through in one go, and a shorter run is not worth a skip.
    pub(crate) const SHORT: usize = 64;

    /// Whether the automaton accepts `input`.
    #[inline(always)]
    #[must_use]
    pub fn matches(&self, input: &[u8]) -> bool {
        let table = &self.table;
        if input.len() <= Self::SHORT {
            return table.accepts(self.short_stepper.run(table, table.start, input, true));
        }
        let (mut state, mut rest) = (table.start, input);
        let mut chunk = if self.skips.is_empty() { 2 * Self::SHORT } else { LEAST_CHUNK };
        loop {
            let (mut head, tail) = rest.split_at(self.stepper.boundary(rest, chunk));
            if let Some(pairs) = self.pair_rows
                && head.len() >= 4 * BLOCK
                && let Some(after) = dispatch(WalkPairs(pairs, table.classifier.bytes, state as u8), head)
            {
                (state, head) = (after.into(), head.as_chunks::<BLOCK>().1);
            }
            (state, rest) = (self.stepper.run(table, state, head, false), tail);
            if rest.is_empty() || state == DEAD {
                return table.accepts(state);
            }
            chunk = (chunk * 2).min(MOST_CHUNK);
            for skip in self.skips {
                if skip.state == state && rest.len() >= Self::SHORT {
                    let run = match self.vectors {
                        Vectors::Detected => span(&skip.set, rest),
                        Vectors::Baseline => run_end(&skip.set, rest, 0),
                    };
                    rest = &rest[run - run % skip.period..];
                    if run >= Self::SHORT {
                        chunk = LEAST_CHUNK;
                    }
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
