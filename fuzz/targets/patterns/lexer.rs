//! A derived lexer, against trying every rule at every offset.

use std::sync::LazyLock;

use regex::Regex;
use regex_dfa::Lexer;

use crate::case::{Alphabet, Case};

macro_rules! grammar {
    ($($name:ident $pattern:literal)*) => {
        #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
        #[lexer(skip = r"[ \n]+")]
        enum Token {
            $(#[regex($pattern)] $name,)*
        }

        static RULES: LazyLock<Vec<(Token, Regex)>> = LazyLock::new(|| {
            vec![$((Token::$name, Regex::new(concat!(r"\A(?:", $pattern, ")")).unwrap())),*]
        });
    };
}

// Each rule's preferred match is its longest, and the later rule wins a tie.
grammar! {
    Name r"[a-zа-я_][a-zа-я0-9_]*"
    Fn "fn"
    Return "return"
    Number r"[0-9]+(\.[0-9]+)?"
    Text r#""([^"\\]|\\.)*""#
    LineComment r"//[^\n]*"
    BlockComment r"/\*[^*]*\*+([^/*][^*]*\*+)*/"
    Slash "/"
    Equals "==?"
    Comma ","
}

pub fn check(case: &Case) {
    let haystack = case.haystack(Alphabet::Unicode);
    let text = str::from_utf8(&haystack).unwrap();
    let mut lexer = Token::lexer(text);
    let mut rest = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    loop {
        rest = rest.trim_start_matches([' ', '\n']);
        let Some(first) = rest.chars().next() else { break };
        let matches = RULES.iter().filter_map(|(token, rule)| Some((Some(*token), rule.find(rest)?.end())));
        let (token, length) = matches.max_by_key(|&(_, length)| length).unwrap_or((None, first.len_utf8()));
        let start = text.len() - rest.len();
        assert_eq!(lexer.next().map(Result::ok), Some(token), "at {start} of {text:?}");
        assert_eq!(lexer.span(), start..start + length, "in {text:?}");
        rest = &rest[length..];
    }
    assert_eq!(lexer.next(), None, "after {text:?}");
}
