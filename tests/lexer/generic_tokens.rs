//! Token types with parameters, and extras that borrow.

use std::borrow::Cow;
use std::str::FromStr;

use regex_dfa::Lexer;
use regex_dfa::lexer::Reader;

use crate::drivers::Bad;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(type S = &str, type N = u16, error = Bad)]
enum Filled<S, N> {
    #[regex("[a-z]+")]
    Name(S),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok(), mode = number, pop)]
    Int(N),
    #[token("#", |lex| Some((lex.slice(), 1)), push = number)]
    Both((S, N)),
}

#[test]
fn type_parameters_take_the_given_types() {
    assert_every_way!(Filled<&str, u16>, "a#300b", r##"Ok(Name("a")) 0..1, Ok(Both(("#", 1))) 1..2, Ok(Int(300)) 2..5, Ok(Name("b")) 5..6"##);
    assert_eq!(Filled::lexer("#65536").last(), Some(Err(Bad)));
}

#[test]
fn a_given_type_may_borrow_inside_another_and_serve_the_extras() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = Cow<'_, str>, type N = u8, extras = N)]
    enum Token<S, N: Copy>
    where
        S: AsRef<str>,
    {
        #[regex("[a-z]+", |lex| Cow::from(lex.slice()))]
        Name(S),
        #[token("+", |lex| { lex.extras += 1; lex.extras })]
        Count(N),
    }
    assert_every_way!(
        Token<Cow<str>, u8>,
        "+ab+",
        r#"Ok(Count(1)) 0..1, Ok(Name("ab")) 1..3, Ok(Count(2)) 3..4"#
    );
}

#[test]
fn a_parameter_without_a_type_stays_generic() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ", error = Bad)]
    enum Token<N: FromStr, const MOST: usize> {
        #[regex("[0-9]+", |lex| lex.slice().parse::<N>().ok().filter(|_| lex.slice().len() <= MOST))]
        Int(N),
    }
    assert_every_way!(Token<u8, 3>, "25 256", "Ok(Int(25)) 0..2, Err(Bad) 3..6");
    assert_every_way!(Token<u16, 3>, "256 1000", "Ok(Int(256)) 0..3, Err(Bad) 4..8");
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(lifetime = 's, extras = &'t [String], error = Bad)]
enum Expanded<'t, 's> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[token("$", goto = index)]
    Dollar,
    #[regex("[0-9]", look_up, mode = index, goto = default)]
    Entry(&'t str),
}

fn look_up<'t, 's>(lex: &mut Lexer<'s, Expanded<'t, 's>>) -> Option<&'t str> {
    Some(lex.extras.get(lex.slice().parse::<usize>().ok()?)?)
}

#[test]
fn the_extras_borrow_with_another_lifetime() {
    let table = [String::from("zero")];
    assert_every_way!(
        Expanded = &table[..],
        "a$10b",
        r#"Ok(Name("a")) 0..1, Ok(Dollar) 1..2, Err(Bad) 2..3, Ok(Entry("zero")) 3..4, Ok(Name("b")) 4..5"#
    );
    let outlives_the_source = match Expanded::lexer_with_extras(&String::from("$0"), &table).last() {
        Some(Ok(Expanded::Entry(entry))) => entry,
        other => panic!("{other:?}"),
    };
    assert_eq!(outlives_the_source, "zero");
}

#[test]
fn a_token_that_borrows_only_from_the_extras_can_leave_a_reader() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none, extras = &'t str)]
    enum Token<'t> {
        #[regex("a+", |lex| &lex.extras[..lex.slice().len()], push = inner)]
        #[regex("b", |lex| lex.extras, mode = inner, pop)]
        Part(&'t str),
    }
    let text = String::from("xyz");
    assert_every_way!(Token = &*text, "aab", r#"Ok(Part("xy")) 0..2, Ok(Part("xyz")) 2..3"#);
    let tokens: Vec<_> = Reader::<Token, _>::with_extras(&b"ab"[..], &text).flatten().collect();
    assert_eq!(tokens, [Ok(Token::Part("x")), Ok(Token::Part("xyz"))]);
}

#[test]
fn the_extras_may_borrow_mutably_and_keep_slices_of_the_source() {
    #[derive(Lexer)]
    #[lexer(skip = " ", lifetime = 's, extras = &'n mut Vec<&'s str>)]
    enum Token<'s: 'n, 'n> {
        #[regex("[a-z]+", |lex| lex.extras.push(lex.slice()))]
        Name,
        #[expect(dead_code, reason = "it only uses the lifetimes")]
        Marker(&'n &'s ()),
    }
    let mut names = Vec::new();
    assert_eq!(Token::lexer_with_extras("a bc", &mut names).count(), 2);
    assert_eq!(names, ["a", "bc"]);
}

#[test]
fn the_extras_of_a_plain_enum_may_borrow_the_source() {
    #[derive(Lexer)]
    #[lexer(skip = " ", extras = Vec<&'s str>)]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras.push(lex.slice()))]
        Name,
    }
    let source = String::from("a bc");
    let mut lex = Token::lexer(&source);
    assert_eq!(lex.by_ref().count(), 2);
    assert_eq!(lex.extras, ["a", "bc"]);
}
