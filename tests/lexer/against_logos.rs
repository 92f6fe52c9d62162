//! `compat = logos` against logos itself, on the build script's grammars. One enum has both derives.

use std::ops::Range;

use regex_dfa_tests::{Alphabet, Rng, at_every_level};

use crate::drivers::FromBytes;
use crate::inputs::{chunkings, damaged};

type Items = Vec<(Result<usize, ()>, Range<usize>)>;

struct Case {
    patterns: &'static [&'static str],
    attributes: &'static str,
    logos: fn(&[u8]) -> Items,
    whole: fn(&[u8]) -> Items,
    in_pieces: fn(&[&[u8]]) -> Items,
    streamed: fn(&[&[u8]]) -> Items,
}

macro_rules! case {
    ($patterns:expr, [$($settings:tt)+] $variants:tt) => {{
        #[derive(logos::Logos, regex_dfa::Lexer)]
        $(#[logos $settings])+
        #[lexer(compat = logos)]
        $(#[lexer $settings])+
        enum Token $variants

        fn record(item: Result<Token, ()>, span: Range<usize>) -> (Result<usize, ()>, Range<usize>) {
            (item.map(|token| token as usize), span)
        }
        Case {
            patterns: &$patterns,
            attributes: stringify!($($settings)+ $variants),
            logos: |input| drain!(logos::Lexer::new(FromBytes::prefix(input)), |item, lex| record(item, lex.span())),
            whole: |input| drain!(Token::lexer(FromBytes::prefix(input)), |item, lex| record(item, lex.span())),
            in_pieces: |chunks| in_pieces!(Token, chunks, |item, lex| record(item, lex.span())),
            streamed: |chunks| streamed!(Token, chunks, |item, lex| record(item, lex.span())),
        }
    }};
}

#[test]
fn random_text_grammars_agree_with_logos() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/logos_text_lexers.rs")), Alphabet::Unicode);
}

#[test]
fn random_byte_grammars_agree_with_logos() {
    check_cases(include!(concat!(env!("OUT_DIR"), "/logos_byte_lexers.rs")), Alphabet::Bytes);
}

fn check_cases(cases: &[Case], alphabet: Alphabet) {
    let mut rng = Rng::with_seed(1);
    let (mut tokens, mut long_errors) = (0, 0);
    for case in cases {
        for input in damaged(case.patterns, alphabet, 60, &mut rng) {
            let expected = (case.logos)(&input);
            check_input(case, &input, &expected, &mut rng);
            tokens += expected.iter().filter(|(item, _)| item.is_ok()).count();
            long_errors += expected.iter().filter(|(item, span)| item.is_err() && span.len() > 4).count();
        }
    }
    assert!(
        tokens > 1000 && long_errors > 50,
        "one-sided inputs: {tokens} tokens, {long_errors} long errors"
    );
}

fn check_input(case: &Case, input: &[u8], expected: &Items, rng: &mut Rng) {
    let check = |way: &str, found: Items| {
        let agreed = found.iter().zip(expected).take_while(|(found, expected)| found == expected).count();
        let input = input.escape_ascii();
        assert_eq!(
            found.get(agreed),
            expected.get(agreed),
            "{way}, on \"{input}\", with {}",
            case.attributes
        );
    };
    at_every_level(|level| check(level, (case.whole)(input)));
    for chunks in chunkings(input, rng) {
        check("in pieces", (case.in_pieces)(&chunks));
        check("streamed", (case.streamed)(&chunks));
    }
}
