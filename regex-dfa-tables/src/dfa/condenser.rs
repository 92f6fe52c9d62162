//! Turning text into one byte for each character.

use crate::automaton::Trie;
use crate::describe::formats;

formats! {
    /// Gives each non-ASCII character a byte from 0x80 up that names its class, so that shapes which
    /// read bytes can match any short text.
    pub struct Condenser<'a> {
        /// For each low bit of that byte, and each of the 32 first bytes of a two-byte character, the second
        /// bytes that give that bit, laid out as the upper half of `ByteSet::nibbles`.
        pub planes: &'a [u8],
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
