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

/// Checks `words` as keywords beside the rule `name`, on every near miss.
macro_rules! check_keywords {
    ($alphabet:ident $([$setting:meta])?, $name:tt, $ignore_case:tt, $($variant:ident $word:tt)*) => {{
        let mut rules = vec![$(Rule { ignore_case: $ignore_case, ..Rule::new(Token, $word) }),*];
        rules.extend([Rule::new(Regex, $name), Rule::new(Skip, " +")]);
        let grammar = Grammar::new($alphabet, rules);
        let case = check_keywords!(@case $ignore_case, grammar, $([$setting])?, $name, $($variant $word)*);
        check_near_misses(&case, &[$($word),*]);
    }};
    (@case true, $grammar:ident, $([$setting:meta])?, $name:tt, $($variant:ident $word:tt)*) => {
        case!($grammar, $(#[$setting])? #[lexer(skip = " +")] enum Word {
            $(#[token($word, ignore_case)] $variant,)* #[regex($name, priority = -1)] Name,
        })
    };
    (@case false, $grammar:ident, $([$setting:meta])?, $name:tt, $($variant:ident $word:tt)*) => {
        case!($grammar, $(#[$setting])? #[lexer(skip = " +")] enum Word {
            $(#[token($word)] $variant,)* #[regex($name)] Name,
        })
    };
}

/// Several share their first eight bytes, and some of those their length too.
macro_rules! check_long_keywords {
    ($($arguments:tt)*) => {
        check_keywords!($($arguments)*, A "a" B "in" C "a_1" D "current" E "currents" F "currents1"
            G "current_date" H "current_time" I "current_role" J "current_timestamp" K "interval"
            L "intervals" M "materialized" N "uncompressed_size" O "uncompressed_time"
            P "allow_a_keyword_that_is_longer_than_a_window_of_sixty_four_bytes_is")
    };
}

#[test]
fn long_keywords_agree_with_the_oracle() {
    check_long_keywords!(Unicode, "[a-zA-Z_][a-zA-Z_0-9]*", false);
    check_long_keywords!(Bytes[lexer(bytes)], "[^ ]+", false);
}

#[test]
fn long_keywords_in_any_case_agree_with_the_oracle() {
    check_long_keywords!(Unicode, r"\w+", true);
    // This name can hold what differs from `_` or a digit only in the case bit.
    check_long_keywords!(Unicode, "[^ ]+", true);
}

fn check_near_misses(case: &Case, words: &[&str]) {
    let (mut rng, mut oracle) = (Rng::with_seed(1), LexerOracle::new(case.grammar));
    for word in words {
        let mut spellings = vec![word.to_uppercase(), word.replace('s', "ſ")];
        spellings.extend(["", "s", "\0", "é"].map(|more| format!("{word}{more}")));
        for (at, byte) in word.bytes().enumerate().filter(|&(at, _)| at < 18 || at + 1 == word.len()) {
            let (before, after) = (&word[..at], &word[at + 1..]);
            spellings.extend([0x20, 1].map(|bit| format!("{before}{}{after}", char::from(byte ^ bit))));
            spellings.push(before.into());
        }
        for input in spellings.iter().map(|spelling| format!("{spelling} {spelling}")) {
            check_input(case, input.as_bytes(), &oracle.lex(input.as_bytes()), &mut rng);
        }
    }
}

#[test]
fn keywords_do_not_make_a_lexer_larger() {
    #[derive(regex_dfa::Lexer)]
    enum Few {
        #[regex(r"[a-z]+|'[^']*'")]
        Other,
    }
    #[derive(regex_dfa::Lexer)]
    enum Many {
        #[regex(r"[a-z]+|'[^']*'")]
        Other,
        #[regex("abcdefghijklmnopqrstuvwxyz|bcdefghijklmnopqrstuvwxyza|cdefghijklmnopqrstuvwxyzab")]
        Keyword,
    }
    assert_eq!(size_of::<regex_dfa::Lexer<Many>>(), size_of::<regex_dfa::Lexer<Few>>());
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
