//! Search: matches, groups, and the iterators over them. Each type is generic over the haystack,
//! which is `str` unless it is given as `[u8]`.

mod automata;
mod batch;
mod behind;
mod cache;
mod captures;
mod found;
mod handle;
mod inner_groups;
mod iterators;
#[cfg(feature = "alloc")]
mod locations;
mod parts;
mod prefilter;
mod regex;
#[cfg(feature = "alloc")]
mod replace;
mod searcher;
mod sets;
mod slots;
mod spans;
mod steps;
mod strategy;
mod trails;

pub use behind::Behind;
pub use cache::{Cache, Memory, Outgrown, Work, lend_unshared};
#[cfg(target_has_atomic = "ptr")]
pub use cache::{Pool, small_caches};
pub use captures::Captures;
pub use found::Match;
pub(crate) use handle::Handle;
#[cfg(feature = "dynamic")]
pub(crate) use handle::Owned;
pub use inner_groups::resolve_fields;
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
pub use searcher::Searcher;
pub use sets::{
    BytesRegexSet, IndexedMatches, RegexSet, SetMatches, SetMatchesIntoIter, SetMatchesIter, StaticSet,
    new_bytes_regex_set, new_regex_set,
};
pub(crate) use sets::{any_member, first_member};
#[cfg(feature = "alloc")]
pub use spans::split_rounds_by_nfa;
pub use spans::{split_by_dfa, split_by_nfa, stop_of_nfas};
pub use steps::{Outcome, Receiver, StepSearcher, try_start};
#[cfg(feature = "dynamic")]
pub(crate) use {handle::Owner, regex::Validator, sets::Members, sets::set_methods};
