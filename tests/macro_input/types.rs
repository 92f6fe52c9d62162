//! An option that takes a type takes any type.

use regex_dfa::Lexer;

#[test]
fn the_extras_may_bind_the_name_of_the_source_lifetime() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ", extras = Option<for<'s> fn(&'s str) -> bool>)]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras.is_some_and(|is_keyword| is_keyword(lex.slice())))]
        Word(bool),
    }

    fn is_keyword(word: &str) -> bool {
        word == "if"
    }

    let tokens: Vec<_> = Token::lexer_with_extras("if x", Some(is_keyword)).collect();
    assert_eq!(tokens, [Ok(Token::Word(true)), Ok(Token::Word(false))]);
}
