//! The regex crate's conformance suite, which the build script turns into data.

use std::ops::Range;

use regex_dfa_tests::Alphabet::{self, Bytes, Unicode};

use crate::engine::{Engine, Groups, Span, assert_none, dynamic, fallbacks};

struct Suite {
    cases: &'static [Case],
    generated: &'static [&'static dyn Engine],
    invalid: &'static [(&'static str, Alphabet)],
    skipped: &'static [(&'static str, usize)],
}

struct Case {
    name: &'static str,
    pattern: &'static str,
    alphabet: Alphabet,
    /// An index into `Suite::generated`.
    generated: usize,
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
        let mut results = vec![self.step_through(engine)];
        if !self.anchored && self.bounds == (0..self.haystack.len()) {
            let answers = engine.answers(self.haystack);
            let spans = answers.captures_iter.iter().map(|groups| groups[0].unwrap());
            if !spans.eq(answers.find_iter.iter().copied()) || answers.is_match == self.matches.is_empty() {
                return Some(format!("{}: {:?} gives {answers:?}", self.name, self.pattern));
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
        Some(format!("{}: {:?} gives {wrong:?}, not {:?}", self.name, self.pattern, self.matches))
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
        let (pattern, alphabet) = (cases[0].pattern, cases[0].alphabet);
        match dynamic(pattern, alphabet).and_then(|built| Ok([built, fallbacks(pattern, alphabet, 1 << 20)?]))
        {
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
fn invalid_patterns_are_refused() {
    for &(pattern, alphabet) in SUITE.invalid {
        assert!(dynamic(pattern, alphabet).is_err(), "{pattern:?}");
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
    let run = [("Searches", SUITE.cases.len()), ("Invalid patterns", SUITE.invalid.len())];
    assert_eq!(listed, [&run, SUITE.skipped].concat());
}
