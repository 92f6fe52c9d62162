//! What PCRE2 finds first.

use regex_dfa::dynamic::DynamicRegex;

const FOUND: &[(&str, &str, Option<&str>)] = &[
    (r"\d+", "٣12", Some("12")),
    (r"(?i)\w+", "\u{212A}\u{17F}k", Some("k")),
    (r"(?i)[k]", "\u{212A}", Some("\u{212A}")),
    (r"(?ir)k", "\u{212A}", None),
    (r"(?i)\p{Lu}[[:upper:]]", "éa", Some("éa")),
    (r"\ba", "éa", Some("a")),
    (r"a$", "a\n", Some("a")),
    (r"a\Z", "a\n\n", None),
    (r"(?m)\n^", "a\n", None),
    (
        r"\h\v\N\e\cA\0\o{101}\x{ 42 }\N{U+43}\104",
        "\u{A0}\x0Bx\x1B\x01\0ABCD",
        Some("\u{A0}\x0Bx\x1B\x01\0ABCD"),
    ),
    (r"\R\n", "\r\n", None),
    (r"\<a{,2}{x}\>", "<aa{x}>", Some("<aa{x}>")),
    (r"[]a][\b][[][a&&b][~~]", "]\x08[&~", Some("]\x08[&~")),
    (r"\Qa.\E+(?#note)b", "a..b", Some("a..b")),
    ("(?x) a + # note\n [ ]", "aa ", Some("aa ")),
    (r"(?xx)[a b]+", "a b", Some("a")),
    (r"(?U)a+", "aa", Some("a")),
    (r"(?:a(?i)b|c)d", "CD Cd", Some("Cd")),
    (r"(?i)a(?^)b", "AB Ab", Some("Ab")),
    (r"\p{^L}\p{L&}\p{Xan}\p{greek}", "-a1α", Some("-a1α")),
    (r"a(*FAIL)|[[:<:]]b.", "ab1 b2", Some("b2")),
    (r"[[:<:]]?", "-", None),
    (r"a++a", "aaa", None),
];

#[test]
fn first_matches_are_those_of_pcre2() {
    for &(pattern, text, expected) in FOUND {
        let regex =
            DynamicRegex::builder().pcre(true).build(pattern).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(regex.find(text).map(|found| found.as_str()), expected, "{pattern}");
        assert_eq!(regex.as_str(), pattern);
    }
}

#[test]
fn a_leading_g_anchors_each_match_where_the_search_starts() {
    let item = regex_dfa::regex!(r"\G(\d+)(?:,|$)", syntax = pcre);
    let numbers: Vec<_> = item.captures_iter("1,22,x,3").map(|found| found[1].to_owned()).collect();
    assert_eq!(numbers, ["1", "22"]);
    assert_eq!((item.find("x,3").is_some(), item.find_at("x,3", 2).unwrap().range()), (false, 2..3));
    assert_eq!(regex_dfa::regex!(r"\Gab", syntax = pcre).find_iter("abab ab").count(), 2);
    assert_eq!(regex_dfa::regex!(r"\G[a-z]+\z", syntax = pcre).find_at("1abc", 2).unwrap().as_str(), "bc");
    let build = |pattern| DynamicRegex::builder().pcre(true).build(pattern);
    assert_eq!(build(r"\G").unwrap().find_at("ab", 1).unwrap().range(), 1..1);
    assert_eq!(build(r"\G(?i:a|b)").unwrap().find_iter("aB-a").count(), 2);
    for pattern in [r"\Ga|b", r"\Ga|\Ab", r"\Ga|\Gb", r"a\G", r"\Ga("] {
        let message = build(pattern).unwrap_err().to_string();
        assert!(message.contains(pattern), "{message}");
    }
}
