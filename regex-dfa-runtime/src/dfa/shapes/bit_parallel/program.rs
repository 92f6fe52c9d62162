//! What generated code implements, and the operations that it is written in.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::dfa::Condenser;

use crate::vector::BLOCK;

/// A pattern as operations on the masks of `K` classes, `N` of which carry bits from block to block.
pub trait BitProgram<const K: usize, const N: usize> {
    /// The bytes of the classes. With `ASCII_ONLY`, they are all ASCII.
    const CLASSES: &'static [ByteSet; K];
    /// The least and the greatest byte that a match can start with.
    const FIRST: (u8, u8);
    /// Whether [`ends`](Self::ends) is right for ASCII input only.
    const ASCII_ONLY: bool;
    /// A class of whose long runs only the first and the last block need be read.
    const SKIPPED: Option<&'static ByteSet> = None;
    /// With `ASCII_ONLY`, the names for the other characters of short text.
    const CONDENSER: Option<Condenser<'static>> = None;
    /// For each class, a bit for each of those names that it holds.
    const NAMES: &'static [u16; K] = &[0; K];
    /// The length of the shortest match.
    const SHORTEST: usize;
    /// The length of the longest ASCII match.
    const LONGEST: usize;
    /// The carries that hold a match in progress.
    const ALIVE: &'static [usize];

    /// The offsets of this block at which the input could end. No class has an offset from the end on.
    fn ends(bits: &mut Bits<'_, N>, classes: &[u64; K]) -> u64;

    /// The DFA. A program links it only if it has `ASCII_ONLY`, or no vectors.
    fn machine(input: &[u8]) -> bool;

    /// The DFA with none of the code for long input, for processors without vectors.
    #[inline(always)]
    fn small_machine(input: &[u8]) -> bool {
        Self::machine(input)
    }
}

/// The bits that cross into and out of one block.
pub struct Bits<'a, const N: usize> {
    start: u64,
    /// Where a step is a character and not a byte, the offsets inside characters. No other mask has them.
    continuations: Option<u64>,
    carried_in: [u64; N],
    /// Written in place, since there are too few registers to keep many carries until the end.
    carried_out: &'a mut [u64; N],
    /// Whether the block is all of the class `SKIPPED`.
    pub(super) is_in_run: bool,
}

impl<'a, const N: usize> Bits<'a, N> {
    #[inline(always)]
    pub(super) fn new(start: u64, carries: &'a mut [u64; N]) -> Self {
        Self { start, continuations: None, carried_in: *carries, carried_out: carries, is_in_run: false }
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
        let (offsets, class) = (offsets | self.carried_in[carry], class | inside);
        let (sum, overflow) = (offsets & class).overflowing_add(class);
        self.carried_out[carry] = overflow.into();
        (sum ^ class | offsets) & !inside
    }

    /// [`run`](Self::run) for `entries` that are in `class` or not just after it. It is right only outside `class`.
    #[inline(always)]
    pub fn pass(&mut self, carry: usize, entries: u64, class: u64) -> u64 {
        let (inside, carried) = (self.continuations.unwrap_or(0), self.carried_in[carry]);
        let (sum, overflow) = (entries | carried & class).overflowing_add(class | inside);
        self.carried_out[carry] = overflow.into();
        (sum | carried) & !inside
    }

    /// Takes the mask of the class `SKIPPED`.
    #[inline(always)]
    pub fn note_skipped(&mut self, class: u64) {
        self.is_in_run = class == u64::MAX;
    }

    /// Adds `found` to `known`, and says whether that is news.
    #[inline(always)]
    pub fn grow(&self, known: &mut u64, found: u64) -> bool {
        let news = found & !*known;
        *known |= found;
        news != 0
    }
}

/// Whether `P` matches a whole input of `len` bytes, which is less than a block.
#[inline(always)]
pub(super) fn matches_whole<P: BitProgram<K, N>, const K: usize, const N: usize>(
    classes: &[u64; K],
    continuations: Option<u64>,
    len: usize,
) -> bool {
    P::ends(&mut Bits { continuations, ..Bits::new(1, &mut [0; N]) }, classes) >> (len % BLOCK) & 1 == 1
}

/// A mask for each of the `K` classes of `P`. It is written out, since the optimiser leaves a loop over
/// many rolled, and then knows nothing of each set.
macro_rules! masks {
    (|$set:ident| $mask:expr) => {
        masks!(P::CLASSES, |$set| $mask)
    };
    ($sets:expr, |$set:ident| $mask:expr) => {
        masks!($sets, |$set| $mask, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($sets:expr, |$set:ident| $mask:expr, $($index:literal)*) => {{
        let mut masks = [0; K];
        $(if const { K > $index && !cfg!(debug_assertions) } && let (Some(mask), Some($set)) = (masks.get_mut($index), $sets.get($index)) {
            *mask = $mask;
        })*
        let mut index = if cfg!(debug_assertions) { 0 } else { 16 };
        while index < K {
            let $set = &$sets[index];
            (masks[index], index) = ($mask, index + 1);
        }
        masks
    }};
}

pub(super) use masks;
