//! Turning text into one name for each character.

use crate::ByteSet;
use crate::automaton::{Cells, Trie};
use crate::describe::formats;

formats! {
    /// Gives each non-ASCII character a small number that names its class, so that shapes which read bytes can match
    /// any short text. A character that nothing here covers has the name 0.
    pub struct Condenser<'a> {
        /// The number of bits in a name.
        pub plane_count: usize,
        /// The characters that are few enough to be found by tests of their bytes.
        pub spellings: &'a [Spelling<'a>],
        /// Unless they are spelled, the characters of two bytes. For each bit of a name and each of the 16 pairs of
        /// first bytes, it has the low seven bits of the code points that give that bit, as in `ByteSet::nibbles`.
        pub narrow: &'a [u8],
        /// Unless they are spelled, the longer characters.
        pub wide: Option<WideNames<'a>>,
    }
}

formats! {
    /// Characters of one name.
    pub struct Spelling<'a> {
        /// The name.
        pub name: usize,
        /// A range for each of their bytes, up to the last that matters.
        pub bytes: &'a [ByteSet],
    }
}

formats! {
    /// The names of the characters of three and four bytes.
    pub struct WideNames<'a> {
        /// For each 64 code points up to U+FFFF, a row of `leaves`. The last also stands for all later ones.
        pub blocks: Cells<'a>,
        /// Rows of a little-endian `u64` for each bit of a name: the code points that give that bit.
        pub leaves: &'a [u8],
        /// For the characters past U+FFFF, their classes.
        pub classes: Trie<'a>,
        /// The name of each class.
        pub names: &'a [u8],
    }
}

impl Condenser<'_> {
    /// The most bits in a name.
    pub const MOST_PLANES: usize = 4;
    /// The most spellings of two bytes, and the most longer ones.
    pub const MOST_SPELLINGS: usize = 7;
}
