//! The portable twin of every vector operation.

use super::{BLOCK, ByteSet, Isa, Level, Narrow};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

#[cfg(not(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2")))]
pub use only_choice::*;

#[cfg(not(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2")))]
mod only_choice {
    use crate::vector::{Kernel, Level};

    pub(crate) type Baseline = super::Portable;

    #[inline(always)]
    pub(crate) fn dispatch<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
        kernel.run(super::Portable, input)
    }

    /// Does nothing: this build has portable code only.
    pub fn limit_vectors(_: Level) {}
}

impl Isa for Portable {
    const LEVEL: Level = Level::Portable;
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
        members(&block, set)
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

/// Overlapping loads, so that the length decides few branches.
#[inline(always)]
pub(super) fn load_word(bytes: &[u8]) -> u128 {
    let len = bytes.len();
    if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        u128::from(u64::from_le_bytes(head)) | u128::from(u64::from_le_bytes(tail)) << ((len - 8) * 8)
    } else if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        (u64::from(u32::from_le_bytes(head)) | u64::from(u32::from_le_bytes(tail)) << ((len - 4) * 8)).into()
    } else if len > 0 {
        let placed = |at: usize| u32::from(bytes[at]) << (at * 8);
        (placed(0) | placed(len / 2) | placed(len - 1)).into()
    } else {
        0
    }
}

#[inline(always)]
pub(super) fn walk<const N: usize>(rows: &[[u8; N]], classes: &[u8; 256], state: u8, input: &[u8]) -> u8 {
    input
        .iter()
        .fold(state, |state, &byte| rows[usize::from(classes[usize::from(byte)])][usize::from(state) % N])
}

pub(super) fn pack_bits(mask: u64, kept: u64) -> u64 {
    (0..64)
        .rev()
        .filter(|place| kept >> place & 1 == 1)
        .fold(0, |packed, place| packed << 1 | mask >> place & 1)
}
