//! Reading patterns, in the regex crate's syntax, PCRE2's or the textbook's.

mod advice;
mod atomic;
mod cost;
mod dialect;
mod flags;
mod foreign;
mod groups;
mod look_around;
mod parse;
mod pcre;
mod source;
mod subpatterns;
pub(crate) mod textbook;
#[cfg(feature = "toolkit")]
mod written;

pub use dialect::Dialect;
pub use flags::{Case, Flags};
pub use groups::{Count, Group, Surroundings, parse_with_groups};
pub(crate) use look_around::{has_look_around, operator, without_groups, without_look_around};
pub use parse::{parse, parse_with};
pub use regex_syntax::escape;
pub use subpatterns::{Composition, Subpatterns};
#[cfg(feature = "toolkit")]
pub use written::parse_as_written;
