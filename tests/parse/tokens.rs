//! Groups as the named fields of tokens.

use std::io::Read;

use regex_dfa::Lexer;
use regex_dfa::lexer::{LexErrorKind, Reader};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +", subpattern number = "(?<n>[0-9]+)")]
enum Token<'s> {
    #[regex("(?&number)(?<unit>px|em)?", ignore_case)]
    Length { n: u8, unit: Option<&'s str> },
    #[regex("#(?<channels>[0-9a-f]{2})+")]
    #[regex("0x(?<channels>[0-9a-f]{2})+")]
    Colour {
        #[pattern(with = |digits| u8::from_str_radix(digits, 16))]
        channels: Vec<u8>,
    },
    #[regex("(?<ignored>[a-z])[a-z]*")]
    Name(&'s str),
    #[regex(r"<(?<depth>[0-9]+)", push = default)]
    Open { depth: u8 },
}

#[test]
fn groups_fill_named_fields() {
    let tokens: Result<Vec<_>, _> = Token::lexer("12PX 3 #00ff 0x10 red").collect();
    let expected = vec![
        Token::Length { n: 12, unit: Some("PX") },
        Token::Length { n: 3, unit: None },
        Token::Colour { channels: vec![0, 255] },
        Token::Colour { channels: vec![16] },
        Token::Name("red"),
    ];
    assert_eq!(tokens, Ok(expected));
}

#[test]
fn a_failed_conversion_rejects_the_token_and_keeps_the_mode() {
    let mut lex = Token::lexer("256em <300 <1");
    for span in [0..5, 6..10] {
        let error = lex.next().unwrap().unwrap_err();
        assert_eq!((error.kind(), error.span(), lex.mode_depth()), (LexErrorKind::Rejected, span, 0));
    }
    assert_eq!((lex.next(), lex.mode_depth()), (Some(Ok(Token::Open { depth: 1 })), 1));
}

#[test]
fn byte_lexers_and_ported_ones_have_fields_too() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(bytes)]
    enum Binary<'s> {
        #[regex(b"\xFF(?<body>[^\xFF]*)")]
        Frame { body: &'s [u8] },
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, type N = u16, subpattern rest = "(?<rest>.+)")]
    enum Ported<'s, N> {
        #[regex("(?s)(?<n>[0-9]+):(?&rest)")]
        Line { n: N, rest: &'s str },
    }

    assert_eq!(Binary::lexer(b"\xFF\x80\xFF").next(), Some(Ok(Binary::Frame { body: b"\x80" })));
    assert_eq!(Ported::lexer("300:a\nb").next(), Some(Ok(Ported::Line { n: 300, rest: "a\nb" })));
}

/// Which group takes a letter depends on the text around the token.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ")]
enum Letter {
    #[regex(r"^(?<first>\w)|(?<=é)(?<accented>\w)|\b(?<initial>\w)|(?<last>\w)\b|\w")]
    At { first: Option<char>, accented: Option<char>, initial: Option<char>, last: Option<char> },
}

impl Letter {
    fn role(self) -> Option<usize> {
        let Self::At { first, accented, initial, last } = self;
        [first, accented, initial, last].iter().position(Option::is_some)
    }
}

#[test]
fn assertions_see_the_same_text_however_the_input_is_cut() {
    let expected = [Some(0), None, Some(1), Some(3), Some(2), Some(3)];
    for text in ["aébc de", "\u{FEFF}aébc de"] {
        assert_eq!(Letter::lexer(text).map(|token| token.unwrap().role()).collect::<Vec<_>>(), expected);

        let (mut roles, mut checkpoint) = (Vec::new(), Lexer::<Letter>::partial("").suspend());
        for end in (0..=text.len()).filter(|&end| text.is_char_boundary(end)) {
            let source = &text[checkpoint.offset()..end];
            let mut lex = Lexer::<Letter>::resume_partial(checkpoint, source);
            roles.extend(lex.by_ref().map(|token| token.unwrap().role()));
            checkpoint = lex.suspend();
        }
        let source = &text[checkpoint.offset()..];
        roles.extend(Lexer::<Letter>::resume(checkpoint, source).map(|token| token.unwrap().role()));
        assert_eq!(roles, expected);

        for cut in 0..text.len() {
            let (first, second) = text.as_bytes().split_at(cut);
            let roles =
                Reader::<Letter, _>::new(first.chain(second)).map(|token| token.unwrap().unwrap().role());
            assert_eq!(roles.collect::<Vec<_>>(), expected);
        }
    }
}
