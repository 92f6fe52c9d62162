//! Calls that come through a user's `macro_rules!`, whose fragments arrive in invisible groups.

use regex_dfa::{Lexer, dfa, regex, regex_set};

#[test]
fn an_expression_keeps_its_precedence() {
    macro_rules! doubling {
        ($e:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[token("a", |_| $e * 2)]
                Bare(i32),
                #[token("b", |_| { let doubled = $e * 2; doubled + 1 })]
                InBlock(i32),
            }
        };
    }
    doubling!(1 + 2);

    assert_eq!(Token::lexer("ab").collect::<Vec<_>>(), [Ok(Token::Bare(6)), Ok(Token::InBlock(7))]);
}

#[test]
fn expressions_are_a_pattern_and_a_callback() {
    macro_rules! rule {
        ($pattern:expr, $callback:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[regex($pattern, $callback)]
                Length(usize),
            }
        };
    }
    rule!(concat!("a", "+"), |lex| lex.slice().len());

    assert_eq!(Token::lexer("aaa").next(), Some(Ok(Token::Length(3))));
}

#[test]
fn expressions_and_literals_are_patterns() {
    macro_rules! check {
        ($e:expr, $l:literal) => {
            assert!(dfa!($e).matches("aa") && !dfa!($l).matches("aa"));
            assert_eq!(regex!($e).find("baa").unwrap().range(), 1..3);
            assert_eq!(regex!(concat!($e, $l)).as_str(), "a+b+");
            assert!(regex_set![$e, $l].matches("b").iter().eq([1]));
        };
    }
    check!(concat!("a", "+"), "b+");
}

#[test]
fn an_expression_of_languages_keeps_its_precedence() {
    macro_rules! without_a {
        ($e:expr) => {
            dfa!($e - "a")
        };
    }

    let language = without_a!("a" | "b");
    assert!(language.matches("b") && !language.matches("a"));
}

#[test]
fn literals_are_rules_and_priorities() {
    macro_rules! rules {
        ($skip:literal, $l:literal, $priority:literal) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(skip = $skip)]
            enum Token {
                #[regex($l, priority = $priority)]
                Low,
                #[regex("[b-c]")]
                High,
            }
        };
    }
    rules!(" ", "[a-b]", -1);

    assert_eq!(Token::lexer("a b").collect::<Vec<_>>(), [Ok(Token::Low), Ok(Token::High)]);
}

#[test]
fn a_type_is_a_field_a_parameter_and_the_extras() {
    macro_rules! numbers {
        ($t:ty) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(extras = $t, type N = $t)]
            enum Token<N> {
                #[regex("[0-9]+", |lex| lex.slice().parse::<$t>().ok())]
                Number(N),
                #[token("x", |lex| lex.extras)]
                Extras($t),
            }
        };
    }
    numbers!(u16);

    let tokens: Vec<_> = Token::<u16>::lexer_with_extras("300x", 7).collect();
    assert_eq!(tokens, [Ok(Token::Number(300)), Ok(Token::Extras(7))]);
}

#[test]
fn a_lifetime_left_out_of_a_type_is_the_sources() {
    macro_rules! words {
        ($t:ty) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(type S = $t)]
            enum Token<S> {
                #[regex("[a-z]+")]
                Word(S),
            }
        };
    }
    words!(&str);

    let source = String::from("ab");
    assert_eq!(Token::lexer(&source).next(), Some(Ok(Token::Word("ab"))));
}

#[test]
fn a_lifetime_is_the_sources_and_part_of_a_type() {
    macro_rules! words {
        ($lt:lifetime) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(lifetime = $lt, type S = &$lt str)]
            enum Token<$lt, S> {
                #[regex("[a-z]+")]
                Word(S),
                #[regex("[0-9]+")]
                Digits(&$lt str),
            }
        };
    }
    words!('a);

    assert_eq!(Token::lexer("ab12").collect::<Vec<_>>(), [Ok(Token::Word("ab")), Ok(Token::Digits("12"))]);
}

#[test]
fn paths_are_a_callback_and_the_library() {
    macro_rules! skipping {
        ($p:path, $library:path) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(crate = $library)]
            enum Token {
                #[token("a")]
                #[token(" ", $p)]
                #[token("_", callback = $p)]
                A,
            }
        };
    }
    skipping!(regex_dfa::lexer::skip, ::regex_dfa);

    assert_eq!(Token::lexer(" a_").collect::<Vec<_>>(), [Ok(Token::A)]);
}

#[test]
fn a_visibility_may_be_public_restricted_or_empty() {
    macro_rules! letter {
        ($v:vis $name:ident) => {
            #[derive(regex_dfa::Lexer, Debug, PartialEq)]
            $v enum $name {
                #[token("a")]
                A,
            }
        };
    }
    mod inner {
        letter!(pub Public);
        letter!(pub(crate) Restricted);
    }
    letter!(Private);

    assert_eq!(inner::Public::lexer("a").next(), Some(Ok(inner::Public::A)));
    assert_eq!(inner::Restricted::lexer("a").next(), Some(Ok(inner::Restricted::A)));
    assert_eq!(Private::lexer("a").next(), Some(Ok(Private::A)));
}
