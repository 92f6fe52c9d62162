//! A *factor*: a few consecutive bytes, each from a known set, that every match holds.

use crate::ByteSet;
use crate::describe::formats;

formats! {
    /// The factor of a pattern, and what a match holds before it.
    pub struct Prefilter<'a> {
        /// Tested on every block.
        pub first: &'a [Probe],
        /// For a factor that is one of several, these take the place of `first`, one for each. A place
        /// passes if one bucket of alternatives passes them all.
        pub buckets: &'a [Buckets],
        /// Tested on a block where some place has passed.
        pub second: &'a [Probe],
        /// The greatest offset in `first`.
        pub reach: usize,
        /// The length of the shortest factor.
        pub len: usize,
        /// Whether the probes test the whole pattern.
        pub is_exact: bool,
        /// The fewest and the most bytes of a match before the factor.
        pub before: (usize, usize),
        /// What those bytes can be.
        pub before_set: ByteSet,
        /// What the first byte of a match can be.
        pub first_set: ByteSet,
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
        /// By the byte's low nibble, and by its high one; a bucket must be in both.
        pub nibbles: [[u8; 16]; 2],
        /// By its low six bits.
        pub low_six: [u8; 64],
    }
}
