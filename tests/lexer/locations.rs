//! Lines, columns and the byte-order mark.

use regex_dfa::Lexer;
use regex_dfa_tests::Rng;

#[derive(Lexer, Debug)]
#[lexer(skip = r"[ \r\n]+")]
enum Token {
    #[regex("[a-zé💩]+")]
    Word,
}

fn locations(source: &str) -> String {
    drain!(Token::lexer(source), |_item, lex| lex.location().to_string()).join(" ")
}

#[test]
fn lines_end_with_lf_or_crlf_and_columns_are_characters() {
    assert_eq!(locations("é💩 a\n\n b"), "1:1 1:4 3:2");
    assert_eq!(locations("é💩 a\r\n\r\n b"), "1:1 1:4 3:2");
    assert_eq!(locations("a\rb"), "1:1 1:3");
}

#[test]
fn only_a_leading_mark_is_skipped_and_spans_count_it() {
    assert_eq!(Token::lexer("\u{FEFF}a").spanned().next().unwrap().1, 3..4);
    assert_eq!(locations("\u{FEFF}a b"), "1:1 1:3");
    assert_lexes!(Token, "\u{FEFF}", "");
    assert_lexes!(Token, "\u{FEFF}\u{FEFF}a\u{FEFF}", "NoMatch <\u{FEFF}>, Word <a>, NoMatch <\u{FEFF}>");
}

#[test]
fn a_rule_can_take_the_mark() {
    #[derive(Lexer, Debug)]
    enum Marked {
        #[token("\u{FEFF}")]
        Mark,
    }
    assert_lexes!(Marked, "\u{FEFF}", "Mark <\u{FEFF}>");
}

#[test]
fn offsets_can_be_asked_for_in_any_order() {
    let mut rng = Rng::with_seed(1);
    let source: String = (0..200).map(|_| rng.choice(["a", "é", "💩", " ", "\n", "\r\n"]).unwrap()).collect();
    let mut offsets: Vec<_> = source.char_indices().map(|(offset, _)| offset).chain([usize::MAX]).collect();
    rng.shuffle(&mut offsets);
    let lex = Token::lexer(&source);
    for offset in offsets {
        let lines: Vec<_> = source[..offset.min(source.len())].split('\n').collect();
        let location = lex.location_at(offset);
        assert_eq!(
            (location.line, location.column),
            (lines.len(), lines.last().unwrap().chars().count() + 1)
        );
    }
}
