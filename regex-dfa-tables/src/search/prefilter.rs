//! What every match holds, in forms that are quick to look for.

use crate::ByteSet;
use crate::describe::formats;

formats! {
    /// Finds the *places* where a factor may be: a few consecutive bytes, each from a known set, or one of
    /// several such.
    pub struct Prefilter<'a> {
        /// Tested on every block.
        pub first: Probes<'a>,
        /// Tested on a block where some place has passed.
        pub second: &'a [Probe],
        /// Tested on each place that is left.
        pub grams: Option<Grams<'a>>,
        /// The greatest offset of any probe, which is below [`LONGEST`](Self::LONGEST).
        pub reach: usize,
        /// The length of the shortest factor.
        pub len: usize,
    }
}

impl Prefilter<'_> {
    /// The most bytes of a factor that are probed.
    pub const LONGEST: usize = 16;
}

formats! {
    /// The rarest bytes of a factor.
    pub enum Probes<'a> {
        /// Two or three single bytes, or letters in either case.
        Bytes(&'a [ByteProbe]),
        /// Two or three sets.
        Sets(&'a [Probe]),
        /// For a factor that is one of several: a place passes if one bucket of alternatives passes at all
        /// offsets. Those after the first `early` are tested only where some place has passed.
        Buckets {
            /// One for each offset.
            probes: &'a [Buckets],
            /// Three or four.
            early: usize,
        },
        /// Buckets for a few ASCII words, which the low nibbles of the first four probes tell apart well enough.
        LowNibbles(&'a [Buckets]),
        /// For a factor whose bytes are all from one set.
        Run(ByteSet),
    }
}

formats! {
    /// A test of the byte at one offset of the factor.
    pub struct ByteProbe {
        /// The offset.
        pub offset: usize,
        /// The byte with the ignored bits set, and those bits.
        pub value: [u8; 2],
    }
}

formats! {
    /// A test of the byte at one offset of the factor.
    pub struct Probe {
        /// The offset.
        pub offset: usize,
        /// The bytes that can be there.
        pub set: ByteSet,
    }
}

formats! {
    /// For each byte, a bit for each of eight buckets that can hold it. Both forms may say so too often.
    pub struct Buckets {
        /// The offset in the factor.
        pub offset: usize,
        /// By the byte's low nibble, and by its high one; a bucket must be in both.
        pub nibbles: [[u8; 16]; 2],
        /// By its low seven bits.
        pub low_seven: [[u8; 64]; 2],
    }
}

impl Buckets {
    /// Whether `low_seven` needs the high nibble too. Alone, it would take `a` for a lead byte of `\d`.
    #[inline(always)]
    #[must_use]
    pub fn has_non_ascii(&self) -> bool {
        u128::from_le_bytes(self.nibbles[1]) >> 64 != 0
    }
}

formats! {
    /// The first bytes of many alternatives, as a Bloom filter with one hash.
    pub struct Grams<'a> {
        /// The bits of eight bytes that count.
        pub mask: u64,
        /// The filter. Its length is a power of two.
        pub bits: &'a [u8],
    }
}

impl Grams<'_> {
    /// The bit for eight little-endian `bytes`, in a filter of `len` bytes.
    #[inline(always)]
    #[must_use]
    pub const fn bit(bytes: u64, mask: u64, len: usize) -> u32 {
        ((bytes & mask).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as u32 & (len as u32 * 8 - 1)
    }
}
