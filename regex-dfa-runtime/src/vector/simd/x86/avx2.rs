//! AVX2: a block is two registers.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::sse2::vector;
use super::ssse3::Ssse3;
use crate::vector::native::shuffling::{Shuffling, Vector, operations};
use crate::vector::{BLOCK, Isa, Kernel, Level};

/// Exists only where the processor has AVX2.
#[derive(Clone, Copy)]
struct Avx2(Ssse3);

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn run<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run(Shuffling::<_, 2, 1>(Avx2(Ssse3::new())), input)
}

/// The smallest page of memory.
const PAGE: usize = 4096;

/// For the lanes around the end of a slice, which is at 64: a top bit for those inside it, and the shuffle that gives
/// its last three bytes from a word.
const AROUND_END: &[[u8; BLOCK + 32]; 2] = &{
    let ([mut inside, mut order], mut lane) = ([[0x80; BLOCK + 32]; 2], BLOCK);
    while lane < inside.len() {
        (inside[lane], lane) = (0, lane + 1);
    }
    (order[BLOCK - 3], order[BLOCK - 2], order[BLOCK - 1]) = (1, 2, 3);
    [inside, order]
};

impl Avx2 {
    operations! {
        pair(low: __m128i, high: __m128i) -> __m256i = _mm256_setr_m128i(low, high);
        mask(register: __m256i) -> u32 = _mm256_movemask_epi8(register) as u32;
    }
}

impl Vector for Avx2 {
    const LEVEL: Level = Level::Avx2;
    type Register = __m256i;
    type Narrow = Ssse3;

    #[inline(always)]
    fn narrow(self) -> Self::Narrow {
        self.0
    }

    #[inline(always)]
    fn load(self, block: &[u8; BLOCK], index: usize) -> __m256i {
        // SAFETY: both types are 32 bytes of plain data.
        unsafe { transmute::<[u8; 32], __m256i>(block.as_chunks().0[index]) }
    }

    #[inline(always)]
    fn load_part(self, bytes: &[u8], index: usize) -> __m256i {
        self.pair(self.0.load_part(bytes, 2 * index), self.0.load_part(bytes, 2 * index + 1))
    }

    /// A masked load takes the whole words of four bytes, and a shuffle puts the last bytes after them.
    #[inline(always)]
    fn load_first(self, bytes: &[u8], least: usize) -> Option<__m256i> {
        let (len, start) = (bytes.len(), bytes.as_ptr());
        // Where the words that are masked out lie in a missing page, Intel's processors are slow and emulators fault.
        if (start.addr() + 32) % PAGE < 32 || !(1..BLOCK).contains(&len) {
            return None;
        }
        let [inside, order] =
            [&AROUND_END[0], &AROUND_END[1]].map(|lanes| lanes[BLOCK - len..].as_chunks().0[0]);
        // SAFETY: `self` proves the feature. Each byte that is read alone comes before `len`, which is not 0, and a
        // word is read only if its last byte does.
        unsafe {
            let last = match bytes.last_chunk() {
                Some(&last) if least >= 4 => _mm_cvtsi32_si128(i32::from_le_bytes(last)),
                _ => {
                    let from_end = |distance| i32::from(start.add(len.saturating_sub(distance)).read());
                    let last = _mm_insert_epi8::<1>(_mm_setzero_si128(), from_end(3));
                    _mm_insert_epi8::<3>(_mm_insert_epi8::<2>(last, from_end(2)), from_end(1))
                }
            };
            let last = self.shuffle_low(_mm256_broadcastd_epi32(last), transmute::<[u8; 32], __m256i>(order));
            Some(self.or(_mm256_maskload_epi32(start.cast(), transmute::<[u8; 32], __m256i>(inside)), last))
        }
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
        greater(a: __m256i, b: __m256i) -> __m256i = _mm256_cmpgt_epi8(a, b);
        next_lanes(low: __m256i, high: __m256i) -> __m256i = _mm256_alignr_epi8::<1>(_mm256_permute2x128_si256::<0x21>(low, high), low);
        weigh_pairs(lanes: __m256i, weight: u8) -> __m256i = _mm256_maddubs_epi16(_mm256_set1_epi16(i16::from_le_bytes([weight, 16])), lanes);
        shuffle_low(table: __m256i, index: __m256i) -> __m256i = _mm256_shuffle_epi8(table, index);
        high_nibbles(bytes: __m256i) -> __m256i = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
    }
}
