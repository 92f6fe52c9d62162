//! Groups inside look-around. The answers are PCRE2's.

use regex_dfa::{Parse, Regex, dfa, regex};

fn groups<'h>(regex: Regex, haystack: &'h str) -> Vec<Vec<Option<&'h str>>> {
    let texts = |found: regex_dfa::Captures<'h>| found.iter().map(|group| Some(group?.as_str())).collect();
    regex.captures_iter(haystack).map(texts).collect()
}

#[test]
fn a_group_in_a_look_ahead_reaches_past_the_match() {
    let overlapping = regex!(r"(?=(\w+))\w");
    assert_eq!(
        groups(overlapping, "aé b"),
        [[Some("a"), Some("aé")], [Some("é"), Some("é")], [Some("b"), Some("b")]]
    );
    assert_eq!((overlapping.captures_len(), overlapping.static_captures_len()), (2, Some(2)));
    assert_eq!(regex!(r"\B(?=(\d{3})+(?!\d))").replace_all("1234567", "<$1>"), "1<567>234<567>567");
}

#[test]
fn a_group_in_a_look_behind_lies_before_the_match() {
    let value = regex!(r"(?<=(?<key>[a-z]{1,3})=)(\d+)");
    assert_eq!(groups(value, "width=12"), [[Some("12"), Some("dth"), Some("12")]]);
    assert_eq!(value.captures("id=7").unwrap().name("key").unwrap().range(), 0..2);
    assert_eq!(groups(regex!("(?<=(b)|(ab))c"), "abc"), [[Some("c"), Some("b"), None]]);
}

#[test]
fn groups_nest_and_are_absent_in_a_negative_look_around() {
    let nested = regex!("(?=(a)(?=(b+)|(c))(?!(x)))(.)");
    assert_eq!(groups(nested, "abb"), [[Some("a"), Some("a"), Some("bb"), None, None, Some("a")]]);
    assert_eq!(groups(regex!("(?!(con|prn)$)^[a-z]+"), "cons"), [[Some("cons"), None]]);
    assert!(
        dfa!(r"(?=(.*\d){2}).{8,}").matches("abc1defg2") && !dfa!(r"(?=(.*\d){2}).{8,}").matches("abc1defgh")
    );
}

#[test]
fn groups_are_found_beside_a_far_look_ahead() {
    let (regex, text) = (regex!(r"(?<=(.))a(?=([^z]*)z)"), "ba".repeat(300) + "zba");
    let spans = |found: regex_dfa::Captures<'_>| [1, 2].map(|group| found.get(group).unwrap().range());
    assert!(
        regex.captures_iter(&text).map(spans).eq((0..600).step_by(2).map(|at| [at..at + 1, at + 2..600]))
    );

    let mut locations = regex.capture_locations();
    regex.captures_read(&mut locations, &text);
    assert_eq!([locations.get(1), locations.get(2)], [Some((0, 1)), Some((2, 600))]);
}

#[test]
fn fields_can_be_inside_look_around() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(r"(?=[a-z]*(?<first_digit>[0-9]))(?<word>[a-z0-9]+)")]
    struct Word<'a> {
        first_digit: u8,
        word: &'a str,
    }
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(r"(?<=(?<key>[a-z])=)(?<value>[0-9]+)")]
    struct Setting(char, u32);

    assert_eq!(Word::parse("ab34"), Ok(Word { first_digit: 3, word: "ab34" }));
    assert!(Setting::find_iter("a=1 2 b=34").eq([Ok(Setting('a', 1)), Ok(Setting('b', 34))]));
}
