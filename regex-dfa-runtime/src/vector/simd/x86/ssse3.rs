//! SSSE3: a block is four registers.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::sse2::vector;
use crate::vector::native::partial::load_piece;
use crate::vector::native::shuffling::{Shuffling, Vector, operations};
use crate::vector::{BLOCK, Isa, Kernel, Level};

/// Exists only where the processor has SSSE3.
#[derive(Clone, Copy)]
pub(super) struct Ssse3(());

impl Ssse3 {
    #[inline]
    #[target_feature(enable = "ssse3")]
    pub(super) fn new() -> Self {
        Self(())
    }

    operations! {
        mask(register: __m128i) -> u16 = _mm_movemask_epi8(register) as u16;
    }
}

#[target_feature(enable = "ssse3")]
pub(super) fn run<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run(Shuffling::<_, 4, 2>(Ssse3::new()), input)
}

impl Vector for Ssse3 {
    const LEVEL: Level = Level::Bytes16;
    type Register = __m128i;
    type Narrow = Self;

    #[inline(always)]
    fn narrow(self) -> Self::Narrow {
        self
    }

    #[inline(always)]
    fn load_part(self, bytes: &[u8], index: usize) -> Self::Register {
        load_piece(self, bytes, index)
    }

    #[inline(always)]
    fn load_apart<const N: usize>(self, bytes: &[u8]) -> [__m128i; N] {
        #[inline(never)]
        #[target_feature(enable = "ssse3")]
        fn load<const N: usize>(isa: Ssse3, bytes: &[u8]) -> [__m128i; N] {
            Shuffling::<_, N, N>(isa).load_partial(bytes)
        }
        // SAFETY: `self` proves the feature.
        unsafe { load(self, bytes) }
    }

    #[inline(always)]
    fn top_bits<const N: usize>(self, registers: [__m128i; N]) -> u64 {
        let (mut bits, mut index) = (0, 0);
        while index < N {
            (bits, index) = (bits | u64::from(self.mask(registers[index])) << (16 * index), index + 1);
        }
        bits
    }

    operations! {
        table(bytes: &[u8; 16]) -> __m128i = vector(*bytes);
        splat(byte: u8) -> __m128i = _mm_set1_epi8(byte as i8);
        store(register: __m128i, block: &mut [u8; BLOCK], index: usize) -> () = block.as_chunks_mut().0[index] = transmute::<__m128i, [u8; 16]>(register);
        join(words: [u32; 4]) -> __m128i = transmute::<[u32; 4], __m128i>(words);
        add(a: __m128i, b: __m128i) -> __m128i = _mm_add_epi8(a, b);
        sub(a: __m128i, b: __m128i) -> __m128i = _mm_sub_epi8(a, b);
        min(a: __m128i, b: __m128i) -> __m128i = _mm_min_epu8(a, b);
        and(a: __m128i, b: __m128i) -> __m128i = _mm_and_si128(a, b);
        or(a: __m128i, b: __m128i) -> __m128i = _mm_or_si128(a, b);
        xor(a: __m128i, b: __m128i) -> __m128i = _mm_xor_si128(a, b);
        equal(a: __m128i, b: __m128i) -> __m128i = _mm_cmpeq_epi8(a, b);
        greater(a: __m128i, b: __m128i) -> __m128i = _mm_cmpgt_epi8(a, b);
        next_lanes(low: __m128i, high: __m128i) -> __m128i = _mm_alignr_epi8::<1>(high, low);
        weigh_pairs(lanes: __m128i, weight: u8) -> __m128i = _mm_maddubs_epi16(_mm_set1_epi16(i16::from_le_bytes([weight, 16])), lanes);
        shuffle_low(table: __m128i, index: __m128i) -> __m128i = _mm_shuffle_epi8(table, index);
        high_nibbles(bytes: __m128i) -> __m128i = _mm_and_si128(_mm_srli_epi16::<4>(bytes), _mm_set1_epi8(0x0F));
    }
}
