//! Patterns that are malformed, or that grow when rewritten.

use regex_dfa::dynamic::{DynamicRegex, ErrorKind};

#[test]
fn errors_point_into_the_pattern() {
    for (pattern, span) in [("(?>a)[9-0]", 6..9), ("a(?>b", 1..2), ("(?i>a)", 3..4)] {
        let error = DynamicRegex::new(pattern).unwrap_err();
        assert_eq!((error.kind(), error.span()), (ErrorKind::Syntax, span), "{pattern}");
    }
}

#[test]
fn a_rewrite_that_explodes_is_refused_by_name() {
    let nested = |level: &str, depth| "(?>".repeat(depth) + "a" + &level.repeat(depth);
    for (pattern, kind) in [
        ("(?>a{0,4000000000}a)".into(), ErrorKind::TooDeep),
        ("(?>(?:a?){0,4000000000})*+".into(), ErrorKind::TooDeep),
        ("(?>(?:a|ab){4000000000}c)".into(), ErrorKind::TooMuchWork),
        (nested("*a|ab)", 40), ErrorKind::TooMuchWork),
        (format!("(?>(?:{})*c)", "(?:a??|b)".repeat(40)), ErrorKind::TooMuchWork),
    ] {
        let error = DynamicRegex::builder().max_work(5_000_000).build(&pattern).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains("atomic groups"), "{error}");
    }
}

#[test]
fn the_deepest_nesting_fits_on_the_stack() {
    let pattern = "(?>".repeat(240) + "a|ab" + &")".repeat(240);
    assert_eq!(DynamicRegex::new(&pattern).unwrap().find("ab").unwrap().as_str(), "a");
}
