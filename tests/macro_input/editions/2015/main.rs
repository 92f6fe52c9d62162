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

#[test]
fn a_bad_pattern_gives_its_own_error() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}
