//! WebAssembly's `simd128`, which this module is compiled only with.

use core::arch::wasm32::*;
use core::mem::transmute;

use crate::vector::native::partial::load_piece;
use crate::vector::native::shuffling::{Vector, operations};
use crate::vector::{BLOCK, Level};

#[derive(Clone, Copy)]
pub(super) struct Simd128;

impl Simd128 {
    #[inline(always)]
    pub(super) fn within(self, bytes: v128, low: v128, high: v128) -> v128 {
        v128_and(u8x16_ge(bytes, low), u8x16_le(bytes, high))
    }
}

impl Vector for Simd128 {
    const LEVEL: Level = Level::Bytes16;
    type Register = v128;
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
    fn top_bits<const N: usize>(self, registers: [v128; N]) -> u64 {
        (0..N).fold(0, |bits, index| bits | u64::from(u8x16_bitmask(registers[index])) << (16 * index))
    }

    operations! {
        table(bytes: &[u8; 16]) -> v128 = transmute::<[u8; 16], v128>(*bytes);
        splat(byte: u8) -> v128 = u8x16_splat(byte);
        store(register: v128, block: &mut [u8; BLOCK], index: usize) -> () = block.as_chunks_mut().0[index] = transmute::<v128, [u8; 16]>(register);
        join(words: [u32; 4]) -> v128 = u32x4(words[0], words[1], words[2], words[3]);
        add(a: v128, b: v128) -> v128 = u8x16_add(a, b);
        sub(a: v128, b: v128) -> v128 = u8x16_sub(a, b);
        min(a: v128, b: v128) -> v128 = u8x16_min(a, b);
        any(lanes: v128) -> bool = v128_any_true(lanes);
        and(a: v128, b: v128) -> v128 = v128_and(a, b);
        or(a: v128, b: v128) -> v128 = v128_or(a, b);
        xor(a: v128, b: v128) -> v128 = v128_xor(a, b);
        equal(a: v128, b: v128) -> v128 = u8x16_eq(a, b);
        greater(a: v128, b: v128) -> v128 = i8x16_gt(a, b);
        next_lanes(low: v128, high: v128) -> v128 = u8x16_shuffle::<1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16>(low, high);
        weigh_pairs(lanes: v128, weight: u8) -> v128 = {
            let firsts = u16x8_mul(v128_and(lanes, u16x8_splat(0xFF)), u16x8_splat(weight.into()));
            u16x8_add(firsts, u16x8_shl(u16x8_shr(lanes, 8), 4))
        };
        shuffle_low(table: v128, index: v128) -> v128 = u8x16_swizzle(table, index);
        high_nibbles(bytes: v128) -> v128 = u8x16_shr(bytes, 4);
    }
}
