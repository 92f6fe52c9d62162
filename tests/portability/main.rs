//! A short differential suite that needs no threads, files or build script, so any target can run it.

use fastrand::Rng;
use regex_dfa::{Lexer, dfa, regex};

const PIECES: [&str; 24] = [
    "a",
    "ab",
    "the ",
    "Holmes",
    "watson",
    "Sherlock Holmes",
    " ",
    "  ",
    "\n",
    "@",
    ".",
    "-",
    ",",
    "=",
    "0",
    "2026",
    "f00d",
    "é",
    "слово",
    "语",
    "\"",
    "let",
    "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
    "x.com",
];

/// Texts of up to a few kilobytes, each from a few of the pieces, so that long ones can match.
fn texts() -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(1);
    (0..300).map(move |turn| {
        let pieces: Vec<_> = (0..rng.u8(1..12)).map(|_| PIECES[rng.u8(..24) as usize]).collect();
        let count = rng.u16(..if turn % 20 == 0 { 700 } else { 25 });
        (0..count).map(|_| pieces[rng.u8(..pieces.len() as u8) as usize]).collect()
    })
}

#[test]
fn validators_and_searches_agree_with_the_regex_crate() {
    // Unoptimised validators would otherwise do without vectors.
    regex_dfa::__private::limit_vectors(regex_dfa::__private::Level::Avx512);
    macro_rules! spans {
        ($regex:expr, $text:expr) => {
            $regex
                .captures_iter($text)
                .map(|groups| groups.iter().map(|group| group.map(|group| group.range())).collect::<Vec<_>>())
                .collect::<Vec<_>>()
        };
    }
    macro_rules! check {
        ($($pattern:literal)*) => {$({
            let oracle = regex::Regex::new($pattern).unwrap();
            let whole = regex::Regex::new(concat!("^(?:", $pattern, ")$")).unwrap();
            for text in texts() {
                assert_eq!(dfa!($pattern).matches(&text), whole.is_match(&text), "{} on {text:?}", $pattern);
                assert_eq!(spans!(regex!($pattern), &text), spans!(oracle, &text), "{} on {text:?}", $pattern);
            }
        })*};
    }
    check!("Sherlock Holmes" "(?i)holmes|watson|слово|let" r"\w+" r"\b\w{3,9}\b" "[0-9a-f]{4}" "(a|b)*ab" r"(\w+)@(\w+)\.com" "[a-z0-9]+([-., ][a-z0-9]+)*" r#""([^"]*)""# r"(?m)^(.*?)=(.{0,6})$" "[^\n]*a[ab]{4}" "[а-яé ]+");
}

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
enum Token {
    #[token("let")]
    Let,
    #[regex(r"\w+")]
    Word,
    #[regex(r"\s+")]
    Blank,
    #[regex(r"[^\w\s]")]
    Mark,
}

#[test]
fn a_lexer_agrees_with_the_regex_crate() {
    let oracle = regex::Regex::new(r"(let\b)|(\w+)|(\s+)|(.)").unwrap();
    let kinds = [Token::Let, Token::Word, Token::Blank, Token::Mark];
    for text in texts() {
        let token = |groups: regex::Captures| {
            (0..4).find_map(|kind| Some((kinds[kind], groups.get(kind + 1)?.range())))
        };
        let found: Vec<_> =
            Token::lexer(&text).spanned().map(|(token, span)| (token.unwrap(), span)).collect();
        assert_eq!(found, oracle.captures_iter(&text).filter_map(token).collect::<Vec<_>>(), "{text:?}");
    }
}
