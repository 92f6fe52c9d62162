//! Partial input: when tokens come, and callbacks that run out of text.

use regex_dfa::Lexer;

use crate::drivers::every_chunking;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", extras = u32)]
enum Token<'s> {
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[regex("[a-zé]+")]
    Name(&'s str),
    #[token("(", nested)]
    Comment,
    #[regex("[0-9]", |lex| { lex.extras += 10; lex.bump(lex.slice().parse().unwrap()) })]
    Counted,
    #[token("?", |lex| { lex.extras += 100; lex.remainder().len() })]
    Remaining(usize),
}

fn nested<'s>(lex: &mut Lexer<'s, Token<'s>>) -> bool {
    lex.extras += 1;
    let (mut depth, mut length) = (1, 0);
    let is_closed = lex.ahead().any(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        length += character.len_utf8();
        depth == 0
    });
    lex.bump(length) && is_closed
}

#[test]
fn a_token_comes_as_soon_as_more_input_cannot_change_it() {
    use Token::{Comment, Counted, Dot, Ellipsis, Name};
    for (source, expected, offset) in [
        ("..", vec![], 0),
        ("...", vec![Ellipsis], 3),
        ("..a", vec![Dot, Dot], 2),
        ("ab cd", vec![Name("ab")], 3),
        ("(())((", vec![Comment], 4),
        ("1a2b", vec![Counted], 2),
        ("?a b", vec![], 0),
    ] {
        let mut lex = Lexer::<Token>::partial(source);
        assert_eq!(lex.by_ref().collect::<Result<Vec<_>, _>>(), Ok(expected), "{source}");
        assert_eq!(lex.next(), None, "{source}");
        assert_eq!(lex.suspend().offset(), offset, "{source}");
    }
}

#[test]
fn every_chunking_gives_the_same_values_and_extras() {
    fn record<'s>(item: &impl std::fmt::Debug, lex: &Lexer<'s, Token<'s>>) -> String {
        format!("{item:?} {:?} {:?} {} {}", lex.slice(), lex.span(), lex.location(), lex.extras)
    }
    for source in [".. ....é.", "((é)\n)a(", "2é1é.3ab", "a?b ?..", "\u{FEFF}é\u{FEFF}a"] {
        let whole = drain!(Token::lexer(source), |item, lex| record(&item, lex));
        for chunks in every_chunking(source.as_bytes()) {
            assert_eq!(in_pieces!(Token, &chunks, |item, lex| record(&item, lex)), whole, "{chunks:?}");
            assert_eq!(streamed!(Token, chunks, |item, lex| record(&item, lex)), whole, "{chunks:?}");
        }
    }
}

/// Starting over for each byte would take hours.
#[test]
fn a_long_token_that_trickles_in_is_not_read_again() {
    const LENGTH: usize = 200_000;
    for source in ["a".repeat(LENGTH), format!("({})", "a".repeat(LENGTH - 2))] {
        let chunks: Vec<_> = source.as_bytes().chunks(1).collect();
        assert_eq!(streamed!(Token, chunks, |item, lex| (item.is_ok(), lex.span())), [(true, 0..LENGTH)]);
    }
}
