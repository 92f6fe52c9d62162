//! The tables in which a lexer's fast path looks tokens up.

use crate::automaton::Cells;
use crate::describe::formats;

formats! {
    /// Keywords that a more general rule, such as one for names, also matches. They are hashed by their
    /// length and their *head*: up to [`HEAD`](Self::HEAD) bytes, as a little-endian number.
    pub struct Keywords<'a> {
        /// Whether ASCII letters match in either case.
        pub fold_case: bool,
        /// The action of the general rule.
        pub host: usize,
        /// The hash function.
        pub multiplier: u64,
        /// Moves each bucket of hashes to free slots. Its length is a power of two, and 1 for a few words.
        pub displacements: Cells<'a>,
        /// A power of two of slots: a head, a byte for the length, and three for the action. For a word that is
        /// longer than its head, those three hold an offset into `tails`.
        pub slots: &'a [u8],
        /// For each longer word, the bytes after its head and then a `u32`: twice its action, plus one if the
        /// next word has the same slot.
        pub tails: &'a [u8],
    }
}

formats! {
    /// Up to 64 tokens of up to four bytes, longest first, each a bit. All offsets are looked up at once.
    pub struct Operators<'a> {
        /// For each offset and byte, a `u64` of the tokens that allow it there.
        pub allowed: &'a [u8],
        /// For each offset from 1, the tokens that reach it.
        pub longer: &'a [u64],
        /// Each token's action.
        pub actions: Cells<'a>,
    }
}

impl Keywords<'_> {
    /// The most bytes in a head.
    pub const HEAD: usize = 8;
    /// The longest word.
    pub const LONGEST: usize = 255;
    /// The bytes in a slot.
    pub const SLOT: usize = 12;
    /// The bit in which the two cases of a letter differ.
    pub const CASE_BIT: u8 = 0x20;

    /// The head of a word of `len` bytes that starts with `bytes`. Folding sets the case bit of any byte, so
    /// a table holds no word that the general rule could match with that bit flipped outside a letter.
    #[inline(always)]
    pub fn head(bytes: [u8; 8], len: usize, fold_case: bool) -> u64 {
        const MASKS: &[u64; 9] =
            &[0, !0 >> 56, !0 >> 48, !0 >> 40, !0 >> 32, !0 >> 24, !0 >> 16, !0 >> 8, !0];
        let case_bits = if fold_case { u64::from_le_bytes([Self::CASE_BIT; 8]) } else { 0 };
        (u64::from_le_bytes(bytes) | case_bits) & MASKS[len.min(Self::HEAD)]
    }

    /// A word's bucket and its slot before displacement, given how many there are of each.
    #[inline(always)]
    pub fn hash(head: u64, len: usize, multiplier: u64, buckets: usize, slots: usize) -> (usize, usize) {
        let mixed =
            head.wrapping_mul(multiplier).wrapping_add((len as u64).wrapping_mul(multiplier.swap_bytes()));
        let top = mixed >> (64 - buckets.ilog2() - slots.ilog2());
        ((top / slots as u64) as usize, (top % slots as u64) as usize)
    }
}
