//! What an error covers, and the callback that makes it.

use regex_dfa::Lexer;
use regex_dfa::lexer::Reader;

use crate::drivers::{Bad, Script, every_chunking};

/// One grammar under some settings.
macro_rules! strings {
    ($name:ident: $($setting:tt)+) => {
        #[derive(Lexer, Debug)]
        #[lexer(skip = " ", error = Bad, $($setting)+)]
        enum $name {
            #[regex(r#""[^"]*""#)]
            Text,
            #[regex("a+b")]
            Ab,
            #[token("c")]
            #[regex("c+d")]
            C,
        }
    };
}

strings!(ByChar: unmatched = char, bom = skip);
strings!(ByAttempt: unmatched = attempt);
strings!(ByRun: unmatched = run);
strings!(Keeping: bom = keep);

#[test]
fn an_error_covers_a_character_an_attempt_or_a_run() {
    let source = "aa?\"é c";
    assert_every_way!(
        ByChar,
        source,
        "Err(Bad) 0..1, Err(Bad) 1..2, Err(Bad) 2..3, Err(Bad) 3..4, Err(Bad) 4..6, Ok(C) 7..8"
    );
    assert_every_way!(ByAttempt, source, "Err(Bad) 0..2, Err(Bad) 2..3, Err(Bad) 3..8");
    assert_every_way!(ByRun, source, "Err(Bad) 0..6, Ok(C) 7..8");
    assert_every_way!(ByAttempt, "\"ab cd", "Err(Bad) 0..6");
}

#[test]
fn a_byte_order_mark_is_skipped_unless_kept() {
    let source = "\u{FEFF}?c";
    assert_every_way!(ByAttempt, source, "Err(Bad) 3..4, Ok(C) 4..5");
    assert_every_way!(ByRun, source, "Err(Bad) 3..4, Ok(C) 4..5");
    assert_every_way!(Keeping, source, "Err(Bad) 0..3, Err(Bad) 3..4, Ok(C) 4..5");
}

#[test]
fn a_second_lexer_keeps_a_byte_order_mark_where_it_starts() {
    #[derive(Lexer, Debug)]
    enum Outer {
        #[regex("'[^']*'", |lex| Keeping::lexer(lex.slice().trim_matches('\'')).count())]
        Quoted(usize),
    }
    assert!(matches!(Outer::lexer("'\u{FEFF}c'").next(), Some(Ok(Outer::Quoted(2)))));
}

/// A quadratic lexer would take hours over these.
#[test]
fn long_failures_are_not_repeated() {
    const LENGTH: usize = 300_000;
    macro_rules! assert_counts {
        ($token:ident, $source:expr, $expected:expr) => {
            let (source, chunks) = (&$source, Vec::from_iter($source.as_bytes().chunks(7)));
            assert_eq!($token::lexer(source).count(), $expected);
            assert_eq!(streamed!($token, chunks, |item, _lex| item.is_ok()).len(), $expected);
        };
    }
    let [unmatched, matched] = ["a", "c"].map(|letter| letter.repeat(LENGTH));
    assert_counts!(ByAttempt, unmatched, 1);
    assert_counts!(ByRun, unmatched, 1);
    assert_counts!(ByAttempt, matched, LENGTH);
    assert_counts!(ByRun, matched, LENGTH);
}

/// It has neither `From<LexError>` nor `Default`.
#[derive(Debug, PartialEq)]
struct Stray<'s>(&'s str, u8);

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error(Stray<'s>, stray), extras = u8)]
enum Counted<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[token("!", |_| false)]
    #[token("=", |_| Err::<(), _>(Stray("own", 0)))]
    #[token("(", mode = default | inner, push = inner)]
    #[token(")", mode = inner, pop)]
    Sign,
}

/// Numbers the errors, and takes the digits after each along.
fn stray<'s>(lex: &mut Lexer<'s, Counted<'s>>) -> Stray<'s> {
    lex.extras += 1;
    lex.bump(lex.ahead().take_while(char::is_ascii_digit).count());
    Stray(lex.slice(), lex.extras)
}

#[test]
fn the_error_callback_runs_once_for_each_error_that_has_no_value() {
    assert_every_way!(
        Counted,
        "?12a!3=",
        r#"Err(Stray("?12", 1)) 0..3, Ok(Name("a")) 3..4, Err(Stray("!3", 2)) 4..6, Err(Stray("own", 0)) 6..7"#
    );
    assert_every_way!(
        Counted,
        "(a1)a",
        r#"Ok(Sign) 0..1, Err(Stray("a1", 1)) 1..3, Ok(Sign) 3..4, Ok(Name("a")) 4..5"#
    );
}

#[test]
fn the_error_callback_reports_a_full_stack() {
    let opened: String = (0..64).map(|at| format!("Ok(Sign) {at}..{}, ", at + 1)).collect();
    let source = "(".repeat(65) + "12)";
    assert_every_way!(Counted, source, &(opened + r#"Err(Stray("(12", 1)) 64..67, Ok(Sign) 67..68"#));
}

#[test]
fn the_error_callback_may_extend_a_run_over_the_token_that_ended_it() {
    #[derive(Lexer, Debug)]
    #[lexer(unmatched = run, error(String, |lex| { lex.bump(1); lex.slice() }))]
    enum Token {
        #[regex("a+")]
        A,
    }
    assert_every_way!(Token, "??aa?", r#"Err("??a") 0..3, Ok(A) 3..4, Err("?") 4..5"#);
}

#[test]
fn a_reader_limits_a_run_together_with_the_token_that_ends_it() {
    for (source, expected) in [
        ("???c?", vec![Some(false), Some(true), Some(false)]),
        ("????", vec![Some(false)]),
        ("c?????c", vec![Some(true), None]),
        ("??aab ", vec![None]),
    ] {
        for chunks in every_chunking(source.as_bytes()) {
            let stream = Script(chunks.iter().copied().map(Ok));
            let reader = Reader::<ByRun, _>::new(stream).max_token_len(4);
            let found: Vec<_> = reader.map(|item| item.ok().map(|item| item.is_ok())).collect();
            assert_eq!(found, expected, "{chunks:?}");
        }
    }
}

#[test]
fn the_error_callback_makes_foreign_types() {
    #[derive(Lexer, Debug)]
    #[lexer(error((), |_| ()))]
    enum Unit {}
    #[derive(Lexer, Debug)]
    #[lexer(error(Option<char>, callback = |lex| lex.slice().chars().next()))]
    enum Optional {}
    assert_every_way!(Unit, "é", "Err(()) 0..2");
    assert_every_way!(Optional, "é", "Err(Some('é')) 0..2");
}

/// One more `From` for `()` would break such code in every crate that depends on this one.
#[test]
fn a_unit_error_is_still_inferred() {
    fn half(number: u8) -> Result<u8, ()> {
        let even = match number % 2 {
            0 => Ok(number),
            _ => return Err(()),
        }?;
        Ok(even / 2)
    }
    assert_eq!([half(4), half(5)], [Ok(2), Err(())]);
}
