//! Vector instructions behind a safe interface.
//!
//! A [`Kernel`] is written once against [`Isa`], and [`dispatch`] runs it with the widest
//! instructions that the processor has. All `unsafe` code of the crate is in `x86`.

mod byte_set;
mod char_names;
mod portable;
mod span;
#[cfg(test)]
mod tests;

#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
#[path = "x86/mod.rs"]
mod native;
#[cfg(not(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2")))]
use portable as native;

use crate::tables::Condenser;
pub use byte_set::ByteSet;
pub use char_names::CharNames;
pub use native::limit_vectors;
pub(crate) use native::{Baseline, dispatch};
pub(crate) use portable::Portable;
pub use span::run_end;
pub(crate) use span::{run_end_with, span};

/// The bytes that an [`Isa`] tests at once: one for each bit of a `u64`.
pub(crate) const BLOCK: usize = 64;

/// An instruction set, from narrowest to widest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// No vector instructions but those the compiler finds.
    Portable = 1,
    /// SSE2.
    Sse2,
    /// AVX2 with BMI.
    Avx2,
    /// AVX-512 with VBMI.
    Avx512,
}

/// For each byte, a bit for each of eight buckets that can hold it. Both forms may say so too often.
#[derive(Clone, Copy, Debug)]
pub struct Buckets {
    /// By the byte's low nibble, and by its high one; a bucket must be in both.
    pub nibbles: [[u8; 16]; 2],
    /// By its low six bits.
    pub low_six: [u8; 64],
}

/// For each pair of classes, where it leads from each of 16 states.
#[derive(Clone, Copy, Debug)]
pub struct PairRows<'a> {
    /// The rows, by the first class and then the second.
    pub rows: &'a [u8],
    /// The number of classes, at most 15.
    pub classes: u8,
}

/// Proof that an instruction set is available, and the operations that kernels need from it.
pub trait Isa: Copy {
    /// Which instruction set this is.
    const LEVEL: Level;
    /// 64 bytes.
    type Block: Copy;

    /// The same instructions, on blocks of which only the first 32 lanes count.
    type Half: Isa;

    /// See [`Half`](Self::Half).
    fn half(self) -> Self::Half;

    /// Loads a whole block.
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block;

    /// Loads fewer than 64 bytes. The other lanes hold unspecified values.
    #[inline(always)]
    fn load_partial(self, bytes: &[u8]) -> Self::Block {
        let mut padded = [0; BLOCK];
        padded[..bytes.len()].copy_from_slice(bytes);
        self.load(&padded)
    }

    /// The even lanes of two blocks, and their odd ones. `None` if a table is faster with these
    /// instructions than tests of such blocks.
    #[inline(always)]
    fn unzip(self, _blocks: [Self::Block; 2]) -> Option<[Self::Block; 2]> {
        None
    }

    /// Up to 16 bytes as a little-endian number.
    #[inline(always)]
    fn load_word(self, bytes: &[u8]) -> u128 {
        portable::load_word(bytes)
    }

    /// Names the non-ASCII characters of `text`, which is valid UTF-8 and shorter than a block.
    /// `None` if a character table is faster with these instructions.
    #[inline(always)]
    fn name_chars(self, _text: &[u8], _condenser: &Condenser<'_>) -> Option<CharNames> {
        None
    }

    /// The bits of `mask` at the places that `kept` has, moved together.
    #[inline(always)]
    fn pack_bits(self, mask: u64, kept: u64) -> u64 {
        portable::pack_bits(mask, kept)
    }

    /// A bit for each lane of `block` that is in `set`.
    fn members(self, block: Self::Block, set: &ByteSet) -> u64;

    /// Clears, in each lane of `passed`, some or all of the buckets that lack that lane of `block`.
    #[inline(always)]
    fn keep_buckets(self, passed: Self::Block, _block: Self::Block, _buckets: &Buckets) -> Self::Block {
        passed
    }

    /// A bit for each lane of `block` that is not ASCII.
    #[inline(always)]
    fn non_ascii(self, block: Self::Block) -> u64 {
        self.members(block, &const { ByteSet::new(&[(0x80, 0xFF)]) })
    }

    /// Runs a DFA with rows of 16 states, indexed by class, over `input`.
    #[inline(always)]
    fn walk_16(self, rows: &[[u8; 16]], classes: &[u8; 256], state: u8, input: &[u8]) -> u8 {
        portable::walk(rows, classes, state, input)
    }

    /// [`walk_16`](Self::walk_16) for rows of 64 states.
    #[inline(always)]
    fn walk_64(self, rows: &[[u8; 64]], classes: &[u8; 256], state: u8, input: &[u8]) -> u8 {
        portable::walk(rows, classes, state, input)
    }

    /// Runs a DFA over `blocks`, two bytes a step. `None` if these instructions cannot classify a
    /// block at once, without which it gains nothing.
    #[inline(always)]
    fn walk_pairs(
        self,
        _pairs: PairRows<'_>,
        _classes: &[u8; 256],
        _state: u8,
        _blocks: &[[u8; BLOCK]],
    ) -> Option<u8> {
        None
    }
}

/// The 16-byte tests that need no detection, so that they can be inlined anywhere.
pub(crate) trait Narrow {
    /// A bit for each lane where `low <= byte <= high`.
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32;

    /// A bit for each byte that is in `set`.
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32;
}

/// A computation over some input that is compiled once for each instruction set.
pub(crate) trait Kernel {
    type Output;

    /// Must be `#[inline(always)]`, and hold no closure that uses `isa`: only inlined code is
    /// compiled with the instructions enabled.
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> Self::Output;
}

/// The lowest `count` bits, for `count < 64`.
#[inline(always)]
pub(crate) const fn low_bits(count: usize) -> u64 {
    (1 << (count % 64)) - 1
}

/// The `N` bytes at `at`.
#[inline(always)]
pub(crate) fn chunk_at<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    input.get(at..)?.first_chunk()
}
