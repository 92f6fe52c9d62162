//! The error of a failed `parse`.

use core::fmt;

use crate::dfa::Mismatch;
use crate::split::Stop;

/// Why a type with `#[derive(Parse)]` refused some input: either the pattern does not match it, or
/// the text of a group does not convert to its field.
///
/// It borrows nothing and allocates nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cause {
    Pattern(Stop),
    Conversion {
        /// As in `Command::Fill.rgb`.
        path: &'static str,
        offset: usize,
    },
}

impl ParseError {
    /// The byte offset where the input stops matching, or where the text that did not convert starts.
    #[must_use]
    pub fn offset(&self) -> usize {
        match self.cause {
            Cause::Pattern(stop) => stop.offset(),
            Cause::Conversion { offset, .. } => offset,
        }
    }

    /// The name of the field whose conversion failed, or for an unnamed field its index, such as `"0"`.
    /// It is `None` if the pattern does not match.
    #[must_use]
    pub fn field(&self) -> Option<&'static str> {
        match self.cause {
            Cause::Pattern(_) => None,
            Cause::Conversion { path, .. } => path.rsplit('.').next(),
        }
    }

    /// What was expected and what was found, if the pattern does not match. It is also `None` for a
    /// pattern that is too large for any automaton.
    #[must_use]
    pub fn mismatch(&self) -> Option<Mismatch> {
        match self.cause {
            Cause::Pattern(stop) => stop.mismatch(),
            Cause::Conversion { .. } => None,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.cause {
            Cause::Pattern(stop) => stop.fmt(f),
            Cause::Conversion { path, offset } => write!(f, "invalid value for `{path}` at byte {offset}"),
        }
    }
}

impl core::error::Error for ParseError {}

/// The error for input that no pattern matches.
#[inline]
#[must_use]
pub fn unmatched_input(stop: Stop) -> ParseError {
    ParseError { cause: Cause::Pattern(stop) }
}

/// Blames the field at `path` for a conversion that failed at an offset.
#[inline(always)]
pub fn in_field<T>(value: Result<T, usize>, path: &'static str) -> Result<T, ParseError> {
    value.map_err(|offset| ParseError { cause: Cause::Conversion { path, offset } })
}
