//! WebAssembly's `simd128`, which this module is compiled only with.

use core::arch::wasm32::*;
use core::mem::transmute;

use crate::vector::shuffling::{Vector, operations};
use crate::vector::{BLOCK, Level, partial};

#[derive(Clone, Copy)]
pub(super) struct Simd128;

impl Simd128 {
    #[inline(always)]
    fn join(self, [a, b, c, d]: [u32; 4]) -> v128 {
        u32x4(a, b, c, d)
    }

    #[inline(always)]
    pub(super) fn within(self, bytes: v128, low: v128, high: v128) -> v128 {
        v128_and(u8x16_ge(bytes, low), u8x16_le(bytes, high))
    }
}

impl Vector for Simd128 {
    const LEVEL: Level = Level::Bytes16;
    type Register = v128;

    #[inline(always)]
    fn load(self, block: &[u8; BLOCK], index: usize) -> v128 {
        self.table(&block.as_chunks().0[index])
    }

    #[inline(always)]
    fn load_partial<const N: usize>(self, bytes: &[u8]) -> [v128; N] {
        core::array::from_fn(|index| partial::load_piece(self, bytes, index, |words| self.join(words)))
    }

    #[inline(never)]
    fn load_apart<const N: usize>(self, bytes: &[u8]) -> [v128; N] {
        self.load_partial(bytes)
    }

    #[inline(always)]
    fn top_bits<const N: usize>(self, registers: [v128; N]) -> u64 {
        (0..N).fold(0, |bits, index| bits | u64::from(u8x16_bitmask(registers[index])) << (16 * index))
    }

    operations! {
        table(bytes: &[u8; 16]) -> v128 = transmute::<[u8; 16], v128>(*bytes);
        splat(byte: u8) -> v128 = u8x16_splat(byte);
        and(a: v128, b: v128) -> v128 = v128_and(a, b);
        or(a: v128, b: v128) -> v128 = v128_or(a, b);
        xor(a: v128, b: v128) -> v128 = v128_xor(a, b);
        equal(a: v128, b: v128) -> v128 = u8x16_eq(a, b);
        shuffle(table: v128, index: v128) -> v128 = u8x16_swizzle(table, v128_and(index, u8x16_splat(0x8F)));
        high_nibbles(bytes: v128) -> v128 = u8x16_shr(bytes, 4);
        unzip(a: v128, b: v128) -> [v128; 2] = [
        u8x16_shuffle::<0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30>(a, b),
        u8x16_shuffle::<1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31>(a, b),
        ];
    }
}
