//! `#[derive(Parse)]`, `dfa_match!` and lexer fields on seeded patterns, against the regex crate.

mod backtrack;
mod cases;
mod inputs;
mod judge;

use std::fmt::Debug;

use cases::{Case, ENUMS, LEXERS, MATCHES, STRUCTS, STRUCTS_WITH_VECTORS};
use judge::{Judge, Rounds};
use regex_dfa_tests::{Rng, at_every_level};

/// The first input on which `ours` gives something else than `expected`, at any vector level.
fn disagreement<T: PartialEq + Debug>(
    case: &Case,
    inputs: &[Vec<u8>],
    ours: impl Fn(&[u8]) -> T,
    expected: &[T],
) -> Option<String> {
    let mut fault = None;
    at_every_level(|level| {
        let mut answers = inputs.iter().zip(expected).map(|(input, expected)| (input, ours(input), expected));
        if let Some((input, found, expected)) = answers.find(|(_, found, expected)| found != *expected) {
            let (patterns, alphabet, input) = (case.patterns, case.alphabet, input.escape_ascii());
            fault.get_or_insert(format!(
                "{patterns:?} ({alphabet:?}, {level}) on \"{input}\":\n  found {found:?}\n  not   {expected:?}"
            ));
        }
    });
    fault
}

/// Checks whole inputs: the groups of those that match, and the offset of the fault in the others.
fn parse_fault(case: &Case, judge: &Judge, rng: &mut Rng) -> Option<String> {
    let (parse, mismatch) = (case.parse?, case.mismatch);
    let inputs = inputs::lines(rng, case, judge);
    let answer =
        |input: &Vec<u8>| judge.parse(input).ok_or_else(|| mismatch.and_then(|offset| offset(input)));
    let expected: Vec<_> = inputs.iter().map(answer).collect();
    assert!(expected.iter().any(Result::is_ok), "no input matches {:?}", case.patterns);
    disagreement(case, &inputs, parse, &expected)
}

fn search_fault(case: &Case, judge: &Judge, rng: &mut Rng) -> Option<String> {
    let (find_iter, inputs) = (case.find_iter?, inputs::texts(rng, case, judge));
    let expected: Vec<_> = inputs.iter().map(|input| judge.find_iter(input)).collect();
    disagreement(case, &inputs, find_iter, &expected)
}

/// Where the tokens lie is for the lexer's own tests. Here each must have the groups of its text.
fn lexer_fault(case: &Case, judge: &Judge, rng: &mut Rng) -> Option<String> {
    let tokens = case.tokens?;
    let inputs = [inputs::lines(rng, case, judge), inputs::texts(rng, case, judge)].concat();
    let judged = |input: &Vec<u8>| {
        let spans = tokens(input).into_iter().map(|(span, _)| span);
        spans.map(|span| (span.clone(), judge.parse(&input[span]))).collect::<Vec<_>>()
    };
    let expected: Vec<_> = inputs.iter().map(judged).collect();
    assert!(expected.iter().any(|tokens| !tokens.is_empty()), "no token matches {:?}", case.patterns);
    disagreement(case, &inputs, tokens, &expected)
}

fn check(cases: &[Case], rounds: Rounds) {
    let (rng, mut faults) = (&mut Rng::with_seed(1), Vec::new());
    for case in cases {
        let judge = Judge::new(case.patterns, case.alphabet, case.fields, rounds);
        faults.extend(
            [parse_fault, search_fault, lexer_fault].iter().filter_map(|fault| fault(case, &judge, rng)),
        );
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn structs_agree() {
    check(STRUCTS, Rounds::Last);
}

#[test]
fn vectors_take_every_round() {
    check(STRUCTS_WITH_VECTORS, Rounds::Every);
}

#[test]
fn the_first_variant_that_matches_wins() {
    check(ENUMS, Rounds::Last);
}

#[test]
fn the_first_arm_that_matches_wins() {
    check(MATCHES, Rounds::Last);
}

#[test]
fn lexer_fields_agree() {
    check(LEXERS, Rounds::Last);
}
