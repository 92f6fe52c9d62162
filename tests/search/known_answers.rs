//! Searches that are easy to get wrong.

use regex_dfa::regex;
use regex_dfa_tests::Alphabet;

use crate::engine::{Engine, Span, dynamic};

#[track_caller]
fn check(generated: regex_dfa::Regex, haystack: &str, expected: &[Span]) {
    let [with, without] = dynamic(generated.as_str(), Alphabet::Unicode).unwrap();
    for engine in [&generated as &dyn Engine, &*with, &*without] {
        assert_eq!(engine.answers(haystack.as_bytes()).find_iter, expected);
    }
}

#[test]
fn the_first_alternative_wins_over_a_longer_one() {
    check(regex!("a|ab"), "ab", &[(0, 1)]);
    check(regex!("ab*b|ab*c"), "abbc", &[(0, 3)]);
}

#[test]
fn empty_matches_never_split_a_character() {
    check(regex!(".*?"), "Λ", &[(0, 0), (2, 2)]);
    check(regex!(r"(?-u:\B)"), "💩", &[(0, 0), (4, 4)]);
}

#[test]
fn a_repeated_empty_group_ends() {
    check(regex!("^(.)+()+?b"), "wxyb", &[(0, 4)]);
}

/// A search that starts over at each candidate would not finish.
#[test]
fn a_million_false_candidates_are_passed() {
    let haystack = "a".repeat(1_000_000) + " ab0";
    for regex in [regex!("a+b0"), regex!("a[a-z]*[0-9]"), regex!("[a-z]*ab[0-9]")] {
        assert_eq!(regex.find(&haystack).unwrap().range(), 1_000_001..1_000_004);
    }
}
