//! Language operators, assertions and textbook notation in the macros.

use regex_dfa::dynamic::DynamicDfa;
use regex_dfa::{Dfa, assert_disjoint, assert_equivalent, assert_subset, dfa, inspect_dfa};
use regex_dfa_tests::{Alphabet, InputGenerator, Oracle, Rng, at_every_level};

struct Formula {
    alphabet: Alphabet,
    dfa: Dfa,
    patterns: &'static [&'static str],
    /// The formula's verdict, given those of its patterns.
    verdict: fn(&[bool]) -> bool,
}

macro_rules! formula {
    ($alphabet:ident, [$($arguments:tt)*], $patterns:expr, $verdict:expr) => {
        Formula { alphabet: Alphabet::$alphabet, dfa: dfa!($($arguments)*), patterns: &$patterns, verdict: $verdict }
    };
}

#[allow(unused_parens, clippy::nonminimal_bool, reason = "the expressions are drawn at random")]
static FORMULAS: &[Formula] = include!(concat!(env!("OUT_DIR"), "/formulas.rs"));

#[test]
fn random_formulas_agree_with_their_patterns() {
    let mut rng = Rng::with_seed(4);
    let mut accepted = 0;
    for Formula { alphabet, dfa, patterns, verdict } in FORMULAS {
        let oracles: Vec<_> = patterns.iter().map(|pattern| Oracle::new(pattern, *alphabet)).collect();
        let inputs =
            patterns.iter().flat_map(|pattern| InputGenerator::new(pattern, *alphabet).inputs(&mut rng, 15));
        for input in inputs.filter(|input| oracles.iter().all(|oracle| oracle.can_judge(input))) {
            let is_valid = matches!(alphabet, Alphabet::Bytes) || std::str::from_utf8(&input).is_ok();
            let expected =
                is_valid && verdict(&oracles.iter().map(|oracle| oracle.matches(&input)).collect::<Vec<_>>());
            accepted += usize::from(expected);
            assert_eq!(dfa.const_matches_bytes(&input), expected, "{dfa:?} on {input:?}");
            at_every_level(|level| {
                assert_eq!(dfa.matches_bytes(&input), expected, "{dfa:?} on {input:?} at {level}")
            });
        }
    }
    assert!(accepted > 500, "only {accepted} inputs were accepted");
}

#[test]
fn a_password_rule_is_planned_like_any_pattern() {
    const PASSWORD: Dfa = dfa!(".{8,}" & ".*[0-9].*" & !".*password.*");
    assert!(PASSWORD.matches("äöüäöüä1"));
    for weak in ["äöüäöü1", "no digits here", "1 password 2"] {
        assert!(!PASSWORD.matches(weak), "{weak}");
    }
    assert_eq!(PASSWORD.pattern(), r#"".{8,}" & ".*[0-9].*" & !".*password.*""#);
    assert!(inspect_dfa!(".{8,}" & ".*[0-9].*" & !".*password.*").plan().starts_with("bit-parallel"));
    assert_eq!(dfa!("(a|b)*" - "(a|b)*(aa|ba|ab)" - "|a|b").state_count(), dfa!("(a|b)*bb").state_count());
}

#[test]
fn a_complement_stays_within_its_kind_of_input() {
    assert!(!dfa!(!"a").matches_bytes(b"\xFF"));
    assert!(dfa!(!"a", bytes).matches_bytes(b"\xFF"));
    assert!(dfa!(!r"(?u)\w", bytes).matches_bytes(b"\xC3"));
    let without_00 = dfa!(!"Σ*00Σ*", syntax = textbook, alphabet = "{0, 1}");
    assert!(without_00.matches("0101") && !without_00.matches("100") && !without_00.matches("2"));
}

#[test]
fn operators_pass_through_another_macro() {
    macro_rules! complement {
        ($language:expr) => {
            dfa!(!$language)
        };
    }
    let neither = complement!("a" | "b");
    assert!(neither.matches("c") && !neither.matches("b"));
}

// Rust's precedence: `!`, then `-`, then `&`, then `|`.
assert_equivalent!("a" | "b" & "c", "a");
assert_equivalent!("[abc]" - "a" & "[ab]", "b");
assert_equivalent!("[abc]" - "a" - "b", "c");
assert_equivalent!(!"a" & "[ab]", "b");
assert_subset!("[0-9]+", r"\d+");
assert_disjoint!(r"\xFF", r"(?u).", bytes);
assert_equivalent!("(01)*+(10)*+0(10)*+1(01)*", "(ε+1)(01)*(ε+0)", syntax = textbook);
assert_equivalent!("(0+ε)(1+10)*", !"Σ*00Σ*", syntax = textbook);

#[test]
fn textbook_notation_means_what_the_default_syntax_spells_out() {
    let cases = [
        ("01*+1", "01*|1"),
        ("0 ∪ 1·0 | 1∘1◦1.0", "0|10|1110"),
        ("0^*1^+", "0*1+"),
        ("(01)^2 1^{2}0", "0101110"),
        ("(ϵ+λ+ε)0+∅+Ø1+φ+ϕ+Φ", "0"),
        ("Σ1Σ+0", "[01]1[01]|0"),
        (r"\+\u{30}∅*", r"\+0"),
    ];
    for (textbook, rust) in cases {
        let (dfa, oracle) = (
            DynamicDfa::builder().textbook(None).build(textbook).unwrap(),
            Oracle::new(rust, Alphabet::Unicode),
        );
        let binary = (1..512).map(|number| format!("{number:b}")[1..].to_owned());
        for input in binary.chain(["+0".into()]) {
            assert_eq!(dfa.matches(&input), oracle.matches(input.as_bytes()), "{textbook} on {input}");
        }
    }
}

#[test]
fn textbook_mistakes_point_at_the_fault() {
    let deep = ["(".repeat(100_000), format!("0{}", "*".repeat(1000))];
    let cases = [
        ("0(1", 1..2),
        ("01)", 2..3),
        ("0+", 1..2),
        ("*0", 0..1),
        ("0^", 1..2),
        ("0()", 2..3),
        ("0[1]", 1..2),
        ("02", 1..2),
        ("", 0..0),
        (&deep[0], 250..251),
        (&deep[1], 251..252),
    ];
    for (pattern, span) in cases {
        let error = DynamicDfa::builder().textbook(Some("01")).build(pattern).unwrap_err();
        assert_eq!(error.span(), span, "{error}");
    }
}
