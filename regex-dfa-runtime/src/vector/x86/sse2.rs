//! SSE2, which every build that includes this module may use.

use core::arch::x86_64::*;
use core::mem::transmute;

use regex_dfa_tables::ByteSet;

use crate::vector::{BLOCK, Isa, Level, Narrow, portable};

#[derive(Clone, Copy)]
pub(crate) struct Sse2;

#[inline(always)]
pub(super) fn vector(bytes: [u8; 16]) -> __m128i {
    // SAFETY: both types are 16 bytes of plain data.
    unsafe { transmute(bytes) }
}

impl Isa for Sse2 {
    const LEVEL: Level = Level::Sse2;
    type Block = [u8; BLOCK];
    type Half = Self;

    #[inline(always)]
    fn half(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block {
        *bytes
    }

    #[inline(always)]
    fn members(self, block: Self::Block, set: &ByteSet) -> u64 {
        members::<4>(&block, set)
    }
}

impl Narrow for Sse2 {
    #[inline(always)]
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32 {
        let bytes = vector(bytes);
        // SAFETY: this module is compiled only with SSE2 enabled.
        unsafe {
            let outside = _mm_or_si128(_mm_subs_epu8(vector(low), bytes), _mm_subs_epu8(bytes, vector(high)));
            _mm_movemask_epi8(_mm_cmpeq_epi8(outside, _mm_setzero_si128())) as u32
        }
    }

    #[inline(always)]
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32 {
        members::<1>(bytes, set) as u32
    }
}

/// Tests `N` vectors of `bytes` against one range after another.
#[inline(always)]
fn members<const N: usize>(bytes: &[u8], set: &ByteSet) -> u64 {
    let Some(ranges) = set.few_ranges() else { return portable::look_up(bytes, set) };
    let chunks = bytes.as_chunks().0;
    // SAFETY: this module is compiled only with SSE2 enabled.
    unsafe {
        let mut inside = [_mm_setzero_si128(); N];
        for &(first, last) in ranges {
            for (inside, &chunk) in inside.iter_mut().zip(chunks) {
                let hit = if first == last {
                    _mm_cmpeq_epi8(vector(chunk), _mm_set1_epi8(first as i8))
                } else {
                    // Comparison is signed, so move the range to the bottom of the signed bytes.
                    // It never holds all 256, since such a set is stored as its complement.
                    let moved = _mm_add_epi8(vector(chunk), _mm_set1_epi8(0x80_u8.wrapping_sub(first) as i8));
                    _mm_cmplt_epi8(moved, _mm_set1_epi8(((last - first + 1) ^ 0x80) as i8))
                };
                *inside = _mm_or_si128(*inside, hit);
            }
        }
        let mut mask = 0;
        for (index, &inside) in inside.iter().enumerate() {
            mask |= u64::from(_mm_movemask_epi8(inside) as u16) << (index * 16);
        }
        if set.ranges_are_complement { mask ^ u64::MAX >> (64 - N * 16) } else { mask }
    }
}
