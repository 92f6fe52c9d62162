//! The three ways to run a lexer: on a whole source, on pieces, and on a stream.
//!
//! They are macros because a token type may borrow from each piece in turn.

use std::io::{self, Read};

/// `str` or `[u8]`.
pub trait FromBytes {
    /// The longest prefix of `bytes` that is a source.
    fn prefix(bytes: &[u8]) -> &Self;
}

impl FromBytes for str {
    fn prefix(bytes: &[u8]) -> &Self {
        str::from_utf8(bytes).unwrap_or_else(|error| Self::prefix(&bytes[..error.valid_up_to()]))
    }
}

impl FromBytes for [u8] {
    fn prefix(bytes: &[u8]) -> &Self {
        bytes
    }
}

/// An error that is short to write.
#[derive(Debug, PartialEq)]
pub struct Bad;

impl From<regex_dfa::LexError> for Bad {
    fn from(_: regex_dfa::LexError) -> Self {
        Self
    }
}

/// A stream that gives each of its chunks or errors in one read.
pub struct Script<I>(pub I);

impl<'a, I: Iterator<Item = io::Result<&'a [u8]>>> Read for Script<I> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let chunk = self.0.find(|chunk| !matches!(chunk, Ok([]))).unwrap_or(Ok(&[]))?;
        buffer[..chunk.len()].copy_from_slice(chunk);
        Ok(chunk.len())
    }
}

/// Every way to cut `input` into chunks that are not empty.
pub fn every_chunking(input: &[u8]) -> Vec<Vec<&[u8]>> {
    if input.is_empty() {
        return vec![Vec::new()];
    }
    let with_last_from = |cut| {
        every_chunking(&input[..cut]).into_iter().map(move |mut chunks| {
            chunks.push(&input[cut..]);
            chunks
        })
    };
    (0..input.len()).flat_map(with_last_from).collect()
}

/// What `$record` makes of each item that a lexer has left.
macro_rules! drain {
    ($lexer:expr, |$item:ident, $lex:ident| $record:expr) => {{
        let ($lex, mut records) = (&mut $lexer, Vec::new());
        while let Some($item) = $lex.next() {
            records.push($record);
        }
        records
    }};
}

/// The records from partial lexers, one for each chunk, and a last lexer for what they leave.
macro_rules! in_pieces {
    ($token:ty, $chunks:expr, $($record:tt)+) => {
        in_pieces!($token = std::default::Default::default(), $chunks, $($record)+)
    };
    ($token:ty = $extras:expr, $chunks:expr, $($record:tt)+) => {{
        use regex_dfa::{Lexer, lexer::Checkpoint};
        use $crate::drivers::FromBytes;
        let (mut checkpoint, mut records, mut input) = (Checkpoint::new($extras), Vec::new(), Vec::new());
        for chunk in $chunks {
            input.extend_from_slice(chunk);
            let source = FromBytes::prefix(&input[checkpoint.offset()..]);
            let mut lexer = Lexer::<$token>::resume_partial(checkpoint, source);
            records.extend(drain!(lexer, $($record)+));
            checkpoint = lexer.suspend();
        }
        let source = FromBytes::prefix(&input[checkpoint.offset()..]);
        let mut lexer = Lexer::<$token>::resume(checkpoint, source);
        records.extend(drain!(lexer, $($record)+));
        records
    }};
}

/// The records from a reader that gets one chunk in each read.
macro_rules! streamed {
    ($token:ty, $chunks:expr, $($record:tt)+) => {
        streamed!($token = std::default::Default::default(), $chunks, $($record)+)
    };
    ($token:ty = $extras:expr, $chunks:expr, |$item:ident, $lex:ident| $record:expr) => {{
        let stream = $crate::drivers::Script($chunks.iter().copied().map(Ok));
        let mut reader = regex_dfa::lexer::Reader::<$token, _>::with_extras(stream, $extras);
        std::iter::from_fn(|| reader.next_with(|$item, $lex| $record).unwrap()).collect::<Vec<_>>()
    }};
}

/// Asserts the items of a whole source and their text, written as in `Name(1) <x>, NoMatch <?>`.
macro_rules! assert_lexes {
    ($token:ident, $source:expr, $expected:expr) => {
        let items = drain!($token::lexer($source), |item, lex| match item {
            Ok(token) => format!("{token:?} <{}>", lex.slice()),
            Err(error) => {
                assert_eq!(error.span(), lex.span());
                format!("{:?} <{}>", error.kind(), lex.slice())
            }
        });
        assert_eq!(items.join(", "), $expected);
    };
}

/// Asserts the items of a source and their spans, written as in `Ok(Name) 0..2, Err(()) 2..3`: whole,
/// in pieces and streamed. `$token = $extras` gives the extras.
macro_rules! assert_every_way {
    ($token:ty, $source:expr, $expected:expr) => {
        assert_every_way!($token = std::default::Default::default(), $source, $expected)
    };
    ($token:ty = $extras:expr, $source:expr, $expected:expr) => {{
        let (source, expected): (&[u8], &str) = ($source.as_ref(), $expected);
        let mut lexer =
            regex_dfa::Lexer::<$token>::with_extras($crate::drivers::FromBytes::prefix(source), $extras);
        assert_eq!(drain!(lexer, |item, lex| format!("{item:?} {:?}", lex.span())).join(", "), expected);
        for chunks in $crate::inputs::chunkings(source, &mut regex_dfa_tests::Rng::with_seed(1)) {
            let pieces =
                in_pieces!($token = $extras, &chunks, |item, lex| format!("{item:?} {:?}", lex.span()));
            assert_eq!(pieces.join(", "), expected, "in pieces: {chunks:?}");
            let stream =
                streamed!($token = $extras, chunks, |item, lex| format!("{item:?} {:?}", lex.span()));
            assert_eq!(stream.join(", "), expected, "streamed: {chunks:?}");
        }
    }};
}
