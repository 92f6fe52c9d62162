//! A caller in edition 2021, where `gen` is not yet a keyword.

#[path = "../every_macro.rs"]
mod every_macro;

use regex_dfa::Lexer;

#[test]
fn a_variant_may_be_called_gen() {
    #[derive(Lexer, Debug, PartialEq)]
    #[allow(non_camel_case_types)]
    enum Token {
        #[token("gen")]
        gen,
    }

    assert_eq!(Token::lexer("gen").next(), Some(Ok(Token::gen)));
}

#[test]
fn a_lifetime_may_be_called_gen() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'gen> {
        #[regex("[a-z]+")]
        Word(&'gen str),
    }

    assert_eq!(Token::lexer("ab").next(), Some(Ok(Token::Word("ab"))));
}
