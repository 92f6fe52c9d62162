//! A pattern made of literals, `concat!` and `stringify!` has the text that rustc gives it.

use regex_dfa::{Lexer, dfa, regex};

#[test]
#[rustfmt::skip]
fn stringify_adds_no_blanks_to_a_pattern() {
    let pets = dfa!(stringify!(cat|dog));
    assert!(pets.matches("cat") && pets.matches("dog"));
    assert!(!pets.matches("cat ") && !pets.matches(" dog"));
    assert_eq!(regex!(stringify!(cat|dog)).as_str(), stringify!(cat|dog));
}

#[test]
#[rustfmt::skip]
fn stringify_keeps_the_blanks_that_were_written() {
    assert_eq!(regex!(stringify!(cat | dog)).as_str(), stringify!(cat | dog));
}

#[test]
fn stringify_adds_no_blanks_to_a_token() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token(stringify!(#include))]
        Include,
    }

    assert_eq!(Token::lexer("#include").collect::<Vec<_>>(), [Ok(Token::Include)]);
    assert!(Token::lexer("# include").next().unwrap().is_err());
}

#[test]
fn concat_takes_negative_numbers() {
    assert_eq!(regex!(concat!("a", -1)).as_str(), concat!("a", -1));
    assert_eq!(regex!(concat!("a", -1.5)).as_str(), concat!("a", -1.5));
    assert!(dfa!(concat!("a", -1)).matches("a-1"));
}

#[test]
fn a_line_continuation_skips_a_carriage_return() {
    assert!(include_str!("fixtures/carriage_return.rs").contains("\\\n\r"), "the fixture lost its CR");
    let (pattern, literal) = include!("fixtures/carriage_return.rs");
    assert_eq!((pattern.as_str(), literal), ("ab", "ab"));
}
