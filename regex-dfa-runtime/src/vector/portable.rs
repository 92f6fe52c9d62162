//! The portable twin of every vector operation.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::Buckets;

use super::{BLOCK, Isa, Level, Narrow};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

impl Isa for Portable {
    const LEVEL: Level = Level::Portable;
    type Block = [u8; BLOCK];
    type Lanes = u64;
    type Half = Self;

    #[inline(always)]
    fn half(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block {
        *bytes
    }

    #[inline(never)]
    fn in_set(self, block: Self::Block, set: &ByteSet) -> u64 {
        members(&block, set)
    }

    #[inline(never)]
    fn equal(self, block: Self::Block, value: u8, ignored: u8) -> u64 {
        pack(&block.map(|byte| u8::from(byte | ignored == value)))
    }

    #[inline(always)]
    fn both(self, a: u64, b: u64) -> u64 {
        a & b
    }

    #[inline(always)]
    fn either(self, a: u64, b: u64) -> u64 {
        a | b
    }

    #[inline(always)]
    fn bits(self, lanes: u64) -> u64 {
        lanes
    }

    #[inline(never)]
    fn keep_buckets(self, passed: Self::Block, block: Self::Block, buckets: &Buckets) -> Self::Block {
        core::array::from_fn(|lane| {
            passed[lane] & buckets.low_seven.as_flattened()[usize::from(block[lane] % 128)]
        })
    }

    #[inline(never)]
    fn nonzero(self, block: Self::Block) -> u64 {
        pack(&block.map(|byte| u8::from(byte != 0)))
    }

    #[inline(never)]
    fn non_ascii(self, block: Self::Block) -> u64 {
        pack(&block.map(|byte| byte >> 7))
    }
}

impl Narrow for Portable {
    #[inline(always)]
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32 {
        let inside: [u8; 16] =
            core::array::from_fn(|lane| u8::from((low[lane] <= bytes[lane]) & (bytes[lane] <= high[lane])));
        pack(&inside) as u32
    }

    #[inline(always)]
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32 {
        members(bytes, set) as u32
    }
}

/// Range tests on a whole array, which compilers vectorise.
#[inline(always)]
fn members<const N: usize>(bytes: &[u8; N], set: &ByteSet) -> u64 {
    let Some(ranges) = set.few_ranges() else { return look_up(bytes, set) };
    let mut inside = [u8::from(set.ranges_are_complement); N];
    for &(first, last) in ranges {
        for (inside, byte) in inside.iter_mut().zip(bytes) {
            *inside ^= u8::from(byte.wrapping_sub(first) <= last - first);
        }
    }
    pack(&inside)
}

#[inline(never)]
pub(super) fn look_up(bytes: &[u8], set: &ByteSet) -> u64 {
    bytes.iter().rev().fold(0, |mask, &byte| mask << 1 | u64::from(set.contains(byte)))
}

/// Turns bytes that are 0 or 1 into bits: the product moves byte `i` to bit `56 + i`.
#[inline(always)]
fn pack(flags: &[u8]) -> u64 {
    flags.as_chunks::<8>().0.iter().rev().fold(0, |mask, &eight| {
        mask << 8 | u64::from_le_bytes(eight).wrapping_mul(0x0102_0408_1020_4080) >> 56
    })
}
