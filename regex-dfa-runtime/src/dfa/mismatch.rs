//! The error of a failed `check`.

use core::fmt;

use super::{Expected, Found};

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
