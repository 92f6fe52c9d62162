//! What generated code implements, and the operations that it is written in.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::dfa::Condenser;

use crate::vector::{BLOCK, low_bits};

/// A pattern as operations on the masks of `K` classes, `N` of which carry bits from block to block.
pub trait BitProgram<const K: usize, const N: usize> {
    /// The classes.
    const CLASSES: &'static [ByteSet; K];
    /// The bytes that a match can start with.
    const FIRST: &'static ByteSet;
    /// Whether [`ends`](Self::ends) is right for ASCII input only.
    const ASCII_ONLY: bool;
    /// Whether [`machine`](Self::machine) is the faster on long input.
    const PREFERS_MACHINE: bool;
    /// With `ASCII_ONLY`, the names that `CLASSES` give to the other characters of short text.
    const CONDENSER: Option<Condenser<'static>> = None;
    /// The length of the shortest match.
    const SHORTEST: usize;
    /// The length of the longest ASCII match.
    const LONGEST: usize;
    /// The carries that hold a match in progress.
    const ALIVE: &'static [usize];

    /// The offsets of this block at which the input could end.
    fn ends(bits: &mut Bits<N>, classes: &[u64; K]) -> u64;

    /// The DFA. A program links it only if it has `ASCII_ONLY` or `PREFERS_MACHINE`, or no vectors.
    fn machine(input: &[u8]) -> bool;

    /// The DFA with none of the code for long input, for processors without vectors.
    #[inline(always)]
    fn small_machine(input: &[u8]) -> bool {
        Self::machine(input)
    }
}

/// The bits that cross into and out of one block.
pub struct Bits<const N: usize> {
    start: u64,
    /// The offsets up to and including the end of the input.
    reachable: u64,
    /// Where a step is a character and not a byte, the offsets inside characters. No other mask has them.
    continuations: Option<u64>,
    carried_in: [u64; N],
    pub(super) carried_out: [u64; N],
}

impl<const N: usize> Bits<N> {
    /// For a block that starts `len` bytes before the end.
    #[inline(always)]
    pub(super) fn new(len: usize, start: u64, carried_in: [u64; N]) -> Self {
        let reachable = if len < BLOCK { low_bits(len) << 1 | 1 } else { u64::MAX };
        Self { start, reachable, continuations: None, carried_in, carried_out: [0; N] }
    }

    /// For a whole input of `len` bytes, which is less than a block.
    #[inline(always)]
    pub(super) fn whole(len: usize, continuations: Option<u64>) -> Self {
        Self { continuations, ..Self::new(len, 1, [0; N]) }
    }

    /// Offset 0 of the input.
    #[inline(always)]
    pub fn start(&self) -> u64 {
        self.start
    }

    /// Moves `offsets` forward by `distance`, which is from 1 to 63.
    #[inline(always)]
    pub fn advance(&mut self, carry: usize, offsets: u64, distance: u32) -> u64 {
        if let Some(inside) = self.continuations {
            return (0..distance).fold(offsets, |offsets, _| (offsets << 1).wrapping_add(inside) & !inside);
        }
        self.carried_out[carry] = offsets >> (64 - distance);
        offsets << distance | self.carried_in[carry]
    }

    /// The offsets reached from `offsets` over any number of bytes in `class`.
    #[inline(always)]
    pub fn run(&mut self, carry: usize, offsets: u64, class: u64) -> u64 {
        let inside = self.continuations.unwrap_or(0);
        let (reached, overflow) = run(offsets | self.carried_in[carry], class | inside);
        self.carried_out[carry] = overflow.into();
        reached & !inside
    }

    /// Adds `found` to `known`, and says whether that is news.
    #[inline(always)]
    pub fn grow(&self, known: &mut u64, found: u64) -> bool {
        let news = found & !*known & self.reachable;
        *known |= found;
        news != 0
    }
}

/// The bits reached from `offsets` over bits of `class`, and whether a run leaves the word.
#[inline(always)]
pub(in crate::dfa::shapes) fn run(offsets: u64, class: u64) -> (u64, bool) {
    let (sum, overflow) = (offsets & class).overflowing_add(class);
    (sum ^ class | offsets, overflow)
}

/// A mask for each of the `K` classes of `P`. It is written out, since the optimiser leaves a loop over
/// many rolled, and then knows nothing of each set.
macro_rules! masks {
    (|$set:ident| $mask:expr) => {
        masks!(|$set| $mask, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (|$set:ident| $mask:expr, $($index:literal)*) => {{
        let mut masks = [0; K];
        $(if const { K > $index && !cfg!(debug_assertions) } && let (Some(mask), Some($set)) = (masks.get_mut($index), P::CLASSES.get($index)) {
            *mask = $mask;
        })*
        let mut index = if cfg!(debug_assertions) { 0 } else { 16 };
        while index < K {
            let $set = &P::CLASSES[index];
            (masks[index], index) = ($mask, index + 1);
        }
        masks
    }};
}

pub(super) use masks;
