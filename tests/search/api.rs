//! The methods around a search: groups, splitting and replacing.

use std::borrow::Cow;

use regex_dfa::dynamic::DynamicRegex;
use regex_dfa::{Captures, NoExpand, Regex, regex};

const DATE: Regex = regex!("(?<year>[0-9]{4})-(?<month>[0-9]{2})");
const SIGNED: Regex = regex!("(?<sign>-)?([0-9]+)");

#[test]
fn groups_are_reached_by_number_and_name() {
    let date = DATE.captures("é 1999-12.").unwrap();
    assert_eq!(date.extract(), ("1999-12", ["1999", "12"]));
    assert_eq!((&date[0], &date[2], &date["year"], date.len()), ("1999-12", "12", "1999", 3));
    assert_eq!(date.get_match().range(), 3..10);
    assert_eq!(date.name("month").unwrap().as_str(), "12");
    assert!(date.name("day").is_none() && date.get(3).is_none());
    assert!(SIGNED.captures("7").unwrap().name("sign").is_none());
}

#[test]
fn a_regex_describes_its_groups() {
    assert!(SIGNED.capture_names().eq([None, Some("sign"), None]));
    assert_eq!((DATE.static_captures_len(), SIGNED.static_captures_len()), (Some(3), None));
}

#[test]
fn extract_leaves_out_the_other_alternative() {
    assert_eq!(regex!("'(a+)'|<(b+)>").captures("<bb>").unwrap().extract(), ("<bb>", ["bb"]));
}

#[test]
#[should_panic(expected = "sign")]
fn indexing_an_absent_group_names_it() {
    let _ = &SIGNED.captures("7").unwrap()["sign"];
}

#[test]
fn templates_expand_as_in_the_regex_crate() {
    let oracle = regex::Regex::new(DATE.as_str()).unwrap();
    let templates =
        "$month/$year ${1}a $1a $$1 $ a$ ${ ${year ${} $9 $day $é ${é} $01 $99999999999999999999999 $-";
    for template in templates.split(' ') {
        let (mut found, mut expected) = (String::from(">"), String::from(">"));
        DATE.captures("1999-12").unwrap().expand(template, &mut found);
        oracle.captures("1999-12").unwrap().expand(template, &mut expected);
        assert_eq!(found, expected, "{template}");
    }
}

#[test]
fn every_kind_of_replacer_works() {
    assert_eq!(SIGNED.replace("-1 2", "$2"), "1 2");
    assert_eq!(SIGNED.replacen("1 2 3", 2, String::from("<$0>")), "<1> <2> 3");
    assert_eq!(SIGNED.replacen("1 2 3", 0, NoExpand("$0")), "$0 $0 $0");
    assert_eq!(SIGNED.replace_all("-1 23", |number: &Captures| number[2].repeat(2)), "11 2323");
    assert!(matches!(SIGNED.replace_all("none", "x"), Cow::Borrowed("none")));
}

#[test]
fn any_start_is_allowed() {
    assert_eq!(regex!("").find_at("é", 1).unwrap().range(), 2..2);
    for start in [3, usize::MAX] {
        assert!(regex!("").find_at("é", start).is_none());
        assert!(!SIGNED.is_match_at("12", start) && SIGNED.captures_at("12", start).is_none());
    }
}

#[test]
fn bytes_need_not_be_text() {
    let field = regex!(r"\xFF(?<body>[^\x00]+)", bytes).captures(b"a\xFF\x80b\0").unwrap();
    assert_eq!(field.name("body").unwrap().as_bytes(), b"\x80b");
}

#[test]
fn a_bad_dynamic_pattern_names_its_fault() {
    let error = DynamicRegex::new(r"(a)\1").unwrap_err().to_string();
    assert!(error.contains("back-references are not supported"), "{error}");
}

#[test]
fn large_patterns_need_no_option() {
    use regex_dfa::dynamic::DynamicRegex;

    assert_eq!(&regex_dfa::regex!(r"key.{0,20}=(\S+)").captures("a key is=here now").unwrap()[1], "here");
    assert_eq!(
        regex_dfa::regex!("[0-9a-f]{5000}x").find(&("f".repeat(5001) + "x")).unwrap().range(),
        1..5002
    );
    let words: Vec<_> = (0..20_000).map(|number| format!("w{:07}", number * 37)).collect();
    assert_eq!(DynamicRegex::new(&words.join("|")).unwrap().find("w0000036 w0000370").unwrap().start(), 9);
    let haystack = "a".repeat(300) + "bb";
    assert_eq!(&DynamicRegex::new("(a{0,70000})(b+)(c?)").unwrap().captures(&haystack).unwrap()[2], "bb");
}

