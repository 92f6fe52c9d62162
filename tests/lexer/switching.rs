//! Modes that callbacks push and pop.

use regex_dfa::Lexer;
use regex_dfa::lexer::LexErrorKind;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes = Mode)]
enum Token {
    #[token("a")]
    Code,
    #[token("a", mode = raw_text)]
    Text,
    #[token("<", |lex| lex.push_mode(Mode::RawText), mode = default | raw_text)]
    Open,
    #[token(">", |lex| lex.pop_mode(), mode = default | raw_text)]
    Close,
    /// Overwrites the top of the stack, and succeeds only before an `a`.
    #[token("!", replace, mode = raw_text)]
    Replace,
}

fn replace(lex: &mut Lexer<Token>) -> bool {
    lex.pop_mode();
    lex.pop_mode();
    lex.push_mode(Mode::Default);
    lex.push_mode(Mode::Default);
    lex.ahead().next() == Some('a')
}

use Token::{Close, Code, Open, Replace, Text};

#[test]
fn callbacks_enter_and_leave_modes() {
    let tokens: Result<Vec<_>, _> = Token::lexer(">a<<a>a>a").collect();
    assert_eq!(tokens.unwrap(), [Close, Code, Open, Open, Text, Close, Text, Close, Code]);
}

#[test]
fn a_failed_callback_changes_no_mode() {
    let tokens: Vec<_> = Token::lexer("<<!>a").map(Result::ok).collect();
    assert_eq!(tokens, [Some(Open), Some(Open), None, Some(Close), Some(Text)]);
}

#[test]
fn a_push_onto_a_full_stack_is_too_deep() {
    let text = "<".repeat(65) + ">";
    let mut lex = Token::lexer(&text);
    assert_eq!(lex.nth(64).unwrap().unwrap_err().kind(), LexErrorKind::TooDeep);
    assert_eq!((lex.next(), lex.mode_depth()), (Some(Ok(Close)), 63));
}

#[test]
fn partial_input_undoes_the_change_with_the_callback() {
    let mut lex = Lexer::<Token>::partial("<!");
    assert_eq!((lex.by_ref().count(), lex.mode_depth()), (1, 1));
    let tokens: Result<Vec<_>, _> = Lexer::<Token>::resume(lex.suspend(), "!a").collect();
    assert_eq!(tokens.unwrap(), [Replace, Code]);
}

#[test]
fn a_parser_can_change_the_mode_after_a_peek() {
    let mut lex = Token::lexer("a");
    assert_eq!(lex.peek(), Some(&Ok(Code)));
    lex.push_mode(Mode::RawText);
    assert_eq!(lex.next(), Some(Ok(Text)));
}

#[test]
fn a_change_of_mode_drops_the_attempt_that_ended_an_error() {
    #[derive(regex_dfa::Lexer, Debug, PartialEq)]
    #[lexer(modes = Place, unmatched = run)]
    enum Word {
        #[regex("[a-z]+")]
        Name,
        #[regex("[a-z]+", mode = raw)]
        Raw,
    }
    let mut lex = Word::lexer("?ab");
    assert!(lex.next().unwrap().is_err());
    lex.push_mode(Place::Raw);
    assert_eq!(lex.next(), Some(Ok(Word::Raw)));
}
