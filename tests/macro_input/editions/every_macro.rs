//! Compiled once in each edition.

use regex_dfa::{Lexer, Parse};

#[test]
fn dfa_validates() {
    const DIGITS: regex_dfa::Dfa = regex_dfa::dfa!("[0-9]+");
    assert!(DIGITS.matches("42") && !DIGITS.matches("4x"));
}

#[test]
fn regex_searches() {
    const SIZE: regex_dfa::Regex = regex_dfa::regex!("(?<width>[0-9]+)x[0-9]+");
    assert_eq!(SIZE.find("a 30x4").unwrap().range(), 2..6);
    assert_eq!(&SIZE.captures("a 30x4").unwrap()["width"], "30");
}

#[test]
fn regex_set_searches() {
    static KINDS: regex_dfa::RegexSet = regex_dfa::regex_set!["[0-9]+", "[a-z]+", "!"];
    assert!(KINDS.matches("a!").iter().eq([1, 2]));
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse::<u64>().ok())]
    Int(u64),
    #[regex("#(?<depth>[0-9])")]
    Heading { depth: u8 },
}

#[test]
fn the_derive_lexes() {
    let mut lex = Token::lexer("let x 42?");
    assert_eq!(lex.next(), Some(Ok(Token::Let)));
    assert_eq!(lex.next(), Some(Ok(Token::Name("x"))));
    assert_eq!(lex.next(), Some(Ok(Token::Int(42))));
    assert_eq!(lex.next().unwrap().unwrap_err().span(), 8..9);
    assert_eq!(Token::lexer("#2").next(), Some(Ok(Token::Heading { depth: 2 })));
}

#[derive(Parse, Debug, PartialEq)]
#[pattern("(?<name>[a-z]+)(?<size>[0-9]+)?:(?<mask>[01]+)")]
struct Entry<'a> {
    name: &'a str,
    size: Option<u8>,
    #[pattern(with = |bits| u8::from_str_radix(bits, 2))]
    mask: u8,
}

#[test]
fn the_derive_parses() {
    let text = String::from("a1:10");
    assert_eq!(Entry::parse(&text), Ok(Entry { name: "a", size: Some(1), mask: 2 }));
    assert_eq!(Entry::find_iter(&text).count(), 1);
}

#[test]
fn dfa_match_binds() {
    assert_eq!(regex_dfa::dfa_match!("ab" { "a(?<rest>.*)" => rest, _ => "" }), "b");
}
