//! AVX2: a block is two registers.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::sse2::vector;
use crate::vector::{BLOCK, Isa, Kernel, Level};
use regex_dfa_tables::search::Buckets;
use regex_dfa_tables::{ByteSet, Share};

/// Exists only where the processor has AVX2.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline]
    #[target_feature(enable = "avx2")]
    pub(super) fn new() -> Self {
        Self(())
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn run<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run(Avx2::new(), input)
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn table(bytes: [u8; 16]) -> __m256i {
    _mm256_broadcastsi128_si256(vector(bytes))
}

#[inline]
#[target_feature(enable = "avx2")]
fn equal(a: __m256i, b: __m256i) -> u32 {
    _mm256_movemask_epi8(_mm256_cmpeq_epi8(a, b)) as u32
}

#[inline]
#[target_feature(enable = "avx2")]
fn has_bit(bytes: __m256i, bit: __m256i) -> u32 {
    equal(_mm256_and_si256(bytes, bit), bit)
}

/// The even bytes of a block, and its odd ones.
#[inline]
#[target_feature(enable = "avx2")]
fn unzip([low, high]: [__m256i; 2]) -> [__m256i; 2] {
    let order = table([0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15]);
    let (low, high) = (_mm256_shuffle_epi8(low, order), _mm256_shuffle_epi8(high, order));
    const IN_ORDER: i32 = 0b11_01_10_00;
    [
        _mm256_permute4x64_epi64::<IN_ORDER>(_mm256_unpacklo_epi64(low, high)),
        _mm256_permute4x64_epi64::<IN_ORDER>(_mm256_unpackhi_epi64(low, high)),
    ]
}

impl Isa for Avx2 {
    const LEVEL: Level = Level::Avx2;
    type Block = [__m256i; 2];
    type Half = Half;

    #[inline(always)]
    fn half(self) -> Self::Half {
        Half(self)
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block {
        // SAFETY: both types are 64 bytes of plain data.
        unsafe { transmute(*bytes) }
    }

    /// AVX2 masks loads by groups of four bytes; the last, partial group is put in by hand.
    #[inline(always)]
    fn load_partial(self, bytes: &[u8]) -> Self::Block {
        let Some(last) = bytes.len().checked_sub(1) else { return self.load(&[0; BLOCK]) };
        let whole = bytes.len() % BLOCK / 4;
        let tail = [bytes[last.min(whole * 4)], bytes[last.min(whole * 4 + 1)], bytes[last], 0];
        // SAFETY: `self` proves AVX2. A masked load touches only its selected groups, and these
        // are among the first `whole`, which lie inside `bytes`.
        unsafe {
            let (tail, whole) =
                (_mm256_set1_epi32(i32::from_le_bytes(tail)), _mm256_set1_epi32(whole as i32));
            let low = _mm256_cmpgt_epi32(whole, _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
            let high = _mm256_cmpgt_epi32(whole, _mm256_setr_epi32(8, 9, 10, 11, 12, 13, 14, 15));
            let start = bytes.as_ptr().cast::<i32>();
            [
                _mm256_blendv_epi8(tail, _mm256_maskload_epi32(start, low), low),
                _mm256_blendv_epi8(tail, _mm256_maskload_epi32(start.wrapping_add(8), high), high),
            ]
        }
    }

    #[inline(always)]
    fn unzip(self, [first, second]: [Self::Block; 2]) -> Option<[Self::Block; 2]> {
        // SAFETY: `self` proves AVX2.
        let (first, second) = unsafe { (unzip(first), unzip(second)) };
        Some([[first[0], second[0]], [first[1], second[1]]])
    }

    #[inline(always)]
    fn members(self, block: Self::Block, set: &ByteSet) -> u64 {
        u64::from(self.half_members(block[0], set)) | u64::from(self.half_members(block[1], set)) << 32
    }

    #[inline(always)]
    fn keep_buckets(self, mut passed: Self::Block, block: Self::Block, buckets: &Buckets) -> Self::Block {
        for (passed, bytes) in passed.iter_mut().zip(block) {
            // SAFETY: `self` proves AVX2.
            *passed = unsafe {
                let nibble = _mm256_set1_epi8(0x0F);
                let low = _mm256_shuffle_epi8(table(buckets.nibbles[0]), _mm256_and_si256(bytes, nibble));
                let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), nibble);
                _mm256_and_si256(
                    _mm256_and_si256(*passed, low),
                    _mm256_shuffle_epi8(table(buckets.nibbles[1]), high),
                )
            };
        }
        passed
    }

    #[inline(always)]
    fn non_ascii(self, [low, high]: Self::Block) -> u64 {
        // SAFETY: `self` proves AVX2.
        unsafe {
            u64::from(_mm256_movemask_epi8(low) as u32) | u64::from(_mm256_movemask_epi8(high) as u32) << 32
        }
    }
}

impl Avx2 {
    #[inline(always)]
    fn half_members(self, half: __m256i, set: &ByteSet) -> u32 {
        // SAFETY: `self` proves AVX2.
        unsafe {
            super::shuffle::shuffle_members!(
                half,
                set,
                _mm256_set1_epi8,
                table,
                equal,
                _mm256_shuffle_epi8,
                _mm256_srli_epi16,
                _mm256_and_si256,
                _mm256_or_si256,
                _mm256_xor_si256,
                has_bit
            )
        }
    }
}

/// Leaves the second register of every block unused, so the optimiser drops its work.
#[derive(Clone, Copy)]
pub(super) struct Half(Avx2);

impl Isa for Half {
    const LEVEL: Level = Level::Avx2;
    type Block = __m256i;
    type Half = Self;

    #[inline(always)]
    fn half(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> __m256i {
        self.0.load(bytes)[0]
    }

    #[inline(always)]
    fn load_partial(self, bytes: &[u8]) -> __m256i {
        self.0.load_partial(bytes)[0]
    }

    #[inline(always)]
    fn members(self, block: __m256i, set: &ByteSet) -> u64 {
        self.0.half_members(block, set).into()
    }

    #[inline(always)]
    fn non_ascii(self, block: __m256i) -> u64 {
        self.0.non_ascii([block; 2]) & u64::from(u32::MAX)
    }
}
