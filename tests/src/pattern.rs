//! Random patterns over the whole dialect. The build script includes this file too.

use fastrand::Rng;

/// What a pattern's symbols are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    /// Characters: the default.
    Unicode,
    /// Bytes: the `bytes` option.
    Bytes,
}

/// Few distinct symbols, so that the parts of a pattern overlap.
const ASCII_ATOMS: &str = r"a a a b b c k S 0 _ \x20 \n \r \. [ab] [a-c] [^a] [^b\n] [0-9a-f] . [[:alpha:]] [a-z&&[^b]] [a-c~~b-d] (?-u:\w) (?-u:\d) (?-u:\s)";
/// Every encoded length and its edges, and letters that fold to ASCII ones.
const UNICODE_ATOMS: &str = r"é ß Σ я € 💩 ſ \u{212A} [а-я] [^é] [a€💩] . \s \p{Greek} [\x7F-\x80] [\u{7FF}-\u{800}] [\u{D7FF}-\u{E000}] [\u{FFFF}-\u{10000}] \u{10FFFF}";
/// Drawn seldom, because they are slow to compile without optimisation.
const LARGE_CLASSES: &str = r"\w \W \d \D \S \pL \p{Lu} \PN [\w--\d]";
const BYTE_ATOMS: &str = r"\xFF \x00 \x80 \xC3 \xA9 [\x80-\xBF] [^\x00-\x7F] \w \W \D \S";
const ANCHORS: &str = r"^ $ \A \z (?m:^) (?m:$) (?mR:^) (?mR:$)";
const BOUNDARIES: &str = r"\b \b \B \< \> \b{start} \b{end} \b{start-half} \b{end-half}";
const FLAGS: &str = "i i s m R U is mR -i";

/// Bounds the unrolled size of a pattern, and with it the size of the DFA.
const MAX_POSITIONS: usize = 12;
const MAX_DEPTH: usize = 4;

/// A valid pattern, small enough for the default limits.
pub fn random_pattern(rng: &mut Rng, alphabet: Alphabet) -> String {
    let positions = rng.usize(2..=MAX_POSITIONS);
    let flags = match rng.u8(..8) {
        0 => format!("(?{})", pick(rng, FLAGS)),
        _ => String::new(),
    };
    let mut writer = Writer { rng, alphabet, named_groups: 0 };
    flags + &writer.expression(positions, MAX_DEPTH)
}

/// One of the blank-separated `choices`.
pub fn pick<'a>(rng: &mut Rng, choices: &'a str) -> &'a str {
    let choices: Vec<_> = choices.split(' ').collect();
    choices[rng.usize(..choices.len())]
}

struct Writer<'a> {
    rng: &'a mut Rng,
    alphabet: Alphabet,
    named_groups: usize,
}

impl Writer<'_> {
    fn expression(&mut self, positions: usize, depth: usize) -> String {
        if depth == 0 {
            return self.leaf();
        }
        match (self.rng.u8(..10), positions) {
            (0..=4, 1) => self.leaf(),
            (0..=4, _) => self.parts(positions, depth).concat(),
            (5, 2..) => format!("(?:{})", self.parts(positions, depth).join("|")),
            (..=8, _) => self.repeat(positions, depth),
            _ => self.group(positions, depth),
        }
    }

    fn parts(&mut self, positions: usize, depth: usize) -> Vec<String> {
        let count = self.rng.usize(2..=positions.min(4));
        (0..count).map(|_| self.expression(positions / count, depth - 1)).collect()
    }

    fn repeat(&mut self, positions: usize, depth: usize) -> String {
        let most = self.rng.usize(1..=positions.min(4));
        let least = self.rng.usize(..=most);
        let (operator, copies) = match self.rng.u8(..9) {
            0 => (format!("{{{least}}}"), most),
            1 => (format!("{{{least},}}"), most),
            2 => (format!("{{{least},{most}}}"), most),
            _ => (pick(self.rng, "* * + + ?").to_owned(), 1),
        };
        let lazy = pick(self.rng, "   ?");
        let body = self.expression(positions / copies, depth - 1);
        format!("(?:{body}){operator}{lazy}")
    }

    fn group(&mut self, positions: usize, depth: usize) -> String {
        let body = self.expression(positions, depth - 1);
        match self.rng.u8(..6) {
            0 => format!("({body})"),
            1 => {
                self.named_groups += 1;
                format!("(?<g{}>{body})", self.named_groups)
            }
            2 => format!("(?x: {body} # comment\n)"),
            _ => format!("(?{}:{body})", pick(self.rng, FLAGS)),
        }
    }

    fn leaf(&mut self) -> String {
        let rng = &mut *self.rng;
        match (rng.u8(..100), self.alphabet) {
            (0..=2, _) => String::new(),
            (3, _) => "[a&&b]".to_owned(),
            (4..=9, _) => pick(rng, ANCHORS).to_owned(),
            (10..=12, _) => pick(rng, BOUNDARIES).to_owned(),
            (13..=15, _) => format!("(?-u:{})", pick(rng, BOUNDARIES)),
            (16..=17, Alphabet::Unicode) => pick(rng, LARGE_CLASSES).to_owned(),
            (18..=39, Alphabet::Unicode) => pick(rng, UNICODE_ATOMS).to_owned(),
            (16..=25, Alphabet::Bytes) => format!("(?u:{})", pick(rng, UNICODE_ATOMS)),
            (26..=27, Alphabet::Bytes) => format!("(?u:{})", pick(rng, BOUNDARIES)),
            (28..=49, Alphabet::Bytes) => pick(rng, BYTE_ATOMS).to_owned(),
            _ => pick(rng, ASCII_ATOMS).to_owned(),
        }
    }
}
