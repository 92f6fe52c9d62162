//! AVX-512 with VBMI: a block is one register, and a load can stop at any byte.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::sse2::vector;
use crate::vector::native::shuffling::{NIBBLE_BITS, operations};
use crate::vector::{BLOCK, Isa, Kernel, Level, low_bits};
use regex_dfa_tables::dfa::PairRows;
use regex_dfa_tables::search::Buckets;
use regex_dfa_tables::{ByteSet, Share};

/// Exists only where the processor has the features that [`run`] enables.
#[derive(Clone, Copy)]
struct Avx512(());

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2")]
pub(super) fn run<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run(Avx512(()), input)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn table(bytes: [u8; 16]) -> __m512i {
    _mm512_broadcast_i32x4(vector(bytes))
}

/// The entry of `table` for each lane of `index`.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn look_up(table: &[u8; 256], index: __m512i) -> __m512i {
    // SAFETY: both types are 256 bytes of plain data.
    let [a, b, c, d] = unsafe { transmute::<[u8; 256], [__m512i; 4]>(*table) };
    let (low, high) = (_mm512_permutex2var_epi8(a, index, b), _mm512_permutex2var_epi8(c, index, d));
    _mm512_mask_blend_epi8(_mm512_movepi8_mask(index), low, high)
}

#[inline]
#[target_feature(enable = "avx2")]
fn half_table(bytes: [u8; 16]) -> __m256i {
    _mm256_broadcastsi128_si256(vector(bytes))
}

/// The tests that read the same for both widths of register.
macro_rules! lane_tests {
    ($splat:ident, $table:ident, $equal:ident, $shuffle:ident, $shift:ident, $and:ident, $or:ident, $xor:ident, $has_bit:ident, $top:ident) => {
        operations! {
            in_set(bytes: Self::Block, set: &ByteSet) -> u64 = {
                let (first, last) = set.ranges[0];
                let bit = $shuffle($table(NIBBLE_BITS), $and($shift::<4>(bytes), $splat(0x0F)));
                // A shuffle gives zero for an index with its top bit set.
                u64::from(match set.non_ascii {
                    _ if set.range_count == 1 && first == last => {
                        let equal = $equal(bytes, $splat(first as i8));
                        if set.ranges_are_complement { !equal } else { equal }
                    }
                    Share::None => $has_bit($shuffle($table(set.nibbles[0]), bytes), bit),
                    Share::All => !$has_bit($shuffle($xor($table(set.nibbles[0]), $splat(-1)), bytes), bit),
                    Share::Some => {
                        let other = $shuffle($table(set.nibbles[1]), $xor(bytes, $splat(i8::MIN)));
                        $has_bit($or($shuffle($table(set.nibbles[0]), bytes), other), bit)
                    }
                })
            };
            equal(bytes: Self::Block, value: u8, ignored: u8) -> u64 = $equal($or(bytes, $splat(ignored as i8)), $splat(value as i8)).into();
            both(a: u64, b: u64) -> u64 = a & b;
            either(a: u64, b: u64) -> u64 = a | b;
            bits(lanes: u64) -> u64 = lanes;
            nonzero(bytes: Self::Block) -> u64 = $has_bit(bytes, bytes).into();
            non_ascii(bytes: Self::Block) -> u64 = $top(bytes).into();
        }
    };
}

impl Isa for Avx512 {
    const LEVEL: Level = Level::Avx512;
    type Block = __m512i;
    type Lanes = u64;
    type Half = Half;

    #[inline(always)]
    fn half(self) -> Half {
        Half(())
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block {
        // SAFETY: both types are 64 bytes of plain data.
        unsafe { transmute(*bytes) }
    }

    #[inline(always)]
    fn load_partial(self, bytes: &[u8]) -> Self::Block {
        // SAFETY: `self` proves the features, and the mask selects only bytes of the slice.
        unsafe { _mm512_maskz_loadu_epi8(low_bits(bytes.len()), bytes.as_ptr().cast()) }
    }

    lane_tests!(
        _mm512_set1_epi8,
        table,
        _mm512_cmpeq_epi8_mask,
        _mm512_shuffle_epi8,
        _mm512_srli_epi16,
        _mm512_and_si512,
        _mm512_or_si512,
        _mm512_xor_si512,
        _mm512_test_epi8_mask,
        _mm512_movepi8_mask
    );

    operations! {
        keep_buckets(passed: __m512i, block: __m512i, buckets: &Buckets) -> __m512i = {
            let [low, high] = transmute::<[[u8; BLOCK]; 2], [__m512i; 2]>(buckets.low_seven);
            _mm512_and_si512(passed, _mm512_permutex2var_epi8(low, block, high))
        };
        drop_aliases(passed: __m512i, block: __m512i, buckets: &Buckets) -> __m512i = {
            let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(block), _mm512_set1_epi8(0x0F));
            _mm512_and_si512(passed, _mm512_shuffle_epi8(table(buckets.nibbles[1]), nibbles))
        };
    }

