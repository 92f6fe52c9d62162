//! Search: matches, groups, and the iterators over them. Each type is generic over the haystack,
//! which is `str` unless it is given as `[u8]`.

mod captures;
mod engines;
mod found;
mod handle;
mod iterators;
mod regex;
#[cfg(feature = "alloc")]
mod replace;

pub use captures::Captures;
pub use found::Match;
pub(crate) use handle::Handle;
#[cfg(feature = "dynamic")]
pub(crate) use handle::Owned;
pub use iterators::{CaptureMatches, Matches, Split};
#[cfg(feature = "dynamic")]
pub(crate) use regex::search_methods;
pub use regex::{BytesRegex, Regex, new_bytes_regex, new_regex};
#[cfg(feature = "dynamic")]
pub(crate) use replace::replacen;
#[cfg(feature = "alloc")]
pub use replace::{NoExpand, Replacer};
