//! Seeded haystacks, too many and too varied for a branch predictor to learn.

use std::ops::RangeInclusive;

use crate::harness::Result;
use crate::harness::random::Random;
use crate::harness::source::source;
use crate::texts::{self, ENGLISH_LETTERS, ip_address};

const COUNT: usize = 10_000;
const LENGTHS: RangeInclusive<usize> = 10..=100;
/// After this many draws for one haystack, the source is taken to lack what is asked of it.
const DRAWS: usize = 10_000;
const PYTHON: &str = "REGEX_DFA_PYTHON";
const DIGITS: &str = "0123456789";
const HEX: &str = "0123456789abcdef";

/// Draws a text, which may match or not.
type Source = fn(&mut Random) -> String;

/// What a workload searches.
#[derive(Clone, Copy)]
pub enum Haystacks {
    /// Texts that some pattern matches.
    Hits(Source),
    /// Texts that no pattern matches.
    Misses(Source),
    /// Hits and misses alike, in random order.
    Mixed(Source),
    /// This many texts, whether they match or not.
    Any(usize, Source),
    /// Lines of Python: drawn, or all those in a user's files.
    Python,
    /// One long text.
    Prose,
}

impl Haystacks {
    pub fn generate(self, patterns: &[&str]) -> Result<Vec<String>> {
        let (count, source, percent_of_hits) = match self {
            Self::Hits(source) => (COUNT, source, Some(100)),
            Self::Misses(source) => (COUNT, source, Some(0)),
            Self::Mixed(source) => (COUNT, source, Some(50)),
            Self::Any(count, source) => (count, source, None),
            Self::Python if std::env::var_os(PYTHON).is_some() => {
                return Ok(String::from_utf8_lossy(&source(PYTHON, "py")?)
                    .lines()
                    .map(String::from)
                    .collect());
            }
            Self::Python => (COUNT, python as Source, None),
            Self::Prose => return Ok(vec![texts::english()?]),
        };
        let (judge, mut random) = (regex::RegexSet::new(patterns)?, Random::default());
        let draw = |_| {
            let is_hit = percent_of_hits.map(|percent| random.percent(percent));
            let fits = |text: &String| {
                LENGTHS.contains(&text.len()) && is_hit.is_none_or(|is_hit| is_hit == judge.is_match(text))
            };
            let text = (0..DRAWS).map(|_| source(&mut random)).find(fits);
            text.ok_or_else(|| format!("no haystack of the wanted kind was drawn for {patterns:?}").into())
        };
        (0..count).map(draw).collect()
    }
}

fn word(random: &mut Random) -> String {
    random.word(ENGLISH_LETTERS, 2..=8)
}

/// One time in three, a character of the ASCII `text` is wrong.
fn flawed(random: &mut Random, mut text: String) -> String {
    if random.percent(33) {
        let at = random.number(0..=text.len() - 1);
        text.replace_range(at..=at, random.pick(&[" ", "#", "/", "G"]));
    }
    text
}

/// Words, among which is often something that a pattern looks for, or nearly that.
pub fn message(random: &mut Random) -> String {
    let mut words: Vec<_> = (0..random.number(2..=15)).map(|_| word(random)).collect();
    let at = random.number(0..=words.len() - 1);
    words[at] = match random.number(0..=9) {
        0 | 1 => random.pick(&["room", "room", "roof", "Room"]).into(),
        2 | 3 => random.pick(&["connection refused", "connection refused", "connection reset"]).into(),
        4 | 5 => random.pick(&["error", "warning", "fatal", "ERROR", "warming"]).into(),
        6 => random.word(DIGITS, 1..=6),
        7 => format!("{}={}", word(random), random.word(DIGITS, 0..=4)),
        8 => random.pick(&["größe", "Ватсон", "naïve"]).into(),
        _ => return words.join(" "),
    };
    words.join(" ")
}

pub fn request(random: &mut Random) -> String {
    let method = random.pick(&["GET", "GET", "POST", "PUT", "HEAD", "DELETE"]);
    format!("{method} /{} HTTP/1.1", random.joined(1..=10, "/", word))
}

pub fn file_name(random: &mut Random) -> String {
    let extension =
        random.pick(&["png", "txt", "png", "txt", "rs", "json", "html", "png.bak", "toml", "gz", "pdf", "o"]);
    format!("{}.{extension}", random.joined(1..=6, "/", word))
}

pub fn date(random: &mut Random) -> String {
    let text =
        format!("{}-{:02}-{:02}", random.number(1900..=2099), random.number(1..=12), random.number(1..=28));
    flawed(random, text)
}

pub fn log_line(random: &mut Random) -> String {
    format!("{} {}", date(random), message(random))
}

pub fn uuid(random: &mut Random) -> String {
    let text = [8, 4, 4, 4, 12].map(|length| random.word(HEX, length..=length)).join("-");
    flawed(random, text)
}

pub fn hex(random: &mut Random) -> String {
    let text = random.word(HEX, LENGTHS);
    flawed(random, text)
}

pub fn identifier(random: &mut Random) -> String {
    let text = random.joined(2..=6, "_", word);
    flawed(random, text)
}

pub fn email(random: &mut Random) -> String {
    let text = format!("{}@{}.example", random.joined(1..=3, ".", word), random.joined(1..=2, ".", word));
    flawed(random, text)
}

pub fn ipv4(random: &mut Random) -> String {
    let text = ip_address(random);
    flawed(random, text)
}

/// Random `a` and `b`, which reach a new lazy state at almost every byte, then a letter that may end a match.
pub fn coin_flips(random: &mut Random) -> String {
    random.word("ab", 30..=99) + &random.word("cdefgh", 1..=1)
}

/// A line that looks like Python.
fn python(random: &mut Random) -> String {
    let [a, b, c] = [(); 3].map(|()| random.joined(1..=2, "_", word));
    let statement = match random.number(0..=19) {
        0..4 => format!("{a} = self.{b}({c})"),
        4..6 => format!("{a} {} {b}[{c} - 1]", random.pick(&["=", "+=", "*="])),
        6..8 => format!("if {a} {} {b}:", random.pick(&["==", "<", ">=", "is not", "in"])),
        8..10 => format!("def {a}(self, {b}, {c}=None):"),
        10..13 => format!("{a}.{b}({c}, '{}')", word(random)),
        13..15 => format!("return {a}"),
        15 if random.percent(20) => format!("# See https://{a}.example/{b}"),
        _ => format!("# {}", random.joined(3..=11, " ", word)),
    };
    "    ".repeat(random.number(0..=3)) + &statement
}
