//! NEON, which this module is compiled only with.

use core::arch::aarch64::*;
use core::mem::transmute;

use crate::vector::native::partial::load_piece;
use crate::vector::native::shuffling::{Vector, operations};
use crate::vector::{BLOCK, Level};

#[derive(Clone, Copy)]
pub(super) struct Neon;

impl Neon {
    operations! {
        weights(register: uint8x16_t) -> uint8x16_t = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(register)), vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201)));
        low_half(register: uint8x16_t) -> u64 = vgetq_lane_u64::<0>(vreinterpretq_u64_u8(register));
    }

    /// Seeing that no sum carries, the optimiser would turn the intrinsic into three instructions.
    #[cfg(not(miri))]
    #[inline(always)]
    fn add_pairs(self, mut a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: NEON is enabled, and this works on registers only.
        unsafe {
            core::arch::asm!("addp {0:v}.16b, {0:v}.16b, {1:v}.16b", inout(vreg) a, in(vreg) b, options(pure, nomem, nostack, preserves_flags))
        };
        a
    }

    /// Miri cannot run assembly.
    #[cfg(miri)]
    fn add_pairs(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: NEON is enabled, and these work on registers only.
        unsafe { self.add(vuzp1q_u8(a, b), vuzp2q_u8(a, b)) }
    }

    #[inline(always)]
    pub(super) fn within(self, bytes: uint8x16_t, low: uint8x16_t, high: uint8x16_t) -> uint8x16_t {
        // SAFETY: NEON is enabled, and these work on registers only.
        unsafe { vandq_u8(vcgeq_u8(bytes, low), vcleq_u8(bytes, high)) }
    }
}

impl Vector for Neon {
    const LEVEL: Level = Level::Bytes16;
    type Register = uint8x16_t;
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
    fn top_bits<const N: usize>(self, registers: [uint8x16_t; N]) -> u64 {
        // There is no instruction for this, so each lane gets its bit, and neighbours are added.
        let weights =
            |index: usize| registers.get(index).map_or(self.splat(0), |&register| self.weights(register));
        let sums =
            self.add_pairs(self.add_pairs(weights(0), weights(1)), self.add_pairs(weights(2), weights(3)));
        self.low_half(self.add_pairs(sums, sums))
    }

    operations! {
        table(bytes: &[u8; 16]) -> uint8x16_t = transmute::<[u8; 16], uint8x16_t>(*bytes);
        splat(byte: u8) -> uint8x16_t = vdupq_n_u8(byte);
        store(register: uint8x16_t, block: &mut [u8; BLOCK], index: usize) -> () = block.as_chunks_mut().0[index] = transmute::<uint8x16_t, [u8; 16]>(register);
        join(words: [u32; 4]) -> uint8x16_t = transmute::<[u32; 4], uint8x16_t>(words);
        add(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vaddq_u8(a, b);
        sub(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vsubq_u8(a, b);
        min(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vminq_u8(a, b);
        any(lanes: uint8x16_t) -> bool = vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpmaxq_u8(lanes, lanes))) != 0;
        and(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vandq_u8(a, b);
        or(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vorrq_u8(a, b);
        xor(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = veorq_u8(a, b);
        equal(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vceqq_u8(a, b);
        greater(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vcgtq_s8(vreinterpretq_s8_u8(a), vreinterpretq_s8_u8(b));
        next_lanes(low: uint8x16_t, high: uint8x16_t) -> uint8x16_t = vextq_u8::<1>(low, high);
        weigh_pairs(lanes: uint8x16_t, weight: u8) -> uint8x16_t = {
            let pairs = vreinterpretq_u16_u8(lanes);
            let seconds = vshlq_n_u16::<4>(vshrq_n_u16::<8>(pairs));
            vreinterpretq_u8_u16(vmlaq_n_u16(seconds, vandq_u16(pairs, vdupq_n_u16(0xFF)), weight.into()))
        };
        shuffle_low(table: uint8x16_t, index: uint8x16_t) -> uint8x16_t = vqtbl1q_u8(table, index);
        high_nibbles(bytes: uint8x16_t) -> uint8x16_t = vshrq_n_u8::<4>(bytes);
    }
}
