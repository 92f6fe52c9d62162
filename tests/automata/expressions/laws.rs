//! The algebraic laws, and the simplifier that applies them.

use regex_dfa_tests::{Alphabet, InputGenerator, random_pattern};

use super::*;

const LAWS: &str = "r+∅=r r+r=r r+s=s+r (r+s)+t=r+(s+t)
    rε=εr=r r∅=∅r=∅ (rs)t=r(st) r(s+t)=rs+rt (r+s)t=rt+st
    ε*=∅*=ε r*r*=(r*)*=r* rr*=r*r=r^+ ε+r^+=r* (ε+r)^+=(ε+r)*=r*
    (r*+s*)*=(r*s*)*=(r*s)*r*=(r+s)* (rs)*r=r(sr)*";

/// Checks that the result has the same language and is no longer.
fn checked_simplify(expression: &Expression) -> Expression {
    let simple = expression.simplify().unwrap();
    assert_same_language(&simple, expression);
    let (before, after) = (in_rust(expression), in_rust(&simple));
    assert!(after.chars().count() <= before.chars().count(), "{before} became {after}");
    simple
}

#[test]
fn the_laws_hold_for_random_expressions() {
    let rng = &mut Rng::with_seed(3);
    for law in LAWS.split_whitespace() {
        for round in 0..30 {
            let mut filled = law.to_owned();
            for variable in ['r', 's', 't'] {
                filled = filled.replace(variable, &random_textbook(rng, round % 3));
            }
            let sides: Vec<_> = filled.split('=').map(textbook).collect();
            for side in &sides {
                assert_same_language(&checked_simplify(side), &sides[0]);
            }
        }
    }
}

#[test]
fn the_simplifier_applies_the_laws() {
    let cases =
        "r+∅=r r+r=r εrε=r r∅=∅ ε*=ε ∅*=ε r*r*=r* (r*)*=r* rr*=r^+ r*r=r^+ ε+r^+=r* (ε+r)^+=r* (ε+r)*=r*
        (r*+s*)*=(r+s)* (r*s*)*=(r+s)* (r*s)*r*=(r+s)* r*(sr*)*=(r+s)* r(sr)*s=(rs)^+ (rs)*rs=(rs)^+
        qrs+qrt=qr(s+t) rtu+stu=(r+s)tu rs+(r+s)*=(r+s)* (ε+r)r*=r* ε+r+rrr*=r* s+rr*s=r*s (r+rr)*=r*";
    for (before, after) in cases.split_whitespace().map(|case| case.split_once('=').unwrap()) {
        assert_eq!(in_textbook(&checked_simplify(&textbook(before))), after, "{before}");
    }
}

#[test]
fn simplifying_keeps_the_language_and_never_lengthens() {
    let rng = &mut Rng::with_seed(4);
    for round in 0..1500 {
        checked_simplify(&textbook(&random_textbook(rng, 2 + round % 4)));
    }
}

#[test]
fn the_regex_crate_agrees_on_printed_and_simplified_rust_patterns() {
    let rng = &mut Rng::with_seed(5);
    for _ in 0..150 {
        let pattern = random_pattern(rng, Alphabet::Unicode);
        let Ok(expression) = Expression::parse(&pattern) else { continue };
        let expected = oracle(&pattern);
        let printed = [&expression, &expression.simplify().unwrap()].map(|form| oracle(&in_rust(form)));
        for input in InputGenerator::new(&pattern, Alphabet::Unicode).inputs(rng, 20) {
            let input = String::from_utf8_lossy(&input);
            for regex in &printed {
                assert_eq!(
                    regex.is_match(&input),
                    expected.is_match(&input),
                    "{pattern} as {regex} on {input:?}"
                );
            }
        }
    }
}
