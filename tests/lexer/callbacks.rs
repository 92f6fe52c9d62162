//! Everything that a callback can return and do.

use std::num::ParseIntError;

use regex_dfa::lexer::{Filter, LexErrorKind, Skip};
use regex_dfa::{LexError, Lexer};

#[derive(Debug, PartialEq)]
enum Fault {
    Lexing(LexErrorKind),
    Number,
}

impl From<LexError> for Fault {
    fn from(error: LexError) -> Self {
        Self::Lexing(error.kind())
    }
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

const REJECTED: Fault = Fault::Lexing(LexErrorKind::Rejected);

/// The number after a token's first letter.
fn number(text: &str) -> Result<u8, ParseIntError> {
    text[1..].parse()
}

fn unless_zero<T>(number: u8, value: T) -> Filter<T> {
    if number == 0 { Filter::Skip } else { Filter::Emit(value) }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", error = Fault)]
enum Valued<'s> {
    #[regex("v[0-9]+", |lex| number(lex.slice()).unwrap())]
    #[regex("o[0-9]+", |lex| number(lex.slice()).ok())]
    #[regex("f[0-9]+", |lex| unless_zero(number(lex.slice()).unwrap(), 7))]
    #[regex("r[0-9]+", callback = |lex| number(lex.slice()))]
    #[regex("b[0-9]+", both, priority = 1)]
    Number(u8),
    #[regex("'[a-z]*'", |lex| lex.slice().trim_matches('\''))]
    Quoted(&'s str),
    #[regex("m[0-9]+", |lex| number(lex.slice()).ok())]
    Maybe(Option<u8>),
}

fn both<'s>(lex: &mut Lexer<'s, Valued<'s>>) -> Result<Filter<u8>, ParseIntError> {
    number(lex.slice()).map(|number| unless_zero(number, number))
}

#[test]
fn a_variant_with_a_field_takes_every_kind_of_result() {
    use Valued::{Maybe, Number, Quoted};
    for (source, expected) in [
        ("v1", vec![Ok(Number(1))]),
        ("o2 o256", vec![Ok(Number(2)), Err(REJECTED)]),
        ("f0 f1", vec![Ok(Number(7))]),
        ("r256 r3", vec![Err(Fault::Number), Ok(Number(3))]),
        ("b0 b4 b256", vec![Ok(Number(4)), Err(Fault::Number)]),
        ("'ab'?", vec![Ok(Quoted("ab")), Err(Fault::Lexing(LexErrorKind::NoMatch))]),
        ("m5 m256", vec![Ok(Maybe(Some(5))), Ok(Maybe(None))]),
    ] {
        assert_eq!(Valued::lexer(source).collect::<Vec<_>>(), expected, "{source}");
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", error = Fault)]
#[lexer(skip("#[0-9]+", |lex| number(lex.slice()).is_ok()), skip("!", |_| Unit::Chosen))]
enum Unit {
    #[token("u", |_| ())]
    #[token("s", |_| Skip)]
    #[token("t", |_| Unit::Chosen)]
    #[regex("b[0-9]+", |lex| number(lex.slice()).is_ok())]
    #[regex("o[0-9]+", |lex| number(lex.slice()).ok().map(drop))]
    #[regex("O[0-9]+", |lex| number(lex.slice()).ok().map(|_| Unit::Chosen))]
    #[regex("f[0-9]+", |lex| unless_zero(number(lex.slice()).unwrap(), ()))]
    #[regex("F[0-9]+", |lex| unless_zero(number(lex.slice()).unwrap(), Unit::Chosen))]
    #[regex("r[0-9]+", |lex| number(lex.slice()).map(|number| number > 0))]
    #[regex("R[0-9]+", |lex| number(lex.slice()).map(|number| unless_zero(number, Unit::Chosen)))]
    #[regex("S[0-9]+", |lex| number(lex.slice()).map(|_| Skip))]
    Own,
    Chosen,
}

#[test]
fn a_unit_variant_and_a_skip_rule_take_every_kind_of_result() {
    use Unit::{Chosen, Own};
    for (source, expected) in [
        ("u s t", vec![Ok(Own), Ok(Chosen)]),
        ("b1 b256", vec![Ok(Own), Err(REJECTED)]),
        ("o1 o256 O1 O256", vec![Ok(Own), Err(REJECTED), Ok(Chosen), Err(REJECTED)]),
        ("f0 f1 F0 F1", vec![Ok(Own), Ok(Chosen)]),
        ("r0 r1 r256", vec![Err(REJECTED), Ok(Own), Err(Fault::Number)]),
        ("R0 R1 R256", vec![Ok(Chosen), Err(Fault::Number)]),
        ("S1 S256", vec![Err(Fault::Number)]),
        ("#1 #256 !", vec![Err(REJECTED), Ok(Chosen)]),
    ] {
        assert_eq!(Unit::lexer(source).collect::<Vec<_>>(), expected, "{source}");
    }
}

#[test]
fn bump_stays_on_characters_and_inside_the_source() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-9]", |lex| lex.bump(lex.slice().parse().unwrap()))]
        #[token("*", |lex| lex.bump(usize::MAX))]
        Counted,
    }
    assert_lexes!(Token, "02ab1💩2aé", "Counted <0>, Counted <2ab>, Counted <1💩>, Counted <2aé>");
    assert_lexes!(Token, "3ab", "Rejected <3ab>");
    assert_lexes!(Token, "0*é", "Counted <0>, Rejected <*é>");
}

#[test]
fn extras_need_neither_default_nor_clone() {
    struct Names(Vec<String>);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ", extras = Names)]
    enum Token {
        #[regex("[a-z]+", |lex| { lex.extras.0.push(lex.slice().into()); lex.extras.0.len() })]
        Name(usize),
    }
    let mut lex = Token::lexer_with_extras("b c", Names(vec!["a".into()]));
    assert_eq!(lex.by_ref().collect::<Vec<_>>(), [Ok(Token::Name(2)), Ok(Token::Name(3))]);
    assert_eq!(lex.extras.0, ["a", "b", "c"]);
}

#[test]
fn the_field_tells_a_bare_parse_its_type() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ", error = Fault)]
    enum Token {
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        Int(u8),
        #[regex("-[0-9]+", |lex| lex.slice().parse().ok())]
        Negative(i8),
    }
    assert_eq!(
        Token::lexer("7 -8")
            .map(|item| match item.unwrap() {
                Token::Int(value) => i32::from(value),
                Token::Negative(value) => i32::from(value),
            })
            .sum::<i32>(),
        -1
    );
    assert_every_way!(
        Token,
        "255 256 -129",
        "Ok(Int(255)) 0..3, Err(Number) 4..7, Err(Lexing(Rejected)) 8..12"
    );
}

#[test]
fn a_callback_may_take_the_lexer_by_shared_reference() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("a+", length)]
        #[regex("b+", |lex: &Lexer<Token>| lex.span().start)]
        #[regex("c+", |lex: &mut Lexer<Token>| usize::from(lex.bump(1)))]
        Run(usize),
    }
    fn length(lex: &Lexer<Token>) -> usize {
        lex.slice().len()
    }
    assert_lexes!(Token, "aabc?", "Run(2) <aa>, Run(2) <b>, Run(1) <c?>");
}
