//! The error for text that is no token.

use core::fmt;
use core::ops::Range;

/// Why some text is no token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LexErrorKind {
    /// No rule matches here. Unless `unmatched` is set, the error covers one character, or one byte in
    /// a byte lexer.
    NoMatch,
    /// A rule matched, and its callback returned `None` or `false`, or a group did not convert to its field.
    Rejected,
    /// A rule or its callback pushed a mode onto a full stack.
    TooDeep,
}

/// Text that is no token. Lexing goes on after it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LexError {
    pub(super) kind: LexErrorKind,
    pub(super) span: Range<usize>,
}

impl LexError {
    /// What went wrong.
    #[must_use]
    pub const fn kind(&self) -> LexErrorKind {
        self.kind
    }

    /// The bytes of the input that the error covers.
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Range { start, end } = self.span;
        match self.kind {
            LexErrorKind::NoMatch => write!(f, "no token starts at byte {start}"),
            LexErrorKind::Rejected => write!(f, "invalid token at bytes {start}..{end}"),
            LexErrorKind::TooDeep => {
                write!(
                    f,
                    "the token at byte {start} is nested more than {} modes deep",
                    regex_dfa_tables::lexer::MOST_DEPTH
                )
            }
        }
    }
}

impl core::error::Error for LexError {}
