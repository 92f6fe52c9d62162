//! Searching for many patterns at once.

mod atoms;
mod compiled;
mod flags;
mod leftmost;
mod matches;
mod members;

pub(crate) use compiled::any_member;
#[cfg(feature = "dynamic")]
pub(crate) use compiled::set_methods;
pub use compiled::{BytesRegexSet, RegexSet, StaticSet, new_bytes_regex_set, new_regex_set};
pub use matches::{IndexedMatches, SetMatches, SetMatchesIntoIter, SetMatchesIter};
#[cfg(feature = "dynamic")]
pub(crate) use members::Members;
pub(crate) use members::first as first_member;
