//! `Reader` on streams that fail, and on input that it must refuse.

use std::io::{self, ErrorKind, Read};

use regex_dfa::Lexer;
use regex_dfa::lexer::Reader;

use crate::drivers::{Script, every_chunking};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +", extras = usize)]
enum Token {
    #[regex("[a-zé]+", |lex| lex.slice().len() + lex.extras)]
    Word(usize),
    #[token(";")]
    End,
}

type Outcome = Result<Token, ErrorKind>;

fn outcomes(reader: Reader<Token, impl Read>) -> Vec<Outcome> {
    reader.map(|item| item.map(Result::unwrap).map_err(|error| error.kind())).collect()
}

const INVALID: Outcome = Err(ErrorKind::InvalidData);

#[test]
fn it_iterates_with_spans_and_extras() {
    let mut reader = Reader::<Token, _>::with_extras(&b" ab;"[..], 10);
    assert_eq!((reader.next().unwrap().unwrap(), reader.span()), (Ok(Token::Word(12)), 1..3));
    assert_eq!(outcomes(reader), [Ok(Token::End)]);
}

#[test]
fn interruptions_are_retried_and_other_errors_lose_nothing() {
    let reads =
        [Ok(&b"a\xC3"[..]), Err(ErrorKind::Interrupted), Err(ErrorKind::WouldBlock), Ok(&b"\xA9;"[..])];
    let stream = Script(reads.into_iter().map(|read| read.map_err(io::Error::from)));
    assert_eq!(
        outcomes(Reader::new(stream)),
        [Err(ErrorKind::WouldBlock), Ok(Token::Word(3)), Ok(Token::End)]
    );
}

/// Asserts the outcomes for every chunking, with tokens limited to four bytes.
fn assert_reads(input: &[u8], expected: &[Outcome]) {
    for chunks in every_chunking(input) {
        let reader = Reader::new(Script(chunks.iter().copied().map(Ok))).max_token_len(4);
        assert_eq!(outcomes(reader), expected, "{chunks:?}");
    }
}

#[test]
fn invalid_utf8_comes_after_the_tokens_before_it() {
    for bad in [&b"\xFFa"[..], b"\x80", b"\xC3", b"\xE2\x82;", b"\xC0\x80", b"\xED\xA0\x80"] {
        assert_reads(&[b"a;", bad].concat(), &[Ok(Token::Word(1)), Ok(Token::End), INVALID]);
    }
    let error = Reader::<Token, _>::new(&b"  \xFF"[..]).next().unwrap().unwrap_err();
    assert!(error.to_string().contains("invalid UTF-8 at byte 2"), "{error}");
}

#[test]
fn a_token_may_reach_the_limit_but_not_pass_it() {
    assert_reads(b";abcd;", &[Ok(Token::End), Ok(Token::Word(4)), Ok(Token::End)]);
    assert_reads(b";abcde;", &[Ok(Token::End), INVALID]);
    assert_reads(b";abcde", &[Ok(Token::End), INVALID]);
}

#[test]
fn a_skipped_token_has_the_same_limit() {
    assert_reads(b";    ;", &[Ok(Token::End), Ok(Token::End)]);
    assert_reads(b";      ;", &[Ok(Token::End), INVALID]);
}

#[test]
fn an_endless_token_is_refused() {
    let error = Reader::<Token, _>::new(io::repeat(b'a')).max_token_len(100_000).next().unwrap().unwrap_err();
    assert!(error.to_string().contains("max_token_len"), "{error}");
}

#[test]
fn the_limit_is_on_tokens_and_not_on_the_stream() {
    let source = "abé ".repeat(30_000);
    let found = outcomes(Reader::new(source.as_bytes()).max_token_len(4));
    assert!(found.len() == 30_000 && found.iter().all(|outcome| *outcome == Ok(Token::Word(4))));
}
