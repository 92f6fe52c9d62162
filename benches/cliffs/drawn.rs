//! Seeded patterns of many shapes, and haystacks made to hurt them.

use fastrand::Rng;

use crate::duel::{Duel, Rivals, Work, is_wanted};
use crate::harness::Result;

const PATTERNS: u64 = 400;
const SIZES: [usize; 8] = [10, 100, 100, 1000, 1000, 20_000, 20_000, 1 << 20];
const LOWER: &str = "etaoinshrdlucmfwypvbgkqjxz";

/// Each class, and some of its members.
const CLASSES: [(&str, &str); 12] = [
    ("[a-z]", LOWER),
    ("[A-Z]", "ABCDEHW"),
    (r"\w", "abcdeXYZ019_"),
    (r"\w", "абвгдеёжab"),
    (r"\d", "0123456789"),
    ("[0-9a-f]", "0123456789abcdef"),
    (r"\s", "    \t"),
    (r"\S", "abc/.:=12"),
    (".", "abc def,XY1"),
    ("[^,]", "abc def XY1"),
    ("[ab]", "ab"),
    ("[A-Za-z0-9+/]", "abcxyzABCXYZ019+/"),
];

/// Each repeat, and the counts that a sample has.
const REPEATS: [(&str, usize, usize); 12] = [
    ("", 1, 1),
    ("?", 0, 1),
    ("+", 1, 9),
    ("+", 1, 9),
    ("+", 20, 90),
    ("*", 0, 9),
    ("*?", 0, 9),
    ("{3}", 3, 3),
    ("{2,5}", 2, 5),
    ("{0,30}", 0, 30),
    ("{20}", 20, 20),
    ("{64}", 64, 64),
];

/// A part of a pattern, and a way to draw what it matches.
struct Part(String, Box<dyn Fn(&mut Rng) -> String>);

fn word(rng: &mut Rng, letters: &str, len: usize) -> String {
    let letters: Vec<_> = letters.chars().collect();
    (0..len).map(|_| letters[rng.usize(..letters.len())]).collect()
}

fn words(rng: &mut Rng, count: usize, shortest: usize, longest: usize) -> Vec<String> {
    let mut one = |_| {
        let len = rng.usize(shortest..=longest);
        word(rng, LOWER, len)
    };
    (0..count).map(&mut one).collect()
}

fn part(rng: &mut Rng, depth: usize) -> Part {
    let one_of = |pattern: String, words: Vec<String>| {
        Part(pattern, Box::new(move |rng| words[rng.usize(..words.len())].clone()))
    };
    match rng.u8(..if depth == 0 { 12 } else { 9 }) {
        0..=3 => {
            let ((class, members), (repeat, least, most)) =
                (CLASSES[rng.usize(..12)], REPEATS[rng.usize(..12)]);
            let sample = move |rng: &mut Rng| {
                let len = rng.usize(least..=most);
                word(rng, members, len)
            };
            Part(format!("{class}{repeat}"), Box::new(sample))
        }
        4 | 5 => {
            let mark = word(rng, " =:@,-/", 1);
            one_of(mark.clone(), vec![mark])
        }
        6..=8 => {
            let count = [1, 1, 1, 1, 2, 6, 40, 300][rng.usize(..8)];
            let list = words(rng, count, 2, 9);
            one_of(format!("(?{}:{})", if rng.u8(..4) == 0 { "i" } else { "" }, list.join("|")), list)
        }
        9 => {
            let (left, right) = (sequence(rng, 1), sequence(rng, 1));
            Part(
                format!("(?:{}|{})", left.0, right.0),
                Box::new(move |rng| if rng.bool() { left.1(rng) } else { right.1(rng) }),
            )
        }
        _ => {
            let (body, (repeat, least, most)) = (sequence(rng, 1), REPEATS[[0, 1, 2, 7, 8][rng.usize(..5)]]);
            Part(
                format!("({}){repeat}", body.0),
                Box::new(move |rng| (0..rng.usize(least..=most)).map(|_| body.1(rng)).collect()),
            )
        }
    }
}

fn sequence(rng: &mut Rng, depth: usize) -> Part {
    let parts: Vec<_> = (0..rng.usize(1..=4 - 2 * depth)).map(|_| part(rng, depth)).collect();
    Part(
        parts.iter().map(|part| &*part.0).collect(),
        Box::new(move |rng| parts.iter().map(|part| part.1(rng)).collect()),
    )
}

