//! What a pattern starts out with.

use super::dialect::Dialect;
use crate::construction::Haystack;

/// Whether a pattern starts out as with `(?i)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// It does not.
    Sensitive,
    /// It does.
    Ignored,
}

/// The flags that a pattern starts out with.
#[derive(Clone, Copy, Debug)]
pub struct Flags {
    /// As `(?i)`.
    pub case: Case,
    /// As `(?u)`.
    pub is_unicode: bool,
    /// What ends a line for `.`, `(?m:^)` and `(?m:$)`.
    pub line_terminator: u8,
    /// How the pattern is read.
    pub dialect: Dialect,
}

impl Flags {
    /// The default for `haystack`.
    #[must_use]
    pub fn of(haystack: Haystack) -> Self {
        let is_unicode = haystack == Haystack::Text;
        Self { case: Case::Sensitive, is_unicode, line_terminator: b'\n', dialect: Dialect::Rust }
    }
}
