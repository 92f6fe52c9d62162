//! Bit-parallel matching of up to 127 bytes in one go, for long formats such as log lines.
//!
//! Their programs have too many shifts to carry bits from block to block. Here one word holds the
//! even offsets and another the odd ones, so no shift crosses from word to word.

use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr, Not};

use super::bit_parallel::run;
use regex_dfa_tables::ByteSet;

use crate::vector::{BLOCK, Isa, Kernel, dispatch, low_bits};

/// A pattern as operations on [`WideMask`]s.
pub trait WideProgram {
    /// Whether [`ends`](Self::ends) is right for ASCII input only.
    const ASCII_ONLY: bool;

    /// The offsets at which the input could end.
    fn ends<I: Isa>(bits: &WideBits<I>) -> WideMask;

    /// The portable twin, also used for input that `ends` does not cover.
    fn machine(input: &[u8]) -> bool;
}

/// A bit for each of 128 offsets.
#[derive(Clone, Copy, Debug)]
pub struct WideMask {
    even: u64,
    odd: u64,
}

impl WideMask {
    #[inline(always)]
    fn below(offset: usize) -> Self {
        let even = offset.div_ceil(2);
        Self { even: if even < 64 { low_bits(even) } else { u64::MAX }, odd: low_bits(offset / 2) }
    }

    #[inline(always)]
    fn has(self, offset: usize) -> bool {
        core::hint::select_unpredictable(offset % 2 == 1, self.odd, self.even) >> (offset / 2) & 1 == 1
    }

    #[inline(always)]
    fn is_empty(self) -> bool {
        self.even | self.odd == 0
    }
}

impl BitAnd for WideMask {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self { even: self.even & other.even, odd: self.odd & other.odd }
    }
}

impl BitOr for WideMask {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self { even: self.even | other.even, odd: self.odd | other.odd }
    }
}

impl Not for WideMask {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self { even: !self.even, odd: !self.odd }
    }
}

/// The whole input. Its methods are those of [`Bits`](super::Bits), without carries.
pub struct WideBits<I: Isa> {
    isa: I,
    /// The bytes at even offsets, and those at odd ones.
    blocks: [I::Block; 2],
    inside: WideMask,
}

#[expect(missing_docs, reason = "the methods mirror those of `Bits`")]
impl<I: Isa> WideBits<I> {
    #[inline(always)]
    pub fn start(&self) -> WideMask {
        WideMask { even: 1, odd: 0 }
    }

    #[inline(always)]
    pub fn class(&self, set: &ByteSet) -> WideMask {
        WideMask {
            even: self.isa.constant_members(self.blocks[0], set),
            odd: self.isa.constant_members(self.blocks[1], set),
        }
    }

    #[inline(always)]
    pub fn advance(&self, WideMask { even, odd }: WideMask, distance: u32) -> WideMask {
        let (even, odd) = if distance % 2 == 1 { (odd << 1, even) } else { (even, odd) };
        WideMask { even: even << (distance / 2), odd: odd << (distance / 2) }
    }

    /// A run steps to an even offset, passes over pairs of bytes, and may end with a single one.
    #[inline(always)]
    pub fn run(&self, offsets: WideMask, class: WideMask) -> WideMask {
        let (even, _) = run(offsets.even | (offsets.odd & class.odd) << 1, class.even & class.odd);
        WideMask { even, odd: offsets.odd | even & class.even }
    }

    #[inline(always)]
    pub fn pass(&self, entries: WideMask, class: WideMask) -> WideMask {
        self.run(entries, class)
    }

    #[inline(always)]
    pub fn grow(&self, known: &mut WideMask, found: WideMask) -> bool {
        let news = found & !*known & self.inside;
        *known = *known | found;
        !news.is_empty()
    }
}

/// Whether `P` matches the whole of `input`.
#[inline(always)]
#[must_use]
pub fn wide_bit_parallel<P: WideProgram>(input: &[u8]) -> bool {
    if input.len() < 2 * BLOCK { dispatch(TwoBlocks::<P>(PhantomData), input) } else { P::machine(input) }
}

struct TwoBlocks<P>(PhantomData<P>);

impl<P: WideProgram> Kernel for TwoBlocks<P> {
    type Output = bool;

    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> bool {
        P::machine(input)
    }

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let blocks = match input.split_first_chunk() {
            Some((first, rest)) => [isa.load(first), isa.load_partial(rest)],
            None => [isa.load_partial(input); 2],
        };
        let Some(blocks) = isa.unzip(blocks) else { return P::machine(input) };
        let bits = WideBits { isa, blocks, inside: WideMask::below(input.len()) };
        let non_ascii = WideMask { even: isa.non_ascii(blocks[0]), odd: isa.non_ascii(blocks[1]) };
        if P::ASCII_ONLY && !(non_ascii & bits.inside).is_empty() {
            return P::machine(input);
        }
        P::ends(&bits).has(input.len())
    }
}
