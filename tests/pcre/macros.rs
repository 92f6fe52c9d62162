//! The option in each macro.

use regex_dfa::{Lexer, Parse, dfa, dfa_match, regex, regex_set};

#[test]
fn validators_and_searches() {
    assert!(dfa!(r"\<(?&dot)\h", syntax = pcre, subpattern dot = r"\Q.").matches("<. "));
    let search = regex!(r"\<a\h+href\Z", syntax = pcre);
    assert!(search.is_match("<a href\n"));
    assert_eq!(search.as_str(), r"\<a\h+href\Z");
    assert!(regex!(r"\xFF\h", syntax = pcre, bytes).is_match(b"\xFF\xA0"));
    assert!(!regex_set![r"\d", r"\e"; syntax = pcre].is_match("٣"));
    assert_eq!(dfa_match!("<7" { r"\<(?'n'\d)" => n, _ => "" }, syntax = pcre), "7");
}

#[derive(Debug, PartialEq, Parse)]
enum Item {
    #[pattern(r"\<(\d+)\>", syntax = pcre)]
    Tag(u8),
    #[pattern(r"\<x\>")]
    Word,
}

#[test]
fn variants_keep_their_own_syntax_in_a_search() {
    assert_eq!(Item::find_iter("<7> x").map(Result::unwrap).collect::<Vec<_>>(), [Item::Tag(7), Item::Word]);
}

#[derive(Debug, PartialEq, Lexer)]
#[lexer(syntax = pcre, skip r"\h+", subpattern digits = r"\d++")]
enum Token {
    #[regex(r"{(?'n'(?&digits))}")]
    Count { n: u8 },
    #[regex(r"[\w&&\D]+", syntax = rust)]
    Word,
}

#[test]
fn lexers_take_it_as_a_setting_and_for_a_rule() {
    let tokens: Vec<_> = Token::lexer("{12}\u{A0}é").map(Result::unwrap).collect();
    assert_eq!(tokens, [Token::Count { n: 12 }, Token::Word]);
}
