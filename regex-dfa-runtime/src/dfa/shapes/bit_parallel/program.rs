//! Matching 64 offsets at once.
//!
//! Bit `i` of a mask stands for offset `i` of a block. A class becomes a mask by one vector test,
//! concatenation is a shift, and a run of one class is an addition, whose carry ripples to the
//! run's end. A short input then costs no branch that depends on its content or its length.

use core::marker::PhantomData;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::dfa::Condenser;

use crate::vector::{
    BLOCK, HAS_VECTORS, HAS_WIDE_WORDS, Isa, Kernel, Level, Portable, are_vectors_slow, dispatch, low_bits,
};

/// Without vectors, the masks of more classes than this take longer than the steps of a DFA.
const MOST_PORTABLE_CLASSES: usize = 4;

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
    /// With `ASCII_ONLY`, the way to turn other short text into bytes that `ends` is right for.
    const CONDENSER: Option<Condenser<'static>> = None;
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
    carried_in: [u64; N],
    carried_out: [u64; N],
}

impl<const N: usize> Bits<N> {
    /// For a block that starts `len` bytes before the end.
    #[inline(always)]
    fn new(len: usize, start: u64, carried_in: [u64; N]) -> Self {
        let reachable = if len < BLOCK { low_bits(len) << 1 | 1 } else { u64::MAX };
        Self { start, reachable, carried_in, carried_out: [0; N] }
    }

    /// Offset 0 of the input.
    #[inline(always)]
    pub fn start(&self) -> u64 {
        self.start
    }

    /// Moves `offsets` forward by `distance`, which is from 1 to 63.
    #[inline(always)]
    pub fn advance(&mut self, carry: usize, offsets: u64, distance: u32) -> u64 {
        self.carried_out[carry] = offsets >> (64 - distance);
        offsets << distance | self.carried_in[carry]
    }

    /// The offsets reached from `offsets` over any number of bytes in `class`.
    #[inline(always)]
    pub fn run(&mut self, carry: usize, offsets: u64, class: u64) -> u64 {
        let (reached, overflow) = run(offsets | self.carried_in[carry], class);
        self.carried_out[carry] = overflow.into();
        reached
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
pub(super) fn run(offsets: u64, class: u64) -> (u64, bool) {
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

/// Whether `P` matches the whole of `input`.
#[inline(always)]
#[must_use]
pub fn bit_parallel<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    if input.len() < BLOCK {
        let kernel = OneBlock::<P, K, N>(PhantomData);
        if are_vectors_slow() { kernel.run_portably(input) } else { dispatch(kernel, input) }
    } else if const { P::LONGEST < BLOCK && !P::ASCII_ONLY } {
        false
    } else if const { P::PREFERS_MACHINE || P::LONGEST < BLOCK } {
        P::machine(input)
    } else {
        dispatch(ManyBlocks::<P, K, N>(PhantomData), input)
    }
}

/// Vector code of the pattern's own, for short input.
struct OneBlock<P, const K: usize, const N: usize>(PhantomData<P>);

impl<P: BitProgram<K, N>, const K: usize, const N: usize> Kernel for OneBlock<P, K, N> {
    type Output = bool;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let (input, half) = (&input[..input.len() % BLOCK], isa.half());
        let len = input.len();
        let classes = if const { P::LONGEST < BLOCK / 2 && !P::ASCII_ONLY } {
            if len > P::LONGEST {
                return false;
            }
            let block = half.load_partial(input);
            masks!(|set| half.members(block, set))
        } else if const { matches!(I::LEVEL, Level::Avx512) } {
            // With one register for a block, a test of the length is mispredicted more often than it gains.
            let block = isa.load_partial(input);
            if const { P::ASCII_ONLY } && isa.non_ascii(block) & low_bits(len) != 0 {
                let Some(condenser) = &P::CONDENSER else { return P::machine(input) };
                let Some(names) = isa.name_chars(input, condenser) else { return P::machine(input) };
                let classes = masks!(|set| names.members(isa, block, set));
                return P::ends(&mut Bits::new(len, 1, [0; N]), &classes) >> names.count() & 1 == 1;
            }
            masks!(|set| isa.members(block, set))
        } else {
            // Where masks cost this much, it pays to stop where a table would.
            if input.first().is_some_and(|&first| !P::FIRST.contains(first)) {
                return false;
            }
            let block = half.load_partial(input);
            if const { P::ASCII_ONLY } && half.non_ascii(block) & low_bits(len) != 0 {
                return P::machine(input);
            }
            let mut classes = masks!(|set| half.members(block, set));
            if let Some(last) = input.last_chunk::<{ BLOCK / 2 }>() {
                let mut padded = [0; BLOCK];
                padded[..BLOCK / 2].copy_from_slice(last);
                let block = half.load(&padded);
                if const { P::ASCII_ONLY } && half.non_ascii(block) != 0 {
                    return P::machine(input);
                }
                let later = masks!(|set| half.members(block, set) << (len - BLOCK / 2));
                classes = core::array::from_fn(|index| classes[index] | later[index]);
            }
            classes
        };
        P::ends(&mut Bits::new(len, 1, [0; N]), &classes) >> len & 1 == 1
    }

    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> bool {
        P::small_machine(input)
    }
}

struct ManyBlocks<P, const K: usize, const N: usize>(PhantomData<P>);

impl<P: BitProgram<K, N>, const K: usize, const N: usize> Kernel for ManyBlocks<P, K, N> {
    type Output = bool;

    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> bool {
        if const { !HAS_VECTORS && HAS_WIDE_WORDS && K <= MOST_PORTABLE_CLASSES } {
            self.run(Portable, input)
        } else if const { HAS_VECTORS || cfg!(target_os = "none") } {
            P::small_machine(input)
        } else {
            P::machine(input)
        }
    }

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        // The optimiser copies the loop for the first block. That is faster, but for AVX2 too large.
        let start = if I::LEVEL == Level::Avx512 { 1 } else { core::hint::black_box(1_u64) };
        let (mut rest, mut start, mut carries) = (input, start, [0; N]);
        loop {
            // A partial load takes much code, so the last block overlaps the one before it.
            let (block, overlap) = match (rest.first_chunk(), input.last_chunk()) {
                (Some(whole), _) => (isa.load(whole), 0),
                (_, Some(last)) => (isa.load(last), (BLOCK - rest.len()) % BLOCK),
                _ => return false,
            };
            if const { P::ASCII_ONLY } && isa.non_ascii(block) != 0 {
                return P::machine(input);
            }
            let mut bits = Bits::new(rest.len(), start, carries);
            let classes = masks!(|set| isa.members(block, set) >> overlap);
            let ends = P::ends(&mut bits, &classes);
            if rest.len() < BLOCK {
                return ends >> rest.len() & 1 == 1;
            }
            (rest, start, carries) = (&rest[BLOCK..], start & start.wrapping_sub(1), bits.carried_out);
            if P::ALIVE.iter().fold(0, |alive, &carry| alive | carries[carry]) == 0 {
                return false;
            }
        }
    }
}
