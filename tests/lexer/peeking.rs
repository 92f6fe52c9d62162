//! `peek`, and what the other methods do after it.

use regex_dfa::Lexer;
use regex_dfa::lexer::{Reader, Skip};

/// The extras count the numbers.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip = " +", extras = usize)]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+", |lex| lex.extras += 1)]
    Number,
    #[token("(", push = inner)]
    Open,
    #[token(")", mode = inner, pop)]
    Close,
    #[token("@", |lex| lex.peek() == Some(&Ok(Token::Name)))]
    At,
    #[token("#", |lex| { lex.peek(); Skip })]
    Hash,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = usize)]
enum Unique {
    #[regex(".")]
    Any,
}

#[test]
fn peeking_changes_no_item_span_or_depth() {
    let text = "\u{FEFF}ab 12 ()? @cd @1 #e # 3 ".repeat(9);
    let (mut plain, mut peeking) = (Token::lexer(&text), Token::lexer(&text));
    let state = |lex: &Lexer<Token>| (lex.span(), lex.remainder().len(), lex.mode_depth(), lex.location());
    loop {
        let peeked = peeking.peek().cloned();
        assert_eq!(peeking.peek(), peeked.as_ref());
        assert_eq!(state(&peeking), state(&plain));
        assert_eq!((plain.next(), peeking.next()), (peeked.clone(), peeked.clone()));
        if peeked.is_none() {
            break;
        }
    }
}

#[test]
fn a_callback_runs_once_at_the_peek() {
    let mut lex = Token::lexer("1 2");
    lex.peek();
    lex.peek();
    assert_eq!(lex.extras, 1);
    let mut clone = lex.clone();
    assert_eq!((clone.next(), clone.span(), clone.extras), (Some(Ok(Token::Number)), 0..1, 1));
    assert_eq!((lex.next(), lex.span(), lex.extras), (Some(Ok(Token::Number)), 0..1, 1));
}

#[test]
fn a_callback_can_peek() {
    let mut lex = Token::lexer("@a#1");
    assert_eq!(lex.by_ref().flatten().collect::<Vec<_>>(), [Token::At, Token::Name, Token::Number]);
    assert_eq!(lex.extras, 1);
}

#[test]
fn a_clone_reads_again_what_it_cannot_copy() {
    let mut lex = Unique::lexer("ab");
    assert_eq!(lex.peek(), Some(&Ok(Unique::Any)));
    assert_eq!((lex.clone().count(), lex.count()), (2, 2));
}

#[test]
fn bump_and_morph_start_after_the_last_token() {
    let mut lex = Token::lexer("a(bc");
    lex.next();
    assert_eq!(lex.peek(), Some(&Ok(Token::Open)));
    assert_eq!(lex.clone().morph::<Unique>().count(), 3);
    lex.bump(1);
    assert_eq!((lex.slice(), lex.mode_depth()), ("a(", 0));
    assert_eq!((lex.next(), lex.slice()), (Some(Ok(Token::Name)), "bc"));
}

#[test]
fn suspending_undoes_a_peek() {
    let mut lex = Lexer::<Token>::partial("1 2");
    assert_eq!(lex.peek(), Some(&Ok(Token::Number)));
    let checkpoint = lex.clone().suspend();
    assert_eq!((checkpoint.offset(), checkpoint.into_extras()), (0, 0));
    lex.next();
    assert_eq!(lex.peek(), None);
    let checkpoint = lex.suspend();
    let rest = &"1 23"[checkpoint.offset()..];
    let mut lex = Lexer::<Token>::resume(checkpoint, rest);
    assert_eq!((lex.next(), lex.span(), lex.extras), (Some(Ok(Token::Number)), 2..4, 2));
}

#[test]
fn a_reader_undoes_a_peek() {
    let (mut reader, mut counts) = (Reader::<Token, _>::new("1 2 ()3 4".as_bytes()), Vec::new());
    let count_and_peek = |lex: &mut Lexer<Token>| {
        let count = lex.extras;
        lex.peek();
        count
    };
    while let Some(count) = reader.next_with(|_, lex| count_and_peek(lex)).unwrap() {
        counts.push(count);
    }
    assert_eq!(counts, [1, 2, 2, 2, 3, 4]);
}

#[test]
fn peekable_keeps_its_own_peek() {
    assert_eq!(Token::lexer("a").spanned().peekable().peek(), Some(&(Ok(Token::Name), 0..1)));
}

#[test]
fn a_dropped_peek_keeps_later_changes_to_the_extras() {
    #[derive(regex_dfa::Lexer)]
    #[lexer(skip = " +", extras = usize)]
    enum Call {
        #[regex("[a-z]+", |lex| { lex.peek(); lex.extras += 1 })]
        Name,
        #[token("(")]
        Open,
    }
    let mut lex = regex_dfa::Lexer::<Call>::partial("f( g( ");
    assert_eq!((lex.by_ref().count(), lex.extras), (4, 2));
}

#[test]
fn an_error_callback_that_peeks_waits_for_more_input() {
    #[derive(regex_dfa::Lexer)]
    #[lexer(peek, error(String, |lex| { lex.peek(); lex.slice().to_owned() }))]
    enum Word {
        #[regex("[a-z]+")]
        Name,
    }
    let mut lex = regex_dfa::Lexer::<Word>::partial("?a");
    assert!(lex.next().is_none());
    assert_eq!(lex.suspend().offset(), 0);
}

#[test]
fn a_peek_at_the_end_of_a_read_runs_no_skip_twice() {
    use std::io::Read as _;

    #[derive(regex_dfa::Lexer)]
    #[lexer(extras = usize)]
    enum Line {
        #[regex("[a-z]+")]
        Name,
        #[token("\n", |lex| { lex.extras += 1; regex_dfa::lexer::Skip })]
        Break,
    }
    let mut reader = regex_dfa::lexer::Reader::<Line, _>::new(b"a\n".chain(&b"b"[..]));
    let mut line = || reader.next_with(|_, lex| (lex.extras, lex.peek().is_some()).0).unwrap();
    assert_eq!([line(), line(), line()], [Some(0), Some(1), None]);
}
