//! Turning text into one byte for each character.

use crate::automaton::{Cells, Trie};
use crate::describe::formats;

formats! {
    /// Gives each non-ASCII character a byte from 0x80 up that names its class, so that shapes which
    /// read bytes can match any short text.
    pub struct Condenser<'a> {
        /// For each low bit of that byte, and each of the 16 pairs of first bytes of a two-byte character, the
        /// characters that give that bit: the low seven bits of their code points, as in `ByteSet::nibbles`.
        pub planes: &'a [u8],
        /// For each 64 code points up to U+FFFF, a row of `leaves`. The last also stands for all later ones.
        pub blocks: Cells<'a>,
        /// Rows of a little-endian `u64` for each low bit: the code points that give that bit.
        pub leaves: &'a [u8],
        /// The class of every character.
        pub classes: Trie<'a>,
        /// The byte for each class.
        pub bytes: &'a [u8],
    }
}

impl Condenser<'_> {
    /// The most bits in which names differ.
    pub const MOST_PLANES: usize = 4;
}