    #[inline(always)]
    fn store(self, block: __m512i, bytes: &mut [u8; BLOCK]) {
        // SAFETY: both types are 64 bytes of plain data.
        *bytes = unsafe { transmute::<__m512i, [u8; BLOCK]>(block) };
    }

    #[inline(always)]
    fn load_up_to(self, bytes: &[u8]) -> (__m512i, u64) {
        // SAFETY: `self` proves the features, and the mask has only the lanes inside `bytes`.
        unsafe {
            let inside = _bzhi_u64(u64::MAX, bytes.len().min(BLOCK) as u32);
            (_mm512_maskz_loadu_epi8(inside, bytes.as_ptr().cast()), inside)
        }
    }

    operations! {
        prefetch_after(block: &[u8; BLOCK]) -> () = _mm_prefetch::<_MM_HINT_T0>(block.as_ptr().wrapping_add(1024).cast());
    }

    #[inline(always)]
    fn walk_pairs(
        self,
        pairs: PairRows<'_>,
        classes: &[u8; 256],
        state: u8,
        blocks: &[[[u8; BLOCK]; 2]],
    ) -> Option<u8> {
        let last_row = u16::try_from(pairs.rows.len().checked_sub(16)?).ok()?;
        // SAFETY: `self` proves the features, the transmuted types are plain data of one size, and
        // no row is read from an offset above `last_row`.
        unsafe {
            let weights = _mm512_set1_epi16(i16::from_le_bytes([pairs.classes as u8 * 16, 16]));
            let mut state = _mm_set1_epi8(state as i8);
            // Rows are found for many blocks before any is read: reading a part of a vector that
            // was just stored would wait for the store.
            let mut found = [[[0_u32; 4]; 4]; 16];
            for batch in blocks.as_flattened().chunks(found.len()) {
                for (block, found) in batch.iter().zip(&mut found) {
                    let offsets = _mm512_maddubs_epi16(weights, look_up(classes, self.load(block)));
                    let offsets = _mm512_min_epu16(offsets, _mm512_set1_epi16(last_row as i16));
                    *found = transmute::<__m512i, [[u32; 4]; 4]>(offsets);
                }
                for group in found[..batch.len()].as_flattened() {
                    let mut rows = [state; 8];
                    for index in 0..8 {
                        let offset = (group[index / 2] >> (index % 2 * 16)) as u16;
                        rows[index] = _mm_loadu_si128(pairs.rows.as_ptr().add(offset.into()).cast());
                    }
                    let mut all = rows[7];
                    for index in (0..7).rev() {
                        all = _mm_shuffle_epi8(all, rows[index]);
                    }
                    state = _mm_shuffle_epi8(all, state);
                }
            }
            Some(_mm_cvtsi128_si32(state) as u8)
        }
    }
}

/// Some processors run a 64-byte instruction as two of 32.
#[derive(Clone, Copy)]
struct Half(());

impl Isa for Half {
    const LEVEL: Level = Level::Avx512;
    type Block = __m256i;
    type Lanes = u64;
    type Half = Self;

    #[inline(always)]
    fn half(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> __m256i {
        // SAFETY: both types are 32 bytes of plain data.
        unsafe { transmute::<[u8; 32], __m256i>(bytes.as_chunks().0[0]) }
    }

    #[inline(always)]
    fn load_partial(self, bytes: &[u8]) -> __m256i {
        // SAFETY: `self` proves the features, and the mask selects only bytes of the slice.
        unsafe { _mm256_maskz_loadu_epi8(low_bits(bytes.len()) as u32, bytes.as_ptr().cast()) }
    }

    lane_tests!(
        _mm256_set1_epi8,
        half_table,
        _mm256_cmpeq_epi8_mask,
        _mm256_shuffle_epi8,
        _mm256_srli_epi16,
        _mm256_and_si256,
        _mm256_or_si256,
        _mm256_xor_si256,
        _mm256_test_epi8_mask,
        _mm256_movepi8_mask
    );

    #[inline(always)]
    fn store(self, block: __m256i, bytes: &mut [u8; BLOCK]) {
        // SAFETY: both types are 32 bytes of plain data.
        bytes.as_chunks_mut().0[0] = unsafe { transmute::<__m256i, [u8; BLOCK / 2]>(block) };
    }

    #[inline(always)]
    fn keep_buckets(self, passed: __m256i, _: __m256i, _: &Buckets) -> __m256i {
        passed
    }
}
