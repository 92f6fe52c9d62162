//! The program that `.ci/packages` builds outside the checkout. It uses each part of the library.

use regex_dfa::dynamic::DynamicDfa;
use regex_dfa::{Lexer, dfa, regex, validated};

validated! { struct Pin("[0-9]{4}"); }

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[regex("[a-z]+")]
    Name(&'s str),
}

fn main() {
    assert!(dfa!("(a|b)*abb").matches("babb"));
    assert!(!DynamicDfa::new("(a|b)*abb").unwrap().matches("bab"));
    assert_eq!(&regex!("([0-9]+) kg").captures("about 12 kg").unwrap()[1], "12");
    assert_eq!("12x4".parse::<Pin<String>>().unwrap_err().offset(), 2);
    let tokens: Result<Vec<_>, _> = Token::lexer("let letter").collect();
    assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("letter")]));
    println!("all answers are right");
}
