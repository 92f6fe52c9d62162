//! A caller in edition 2015, where paths start at the crate's root and `core` is not there.

extern crate regex_dfa;
extern crate trybuild;

#[path = "../every_macro.rs"]
mod every_macro;

mod a {
    mod b {
        use regex_dfa::Lexer;

        #[derive(Lexer, Debug, PartialEq)]
        pub(in a) enum Token {
            #[token("a")]
            A,
        }
    }

    #[test]
    fn a_visibility_may_start_at_the_root() {
        assert_eq!(b::Token::lexer("a").next(), Some(Ok(b::Token::A)));
    }
}

/// Unlike the main test package, this one has the library without `alloc`.
#[test]
fn mistakes_give_their_own_errors() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}

#[test]
#[allow(bare_trait_objects, keyword_idents, non_camel_case_types)]
fn a_token_can_have_forms_that_later_editions_lack() {
    #[derive(::regex_dfa::Lexer)]
    enum Token {
        #[token("try")]
        try,
        #[token("+", |_| Box::new(|number: u8| number + 1) as Box<dyn Fn(u8) -> u8>)]
        Step(Box<Fn(u8) -> u8>),
    }

    let values: Vec<_> = Token::lexer("try+")
        .map(|token| match token {
            Ok(Token::try) => 0,
            Ok(Token::Step(step)) => step(6),
            Err(_) => 255,
        })
        .collect();
    assert_eq!(values, [0, 7]);
}