#[test]
fn a_refusal_says_what_to_do() {
    use regex_dfa::dynamic::DynamicRegex;

    assert!(DynamicRegex::new("(?:a{1000}b){1000}").unwrap_err().to_string().contains("lower the counts"));
    assert!(
        DynamicRegex::builder()
            .fallback(false)
            .build("[ab]*a[ab]{30}")
            .unwrap_err()
            .to_string()
            .contains("fallback")
    );
}

#[test]
fn values_are_shown_as_in_the_regex_crate() {
    let (text, bytes) = ("é\"\u{1}'\n", b"\xFF\0\x01\x1A\x7F\t'\xC3\xA9\"");
    let (ours, peer) = (regex!("(?s)(?<all>.+)(x)?"), regex::Regex::new("(?s)(?<all>.+)(x)?").unwrap());
    assert_eq!(
        format!("{:?} {:#?}", ours.find(text), ours.captures(text)),
        format!("{:?} {:#?}", peer.find(text), peer.captures(text))
    );
    let (ours, peer) = (regex!("(?s)(.+)", bytes), regex::bytes::Regex::new("(?s-u)(.+)").unwrap());
    assert_eq!(
        format!("{:?} {:?}", ours.find(bytes), ours.captures(bytes)),
        format!("{:?} {:?}", peer.find(bytes), peer.captures(bytes))
    );
}

#[test]
fn locations_hold_the_groups_of_the_last_search() {
    let pair = regex!("([a-z])(=)?([0-9])");
    let mut locations = pair.capture_locations();
    assert_eq!((locations.len(), locations.get(0)), (4, None));
    assert_eq!(pair.captures_read_at(&mut locations, "a=1 b2", 1).unwrap().as_str(), "b2");
    assert_eq!(
        [0, 1, 2, 3, 4].map(|group| locations.get(group)),
        [Some((4, 6)), Some((4, 5)), None, Some((5, 6)), None]
    );
    assert!(pair.captures_read(&mut locations, "-").is_none());
    assert_eq!((locations.len(), locations.get(1)), (4, None));
}

#[test]
fn the_shortest_match_is_the_one_that_ends_first() {
    assert_eq!(regex!("a+").shortest_match("baaa"), Some(2));
    assert_eq!(regex!("abcd|c").shortest_match("abcd"), Some(3));
    assert_eq!(regex!("a+$").shortest_match_at("aaa", 1), Some(3));
    assert_eq!(regex!("a+(?=b)").shortest_match("aab"), Some(2));
    assert_eq!(regex!("^a").shortest_match_at("aa", 1), None);
}

#[test]
fn escaped_text_matches_itself() {
    let text: String = ('\0'..='é').collect();
    assert_eq!(regex_dfa::escape(&text), regex::escape(&text));
}

#[test]
fn replacers_can_be_borrowed_and_cloned() {
    use regex_dfa::Replacer;
    let mut count = 0;
    let mut numbered = |_: &regex_dfa::Captures| {
        count += 1;
        count.to_string()
    };
    assert_eq!([(); 2].map(|()| regex!("a").replace_all("a a", numbered.by_ref())), ["1 2", "3 4"]);
    let fixed = regex_dfa::NoExpand("$0");
    assert_eq!([fixed.clone(), fixed].map(|mut with| regex!("a").replace("ab", with.by_ref())), ["$0b"; 2]);
    let template = std::borrow::Cow::from(&b"<$0>"[..]);
    assert_eq!(*regex!("a", bytes).replace(b"ab", &template), *b"<a>b");
}

#[test]
fn built_in_patterns_join_a_list_of_the_users() {
    let list: [regex_dfa::dynamic::DynamicRegex; 2] = [regex!("(a)+").into(), "(b)+".parse().unwrap()];
    assert_eq!(list.map(|regex| regex.captures("aabb").unwrap().get(1).unwrap().start()), [1, 3]);
}

#[test]
fn lines_can_end_in_any_byte() {
    let records = regex!("(?m)^.+$", line_terminator = b'\0');
    assert_eq!(records.find_iter("a\nb\0\0c").map(|found| found.as_str()).collect::<Vec<_>>(), ["a\nb", "c"]);
    let builder = regex_dfa::dynamic::DynamicRegex::builder().line_terminator(0xFF);
    assert_eq!(builder.build_bytes("(?m)^b.*").unwrap().find(b"ab\xFFbc\xFF").unwrap().range(), 3..5);
    assert!(builder.build("a").unwrap_err().to_string().contains("must be ASCII"));
}
