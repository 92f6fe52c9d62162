//! Errors point into what was written, and their ways out work.

use regex_dfa::dynamic::DynamicRegex;

#[test]
fn refusals_name_the_feature_where_it_was_written() {
    for (pattern, fault, cause) in [
        (r"\h(a)\1", r"\1", "back-references"),
        (r"\h(a(?1))", "(?1", "recursion"),
        (r"\h(a)?(?(1)b)", "(?(", "conditions"),
        (r"\h(*SKIP)", "(*SKIP", "verbs"),
        (r"\h[a-\d]", r"a-\d", "a class cannot"),
    ] {
        let error = DynamicRegex::builder().pcre(true).build(pattern).unwrap_err();
        assert_eq!(&pattern[error.span()], fault);
        assert!(error.to_string().starts_with(cause), "{error}");
    }
}

#[test]
fn suggested_spellings_build_and_mean_the_same() {
    for (pattern, text) in [
        (r"a\Z", "a\n"),
        (r"a\h", "a\u{A0}"),
        (r"[^\h]", " a"),
        (r"\e", "\x1B"),
        (r"\R", "\r\n"),
        (r"\Qa.\E", "ab a."),
        (r"a(?#note)b", "ab"),
        (r"(?'n'a)", "a"),
        (r"a{x", "a{x"),
        (r"{a", "{a"),
        (r"a{,2}", "aaa"),
        (r"[\0-\x1f]", "a\x01"),
        (r"[\<a]", "<"),
        (r"[\b]", "\x08"),
        (r"a(*F)|b", "ab"),
    ] {
        let error = DynamicRegex::new(pattern).unwrap_err();
        let message = error.to_string();
        assert!(message.contains("in PCRE2") && message.contains("`syntax = pcre`"), "{message}");
        let spelling = message.split_once("help: write `").and_then(|(_, help)| help.split_once('`'));
        let mut rewritten = pattern.to_owned();
        rewritten.replace_range(error.span(), spelling.map_or("", |(spelling, _)| spelling));
        let found = DynamicRegex::new(&rewritten).unwrap().find(text).expect(pattern).range();
        let original = DynamicRegex::builder().pcre(true).build(pattern).unwrap();
        assert_eq!(original.find(text).map(|found| found.range()), Some(found), "{pattern}");
    }
}

#[test]
fn a_misplaced_token_of_the_default_syntax_is_not_blamed_on_pcre2() {
    for pattern in [r"[\d-z]", r"[\x7a-a]", r"(?-u:\xff)", r"(?-u:\p{Greek})", "{2}"] {
        let message = DynamicRegex::new(pattern).unwrap_err().to_string();
        assert!(!message.contains("PCRE2"), "{message}");
    }
}

#[test]
fn the_option_is_offered_only_for_random_patterns_that_it_builds() {
    let tokens: Vec<_> = r"\ \ ( ) (? (* [ ] [: :] { } , - ^ $ | * + ? # ' < > = & 0 1 a é x Q E h p N i R"
        .split(' ')
        .collect();
    let (mut rng, mut offered) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..3000 {
        let pattern: String = (0..rng.usize(1..7)).map(|_| tokens[rng.usize(..tokens.len())]).collect();
        let Err(error) = DynamicRegex::new(&pattern) else { continue };
        let is_offered = error.to_string().contains("syntax = pcre");
        if let Err(refusal) = DynamicRegex::builder().pcre(true).build(&pattern) {
            assert!(!is_offered, "{error}\n{refusal}");
            assert!(pattern.get(refusal.span()).is_some(), "{pattern}");
        }
        offered += usize::from(is_offered);
    }
    assert!(offered > 50);
}
