//! Random patterns aimed at groups and prefilters. The build script includes this file too.

use fastrand::Rng;

use crate::pattern::{Alphabet, pick, random_pattern};

/// Each `W` stands for a random word, each `L` for a list of them, each `C` for a repeated class, and
/// each `N` for a longer repeat.
const TEMPLATES: &str = r"W WWWW (?i)W (?i)WW W|W (W)|(W)|W (?i)W|W|W W|W|W|W|W|W|W|W|W|W|W|W WC (C)W (C)W(C) CWCW C(W|W)C (?i:W)(C)W [ab]{3}W[0-9]{2} \bW\b \b(C)W (?-u:\b)(?:W|W)\B ^W(C) (C)W$ ^(C)$ (?m)^W(C)$ (?mR)(C)$ (?:W)?W (W)+W W(C)|(C)W C (C) \bN\b N N (N) NW W(N)W (C)CW(N) N$ ^(C)NW L (?i)L \b(L)C C(?:W|CW)CW";
const CLASSES: &str = r"[a-z] [a-z] [ab] [0-9] [^\n] [^\x20] [A-Zq] (?u:[а-яé]) (?s:.)";
const LETTERS: &str = "a a b e k s q Z 0 @ - (?u:é) (?u:я)";

/// A pattern from the whole dialect, with its plain groups often turned into capturing ones.
pub fn grouped_pattern(rng: &mut Rng, alphabet: Alphabet) -> String {
    let pattern = random_pattern(rng, alphabet);
    let mut pieces = pattern.split("(?:");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |pattern, piece| pattern + pick(rng, "( ( (?:") + piece)
}

/// A pattern with literals for a prefilter to look for. Successive `turn`s go through the shapes.
pub fn literal_pattern(rng: &mut Rng, turn: usize) -> String {
    let template = TEMPLATES.split(' ').cycle().nth(turn).unwrap_or_default();
    let fill = |symbol| match symbol {
        'W' => (0..rng.u8(1..=5)).map(|_| pick(rng, LETTERS)).collect(),
        'C' => format!("{}{}", pick(rng, CLASSES), pick(rng, "+ + * +? *? {2,4} ?")),
        'N' => format!(
            "{}{}",
            pick(rng, r"[a-z] (?u:\w) (?u:\w) (?u:[а-яé]) (?u:.) [0-9A-Za-z_] a"),
            pick(rng, "+ {2} {3,} {2,5} {9} {10,12} {70}")
        ),
        'L' => (0..40)
            .map(|_| (0..rng.u8(2..=9)).map(|_| pick(rng, LETTERS)).collect())
            .collect::<Vec<String>>()
            .join("|"),
        other => String::from(other),
    };
    template.chars().map(fill).collect()
}
