//! No attribute or callback is dropped because of its name.

use regex_dfa::Lexer;

#[test]
fn raw_names_are_the_same_attributes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[r#lexer(skip = " ")]
    enum Token {
        #[r#token("a")]
        A,
        #[r#regex("b+")]
        B,
        #[token("c")]
        C,
    }

    assert_eq!(Token::lexer("a bb c").collect::<Vec<_>>(), [Ok(Token::A), Ok(Token::B), Ok(Token::C)]);
}

#[test]
fn a_logos_callback_may_have_the_name_of_an_option() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, extras = Vec<&'static str>)]
    enum Token {
        #[token("(", push)]
        Open,
        #[token("!", mode)]
        Bang,
        #[token(")", pop)]
        Close,
    }

    fn push(lex: &mut Lexer<Token>) {
        lex.extras.push("push");
    }

    fn mode(lex: &mut Lexer<Token>) {
        lex.extras.push("mode");
    }

    fn pop(lex: &mut Lexer<Token>) {
        lex.extras.push("pop");
    }

    let mut lex = Token::lexer("(!)");
    assert_eq!(lex.by_ref().collect::<Vec<_>>(), [Ok(Token::Open), Ok(Token::Bang), Ok(Token::Close)]);
    assert_eq!(lex.extras, ["push", "mode", "pop"]);
}

#[test]
fn pop_leaves_a_mode_in_a_logos_lexer_that_pushes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos)]
    enum Token {
        #[token("(", push = inner)]
        Open,
        #[token(")", mode = inner, pop)]
        Close,
    }

    let mut lex = Token::lexer("()");
    assert_eq!((lex.next(), lex.mode_depth()), (Some(Ok(Token::Open)), 1));
    assert_eq!((lex.next(), lex.mode_depth()), (Some(Ok(Token::Close)), 0));
}
