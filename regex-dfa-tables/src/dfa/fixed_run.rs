//! Languages of one length.

use crate::describe::formats;

formats! {
    /// One range of bytes for each offset.
    pub struct Layer<'a> {
        /// The least byte allowed at each offset.
        pub low: &'a [u8],
        /// The greatest.
        pub high: &'a [u8],
    }
}

formats! {
    /// A run of up to 64 bytes, cut into independent fields. A field is valid if all its bytes pass
    /// one of the layers: a month is `0[1-9]` in one layer and `1[0-2]` in the next.
    pub struct FixedRun<'a> {
        /// The length of every match.
        pub len: usize,
        /// A bit at the last offset of each field.
        pub field_ends: u64,
        /// The alternatives.
        pub layers: &'a [Layer<'a>],
    }
}

impl FixedRun<'_> {
    /// Past this many layers, other shapes are faster.
    pub const MOST_LAYERS: usize = 6;
}
