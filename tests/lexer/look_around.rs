//! Rules with look-around, judged by brute force: whole, in pieces and streamed.

use std::ops::Range;

use regex_dfa::Lexer;
use regex_dfa::lexer::Reader;
use regex_dfa_tests::around::{BruteForce, Tree, draw_text, seeded};
use regex_dfa_tests::{Rng, random_chunks};

/// The winning rule, if any, and the span.
type Item = (Option<usize>, Range<usize>);

/// A seed, what an error covers, and the items by each way to run.
type Case = (u64, &'static str, fn(&str, &[&[u8]]) -> [Vec<Item>; 3]);

// With `compat`, a rule that never wins is no mistake.
macro_rules! lexer {
    ($seed:literal, $unmatched:ident, $($variants:tt)*) => {{
        #[derive(Lexer, Clone, Copy)]
        #[lexer(compat = logos, unmatched = $unmatched)]
        enum Token { $($variants)* }
        ($seed, stringify!($unmatched), |text, chunks| [
            drain!(Token::lexer(text), |item, lex| (item.ok().map(|token| token as usize), lex.span())),
            in_pieces!(Token, chunks, |item, lex| (item.ok().map(|token| token as usize), lex.span())),
            streamed!(Token, chunks, |item, lex| (item.ok().map(|token| token as usize), lex.span())),
        ])
    }};
}

static GENERATED: &[Case] = include!(concat!(env!("OUT_DIR"), "/look_around_lexers.rs"));

#[test]
fn drawn_lexers_agree_with_brute_force() {
    let mut rng = Rng::with_seed(1);
    for &(seed, unmatched, run) in GENERATED {
        let rules = seeded(seed, 4, true);
        for turn in 0..40 {
            let text = draw_text(&mut |bound| rng.usize(..bound), if turn % 4 == 0 { 16 } else { 8 });
            let [items, pieces, stream] = run(&text, &random_chunks(&mut rng, text.as_bytes()));
            let context = format!(
                "seed {seed}, {:?} on {text:?}: {items:?}",
                rules.iter().map(Tree::to_string).collect::<Vec<_>>()
            );
            assert!(pieces == items && stream == items, "{context}, but {pieces:?} and {stream:?}");
            let (mut oracle, mut start) = (BruteForce::new(&text), 0);
            for (rule, span) in items {
                assert_eq!(
                    (span.start, rule.zip(Some(span.end))),
                    (start, oracle.winner(&rules, start)),
                    "{context}"
                );
                let mut inside = text[span.clone()]
                    .char_indices()
                    .skip(1)
                    .filter(|_| rule.is_none() && unmatched != "attempt");
                assert!(
                    inside.all(|(at, _)| unmatched == "run" && oracle.winner(&rules, start + at).is_none()),
                    "{context}"
                );
                start = span.end;
            }
            assert_eq!(start, text.len(), "{context}");
        }
    }
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip = " +", subpattern digit = "[0-9]")]
enum Code {
    #[regex("(?&digit)+")]
    Int,
    #[regex(r"(?&digit)+\.(?![.a-z])(?&digit)*")]
    Float,
    #[token("..")]
    Range,
    #[token(".")]
    Dot,
    #[regex("[a-z]+")]
    Name,
    #[regex(r"[a-z]+(?= *\((?!(?&digit)))")]
    Call,
    #[regex(r"(?<=\.)[A-Z]+")]
    Member,
    #[regex("[()]")]
    Bracket,
}

#[test]
fn what_is_looked_at_is_no_part_of_a_token() {
    assert_every_way!(Code, "1..2", "Ok(Int) 0..1, Ok(Range) 1..3, Ok(Int) 3..4");
    assert_every_way!(
        Code,
        "1. 1.e 1.",
        "Ok(Float) 0..2, Ok(Int) 3..4, Ok(Dot) 4..5, Ok(Name) 5..6, Ok(Float) 7..9"
    );
    assert_every_way!(
        Code,
        "f  () g(1 h.X",
        "Ok(Call) 0..1, Ok(Bracket) 3..4, Ok(Bracket) 4..5, Ok(Name) 6..7, Ok(Bracket) 7..8, Ok(Int) 8..9, Ok(Name) 10..11, Ok(Dot) 11..12, Ok(Member) 12..13"
    );
    assert_lexes!(Code, "X", "NoMatch <X>");
}

#[test]
fn a_reader_counts_look_ahead_against_its_limit() {
    let text = format!("f{}(", " ".repeat(100));
    let error = Reader::<Code, _>::new(text.as_bytes()).max_token_len(50).next().unwrap().unwrap_err();
    assert!(error.to_string().contains("at byte 0"), "{error}");
}

/// Each would take hours if every token read to the end of the text.
#[test]
fn long_look_aheads_stay_linear() {
    macro_rules! count {
        ($unmatched:ident, $text:expr, $($pattern:literal)+) => {{
            #[derive(Lexer)]
            #[lexer(unmatched = $unmatched)]
            enum Token { $(#[regex($pattern)])+ Any }
            Token::lexer($text).count()
        }};
    }
    let text = "a".repeat(60_000);
    assert_eq!(count!(char, &text, "a(?=a*$)"), 60_000);
    assert_eq!(count!(char, &text, "a(?=(?:aa)*b)"), 60_000);
    assert_eq!(count!(attempt, &text, "a(?=a*b)"), 60_000);
    assert_eq!(count!(run, &text, "aa(?=a*b)"), 1);
    assert_eq!(count!(char, &text, "a" "aa(?=a*b)" "a+c"), 60_000);
    assert_eq!(count!(char, &text, "aa" "a(?=a*b)"), 30_000);
    assert_eq!(count!(char, &text, "a+(?!a*b)"), 1);
}
