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

#[test]
fn a_type_may_hold_any_constant_expression() {
    macro_rules! declare {
        ($len:expr) => {
            #[derive(regex_dfa::Lexer, Debug, PartialEq)]
            #[lexer(extras = [u8; $len * 2])]
            enum Token {
                #[token("a", |_| [7; 2])]
                Pair([u8; if usize::BITS > 8 { 2 } else { 1 }]),
            }
        };
    }
    declare!(1 + 2);
    let mut lexer = Token::lexer("a");
    assert_eq!(lexer.extras.len(), 6);
    assert_eq!(lexer.next(), Some(Ok(Token::Pair([7; 2]))));
}
