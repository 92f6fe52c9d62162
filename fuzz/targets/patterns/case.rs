//! What the fuzzer's bytes mean: four settings, a pattern, a line feed and a haystack.

use regex_dfa::__private::Level;

const LONGEST_HAYSTACK: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    Unicode,
    Bytes,
}

#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Dynamic(&'a str, Alphabet),
    Generated(usize),
    Lexer,
}

pub struct Case<'a> {
    pub subject: Subject<'a>,
    pub level: Level,
    haystack: Vec<u8>,
    cut: usize,
}

impl<'a> Case<'a> {
    pub fn decode(data: &'a [u8]) -> Option<Self> {
        let (&[subject, level, copies, cut], rest) = data.split_first_chunk()?;
        let mut lines = rest.splitn(2, |&byte| byte == b'\n');
        let (pattern, haystack) = (lines.next()?, lines.next()?);
        let subject = match subject {
            0..96 => Subject::Dynamic(str::from_utf8(pattern).ok()?, Alphabet::Unicode),
            96..160 => Subject::Dynamic(str::from_utf8(pattern).ok()?, Alphabet::Bytes),
            160..240 => Subject::Generated(usize::from(subject - 160)),
            240.. => Subject::Lexer,
        };
        let level = [Level::Portable, Level::Bytes16, Level::Avx2, Level::Avx512][usize::from(level % 4)];
        Some(Self { subject, level, haystack: stretch(haystack, copies.into()), cut: cut.into() })
    }

    /// The haystack in an allocation of its exact size, so that AddressSanitizer sees an over-read.
    pub fn haystack(&self, alphabet: Alphabet) -> Box<[u8]> {
        match alphabet {
            Alphabet::Unicode => String::from_utf8_lossy(&self.haystack).as_bytes().into(),
            Alphabet::Bytes => self.haystack.as_slice().into(),
        }
    }

    /// Where to start a search or end a chunk.
    pub fn cut(&self, haystack: &[u8]) -> usize {
        self.cut % (haystack.len() + 1)
    }
}

/// Repeats every second `~`-separated piece, so that a short input reaches the vector loops.
fn stretch(haystack: &[u8], copies: usize) -> Vec<u8> {
    let pieces = haystack.split(|&byte| byte == b'~').zip([1, copies].into_iter().cycle());
    pieces.flat_map(|(piece, copies)| piece.repeat(copies)).take(LONGEST_HAYSTACK).collect()
}
