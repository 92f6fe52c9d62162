//! Every answer on long texts, against the regex crate. `REGEX_DFA_SEED` draws other texts.

use regex_automata::Input;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_dfa::Regex;
use regex_dfa::dynamic::DynamicRegex;
use regex_dfa_tests::at_every_level;

use crate::engine::{Answers, Engine, Groups, Span, assert_none};
use crate::kinds::test_each_kind;
use crate::texts::Texts;

test_each_kind!(agree);

/// A text, and what the oracle says of it.
struct Case {
    text: String,
    answers: Answers,
    shortest_match: Option<usize>,
    answers_at: Vec<(usize, AnswersAt)>,
}

type AnswersAt = (bool, Option<Span>, Option<Groups>);

fn cases(pattern: &str) -> Vec<Case> {
    let seed = std::env::var("REGEX_DFA_SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut texts = Texts::new(pattern, seed);
    // The regex crate's `shortest_match` may give any end; its PikeVM stops at the first.
    let (oracle, pike_vm) = (regex::Regex::new(pattern).unwrap(), PikeVM::new(pattern).unwrap());
    let mut cache = pike_vm.create_cache();
    let all = texts.all();
    let case = |text: String| {
        let answers = oracle.answers(text.as_bytes());
        let after_one_character = |&(start, _): &Span| Some(start + text[start..].chars().next()?.len_utf8());
        let inside_last_match = answers.find_iter.last().and_then(after_one_character);
        let starts = [texts.offset(&text), text.len()].into_iter().chain(inside_last_match);
        let earliest = pike_vm.find(&mut cache, Input::new(&text).earliest(true));
        Case {
            shortest_match: earliest.map(|found| found.end()),
            answers_at: starts.map(|start| (start, oracle.answers_at(text.as_bytes(), start))).collect(),
            answers,
            text,
        }
    };
    all.into_iter().map(case).collect()
}

impl Case {
    /// The first wrong answer of the methods that give at most one match.
    fn fault_in_one_search(&self, engine: &dyn Engine) -> Option<String> {
        let text = self.text.as_bytes();
        let from_start = (0, (self.answers.is_match, self.answers.find, self.answers.captures.clone()));
        let mut starts = [&from_start].into_iter().chain(&self.answers_at);
        starts
            .find_map(|(start, expected)| {
                difference(&format!("the search from {start}"), engine.answers_at(text, *start), expected)
            })
            .or_else(|| difference("shortest_match", engine.shortest_match(text), &self.shortest_match))
    }

    fn fault_in_find_iter(&self, regex: &Regex) -> Option<String> {
        let found: Vec<_> = regex.find_iter(&self.text).map(|found| (found.start(), found.end())).collect();
        (0..=found.len())
            .find_map(|at| difference("find_iter", found.get(at), &self.answers.find_iter.get(at)))
    }

    /// The first wrong answer of any method.
    fn fault(&self, engine: &dyn Engine) -> Option<String> {
        let all = || difference("some method", engine.answers(self.text.as_bytes()), &self.answers);
        self.fault_in_one_search(engine).or_else(all)
    }
}

fn difference<T: PartialEq + std::fmt::Debug>(call: &str, found: T, expected: &T) -> Option<String> {
    let brief = |answer: &T| format!("{:.300}", format!("{answer:?}"));
    (found != *expected).then(|| format!("{call} gives {}, not {}", brief(&found), brief(expected)))
}

fn agree(kind: &[Regex]) {
    let (mut failures, mut has_miss) = (Vec::new(), false);
    for regex in kind {
        let (dynamic, cases) = (DynamicRegex::new(regex.as_str()).unwrap(), cases(regex.as_str()));
        assert!(cases.iter().any(|case| case.answers.is_match), "no text matches {regex}");
        has_miss |= cases.iter().any(|case| !case.answers.is_match);
        for (index, case) in cases.iter().enumerate() {
            let mut report = |engine: &str, fault: Option<String>| {
                failures.extend(fault.map(|fault| format!("{regex} ({engine}), text {index}: {fault}")));
            };
            report("dynamic", case.fault(&dynamic));
            report("static", case.fault(regex));
            // The other methods are built on these, and take most of the time.
            at_every_level(|level| {
                report(level, case.fault_in_one_search(regex).or(case.fault_in_find_iter(regex)))
            });
        }
    }
    assert_none(&failures);
    assert!(has_miss, "every text has a match");
}
