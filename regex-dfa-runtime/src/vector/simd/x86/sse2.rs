//! SSE2, which every build that includes this module may use.

use core::arch::x86_64::*;
use core::mem::transmute;

use regex_dfa_tables::ByteSet;

use crate::vector::Narrow;

pub(crate) struct Sse2;

#[inline(always)]
pub(super) fn vector(bytes: [u8; 16]) -> __m128i {
    // SAFETY: both types are 16 bytes of plain data.
    unsafe { transmute(bytes) }
}

impl Narrow for Sse2 {
    #[inline(always)]
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32 {
        let bytes = vector(bytes);
        // SAFETY: this module is compiled only with SSE2 enabled.
        unsafe {
            // Comparison is signed, so each range is moved to the bottom of the signed bytes.
            let bottom = _mm_xor_si128(vector(low), _mm_set1_epi8(i8::MIN));
            let outside = _mm_cmpgt_epi8(_mm_sub_epi8(bytes, bottom), _mm_sub_epi8(vector(high), bottom));
            _mm_movemask_epi8(outside) as u32 ^ 0xFFFF
        }
    }

    #[inline(always)]
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32 {
        members(bytes, set)
    }
}

/// Tests `bytes` against one range after another.
#[inline(always)]
fn members(bytes: &[u8; 16], set: &ByteSet) -> u32 {
    let Some(ranges) = set.few_ranges() else { return look_up(bytes, set) };
    // SAFETY: this module is compiled only with SSE2 enabled.
    unsafe {
        let (bytes, mut inside) = (vector(*bytes), _mm_setzero_si128());
        for &(first, last) in ranges {
            let hit = if first == last {
                _mm_cmpeq_epi8(bytes, _mm_set1_epi8(first as i8))
            } else {
                // Comparison is signed, so move the range to the bottom of the signed bytes. It never
                // holds all 256, since such a set is stored as its complement.
                let moved = _mm_add_epi8(bytes, _mm_set1_epi8(0x80_u8.wrapping_sub(first) as i8));
                _mm_cmplt_epi8(moved, _mm_set1_epi8(((last - first + 1) ^ 0x80) as i8))
            };
            inside = _mm_or_si128(inside, hit);
        }
        _mm_movemask_epi8(inside) as u32 ^ if set.ranges_are_complement { 0xFFFF } else { 0 }
    }
}

#[inline(never)]
fn look_up(bytes: &[u8; 16], set: &ByteSet) -> u32 {
    bytes.iter().rev().fold(0, |mask, &byte| mask << 1 | u32::from(set.contains(byte)))
}
