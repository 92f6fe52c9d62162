//! The toolkit's error.

use alloc::string::String;
use core::fmt;

use crate::construction::{Exceeded, PatternError};

/// Why an operation was refused. It displays the cause and the way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error(Cause);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    Pattern(PatternError),
    Limit(String, &'static str),
    Unsupported(String, &'static str),
}

impl Error {
    pub(super) fn limit(cause: String, help: &'static str) -> Self {
        Self(Cause::Limit(cause, help))
    }

    pub(super) fn unsupported(cause: String, help: &'static str) -> Self {
        Self(Cause::Unsupported(cause, help))
    }

    /// The error with its kind and span, if a pattern was at fault.
    #[must_use]
    pub fn pattern_error(&self) -> Option<&PatternError> {
        if let Cause::Pattern(error) = &self.0 { Some(error) } else { None }
    }

    /// Whether an operation was too large.
    #[must_use]
    pub fn is_over_limit(&self) -> bool {
        matches!(self.0, Cause::Limit(..))
    }
}

impl From<PatternError> for Error {
    fn from(error: PatternError) -> Self {
        Self(Cause::Pattern(error))
    }
}

#[doc(hidden)]
impl From<Exceeded> for Error {
    fn from(exceeded: Exceeded) -> Self {
        Self::limit(
            exceeded.describe("the result").1,
            "use a smaller pattern or automaton, above all lower counts",
        )
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Cause::Pattern(error) => error.fmt(f),
            Cause::Limit(cause, help) | Cause::Unsupported(cause, help) => write!(f, "{cause}\nhelp: {help}"),
        }
    }
}

impl core::error::Error for Error {}
