//! Random patterns shaped like everyday formats: runs of classes, with separators that they sometimes include.

use fastrand::Rng;

use crate::pattern::{Alphabet, pick};

/// `F` stands for a field, `R` for a run that is no group, `S` for a separator and `W` for a word.
const PIECES: &str = "FS FS FS FS SF F RSF (?:SF)? (?:FS)? (W|W|W)S (?:F|WF)S (RSF)S F(S)? W";
/// No round of these is empty, so every engine agrees on what the rounds are.
const LOOPS: &str = "(?:SF)* (?:FS)+ (?:SF){1,3} (?:FS)*? (?:SF|WF)+ (FSF?S)* (?:S(?:FS)+W)* (C)+";
const CLASSES: &str =
    r"[0-9] [0-9] [0-9] [a-z] [a-z] [0-9a-f] [a-z0-9.-] [A-Z_] [^,] [^\x20] [^:=] [\x20\t] .";
const UNICODE_CLASSES: &str = r"[а-яé] [a-zé€] \d \S \w";
const BYTE_CLASSES: &str = r"[\x80-\xFF] [^\x00] \d \S \w";
const SEPARATORS: &str = r", , : = \. - \x20 x :: ,\x20 [,;]";
const WORDS: &str = "a ab GET 0x px id= HTTP/1";

/// What a pattern may have beside greedy fields.
#[derive(Clone, Copy, PartialEq)]
pub enum Extra {
    Nothing,
    LazyRuns,
    Loops,
}

/// A pattern that has a group and does not match the empty string.
pub fn field_pattern(rng: &mut Rng, alphabet: Alphabet, extra: Extra) -> String {
    let mut pieces: Vec<_> = (0..rng.u8(..=3)).map(|_| pick(rng, PIECES)).collect();
    pieces.insert(rng.usize(..=pieces.len()), pick(rng, "FS SF FSF"));
    if extra == Extra::Loops {
        pieces.insert(rng.usize(..=pieces.len()), pick(rng, LOOPS));
    }
    let fill = |symbol| match symbol {
        'F' => format!("({})", run(rng, alphabet, extra)),
        'R' => run(rng, alphabet, extra),
        'C' => class(rng, alphabet).into(),
        'S' => pick(rng, SEPARATORS).into(),
        'W' => pick(rng, WORDS).into(),
        other => String::from(other),
    };
    pieces.concat().chars().map(fill).collect()
}

fn run(rng: &mut Rng, alphabet: Alphabet, extra: Extra) -> String {
    let lazy = if extra != Extra::Nothing && rng.u8(..6) == 0 { "?" } else { "" };
    format!("{}{}{lazy}", class(rng, alphabet), pick(rng, "+ + + + + * * {2} {1,3} {2,}"))
}

fn class(rng: &mut Rng, alphabet: Alphabet) -> &'static str {
    let classes = match (rng.u8(..16), alphabet) {
        (0, Alphabet::Unicode) => UNICODE_CLASSES,
        (..4, Alphabet::Bytes) => BYTE_CLASSES,
        _ => CLASSES,
    };
    pick(rng, classes)
}
