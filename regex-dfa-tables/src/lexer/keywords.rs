//! The hash table in which a lexer looks words up.

use crate::automaton::Cells;
use crate::describe::formats;

formats! {
    /// Words with an action of their own, such as keywords that a rule for names also matches. They are hashed
    /// by their [`key`](Self::key).
    pub struct Keywords<'a> {
        /// Whether ASCII letters match in either case.
        pub fold_case: bool,
        /// The hash function.
        pub multiplier: u64,
        /// Moves each bucket of hashes to free slots. Its length is a power of two, and 1 for a few words.
        pub displacements: Cells<'a>,
        /// The `u64` key of each of a power of two of slots, and then the `u16` value of each. That is an action,
        /// or for long words [`LONG`](Self::LONG) plus an offset in `long_words`.
        pub slots: &'a [u8],
        /// Lists of words with one key. Each word is followed by a `u16`: twice its action, plus one if the list
        /// goes on.
        pub long_words: &'a [u8],
    }
}

/// For each length, the factor and then the summand that make a key. That takes fewer instructions than a shift
/// whose count is clamped.
const KEY_TERMS: &[[u64; Keywords::LONGEST + 1]; 2] = &{
    let (mut terms, mut len) = ([[0; Keywords::LONGEST + 1]; 2], 1);
    while len <= Keywords::LONGEST {
        (terms[0][len], terms[1][len]) =
            if len <= Keywords::SHORT { (1 << (64 - 8 * len), 0) } else { (0x100, 0x80 | len as u64) };
        len += 1;
    }
    terms
};

impl Keywords<'_> {
    /// The longest word that its key holds whole.
    pub const SHORT: usize = 8;
    /// The longest word.
    pub const LONGEST: usize = 63;
    /// The bytes for each slot.
    pub const SLOT: usize = 10;
    /// The least value that is no action.
    pub const LONG: usize = 0x8000;
    /// The bit in which the two cases of a letter differ.
    pub const CASE_BIT: u8 = 0x20;

    /// The key of a word of `len` bytes that starts with `bytes`. A short word stands at the top of a little-endian
    /// number. Of a long one, seven bytes do, above the length and a bit that no ASCII has. So only a short
    /// keyword itself has its key, or a word that starts with a zero byte.
    ///
    /// Folding sets the case bit of any byte, so a table holds no word that the general rule could match with
    /// that bit flipped outside a letter.
    #[inline(always)]
    pub fn key(bytes: [u8; 8], len: usize, fold_case: bool) -> u64 {
        let case_bits = if fold_case { u64::from_le_bytes([Self::CASE_BIT; 8]) } else { 0 };
        (u64::from_le_bytes(bytes) | case_bits).wrapping_mul(KEY_TERMS[0][len]) | KEY_TERMS[1][len]
    }

    /// A key's bucket and its slot before displacement, given how many there are of each.
    #[inline(always)]
    pub fn hash(key: u64, multiplier: u64, buckets: usize, slots: usize) -> (usize, usize) {
        let top = key.wrapping_mul(multiplier) >> (64 - buckets.ilog2() - slots.ilog2());
        ((top / slots as u64) as usize, (top % slots as u64) as usize)
    }
}
