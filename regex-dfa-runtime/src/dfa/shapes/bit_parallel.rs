//! Matching 64 offsets at once.
//!
//! Bit `i` of a mask stands for offset `i` of a block. A class becomes a mask by one vector test,
//! concatenation is a shift, and a run of one class is an addition, whose carry ripples to the
//! run's end. A short input then costs no branch that depends on its content or its length.

use core::marker::PhantomData;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::dfa::Condenser;

use crate::vector::{BLOCK, CharNames, Isa, Kernel, Level, dispatch, low_bits};

/// A pattern as operations on masks, `N` of which carry bits from block to block.
pub trait Program<const N: usize> {
    /// Whether [`ends`](Self::ends) is right for ASCII input only.
    const ASCII_ONLY: bool;
    /// With `ASCII_ONLY`, the way to turn other short text into bytes that `ends` is right for.
    const CONDENSER: Option<Condenser<'static>> = None;
    /// The length of the longest ASCII match.
    const LONGEST: usize;
    /// The carries that hold a match in progress.
    const ALIVE: &'static [usize];

    /// The offsets of this block at which the input could end.
    fn ends<I: Isa>(bits: &mut Bits<I, N>) -> u64;

    /// The portable twin, also used for input that `ends` does not cover.
    fn fallback(input: &[u8]) -> bool;
}

/// One block of input, and the bits that cross into and out of it.
pub struct Bits<I: Isa, const N: usize> {
    isa: I,
    block: I::Block,
    /// If the offsets are those of characters.
    names: Option<CharNames>,
    start: u64,
    /// The offsets up to and including the end of the input.
    reachable: u64,
    carried_in: [u64; N],
    carried_out: [u64; N],
}

impl<I: Isa, const N: usize> Bits<I, N> {
    #[inline(always)]
    fn new(isa: I, rest: &[u8], start: u64, carried_in: [u64; N]) -> Self {
        let (block, reachable) = match rest.first_chunk() {
            Some(whole) => (isa.load(whole), u64::MAX),
            None => (isa.load_partial(rest), low_bits(rest.len()) << 1 | 1),
        };
        Self { isa, block, names: None, start, reachable, carried_in, carried_out: [0; N] }
    }

    /// Offset 0 of the input.
    #[inline(always)]
    pub fn start(&self) -> u64 {
        self.start
    }

    /// The offsets that hold a byte of `set`.
    #[inline(always)]
    pub fn class(&self, set: &ByteSet) -> u64 {
        match &self.names {
            Some(names) => names.members(self.isa, self.block, set),
            None => self.isa.members(self.block, set),
        }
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

    #[inline(always)]
    fn has_non_ascii(&self, len: usize) -> bool {
        let inside = if len < BLOCK { low_bits(len) } else { u64::MAX };
        self.isa.non_ascii(self.block) & inside != 0
    }
}

/// The bits reached from `offsets` over bits of `class`, and whether a run leaves the word.
#[inline(always)]
pub(super) fn run(offsets: u64, class: u64) -> (u64, bool) {
    let (sum, overflow) = (offsets & class).overflowing_add(class);
    (sum ^ class | offsets, overflow)
}

/// Whether `P` matches the whole of `input`.
#[inline(always)]
#[must_use]
pub fn bit_parallel<P: Program<N>, const N: usize>(input: &[u8]) -> bool {
    if input.len() < BLOCK {
        dispatch(OneBlock::<P, N>(PhantomData), input)
    } else if P::LONGEST >= BLOCK {
        dispatch(Blocks::<P, N>(PhantomData), input)
    } else {
        P::ASCII_ONLY && P::fallback(input)
    }
}

struct OneBlock<P, const N: usize>(PhantomData<P>);

impl<P: Program<N>, const N: usize> Kernel for OneBlock<P, N> {
    type Output = bool;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        if const { (I::LEVEL as u8) < Level::Avx2 as u8 } {
            return P::fallback(input);
        }
        let input = &input[..input.len() % BLOCK];
        // Half a block takes half the vector work. For longer patterns, a test of the length is
        // mispredicted more often than that gains.
        if P::LONGEST < BLOCK / 2 && !P::ASCII_ONLY {
            return input.len() < BLOCK / 2
                && P::ends(&mut Bits::new(isa.half(), input, 1, [0; N])) >> input.len() & 1 == 1;
        }
        let mut bits = Bits::new(isa, input, 1, [0; N]);
        if P::ASCII_ONLY && bits.has_non_ascii(input.len()) {
            let Some(condenser) = &P::CONDENSER else { return P::fallback(input) };
            let Some(names) = isa.name_chars(input, condenser) else { return P::fallback(input) };
            bits.names = Some(names);
            return P::ends(&mut bits) >> names.count() & 1 == 1;
        }
        P::ends(&mut bits) >> input.len() & 1 == 1
    }
}

struct Blocks<P, const N: usize>(PhantomData<P>);

impl<P: Program<N>, const N: usize> Kernel for Blocks<P, N> {
    type Output = bool;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        if const { (I::LEVEL as u8) < Level::Avx2 as u8 } {
            return P::fallback(input);
        }
        // Seeing that `start` is 0 from the second block on, the optimiser copies the whole loop for
        // the first. That is faster, but for AVX2 the copy is too large.
        let start = if I::LEVEL == Level::Avx2 { core::hint::black_box(1) } else { 1 };
        let (mut rest, mut start, mut carries) = (input, start, [0; N]);
        loop {
            let mut bits = Bits::new(isa, rest, start, carries);
            if P::ASCII_ONLY && bits.has_non_ascii(rest.len()) {
                return P::fallback(input);
            }
            let ends = P::ends(&mut bits);
            if rest.len() < BLOCK {
                return ends >> rest.len() & 1 == 1;
            }
            (rest, start, carries) = (&rest[BLOCK..], start & start.wrapping_sub(1), bits.carried_out);
            let mut alive = 0;
            for &carry in P::ALIVE {
                alive |= carries[carry];
            }
            if alive == 0 {
                return false;
            }
        }
    }
}
