//! Seeded grammars in logos's spelling. Their classes are small, since logos compiles large ones slowly.
//!
//! They leave out what logos refuses, and its known faults: lazy repeats and `ignore(case)` on a skip.

use fastrand::Rng;
use regex_syntax::hir::{Hir, HirKind};

use crate::explorer::Explorer;
use crate::input::parse;
use crate::pattern::{Alphabet, pick};

/// Each family's name, its source, and its size.
pub const FAMILIES: [(&str, Alphabet, usize); 2] =
    [("text", Alphabet::Unicode, 36), ("byte", Alphabet::Bytes, 18)];

const ASCII_ATOMS: &str = r"a a a b b c k S 0 - \x20 \n [ab] [a-c] [0-9a-f] [a-z] (?-u:\w)";
const UNICODE_ATOMS: &str = r"é è я € 💩 \u{FEFF} [а-я] [a€💩] [^a] .";
const BYTE_ATOMS: &str = r"\xFF \xC3 \xA9 [\x80-\xBF] [^a] . \w";

/// A string or a byte string.
struct Literal {
    text: String,
    is_bytes: bool,
}

impl Literal {
    fn random(rng: &mut Rng, alphabet: Alphabet, write: impl Fn(&mut Rng, &str) -> String) -> Self {
        let is_bytes = rng.u8(..10) < if alphabet == Alphabet::Bytes { 6 } else { 1 };
        let wide = match (is_bytes, alphabet) {
            (false, _) => UNICODE_ATOMS,
            (true, Alphabet::Bytes) => BYTE_ATOMS,
            (true, Alphabet::Unicode) => ASCII_ATOMS,
        };
        Self { text: write(rng, wide), is_bytes }
    }

    fn spelled(&self) -> String {
        format!("{}{:?}", if self.is_bytes { "b" } else { "" }, self.text)
    }

    /// The same pattern in any surroundings.
    fn grouped(&self) -> String {
        format!("(?{}u:{})", if self.is_bytes { "-" } else { "" }, self.text)
    }
}

struct Rule {
    attribute: &'static str,
    arguments: String,
    /// What it matches, for the regex crate.
    pattern: String,
    priority: usize,
}

/// A `case!` call with the rules' patterns, the settings and the variants.
pub fn case(rng: &mut Rng, alphabet: Alphabet) -> String {
    let subpattern = Literal::random(rng, alphabet, |rng, wide| expression(rng, wide, 1));
    let (mut rules, size) = (Vec::new(), rng.usize(3..=7));
    while rules.len() < size {
        let forms = if rules.is_empty() { "regex" } else { "token token regex regex regex skip" };
        rules.push(rule(rng, forms, alphabet, &subpattern));
        if !is_accepted(&rules) {
            rules.pop();
        }
    }
    let mut settings =
        format!("(utf8 = {}, subpattern part = {})", alphabet == Alphabet::Unicode, subpattern.spelled());
    let mut variants = String::new();
    for (index, Rule { attribute, arguments, .. }) in rules.iter().enumerate() {
        match *attribute {
            "skip" => settings += &format!(" (skip({arguments}))"),
            _ => variants += &format!("    #[{attribute}({arguments})] R{index} = {index},\n"),
        }
    }
    let patterns: Vec<_> = rules.iter().map(|rule| &rule.pattern).collect();
    format!("case!({patterns:?}, [{settings}] {{ {variants}}}),\n")
}

fn rule(rng: &mut Rng, forms: &'static str, alphabet: Alphabet, subpattern: &Literal) -> Rule {
    let attribute = pick(rng, forms);
    let literal = Literal::random(rng, alphabet, |rng, wide| {
        if attribute == "token" { word(rng, wide) } else { pattern(rng, wide) }
    });
    let ignores_case = attribute != "skip" && rng.u8(..6) == 0;
    let flags = if ignores_case { "(?i)" } else { "" };
    let pattern = format!("{flags}{}", literal.grouped().replace("(?&part)", &subpattern.grouped()));
    let given = (rng.u8(..4) == 0).then(|| rng.usize(..8));
    let computed =
        if attribute == "token" { literal.text.len() } else { shortest(&parse(&pattern, Alphabet::Bytes)) };
    let arguments = [
        Some(literal.spelled()),
        (attribute != "skip" && rng.u8(..8) == 0).then(|| "|lex| lex.span().len() != 2".into()),
        given.map(|priority| format!("priority = {priority}")),
        pattern.contains(['.', '^']).then(|| "allow_greedy = true".into()),
        // logos takes nothing after parentheses.
        ignores_case.then(|| "ignore(case)".into()),
    ];
    let arguments = arguments.into_iter().flatten().collect::<Vec<_>>().join(", ");
    Rule { attribute, arguments, pattern, priority: given.unwrap_or(2 * computed) }
}

/// Letters that mean the same in a token and in a pattern.
fn word(rng: &mut Rng, wide: &str) -> String {
    let letters = if wide == UNICODE_ATOMS { "a a b b k S 0 - é я €" } else { "a a b b k S 0 -" };
    (0..rng.usize(1..=3)).map(|_| pick(rng, letters)).collect()
}

fn pattern(rng: &mut Rng, wide: &str) -> String {
    let part = |rng: &mut Rng| if rng.u8(..6) == 0 { "(?&part)".into() } else { expression(rng, wide, 2) };
    let body: String = (0..rng.usize(1..=2)).map(|_| part(rng)).collect();
    body + if rng.u8(..8) == 0 { pick(rng, r"$ (?m:$) (?-u:\b)") } else { "" }
}

fn expression(rng: &mut Rng, wide: &str, depth: usize) -> String {
    let inner = |rng: &mut Rng| expression(rng, wide, depth - 1);
    match if depth == 0 { rng.u8(..4) } else { rng.u8(..12) } {
        0 => pick(rng, wide).into(),
        1..=3 => pick(rng, ASCII_ATOMS).into(),
        4..=6 => inner(rng) + &inner(rng),
        7 => format!("({}|{})", inner(rng), inner(rng)),
        _ => format!("(?:{}){}", inner(rng), pick(rng, "+ + + * * ? {2} {1,3} {2,}")),
    }
}

/// Whether no rule is empty, and priorities settle every match.
fn is_accepted(rules: &[Rule]) -> bool {
    let patterns: Vec<_> = rules.iter().map(|rule| parse(&rule.pattern, Alphabet::Bytes)).collect();
    let is_tie = |matching: &[usize]| {
        let priorities = || matching.iter().map(|&index| rules[index].priority);
        priorities().filter(|&priority| Some(priority) == priorities().max()).count() > 1
    };
    patterns.iter().all(|pattern| shortest(pattern) > 0) && !Explorer::new(&patterns).has_match(is_tie)
}

/// The symbols in a shortest match. It serves only to avoid ties; logos judges the priorities.
fn shortest(pattern: &Hir) -> usize {
    let parts = pattern.kind().subs().iter().map(shortest);
    match pattern.kind() {
        HirKind::Class(_) => 1,
        HirKind::Literal(bytes) => {
            str::from_utf8(&bytes.0).map_or(bytes.0.len(), |text| text.chars().count())
        }
        HirKind::Repetition(repeat) => parts.sum::<usize>() * repeat.min as usize,
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        _ => parts.sum(),
    }
}
