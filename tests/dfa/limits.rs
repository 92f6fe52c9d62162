//! Patterns that strain the construction: each is built, or refused with the way out.

use regex_dfa::dynamic::{DynamicDfa, ErrorKind};

#[test]
fn awkward_but_reasonable_patterns_build_within_the_default_limits() {
    for (pattern, matching, other) in [
        (r"\p{XID_Start}\p{XID_Continue}*", "größe_2", "2x"),
        (r"\pL{1,10}", "λόγος", "abcdefghijk"),
        (r"\w{50}", &"я".repeat(50), &*"я".repeat(49)),
        ("<a?:[^: ]+:[0-9]+>", "<a:wave:12>", "<a:wa ve:12>"),
        ("0?1?2?3?4?5?6?7?8?9?", "0259", "21"),
        ("(0+)*.0+", "00x0", "00x"),
        ("[ac]{0,14}a[ac]{0,14}", "ccacc", "ccccc"),
        ("a{0,2000}", &"a".repeat(2000), &"a".repeat(2001)),
    ] {
        let dfa = DynamicDfa::new(pattern).unwrap_or_else(|error| panic!("{error}"));
        assert!(dfa.matches(matching) && !dfa.matches(other), "{pattern}");
    }
}

#[test]
fn classes_not_encodings_decide_the_state_count() {
    assert_eq!(regex_dfa::dfa!(r"\w{50}").state_count(), 51);
    assert_eq!(regex_dfa::dfa!(r"\pL{1,10}").state_count(), 11);
}

#[test]
fn explosive_patterns_are_refused_or_right() {
    let nested = format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000));
    let stacked = format!("a{}", "*".repeat(100_000));
    for (pattern, matching) in [
        (r#"[^"]*coder[^"]{0,300}"#, "a coder"),
        ("((){1000000}){1000000}", ""),
        ("(a?){4294967295}", "a"),
        (&nested, "a"),
        (&stacked, "aa"),
    ] {
        match DynamicDfa::new(pattern) {
            Ok(dfa) => assert!(dfa.matches(matching) && !dfa.matches("\""), "{pattern:.40}"),
            Err(error) => {
                let message = error.to_string();
                assert!(message.contains("help:"), "{message:.400}");
                assert!(message.len() < 1000, "too long to read: {message:.400}");
            }
        }
    }
}

#[test]
fn the_state_limit_can_be_lowered_and_raised() {
    let with_limit = |limit| DynamicDfa::builder().fallback(false).max_states(limit).build("(a|b)*a(a|b){5}");
    assert_eq!(with_limit(70).unwrap().state_count(), 64);
    for limit in [0, 1, 63] {
        let message = with_limit(limit).unwrap_err().to_string();
        assert!(message.contains("max_states"), "{message}");
    }
}

#[test]
fn the_work_limit_can_be_lowered_and_raised() {
    let with_limit = |limit| DynamicDfa::builder().max_work(limit).build("(a|b)*a(a|b){5}");
    assert_eq!(with_limit(1_000_000).unwrap().state_count(), 64);
    let message = with_limit(50).unwrap_err().to_string();
    assert!(message.contains("max_work"), "{message}");
}

#[test]
fn an_error_points_into_the_pattern() {
    let pattern = "é[z-a]";
    let error = DynamicDfa::new(pattern).unwrap_err();
    assert_eq!(&pattern[error.span()], "z-a");
}

#[test]
fn the_kind_tells_refusals_apart() {
    let kind = |pattern: &str| {
        let builder = DynamicDfa::builder().fallback(false).max_states(100);
        builder.build(pattern).unwrap_err().kind()
    };
    assert_eq!(kind("(a"), ErrorKind::Syntax);
    assert_eq!(kind(r"(a)\1"), ErrorKind::Unsupported);
    assert_eq!(kind(&format!("a{}", "?".repeat(1000))), ErrorKind::TooDeep);
    assert_eq!(kind("((a{1000}){1000}){1000}"), ErrorKind::TooManyPositions);
    assert_eq!(kind("(a|b)*a(a|b){40}"), ErrorKind::TooManyStates);
    let hurried = DynamicDfa::builder().max_work(1).build("a+b");
    assert_eq!(hurried.unwrap_err().kind(), ErrorKind::TooMuchWork);
}
