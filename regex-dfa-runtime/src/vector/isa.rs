//! What a kernel needs from an instruction set.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::dfa::PairRows;
use regex_dfa_tables::search::Buckets;

/// The bytes that an [`Isa`] tests at once: one for each bit of a `u64`.
pub(crate) const BLOCK: usize = 64;

/// An instruction set, from narrowest to widest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// No vector instructions but those the compiler finds.
    Portable = 1,
    /// 16-byte vectors with a byte shuffle, such as SSSE3.
    Bytes16,
    /// AVX2 with BMI.
    Avx2,
    /// AVX-512 with VBMI.
    Avx512,
}

/// Proof that an instruction set is available, and the operations that kernels need from it.
pub(crate) trait Isa: Copy {
    /// Which instruction set this is.
    const LEVEL: Level;
    /// 64 bytes.
    type Block: Copy;

    /// A yes or no for each lane of a block.
    type Lanes: Copy;

    /// The same instructions, on blocks of which only the first 32 lanes count.
    type Half: Isa;

    /// See [`Half`](Self::Half).
    fn half(self) -> Self::Half;

    /// Loads a whole block.
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block;

    /// Stores a whole block.
    fn store(self, block: Self::Block, bytes: &mut [u8; BLOCK]);

    /// Loads fewer than 64 bytes. The other lanes hold zeros, unless there are no bytes.
    #[inline(always)]
    fn load_partial(self, bytes: &[u8]) -> Self::Block {
        let mut padded = [0; BLOCK];
        padded[..bytes.len()].copy_from_slice(bytes);
        self.load(&padded)
    }

    /// [`load_partial`](Self::load_partial) of at least `least` bytes, which is a constant, in fewer instructions.
    /// `None` for fewer bytes, for none, for a whole block, and at the rare addresses where it would be slow.
    #[inline(always)]
    fn load_quickly(self, bytes: &[u8], least: usize) -> Option<Self::Block> {
        if (least.max(1)..BLOCK).contains(&bytes.len()) { Some(self.load_partial(bytes)) } else { None }
    }

    /// Loads the first block of `bytes`, and gives a bit for each lane that holds one of them.
    #[inline(always)]
    fn load_up_to(self, bytes: &[u8]) -> (Self::Block, u64) {
        match bytes.first_chunk() {
            Some(whole) => (self.load(whole), u64::MAX),
            None => (self.load_partial(bytes), low_bits(bytes.len())),
        }
    }

    /// Asks for the memory some way past `block`, which need not exist.
    #[inline(always)]
    fn prefetch_after(self, _block: &[u8; BLOCK]) {}

    /// `set`, which is no constant, in the form that keeps the optimiser from copying a loop for each kind of set.
    #[inline(always)]
    fn general(set: &ByteSet) -> ByteSet {
        set.in_general_form()
    }

    /// The lanes of `block` that are in `set`.
    fn in_set(self, block: Self::Block, set: &ByteSet) -> Self::Lanes;

    /// The lanes of `block` that are `value` once the `ignored` bits are set.
    fn equal(self, block: Self::Block, value: u8, ignored: u8) -> Self::Lanes;

    /// In each lane but the last, the low seven bits of the code point of a two-byte character that starts there.
    #[inline(always)]
    fn low_seven_bits(self, block: Self::Block) -> Self::Block {
        let mut bytes = [0; BLOCK];
        self.store(block, &mut bytes);
        self.load(&core::array::from_fn(|lane| (bytes[lane] & 1) << 6 | bytes[(lane + 1) % BLOCK] & 0x3F))
    }

    /// The lanes that are in both.
    fn both(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;

    /// The lanes that are in one or both.
    fn either(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;

    /// A bit for each of the `lanes`.
    fn bits(self, lanes: Self::Lanes) -> u64;

    /// Whether there are any `lanes`.
    #[inline(always)]
    fn any(self, lanes: Self::Lanes) -> bool {
        self.bits(lanes) != 0
    }

    /// Whether no lane is missing from `lanes`.
    #[inline(always)]
    fn all(self, lanes: Self::Lanes) -> bool {
        self.bits(lanes) == u64::MAX
    }

    /// A bit for each lane of `block` that is in `set`.
    #[inline(always)]
    fn members(self, block: Self::Block, set: &ByteSet) -> u64 {
        self.bits(self.in_set(block, set))
    }

    /// [`members`](Self::members) with more kinds of test, of which the optimiser keeps one for a constant set.
    #[inline(always)]
    fn constant_members(self, block: Self::Block, set: &ByteSet) -> u64 {
        self.members(block, set)
    }

    /// Whether every lane of both `blocks` is in `set`.
    #[inline(always)]
    fn all_in_set(self, [first, second]: [Self::Block; 2], set: &ByteSet) -> bool {
        self.all(self.both(self.in_set(first, set), self.in_set(second, set)))
    }

    /// Clears, in each lane of `passed`, some or all of the buckets that lack that lane of `block`.
    fn keep_buckets(self, passed: Self::Block, block: Self::Block, buckets: &Buckets) -> Self::Block;

    /// [`keep_buckets`](Self::keep_buckets) for buckets of ASCII bytes, which may go by the low nibble alone.
    #[inline(always)]
    fn keep_ascii_buckets(self, passed: Self::Block, block: Self::Block, buckets: &Buckets) -> Self::Block {
        self.keep_buckets(passed, block, buckets)
    }

    /// Where `keep_buckets` ignores a byte's top bit, clears the buckets that lack its high nibble.
    #[inline(always)]
    fn drop_aliases(self, passed: Self::Block, _block: Self::Block, _buckets: &Buckets) -> Self::Block {
        passed
    }

    /// The lanes of `block` that are not zero.
    fn nonzero(self, block: Self::Block) -> Self::Lanes;

    /// A bit for each lane of `block` that is not ASCII.
    fn non_ascii(self, block: Self::Block) -> u64;

    /// Runs a DFA over `blocks`, two bytes a step. `None` without a byte shuffle.
    #[inline(always)]
    fn walk_pairs(
        self,
        _pairs: PairRows<'_>,
        _classes: &[u8; 256],
        _state: u8,
        _blocks: &[[[u8; BLOCK]; 2]],
    ) -> Option<u8> {
        None
    }
}

/// The 16-byte tests that need no detection, so that they can be inlined anywhere.
pub(crate) trait Narrow {
    /// A bit for each lane where `low <= byte <= high`. No `low` is above its `high`.
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32;

    /// A bit for each byte that is in `set`.
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32;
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
