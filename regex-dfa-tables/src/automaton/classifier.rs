//! From input bytes to the classes that an automaton tells apart.

use super::Trie;
use crate::describe::formats;
use crate::utf8;

formats! {
    /// What an automaton reads in one step.
    pub enum Unit<'a> {
        /// A byte.
        Byte,
        /// A character, or one byte of invalid UTF-8, which has the class `invalid`.
        Char {
            /// The class of a byte that is part of no character.
            invalid: usize,
        },
        /// A byte and its place in a character, for byte patterns with Unicode word boundaries.
        ByteInContext {
            /// Non-zero for word characters.
            words: Trie<'a>,
        },
    }
}

/// The place of a non-ASCII byte in its character. Its symbol is `role * 256 + byte`; a byte in
/// the middle of a character, or in none, stands for itself.
#[derive(Clone, Copy)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Role {
    StartsOther = 1,
    StartsWord,
    EndsOther,
    EndsWord,
}

formats! {
    /// Maps each unit of input to its class.
    pub struct Classifier<'a> {
        /// What one step reads.
        pub unit: Unit<'a>,
        /// The class of each byte that is a unit by itself.
        pub bytes: &'a [u8; 256],
        /// The class of every other symbol.
        pub wide: Trie<'a>,
    }
}

impl Classifier<'_> {
    /// The class and length of the unit that starts at `at`.
    #[inline(always)]
    #[must_use]
    pub const fn class_at(&self, input: &[u8], at: usize) -> (usize, usize) {
        let byte = input[at];
        match &self.unit {
            Unit::Char { invalid } if byte >= 0x80 => match utf8::decode(input, at) {
                Some(scalar) => (self.wide.get(scalar.value), scalar.width),
                None => (*invalid, 1),
            },
            Unit::ByteInContext { words } if byte >= 0x80 => (self.in_context(words, input, at), 1),
            _ => (self.bytes[byte as usize] as usize, 1),
        }
    }

    const fn in_context(&self, words: &Trie<'_>, input: &[u8], at: usize) -> usize {
        let byte = input[at];
        let Some((start, scalar)) = utf8::enclosing(input, at) else {
            return self.bytes[byte as usize] as usize;
        };
        let role = match (at == start, at + 1 == start + scalar.width, words.get_apart(scalar.value)) {
            (true, _, 0) => Role::StartsOther,
            (true, _, _) => Role::StartsWord,
            (_, true, 0) => Role::EndsOther,
            (_, true, _) => Role::EndsWord,
            _ => return self.bytes[byte as usize] as usize,
        };
        self.wide.get_apart(role as u32 * 256 + byte as u32)
    }

    /// Whether the class of a non-ASCII byte depends on the bytes around it.
    pub const fn decodes(&self) -> bool {
        !matches!(self.unit, Unit::Byte)
    }
}
