//! Search: matches, groups, and the iterators over them. Each type is generic over the haystack,
//! which is `str` unless it is given as `[u8]`.

mod captures;
mod engines;
mod found;
mod handle;
mod iterators;
#[cfg(feature = "alloc")]
mod locations;
mod regex;
#[cfg(feature = "alloc")]
mod replace;
mod set;
mod set_matches;

pub use captures::Captures;
pub(crate) use engines::set::first as first_member;
pub use found::Match;
pub(crate) use handle::Handle;
#[cfg(feature = "dynamic")]
pub(crate) use handle::Owned;
pub use iterators::{CaptureMatches, Matches, Split};
#[cfg(feature = "alloc")]
pub use locations::CaptureLocations;
#[cfg(feature = "dynamic")]
pub(crate) use regex::search_methods;
pub use regex::{BytesRegex, Regex, new_bytes_regex, new_regex};
#[cfg(feature = "dynamic")]
pub(crate) use replace::replacen;
#[cfg(feature = "alloc")]
pub use replace::{NoExpand, Replacer, ReplacerRef, escape};
pub(crate) use set::any_member;
pub use set::{BytesRegexSet, RegexSet, StaticSet, new_bytes_regex_set, new_regex_set};
pub use set_matches::{IndexedMatches, SetMatches, SetMatchesIntoIter, SetMatchesIter};
#[cfg(feature = "dynamic")]
pub(crate) use {engines::set::Members, handle::Owner, set::set_methods};
