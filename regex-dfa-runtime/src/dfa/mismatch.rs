//! The error of a failed `check`.

use core::fmt;

use super::Expected;
use crate::tables::{Classifier, Unit};
use crate::utf8;

/// Where an input stops matching, what stands there and what could have.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mismatch {
    offset: usize,
    found: Found,
    expected: Expected,
}

impl Mismatch {
    pub(crate) fn new(offset: usize, found: Found, expected: Expected) -> Self {
        Self { offset, found, expected }
    }

    /// The byte offset of the fault.
    #[must_use]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// What the input holds at the offset.
    #[must_use]
    pub const fn found(&self) -> Found {
        self.found
    }

    /// What the pattern allows at the offset.
    #[must_use]
    pub const fn expected(&self) -> &Expected {
        &self.expected
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "expected {} at byte {}, found {}", self.expected, self.offset, self.found)
    }
}

impl core::error::Error for Mismatch {}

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
        let Some(&byte) = input.get(at) else { return Self::End };
        let is_text = byte.is_ascii() || matches!(classifier.unit, Unit::Char { .. });
        utf8::decode(input, at)
            .filter(|_| is_text)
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
