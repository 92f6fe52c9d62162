//! Random inputs that match a pattern, or nearly do.

use fastrand::Rng;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind, Repetition};

use crate::Alphabet;

/// Long inputs end near these lengths, where a kernel passes from whole blocks to a tail.
const BLOCK_EDGES: [usize; 9] = [8, 16, 32, 48, 64, 96, 128, 256, 640];
const CHARACTERS: &str = "aabbcAkS09_ .-\n\r\0\x7F\u{80}éßΣя€\u{212A}\u{2003}٣💩\u{10FFFF}";
/// A stray continuation, an unused byte, truncations, overlong forms, a surrogate, and a value
/// past U+10FFFF.
const INVALID_UTF8: [&[u8]; 9] = [
    b"\x80",
    b"\xFF",
    b"\xC3",
    b"\xE2\x82",
    b"\xF0\x9F\x92",
    b"\xC0\x80",
    b"\xE0\x80\x80",
    b"\xED\xA0\x80",
    b"\xF4\x90\x80\x80",
];

/// Draws inputs by walking a pattern's syntax tree.
pub struct InputGenerator {
    hir: Hir,
}

impl InputGenerator {
    /// Panics if `pattern` is invalid.
    pub fn new(pattern: &str, alphabet: Alphabet) -> Self {
        Self { hir: parse(pattern, alphabet) }
    }

    /// An input that matches, unless an assertion or an empty class is in the way.
    pub fn sample(&self, rng: &mut Rng) -> Vec<u8> {
        let stretch_to = match rng.u8(..3) {
            0 => BLOCK_EDGES[rng.usize(..BLOCK_EDGES.len())] + rng.usize(..=4) - 3,
            _ => 0,
        };
        let mut walk = Walk { rng, stretch_to, output: Vec::new() };
        walk.visit(&self.hir);
        walk.output
    }

    /// A sample with one edit, which may leave it invalid UTF-8.
    pub fn near_miss(&self, rng: &mut Rng) -> Vec<u8> {
        let mut input = self.sample(rng);
        let at = match rng.u8(..4) {
            0 => input.len().saturating_sub(rng.usize(..2)),
            _ => rng.usize(..=input.len()),
        };
        let next = input.len().min(at + 1);
        let (removed, inserted) = match rng.u8(..8) {
            0 => (at..input.len(), Vec::new()),
            1 => (at..next, Vec::new()),
            2 => (at..at, self.sample(rng)),
            3 => (at..at, noise(rng)),
            4 => (at..next, noise(rng)),
            _ => (at..next, neighbours(rng, &input[at..next])),
        };
        input.splice(removed, inserted);
        input
    }

    /// `count` inputs: the empty one, samples, near misses and a little noise.
    pub fn inputs(&self, rng: &mut Rng, count: usize) -> Vec<Vec<u8>> {
        (0..count)
            .map(|index| match index % 8 {
                _ if index == 0 => Vec::new(),
                0 => (0..rng.u8(1..4)).flat_map(|_| noise(rng)).collect(),
                1..=3 => self.sample(rng),
                _ => self.near_miss(rng),
            })
            .collect()
    }
}

/// The syntax tree of `pattern`. Panics if it is invalid.
pub fn parse(pattern: &str, alphabet: Alphabet) -> Hir {
    let unicode = alphabet == Alphabet::Unicode;
    let mut parser = ParserBuilder::new().unicode(unicode).utf8(unicode).build();
    parser.parse(pattern).expect("a valid pattern")
}

/// Cuts `input` at random, with empty chunks and cuts inside characters.
pub fn random_chunks<'a>(rng: &mut Rng, mut input: &'a [u8]) -> Vec<&'a [u8]> {
    let longest = 1 << rng.u8(..8);
    let mut chunks = Vec::new();
    while !input.is_empty() {
        let (chunk, rest) = input.split_at(rng.usize(..=input.len().min(longest)));
        chunks.push(chunk);
        input = rest;
    }
    chunks
}

fn noise(rng: &mut Rng) -> Vec<u8> {
    if rng.u8(..4) == 0 {
        return INVALID_UTF8[rng.usize(..INVALID_UTF8.len())].to_vec();
    }
    let characters: Vec<char> = CHARACTERS.chars().collect();
    String::from(characters[rng.usize(..characters.len())]).into_bytes()
}

/// Bytes that a sloppy range test, case fold or nibble look-up would take for `bytes`.
fn neighbours(rng: &mut Rng, bytes: &[u8]) -> Vec<u8> {
    let neighbour = |&byte: &u8| match rng.u8(..5) {
        0 => byte.wrapping_add(1),
        1 => byte.wrapping_sub(1),
        2 => byte ^ 0x80,
        _ => byte ^ (1 << rng.u8(..7)),
    };
    bytes.iter().map(neighbour).collect()
}

struct Walk<'a> {
    rng: &'a mut Rng,
    /// Some repeats go on until the output is this long.
    stretch_to: usize,
    output: Vec<u8>,
}

impl Walk<'_> {
    fn visit(&mut self, hir: &Hir) {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(literal) => self.output.extend(&literal.0),
            HirKind::Class(class) => self.class(class),
            HirKind::Repetition(repetition) => self.repeat(repetition),
            HirKind::Capture(capture) => self.visit(&capture.sub),
            HirKind::Concat(parts) => parts.iter().for_each(|part| self.visit(part)),
            HirKind::Alternation(branches) => {
                let branch = self.rng.usize(..branches.len());
                self.visit(&branches[branch]);
            }
        }
    }

    fn repeat(&mut self, repetition: &Repetition) {
        let usual = repetition.min + self.rng.u32(..4);
        let stretch = self.rng.u8(..3) > 0;
        for done in 0..repetition.max.unwrap_or(u32::MAX) {
            let before = self.output.len();
            if done >= usual && !(stretch && before < self.stretch_to) {
                break;
            }
            self.visit(&repetition.sub);
            if done >= usual && self.output.len() == before {
                break;
            }
        }
    }

    fn class(&mut self, class: &Class) {
        match class {
            _ if class.is_empty() => {}
            Class::Bytes(class) => {
                let range = class.ranges()[self.rng.usize(..class.ranges().len())];
                let inside = self.rng.u8(range.start()..=range.end());
                let byte = self.often_an_end(range.start(), inside, range.end());
                self.output.push(byte);
            }
            Class::Unicode(class) => {
                // Favouring the first ranges keeps ASCII common in the large classes.
                let reach = if self.rng.bool() { 4 } else { usize::MAX };
                let range = class.ranges()[self.rng.usize(..class.ranges().len().min(reach))];
                let inside = self.rng.char(range.start()..=range.end());
                let character = self.often_an_end(range.start(), inside, range.end());
                self.output.extend(character.encode_utf8(&mut [0; 4]).bytes());
            }
        }
    }

    fn often_an_end<T>(&mut self, start: T, inside: T, end: T) -> T {
        match self.rng.u8(..4) {
            0 => start,
            1 => end,
            _ => inside,
        }
    }
}
