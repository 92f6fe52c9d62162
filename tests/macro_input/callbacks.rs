//! A callback is any expression that can be called.

use regex_dfa::Lexer;

#[derive(Lexer, Debug, PartialEq)]
enum Token {
    #[regex("f+", TABLE.number)]
    Field(usize),
    #[regex("b+", &length)]
    Borrowed(usize),
    #[regex("d+", *REFERENCE)]
    Dereferenced(usize),
    #[regex("n+", callback = TABLE.number)]
    Named(usize),
}

type Callback = fn(&mut Lexer<Token>) -> usize;

struct Table {
    number: Callback,
}

const TABLE: Table = Table { number: length };
const REFERENCE: &Callback = &(length as Callback);

fn length(lex: &mut Lexer<Token>) -> usize {
    lex.slice().len()
}

#[test]
fn a_field_is_called() {
    assert_eq!(Token::lexer("ffnnn").collect::<Vec<_>>(), [Ok(Token::Field(2)), Ok(Token::Named(3))]);
}

#[test]
fn a_borrowed_function_is_called() {
    assert_eq!(Token::lexer("bbb").next(), Some(Ok(Token::Borrowed(3))));
}

#[test]
fn a_dereferenced_function_is_called() {
    assert_eq!(Token::lexer("dddd").next(), Some(Ok(Token::Dereferenced(4))));
}
