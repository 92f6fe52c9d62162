//! AVX2: a block is two registers.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::sse2::vector;
use super::ssse3::{EVEN_THEN_ODD, Ssse3};
use crate::vector::native::shuffling::{Shuffling, Vector, operations};
use crate::vector::{BLOCK, Isa, Kernel, Level};

/// Exists only where the processor has AVX2.
#[derive(Clone, Copy)]
struct Avx2(Ssse3);

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn run<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run(Shuffling::<_, 2, 1>(Avx2(Ssse3::new())), input)
}

impl Avx2 {
    operations! {
        pair(low: __m128i, high: __m128i) -> __m256i = _mm256_setr_m128i(low, high);
        mask(register: __m256i) -> u32 = _mm256_movemask_epi8(register) as u32;
    }
}

impl Vector for Avx2 {
    const LEVEL: Level = Level::Avx2;
    type Register = __m256i;

    #[inline(always)]
    fn load(self, block: &[u8; BLOCK], index: usize) -> __m256i {
        // SAFETY: both types are 32 bytes of plain data.
        unsafe { transmute::<[u8; 32], __m256i>(block.as_chunks().0[index]) }
    }

    /// The masked loads of AVX2 would do on a real processor, but fault in an emulator.
    #[inline(always)]
    fn load_part(self, bytes: &[u8], index: usize) -> __m256i {
        self.pair(self.0.load_part(bytes, 2 * index), self.0.load_part(bytes, 2 * index + 1))
    }

    #[inline(always)]
    fn load_apart<const N: usize>(self, bytes: &[u8]) -> [__m256i; N] {
        #[inline(never)]
        #[target_feature(enable = "avx2")]
        fn load<const N: usize>(isa: Avx2, bytes: &[u8]) -> [__m256i; N] {
            Shuffling::<_, N, N>(isa).load_partial(bytes)
        }
        // SAFETY: `self` proves the feature.
        unsafe { load(self, bytes) }
    }

    #[inline(always)]
    fn top_bits<const N: usize>(self, registers: [__m256i; N]) -> u64 {
        u64::from(self.mask(registers[0]))
            | if N > 1 { u64::from(self.mask(registers[N - 1])) << 32 } else { 0 }
    }

    operations! {
        table(bytes: &[u8; 16]) -> __m256i = _mm256_broadcastsi128_si256(vector(*bytes));
        splat(byte: u8) -> __m256i = _mm256_set1_epi8(byte as i8);
        store(register: __m256i, block: &mut [u8; BLOCK], index: usize) -> () = block.as_chunks_mut().0[index] = transmute::<__m256i, [u8; 32]>(register);
        join(words: [u32; 4]) -> __m256i = _mm256_zextsi128_si256(transmute::<[u32; 4], __m128i>(words));
        add(a: __m256i, b: __m256i) -> __m256i = _mm256_add_epi8(a, b);
        sub(a: __m256i, b: __m256i) -> __m256i = _mm256_sub_epi8(a, b);
        min(a: __m256i, b: __m256i) -> __m256i = _mm256_min_epu8(a, b);
        and(a: __m256i, b: __m256i) -> __m256i = _mm256_and_si256(a, b);
        or(a: __m256i, b: __m256i) -> __m256i = _mm256_or_si256(a, b);
        xor(a: __m256i, b: __m256i) -> __m256i = _mm256_xor_si256(a, b);
        equal(a: __m256i, b: __m256i) -> __m256i = _mm256_cmpeq_epi8(a, b);
        shuffle_low(table: __m256i, index: __m256i) -> __m256i = _mm256_shuffle_epi8(table, index);
        high_nibbles(bytes: __m256i) -> __m256i = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
        unzip(a: __m256i, b: __m256i) -> [__m256i; 2] = {
            const IN_ORDER: i32 = 0b11_01_10_00;
            let order = _mm256_broadcastsi128_si256(vector(EVEN_THEN_ODD));
            let (a, b) = (_mm256_shuffle_epi8(a, order), _mm256_shuffle_epi8(b, order));
            [
                _mm256_permute4x64_epi64::<IN_ORDER>(_mm256_unpacklo_epi64(a, b)),
                _mm256_permute4x64_epi64::<IN_ORDER>(_mm256_unpackhi_epi64(a, b)),
            ]
        };
    }
}
