//! Validated types, borrowed and owned.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use regex_dfa::{Found, literal, validated};

const SLUG: &str = "^[a-z]+(-[a-z]+)*$";

validated! {
    /// Lower-case words with hyphens between them.
    pub struct Slug("[a-z]+(-[a-z]+)*");
    struct Password(".{8,}" & !".*password.*", style = table);
}

#[test]
fn every_constructor_agrees_with_the_regex_crate() {
    let oracle = regex::Regex::new(SLUG).unwrap();
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..2000 {
        let text: String = (0..random.usize(..6)).map(|_| ['a', 'z', '-', 'é'][random.usize(..4)]).collect();
        let accepted = [
            Slug::new(text.as_str()).is_ok(),
            Slug::new(Cow::from(&text)).is_ok(),
            Slug::try_from(text.as_str()).is_ok(),
            Slug::try_from(text.clone()).is_ok(),
            text.parse::<Slug<Arc<str>>>().is_ok(),
            serde_json::from_value::<Slug<String>>(text.as_str().into()).is_ok(),
        ];
        assert_eq!(accepted, [oracle.is_match(&text); 6], "{text:?}");
    }
}

#[test]
fn a_refusal_is_the_mismatch_of_the_pattern() {
    let mismatch = Slug::new("ab_c").unwrap_err();
    assert_eq!((mismatch.offset(), mismatch.found()), (2, Found::Char('_')));
    assert_eq!(Slug::DFA.check("ab_c"), Err(mismatch));
}

#[test]
fn a_declaration_takes_operators_and_options() {
    assert!(Password::new("correct horse").is_ok());
    assert!(Password::new("my password").is_err());
}

#[test]
fn a_value_behaves_as_its_text() {
    const HOME: Slug = Slug::from_static("home");
    let owned = HOME.to_owned_text();
    assert_eq!(owned, HOME);
    assert_ne!(owned.as_borrowed(), literal!(Slug, "away"));
    assert_eq!(format!("{owned:>5} {owned:?}"), r#" home Slug("home")"#);
    assert!(HashSet::from([owned.clone()]).contains("home"));
    assert_eq!(BTreeSet::from([HOME, literal!(Slug, "away")]).first().unwrap().as_ref(), "away");
    assert_eq!(owned.into_inner(), "home");
    assert_eq!(size_of::<Slug<String>>(), size_of::<String>());
}

#[test]
#[should_panic = "the literal does not match the pattern of `Slug`"]
fn from_static_checks_at_run_time_too() {
    let _ = Slug::from_static("Home");
}

#[test]
fn serde_reads_and_writes_a_plain_string() {
    let borrowed: Slug<&str> = serde_json::from_str(r#""a-b""#).unwrap();
    assert_eq!(serde_json::to_string(&borrowed).unwrap(), r#""a-b""#);
    let error = serde_json::from_str::<Slug<String>>(r#""a b""#).unwrap_err();
    assert_eq!(error.to_string(), format!("invalid Slug: {}", Slug::new("a b").unwrap_err()));
}

#[test]
fn a_pattern_in_the_fallback_is_checked_at_compile_time_and_at_run_time() {
    regex_dfa::validated! { struct Far("[ab]*a[ab]{20}", fallback); }
    const FAR: Far = Far::from_static("babbbbbbbbbbbbbbbbbbbb");
    assert!(Far::DFA.is_fallback());
    assert_eq!(Far::new(FAR.as_str()).unwrap(), FAR);
    assert_eq!(Far::new(&*"b".repeat(22)).unwrap_err().offset(), 22);
    assert_eq!(Far::new("abc").unwrap_err().offset(), 2);
}
