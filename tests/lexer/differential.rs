//! Generated lexers against the brute-force one, on the build script's grammars.

use regex_dfa::LexError;
use regex_dfa::lexer::{LexErrorKind, Location};
use regex_dfa_tests::Alphabet::{Bytes, Unicode};
use regex_dfa_tests::grammar::Form::{Regex, Skip, Token};
use regex_dfa_tests::grammar::Mode::{Default, Inner};
use regex_dfa_tests::grammar::Switch::{Goto, Pop, Push};
use regex_dfa_tests::grammar::Unmatched::{Attempt, Char, Run};
use regex_dfa_tests::grammar::{Grammar, Rule};
use regex_dfa_tests::lexer_oracle::{Lexeme, LexerOracle, Verdict};
use regex_dfa_tests::{Oracle, Rng, at_every_level};

use crate::drivers::FromBytes;
use crate::inputs::{chunkings, damaged};

struct Case {
    grammar: Grammar,
    whole: fn(&[u8]) -> Vec<Lexeme>,
    in_pieces: fn(&[&[u8]]) -> Vec<Lexeme>,
    streamed: fn(&[&[u8]]) -> Vec<Lexeme>,
}

macro_rules! case {
    ($grammar:expr, $(#[$setting:meta])* enum $name:ident $variants:tt) => {{
        #[derive(regex_dfa::Lexer)]
        $(#[$setting])*
        enum $name $variants

        fn record(item: Result<$name, LexError>, lex: &regex_dfa::Lexer<$name>) -> Lexeme {
            lexeme(item.map(|token| token as usize), lex.span(), lex.location())
        }
        Case {
            grammar: $grammar,
            whole: |input| drain!($name::lexer(FromBytes::prefix(input)), |item, lex| record(item, lex)),
            in_pieces: |chunks| in_pieces!($name, chunks, |item, lex| record(item, lex)),
            streamed: |chunks| streamed!($name, chunks, |item, lex| record(item, lex)),
        }
    }};
}

fn lexeme(item: Result<usize, LexError>, span: std::ops::Range<usize>, location: Location) -> Lexeme {
    let verdict = match item.map_err(|error| (error.kind(), error.span() == span)) {
        Ok(rule) => Verdict::Rule(rule),
        Err((LexErrorKind::NoMatch, true)) => Verdict::NoMatch,
        Err((LexErrorKind::TooDeep, true)) => Verdict::TooDeep,
        Err(other) => panic!("an error of the wrong kind or span at {span:?}: {other:?}"),
    };
    Lexeme { verdict, span, location: (location.line, location.column) }
}

#[test]
fn random_text_grammars_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/text_lexers.rs")));
}

#[test]
fn random_byte_grammars_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/byte_lexers.rs")));
}

#[test]
fn grammars_with_long_failures_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/rewinding_lexers.rs")));
}

#[test]
fn programming_languages_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/language_lexers.rs")));
}

#[test]
fn errors_that_cover_an_attempt_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/attempt_lexers.rs")));
}

#[test]
fn errors_that_cover_a_run_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/run_lexers.rs")));
}

#[test]
fn lexers_that_keep_the_byte_order_mark_agree_with_the_oracle() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/marked_lexers.rs")));
}

/// Runs of names are found a window at a time, for the characters of one rule only.
#[test]
fn unicode_names_agree_with_the_oracle_across_windows() {
    let rules = vec![
        Rule::new(Regex, r"[a-z][a-z\p{Cyrillic}\p{Han}💩]*"),
        Rule::new(Regex, r"#[a-z\p{Greek}€]*"),
        Rule::new(Skip, " +"),
    ];
    let case = case!(
        Grammar::new(Unicode, rules),
        #[lexer(skip = " +")]
        enum Name {
            #[regex(r"[a-z][a-z\p{Cyrillic}\p{Han}💩]*")]
            Plain,
            #[regex(r"#[a-z\p{Greek}€]*")]
            Marked,
        }
    );
    let (mut rng, mut oracle) = (Rng::with_seed(1), LexerOracle::new(case.grammar));
    for _ in 0..150 {
        let mut input = String::new();
        while input.len() < 200 {
            input += rng.choice(["a", " a", " b", "#"]).unwrap();
            let letters: Vec<_> =
                rng.choice(["aя", "z字", "я字💩", "aλ€", "aяλ字€"]).unwrap().chars().collect();
            input.extend((0..rng.usize(..20)).map(|_| rng.choice(&letters).unwrap()));
        }
        check_input(&case, input.as_bytes(), &oracle.lex(input.as_bytes()), &mut rng);
    }
}

fn check_cases(cases: &[Case]) {
    let mut rng = Rng::with_seed(1);
    let (mut tokens, mut errors) = (0, 0);
    for case in cases {
        let mut oracle = LexerOracle::new(case.grammar);
        for input in inputs(&case.grammar, &mut rng) {
            let expected = oracle.lex(&input);
            check_input(case, &input, &expected, &mut rng);
            let matched = expected.iter().filter(|lexeme| matches!(lexeme.verdict, Verdict::Rule(_))).count();
            (tokens, errors) = (tokens + matched, errors + expected.len() - matched);
        }
    }
    assert!(
        tokens > errors / 10 && errors > tokens / 20,
        "one-sided inputs: {tokens} tokens, {errors} errors"
    );
}

fn check_input(case: &Case, input: &[u8], expected: &[Lexeme], rng: &mut Rng) {
    let check = |way: &str, chunks: &[&[u8]], found: Vec<Lexeme>| {
        let agreed = found.iter().zip(expected).take_while(|(found, expected)| found == expected).count();
        assert_eq!(
            found.get(agreed),
            expected.get(agreed),
            "{way}, on {:?}, with {:?}",
            chunks.iter().map(|chunk| chunk.escape_ascii().to_string()).collect::<Vec<_>>(),
            case.grammar
        );
    };
    at_every_level(|level| check(level, &[input], (case.whole)(input)));
    for chunks in chunkings(input, rng) {
        check("in pieces", &chunks, (case.in_pieces)(&chunks));
        check("streamed", &chunks, (case.streamed)(&chunks));
    }
}

/// Those that the oracle can judge.
fn inputs(grammar: &Grammar, rng: &mut Rng) -> Vec<Vec<u8>> {
    let patterns: Vec<_> = grammar.rules.iter().map(Rule::pattern).collect();
    let judges: Vec<_> = patterns
        .iter()
        .filter(|_| grammar.alphabet == Bytes)
        .map(|pattern| Oracle::new(pattern, Bytes))
        .collect();
    let mut inputs = damaged(&patterns, grammar.alphabet, 30, rng);
    inputs.retain(|input| judges.iter().all(|judge| judge.can_judge(input)));
    inputs
}