fn filled(len: usize, mut piece: impl FnMut() -> String) -> String {
    let mut text = String::new();
    while text.len() < len {
        text += &piece();
    }
    text
}

fn prose(rng: &mut Rng, len: usize) -> String {
    filled(len, || words(rng, 1, 1, 8).concat() + if rng.u8(..12) == 0 { ".\n" } else { " " })
}

pub fn shapes() -> Result<Vec<Duel>> {
    let mut duels = Vec::new();
    for seed in (0..PATTERNS).filter(|seed| is_wanted(&format!("{seed}:"))) {
        let rng = &mut Rng::with_seed(seed);
        let Part(body, sample) = sequence(rng, 0);
        let (head, tail) = [("^", ""), ("", "$"), (r"\b", r"\b"), ("(?m)^", "$")]
            .get(rng.usize(..12))
            .copied()
            .unwrap_or_default();
        let pattern = format!("{head}{body}{tail}");
        let Some(rivals) = Rivals::new(&pattern)? else { continue };
        for kind in ["near misses", "dense", "late", "none"] {
            let (len, work) =
                (SIZES[rng.usize(..SIZES.len())], [Work::IsMatch, Work::Spans, Work::Groups][rng.usize(..3)]);
            let mut draw = |_| match kind {
                "near misses" => filled(len, || {
                    let mut miss = sample(rng);
                    miss.pop();
                    miss + if rng.u8(..8) == 0 { "\n" } else { "~" }
                }),
                "dense" => filled(len, || sample(rng) + if rng.u8(..8) == 0 { "\n" } else { " " }),
                "late" => prose(rng, len) + &sample(rng),
                _ => prose(rng, len),
            };
            // One short haystack would be learnt by the branch predictor.
            let texts: Vec<_> = (0..(20_000 / len).clamp(1, 200)).map(&mut draw).collect();
            let haystacks: Vec<_> = texts.iter().map(String::as_bytes).collect();
            duels.extend(rivals.duel(
                &format!("{seed}: {kind}, {len} B, {work:?}: {pattern}"),
                work,
                &haystacks,
            )?);
        }
    }
    Ok(duels)
}

/// Kinds of search that are known to be hard for one engine or another.
pub fn kinds() -> Result<Vec<Duel>> {
    let rng = &mut Rng::with_seed(0);
    let text = prose(rng, 1 << 20);
    let mut lines = |letters: &str, len: usize| filled(200_000, || word(rng, letters, len) + "\n");
    let (hex, base64, zeros) = (lines("0123456789abcdef", 128), lines("abcXYZ019+/", 999), lines("0", 299));
    let mut list = |count: usize| words(rng, count, 8, 8).join("|");
    let cases = [
        (r"key.{0,20}=(\S+)".into(), text.replace("ta ", "key ").replace("oi", "=")),
        (".{0,100}error.{0,100}".into(), text.replace("ta ", "error ")),
        ("[0-9a-f]{256}".into(), hex.clone()),
        (".{256}".into(), hex.clone()),
        ("0{300}".into(), zeros),
        ("[A-Za-z0-9+/]{1000}".into(), base64),
        (list(3500), text.clone()),
        (list(20_000), text.clone()),
        ("([0-9a-f]+?)".repeat(60), hex.clone()),
        ((10..100).map(|number| format!("({number})")).collect::<Vec<_>>().join("|"), hex),
        ("a".repeat(30) + "b", "a".repeat(1 << 20)),
        ("ab".repeat(40) + "a", ("ab".repeat(39) + "b").repeat(10_000)),
        ("[a-z]+ +Watson".into(), text.replace(".\n", " ") + "doctor Watson"),
        ("[ab]*a[ab]{20}c".into(), word(rng, "ab", 100_000) + "c"),
    ];
    let mut duels = Vec::new();
    for (pattern, text) in &cases {
        let Some(rivals) = Rivals::new(pattern)? else { continue };
        for work in [Work::Spans, Work::Groups] {
            duels.extend(rivals.duel(&format!("{work:?}: {pattern:.40}"), work, &[text.as_bytes()])?);
        }
    }
    Ok(duels)
}
