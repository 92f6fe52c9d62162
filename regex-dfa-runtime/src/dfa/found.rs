//! What an input holds at some offset.

use core::fmt;

use regex_dfa_tables::automaton::{Classifier, Unit};
use regex_dfa_tables::utf8;

/// What an input holds at some offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Found {
    /// A character.
    Char(char),
    /// A non-ASCII byte that was not read as part of a character.
    Byte(u8),
    /// The end of the input.
    End,
}

impl Found {
    pub(crate) fn at(input: &[u8], at: usize, classifier: &Classifier<'_>) -> Self {
        match input.get(at) {
            Some(&byte @ 0x80..) if !matches!(classifier.unit, Unit::Char { .. }) => Self::Byte(byte),
            _ => Self::first_of(input.get(at..).unwrap_or_default()),
        }
    }

    /// The character that `bytes` start with, or else their first byte.
    pub(crate) fn first_of(bytes: &[u8]) -> Self {
        let Some(&byte) = bytes.first() else { return Self::End };
        utf8::decode(bytes, 0)
            .and_then(|scalar| char::from_u32(scalar.value))
            .map_or(Self::Byte(byte), Self::Char)
    }
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Char(plain @ ('\'' | '"' | '\\')) => write!(f, "`{plain}`"),
            Self::Char(char) => write!(f, "`{}`", char.escape_debug()),
            Self::Byte(byte) => write!(f, "`\\x{byte:02X}`"),
            Self::End => f.write_str("end of input"),
        }
    }
}
