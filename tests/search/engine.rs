//! One interface over our regex types and the regex crate's.

use std::error::Error;

use regex_dfa::dynamic::{DynamicBytesRegex, DynamicBytesRegexSet, DynamicRegex, DynamicRegexSet};
use regex_dfa_tests::Alphabet;

pub type Span = (usize, usize);
pub type Groups = Vec<Option<Span>>;

/// What every method says about one haystack.
#[derive(Debug, PartialEq)]
pub struct Answers {
    pub is_match: bool,
    pub find: Option<Span>,
    pub find_iter: Vec<Span>,
    pub captures: Option<Groups>,
    pub captures_iter: Vec<Groups>,
    split: Vec<usize>,
    splitn: Vec<usize>,
    replace_all: Vec<u8>,
}

/// A text engine panics on a haystack that is not UTF-8.
pub trait Engine: Sync {
    fn answers(&self, haystack: &[u8]) -> Answers;
    /// The results of `is_match_at`, `find_at` and `captures_at`.
    fn answers_at(&self, haystack: &[u8], start: usize) -> (bool, Option<Span>, Option<Groups>);
    fn shortest_match(&self, haystack: &[u8]) -> Option<usize>;
    /// The names of the groups.
    fn groups(&self) -> Vec<Option<String>>;
}

macro_rules! span {
    ($found:expr) => {
        $found.map(|found| (found.start(), found.end()))
    };
}

macro_rules! groups {
    ($captures:expr) => {
        $captures.map(|captures| captures.iter().map(|group| span!(group)).collect::<Groups>())
    };
}

macro_rules! engines {
    ($view:expr => $($regex:ty),+) => {$(
        impl Engine for $regex {
            fn answers(&self, haystack: &[u8]) -> Answers {
                let haystack = $view(haystack);
                let replaced = self.replace_all(haystack, $view(b"<$0|${1}|$g1$$>"));
                Answers {
                    is_match: self.is_match(haystack),
                    find: span!(self.find(haystack)),
                    find_iter: span!(self.find_iter(haystack)).collect(),
                    captures: groups!(self.captures(haystack)),
                    captures_iter: groups!(self.captures_iter(haystack)).collect(),
                    split: self.split(haystack).map(|piece| piece.len()).collect(),
                    splitn: self.splitn(haystack, haystack.len() % 4).map(|piece| piece.len()).collect(),
                    replace_all: replaced.into_owned().into(),
                }
            }

            fn answers_at(&self, haystack: &[u8], start: usize) -> (bool, Option<Span>, Option<Groups>) {
                let haystack = $view(haystack);
                let found = span!(self.find_at(haystack, start));
                (self.is_match_at(haystack, start), found, groups!(self.captures_at(haystack, start)))
            }

            fn shortest_match(&self, haystack: &[u8]) -> Option<usize> {
                self.shortest_match($view(haystack))
            }

            fn groups(&self) -> Vec<Option<String>> {
                assert_eq!(self.capture_names().count(), self.captures_len());
                self.capture_names().map(|name| name.map(String::from)).collect()
            }
        }
    )+};
}

engines!(text => regex_dfa::Regex, DynamicRegex, regex::Regex);
engines!(std::convert::identity::<&[u8]> => regex_dfa::bytes::Regex, DynamicBytesRegex, regex::bytes::Regex);

pub trait SetEngine: Sync {
    /// The results of `matches_at`, and those of `find_iter` from `start` on.
    fn answers(&self, haystack: &[u8], start: usize) -> (Vec<usize>, Vec<(usize, Span)>);
}

macro_rules! set_engines {
    ($view:expr => $($set:ty),+) => {$(
        impl SetEngine for $set {
            fn answers(&self, haystack: &[u8], start: usize) -> (Vec<usize>, Vec<(usize, Span)>) {
                let found = self.find_iter($view(haystack)).map(|(index, found)| (index, (found.start(), found.end())));
                (self.matches_at($view(haystack), start).into_iter().collect(), found.filter(|found| found.1.0 >= start).collect())
            }
        }
    )+};
}

set_engines!(text => regex_dfa::RegexSet, DynamicRegexSet);
set_engines!(std::convert::identity::<&[u8]> => regex_dfa::bytes::RegexSet, DynamicBytesRegexSet);

fn text(haystack: &[u8]) -> &str {
    str::from_utf8(haystack).unwrap()
}

/// Our run-time engines, with the prefilter and without.
pub fn dynamic(pattern: &str, alphabet: Alphabet) -> Pair {
    pair(pattern, alphabet, [true, false].map(|prefilter| DynamicRegex::builder().__prefilter(prefilter)))
}

/// States built on demand in a cache of `cache_bytes`, and in the smallest cache.
pub fn fallbacks(pattern: &str, alphabet: Alphabet, cache_bytes: usize) -> Pair {
    pair(
        pattern,
        alphabet,
        [cache_bytes, 0].map(|bytes| DynamicRegex::builder().max_states(0).cache_bytes(bytes)),
    )
}

pub type Pair = Result<[Box<dyn Engine>; 2], Box<dyn Error>>;

pub fn pair(pattern: &str, alphabet: Alphabet, builders: [regex_dfa::dynamic::RegexBuilder; 2]) -> Pair {
    let build = |builder: &regex_dfa::dynamic::RegexBuilder| -> Result<Box<dyn Engine>, Box<dyn Error>> {
        Ok(match alphabet {
            Alphabet::Unicode => Box::new(builder.build(pattern)?),
            Alphabet::Bytes => Box::new(builder.build_bytes(pattern)?),
        })
    };
    Ok([build(&builders[0])?, build(&builders[1])?])
}

/// The regex crate's engine.
pub fn oracle(pattern: &str, alphabet: Alphabet) -> Box<dyn Engine> {
    match alphabet {
        Alphabet::Unicode => Box::new(regex::Regex::new(pattern).unwrap()),
        Alphabet::Bytes => Box::new(regex::bytes::RegexBuilder::new(pattern).unicode(false).build().unwrap()),
    }
}

/// Fails with the count and the first few, so that one run shows the extent of a fault.
pub fn assert_none(failures: &[String]) {
    assert!(
        failures.is_empty(),
        "{} failures:\n{}",
        failures.len(),
        failures[..failures.len().min(12)].join("\n")
    );
}
