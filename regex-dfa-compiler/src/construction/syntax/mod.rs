//! Reading patterns, in the regex crate's syntax or the textbook's.

mod advice;
mod cost;
mod parse;
mod subpatterns;
pub(crate) mod textbook;
#[cfg(feature = "toolkit")]
mod written;

pub use parse::{Case, Flags, parse};
pub use regex_syntax::escape;
pub use subpatterns::{Composition, Subpatterns};
#[cfg(feature = "toolkit")]
pub use written::parse_as_written;
