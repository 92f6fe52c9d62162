//! Loops that take minutes or hours if each search reads the whole line.

use regex_dfa::dynamic::{DynamicRegex, DynamicRegexSet};
use regex_dfa::{Match, Parse, regex, regex_set};

use crate::watchdog::watch;

const REPEATS: usize = 100_000;

/// The leftmost match is `b.*z`, to the end of the line, but the shortest one ends at the next `a`.
fn check_shortest_matches(shortest_match_at: impl Fn(&str, usize) -> Option<usize>) {
    let line = "ba ".repeat(REPEATS) + "z";
    let ends = std::iter::successors(shortest_match_at(&line, 0), |&end| shortest_match_at(&line, end));
    assert!(ends.eq((0..REPEATS).map(|turn| 3 * turn + 2)));
}

#[test]
fn a_shortest_match_reads_no_further_than_its_end() {
    watch(|| {
        check_shortest_matches(|line, start| regex!("a+|b.*z").shortest_match_at(line, start));
        let dynamic = DynamicRegex::new("a+|b.*z").unwrap();
        check_shortest_matches(|line, start| dynamic.shortest_match_at(line, start));
    });
}

fn check_words<'h>(found: impl Iterator<Item = (usize, Match<'h>)>) {
    let expected = (0..2 * REPEATS).map(|word| (word % 2, 4 * word..4 * word + 3));
    assert!(found.map(|(index, found)| (index, found.range())).eq(expected));
}

#[test]
fn a_set_does_not_look_behind_to_the_start_of_the_line_for_each_match() {
    watch(|| {
        let line = "foo bar ".repeat(REPEATS);
        let set = regex_set![r"(?<!//.*)\bfoo\b", r"\bbar\b"];
        check_words(set.find_iter(&line));
        check_words(DynamicRegexSet::new(set.patterns()).unwrap().find_iter(&line));
    });
}

#[test]
fn a_set_does_not_read_back_from_the_end_for_each_match() {
    watch(|| {
        let (line, set) = ("a".repeat(3 * REPEATS), regex_set!["ab[a-z]*$", "a"]);
        assert_eq!(set.find_iter(&line).filter(|found| found.0 == 1).count(), line.len());
        assert_eq!(DynamicRegexSet::new(set.patterns()).unwrap().find_iter(&line).count(), line.len());
    });
}

/// Each attempt at `QQ` reads to the end of the text, and a scan from `QZ` on is soon idle.
#[test]
fn a_short_scan_does_not_pay_for_a_long_attempt() {
    watch(|| {
        let text = ("QQ QZ".to_owned() + &"x".repeat(17_000)).repeat(1000);
        assert!(!regex!("QQ(?:..)*e|QZ.e").is_match(&text));
    });
}

#[test]
fn variants_do_not_look_behind_to_the_start_for_each_match() {
    #[derive(Parse, PartialEq)]
    enum Word<'a> {
        #[pattern("(?s)(?<=x.*)(a+)")]
        AfterX(&'a str),
        #[pattern("b")]
        Other,
    }
    watch(|| {
        let line = format!("a x{}", "a ".repeat(REPEATS / 4));
        assert!(Word::find_iter(&line).eq((0..REPEATS / 4).map(|_| Ok(Word::AfterX("a")))));
    });
}
