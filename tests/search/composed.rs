//! Patterns from `concat!`, `include_str!` and `subpattern`.

use regex_dfa::{Lexer, assert_equivalent, dfa, inspect_dfa, regex, regex_set, validated};

#[test]
fn every_macro_takes_pieces_and_files() {
    assert_eq!(regex!(concat!("^", include_str!("patterns/date.re"), "$")).as_str(), "^[0-9]{4}-[0-9]{2}$");
    assert_eq!(dfa!(::core::concat!["a{", 0x2, concat!('}', true), stringify!(b),]).pattern(), "a{2}trueb");
    assert!(
        dfa!(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/search/patterns/date.re")) - "0+-0+")
            .matches("2026-12")
    );
    assert_eq!(inspect_dfa!(include_str!("patterns/date.re")).plan(), "fixed run");
    assert_eq!(regex_set![concat!("a", "b"), include_str!("patterns/date.re")].patterns()[0], "ab");
    assert_equivalent!(include_str!("patterns/date.re"), "(?&two){2}-(?&two)", subpattern two = "[0-9]{2}");
    validated! { struct Month(concat!("(?&date)", "!"), subpattern date = include_str!("patterns/date.re")); }
    assert!(Month::new("2026-12!").is_ok());

    macro_rules! anchored {
        ($pattern:expr) => {
            regex!(concat!("^", $pattern))
        };
    }
    assert_eq!(anchored!(concat!("a", "+")).as_str(), "^a+");
}

#[test]
fn lexer_rules_take_pieces_and_files() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = concat!(" ", "+"), subpattern name = include_str!("patterns/commented.re"))]
    enum Token {
        #[regex(include_str!("patterns/date.re"))]
        Date,
        #[regex(concat!("@", "(?&name)"), |_| ())]
        Name,
        #[token(concat!("*", "*"))]
        Stars,
    }
    assert_eq!(
        Token::lexer("2026-12 @ab **").collect::<Result<Vec<_>, _>>(),
        Ok(vec![Token::Date, Token::Name, Token::Stars])
    );
}

#[test]
fn a_subpattern_is_one_unit_into_which_only_case_carries() {
    let address = dfa!(r"(?&octet)(\.(?&octet)){3}", subpattern octet = "25[0-5]|2[0-4][0-9]|1?[0-9]{1,2}");
    assert!(address.matches("10.0.255.1") && !address.matches("256.0.0.1"));
    let line = dfa!("(?isx) (?&words) ", subpattern words = "a b.");
    assert!(line.matches("A Bc") && !line.matches("abc") && !line.matches("a b\n"));
    assert!(dfa!("<(?&name)>", subpattern name = include_str!("patterns/commented.re")).matches("<ab>"));
    assert!(dfa!("(?x) a # (?&none)\n b", subpattern unused = "c").matches("ab"));
}

#[test]
fn groups_in_a_subpattern_count_as_if_written_there() {
    let pair =
        regex!("(?&key)=(.)(?!(?&digit))", subpattern digit = "[0-9]", subpattern key = "(?<key>k(?&digit))");
    let groups = pair.captures("k1=23 k4=5").unwrap();
    assert_eq!((&groups["key"], &groups[2], groups.len()), ("k4", "5", 3));
}
