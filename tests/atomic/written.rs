//! Patterns as people write them.

use regex_dfa::dynamic::DynamicRegex;
use regex_dfa::{Parse, Regex, assert_equivalent, bytes, dfa, regex};

fn found<'t>(regex: &Regex, text: &'t str) -> Vec<&'t str> {
    regex.find_iter(text).map(|found| found.as_str()).collect()
}

#[test]
fn a_plus_is_possessive_beside_look_around() {
    assert_eq!(found(&regex!(r"\d++(?!%)"), "50% 12"), ["12"]);
    assert_eq!(found(&regex!(r"\d{1,3}+|\s+(?!\S)"), "1234567"), ["123", "456", "7"]);
    assert_eq!(found(&regex!(r"(?U)a++(?!b)"), "aa aab"), ["aa"]);
    assert_eq!(found(&regex!("(?&run)(?!%)", subpattern run = "[0-9]++"), "50% 12"), ["12"]);
}

assert_equivalent!("[0-9]++0", "[0-9]+0");
assert_equivalent!("(?>a*)b", "a*b");
assert_equivalent!("(?>ab|a)bc", "abbc");
assert_equivalent!("(?>a*?b)c?+c", "a*bcc");
assert_equivalent!("(?x) ( ?> a + + ) b?", "a+b?");

#[test]
fn an_atomic_group_gives_nothing_back() {
    assert_eq!(found(&regex!("(?>a*)b"), "aab b"), ["aab", "b"]);
    assert_eq!(found(&regex!("(?<=(?>a|ab))c"), "abc ac"), ["c"]);
    assert!(!dfa!("(?>a*)a").matches("aa"));
    let raw: bytes::Regex = regex!(r"(?>\xFF+)[\x80-\xFF]", bytes);
    assert!(raw.is_match(b"\xFF\x80") && !raw.is_match(b"\xFF\xFF"));
}

#[test]
fn each_operand_is_a_pattern_of_its_own() {
    assert!(dfa!("a++a" & "(?=a).*").matches("aa"));
}

#[test]
fn fields_take_the_only_way() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(?>(?<head>a|ab))(?<tail>b*+)c")]
    struct Halves<'a> {
        head: &'a str,
        tail: &'a str,
    }
    assert_eq!(Halves::parse("abc").unwrap(), Halves { head: "a", tail: "b" });
}

#[test]
fn a_list_gets_every_round() {
    #[derive(Parse)]
    #[pattern("(?>(a|ab){2,}c)(?>(x?)+)")]
    struct Lists<'a>(Vec<&'a str>, Vec<&'a str>);
    let Lists(counted, ending_empty) = Lists::parse("aabacxx").unwrap();
    assert_eq!((counted, ending_empty), (vec!["a", "ab", "a"], vec!["x", "x", ""]));
}

#[test]
fn an_empty_round_sets_only_the_groups_that_it_passes() {
    let groups = regex!("(?>(?:(a)?(b?))*)").captures("ab").unwrap();
    assert_eq!((&groups[1], &groups[2]), ("a", ""));
}

#[test]
fn groups_keep_their_names_and_counts() {
    for body in ["(?<n>a){1,3}", "(?<n>a|ab){2,4}b", "(?<n>a)+?b", "(?<n>a)*?", "(?<n>a|ab){2,}", "(?<n>a*)+"]
    {
        let ours = DynamicRegex::new(&format!("(?>{body})(a)")).unwrap();
        let theirs = regex::Regex::new(&format!("(?:{body})(a)")).unwrap();
        assert!(ours.capture_names().eq(theirs.capture_names()), "{body}");
        assert_eq!(ours.static_captures_len(), theirs.static_captures_len(), "{body}");
    }
}

/// The textbook's constructions refuse look-around, and so show whether any is left.
#[test]
fn needless_look_ahead_is_left_out() {
    let is_plain = |pattern| regex_dfa::automata::Expression::parse(pattern).unwrap().thompson().is_ok();
    for pattern in [r#"(?>)"[^"]*+""#, r"(?>\d+)\.", r"(?>\w+)\s", "(?>if|else)x", "(?>[a-z]*);"] {
        assert!(is_plain(pattern), "{pattern}");
    }
    assert!(!is_plain("(?>a+)[ab]"));
}
