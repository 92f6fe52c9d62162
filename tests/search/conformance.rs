//! The regex crate's conformance suite, which the build script turns into data.

use std::ops::Range;

use regex_dfa::dynamic::{DynamicBytesRegexSet, DynamicRegex, DynamicRegexSet};
use regex_dfa_tests::Alphabet::{self, Bytes, Unicode};

use crate::engine::{Engine, Groups, SetEngine, Span, assert_none, pair};

struct Suite {
    cases: &'static [Case],
    sets: &'static [SetCase],
    generated: &'static [&'static dyn Engine],
    invalid: &'static [(&'static str, Alphabet, u8)],
    skipped: &'static [(&'static str, usize)],
}

struct Case {
    name: &'static str,
    pattern: &'static str,
    alphabet: Alphabet,
    /// An index into `Suite::generated`.
    generated: usize,
    terminator: u8,
    /// Whether its matches are those of `shortest_match`.
    is_earliest: bool,
    search: Search,
}

struct SetCase {
    name: &'static str,
    patterns: &'static [&'static str],
    alphabet: Alphabet,
    generated: &'static dyn SetEngine,
    /// The pattern of each match.
    ids: &'static [usize],
    /// Whether its matches are those of `find_iter`.
    is_leftmost: bool,
    /// Whether they are all there are.
    is_complete: bool,
    search: Search,
}

struct Search {
    haystack: &'static [u8],
    bounds: Range<usize>,
    anchored: bool,
    limit: Option<usize>,
    /// A case lists either every group or only the whole match.
    matches: &'static [&'static [Option<Span>]],
}

static SUITE: Suite = include!(concat!(env!("OUT_DIR"), "/conformance.rs"));

impl Case {
    fn failure(&self, engine: &dyn Engine) -> Option<String> {
        let found =
            if self.is_earliest { self.search.earliest_failure(engine) } else { self.search.failure(engine) };
        Some(format!("{}: {:?} gives {}", self.name, self.pattern, found?))
    }
}

impl SetCase {
    fn failure(&self, set: &dyn SetEngine) -> Option<String> {
        let Search { haystack, ref bounds, anchored, matches, .. } = self.search;
        let (matched, mut found) = set.answers(&haystack[..bounds.end], bounds.start);
        let mut expected: Vec<_> =
            self.ids.iter().copied().zip(matches.iter().map(|groups| groups[0].unwrap())).collect();
        let mut ids = self.ids.to_vec();
        ids.sort_unstable();
        ids.dedup();
        if anchored {
            // Only a match at the start is sure to be found by both kinds of search.
            found.retain(|found| found.1.0 == bounds.start);
            expected.retain(|found| found.1.0 == bounds.start);
        }
        let is_right = if self.is_leftmost {
            found == expected
        } else {
            matched == ids || anchored || !self.is_complete
        };
        (!is_right || !ids.iter().all(|id| matched.contains(id)))
            .then(|| format!("{}: {:?} gives {matched:?} and {found:?}", self.name, self.patterns))
    }
}

impl Search {
    fn earliest_failure(&self, engine: &dyn Engine) -> Option<String> {
        let (end, expected) =
            (engine.shortest_match(self.haystack), self.matches.first().map(|groups| groups[0].unwrap().1));
        (end != expected).then(|| format!("{end:?}, not {expected:?}"))
    }

    fn failure(&self, engine: &dyn Engine) -> Option<String> {
        let mut results = vec![self.step_through(engine)];
        if !self.anchored && self.bounds == (0..self.haystack.len()) {
            let answers = engine.answers(self.haystack);
            let spans = answers.captures_iter.iter().map(|groups| groups[0].unwrap());
            if !spans.eq(answers.find_iter.iter().copied()) || answers.is_match == self.matches.is_empty() {
                return Some(format!("{answers:?}"));
            }
            results.push(answers.captures_iter);
        }
        for found in &mut results {
            found.truncate(self.limit.unwrap_or(usize::MAX));
            if self.matches.iter().all(|groups| groups.len() == 1) {
                found.iter_mut().for_each(|groups| groups.truncate(1));
            }
        }
        let wrong = results.iter().find(|found| *found != self.matches)?;
        Some(format!("{wrong:?}, not {:?}", self.matches))
    }

    /// Derives an anchored or bounded iteration from `captures_at`: if a match starts at the
    /// search's start, it is the leftmost one.
    fn step_through(&self, engine: &dyn Engine) -> Vec<Groups> {
        let (mut matches, mut at, mut last_end) = (Vec::new(), self.bounds.start, None);
        while let (.., Some(groups)) = engine.answers_at(self.haystack, at) {
            let (start, end) = groups[0].unwrap();
            if end > self.bounds.end || (self.anchored && start != at) {
                break;
            }
            if last_end == Some(end) {
                at += 1;
            } else {
                matches.push(groups);
                (at, last_end) = (end, Some(end));
            }
        }
        matches
    }
}

#[test]
fn generated_code_passes() {
    let failures = SUITE.cases.iter().filter_map(|case| case.failure(SUITE.generated[case.generated]));
    assert_none(&failures.collect::<Vec<_>>());
}

#[test]
fn dynamic_regexes_pass() {
    let mut failures = Vec::new();
    for cases in SUITE.cases.chunk_by(|left, right| left.generated == right.generated) {
        let builder = DynamicRegex::builder().line_terminator(cases[0].terminator);
        let build = |builders| pair(cases[0].pattern, cases[0].alphabet, builders);
        let filtered = build([builder.clone(), builder.clone().__prefilter(false)]);
        match filtered.and_then(|built| {
            Ok([built, build([1 << 20, 0].map(|bytes| builder.clone().max_states(0).cache_bytes(bytes)))?])
        }) {
            Ok(engines) => {
                for engine in engines.into_iter().flatten() {
                    failures.extend(cases.iter().filter_map(|case| case.failure(&*engine)));
                }
            }
            Err(error) => failures.push(format!("{}: {error}", cases[0].name)),
        }
    }
    assert_none(&failures);
}

#[test]
fn sets_pass() {
    let mut failures = Vec::new();
    for case in SUITE.sets {
        let dynamic: Box<dyn SetEngine> = match case.alphabet {
            Unicode => Box::new(DynamicRegexSet::new(case.patterns).unwrap()),
            Bytes => Box::new(DynamicBytesRegexSet::new(case.patterns).unwrap()),
        };
        failures.extend([case.generated, &*dynamic].into_iter().filter_map(|set| case.failure(set)));
    }
    assert_none(&failures);
}

#[test]
fn invalid_patterns_are_refused() {
    for &(pattern, alphabet, terminator) in SUITE.invalid {
        assert!(
            pair(pattern, alphabet, [(); 2].map(|()| DynamicRegex::builder().line_terminator(terminator)))
                .is_err(),
            "{pattern:?}"
        );
    }
}

#[test]
fn the_manual_gives_the_true_counts() {
    let manual = include_str!("../../docs/conformance.md");
    let listed: Vec<(&str, usize)> = manual
        .lines()
        .filter_map(|line| {
            let mut cells = line.split('|').skip(1).map(str::trim);
            Some((cells.next()?, cells.next()?.parse().ok()?))
        })
        .collect();
    let run = [
        ("Searches", SUITE.cases.len()),
        ("Pattern sets", SUITE.sets.len()),
        ("Invalid patterns", SUITE.invalid.len()),
    ];
    assert_eq!(listed, [&run, SUITE.skipped].concat());
}
