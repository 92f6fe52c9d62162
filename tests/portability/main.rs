//! A short differential suite that needs no threads, files or build script, so any target can run it.

#[path = "../../regex-dfa-runtime/src/vector/levels.rs"]
mod levels;

use fastrand::Rng;
use regex_dfa::__private::{Level, level_in_force, limit_vectors};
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

/// Calls `check` with each text, and with a start of one for each length, at each level of vectors and
/// where possible next to an unmapped page.
fn for_each_input(more: &[&str], mut check: impl FnMut(&str)) {
    let starts =
        more.iter().flat_map(|text| (0..=text.len()).filter_map(|len| text.get(..len)).map(String::from));
    let texts: Vec<_> = texts().chain(starts).collect();
    #[cfg(unix)]
    let mut page = regex_dfa_guarded_page::GuardedPage::new();
    levels::at_every_level(|_| {
        for text in &texts {
            #[cfg(unix)]
            page.at_both_edges(text.as_bytes(), |copy| check(str::from_utf8(copy).unwrap()));
            #[cfg(not(unix))]
            check(text);
        }
    });
}

#[test]
fn validators_and_searches_agree_with_the_regex_crate() {
    macro_rules! spans {
        ($regex:expr, $text:expr) => {
            $regex
                .captures_iter($text)
                .map(|groups| groups.iter().map(|group| group.map(|group| group.range())).collect::<Vec<_>>())
                .collect::<Vec<_>>()
        };
    }
    macro_rules! check {
        ($($pattern:literal => $piece:literal,)*) => {$({
            let oracle = regex::Regex::new($pattern).unwrap();
            let whole = regex::Regex::new(concat!("^(?:", $pattern, ")$")).unwrap();
            for_each_input(&[&$piece.repeat(400 / $piece.len())], |text| {
                assert_eq!(dfa!($pattern).matches(text), whole.is_match(text), "{} on {text:?}", $pattern);
                assert_eq!(spans!(regex!($pattern), text), spans!(oracle, text), "{} on {text:?}", $pattern);
            });
        })*};
    }
    // Between them these take each shape of validator, and each filter and engine of a search.
    check! {
        "Sherlock Holmes" => "Sherlock Holmes",
        "(?i)holmes|watson|слово|let" => "Watson",
        "let|a|the|watson" => "watson",
        r"\w+" => "aé语𝐀",
        r"\b\w{3,9}\b" => "слово ",
        "[0-9a-f]{4}" => "f00d",
        "[0-9]{4}-(0[1-9]|1[0-2])-[0-3][0-9]T[0-9:]{8}Z" => "2026-12-21T10:00:00Z",
        "(a|b)*ab" => "ab",
        r"(\w+)@(\w+)\.com" => "a@x.com",
        "[a-z0-9]+([-., ][a-z0-9]+)*" => "ab-0",
        r#""([^"]*)""# => "\"é",
        r"(?m)^(.*?)=(.{0,6})$" => "a=0\n",
        "[^\n]*a[ab]{4}" => "ab",
        "[а-яé ]+" => "слово ",
        "(([ab]{11})*|é)" => "ab",
        r"[0-9]{1,3}(\.[0-9]{1,3}){3} [a-z-]{1,32} (GET|HEAD|POST|PUT) /[!#-~]{0,127} HTTP/1\.[01] [1-5][0-9]{2} [0-9]{1,10}"
            => "10.0.0.1 some-user GET /a/rather/long/path/to/a/page.html?and=a&query=too HTTP/1.1 200 1234567890",
    }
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
    for_each_input(&[&"let слово = x_1 + 语;".repeat(8)], |text| {
        let token = |groups: regex::Captures| {
            (0..4).find_map(|kind| Some((kinds[kind], groups.get(kind + 1)?.range())))
        };
        let found: Vec<_> =
            Token::lexer(text).spanned().map(|(token, span)| (token.unwrap(), span)).collect();
        assert_eq!(found, oracle.captures_iter(text).filter_map(token).collect::<Vec<_>>(), "{text:?}");
    });
}

/// Offsets are `usize`s, so the stream is refused where they would wrap.
#[cfg(target_pointer_width = "32")]
#[test]
fn a_reader_stops_before_its_offsets_overflow() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(bytes)]
    enum Piece {
        #[token("a", |lexer| _ = lexer.bump(30_000))]
        Long,
    }
    let mut reader = regex_dfa::lexer::Reader::<Piece, _>::new(std::io::repeat(b'a'));
    let mut end = 0;
    let error = loop {
        match reader.next().unwrap() {
            Ok(token) => assert_eq!((token, reader.span().start), (Ok(Piece::Long), end)),
            Err(error) => break error,
        }
        end = reader.span().end;
    };
    assert!(end > usize::MAX - 100_000, "{end}");
    assert!(error.to_string().contains("64-bit"), "{error}");
}
