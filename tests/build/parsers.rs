//! Seeded patterns with groups, as `#[derive(Parse)]` types, `dfa_match!` calls and lexer rules.
//!
//! Each function writes a slice expression of calls to a macro that `parse_random` defines.

use fastrand::Rng;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_syntax::hir::{Hir, HirKind};

use crate::field_patterns::{Extra, field_pattern};
use crate::input::{InputGenerator, parse};
use crate::pattern::Alphabet;
use crate::search_pattern::grouped_pattern;

pub fn structs(rng: &mut Rng) -> String {
    calls("structure", 48, |turn, alphabet| {
        let pattern = choices(rng, 1, turn, alphabet).remove(0);
        format!("{pattern:?} {}", fields(&pattern, alphabet, "Option"))
    })
}

pub fn structs_with_vectors(rng: &mut Rng) -> String {
    calls("structure", 12, |_, alphabet| {
        let pattern = field_pattern(rng, alphabet, Extra::Loops);
        format!("{pattern:?} {}", fields(&pattern, alphabet, "Vec"))
    })
}

pub fn enums(rng: &mut Rng) -> String {
    calls("enumeration", 5, |turn, alphabet| {
        variants(&choices(rng, 3, turn, alphabet), alphabet, str::to_owned)
    })
}

pub fn matches(rng: &mut Rng) -> String {
    calls("arms", 5, |turn, alphabet| variants(&choices(rng, 3, turn, alphabet), alphabet, with_names))
}

pub fn lexers(rng: &mut Rng) -> String {
    calls("lexer", 6, |_, alphabet| {
        let pattern = field_pattern(rng, alphabet, Extra::Nothing);
        format!("{:?} {}", with_names(&pattern), fields(&pattern, alphabet, "Option"))
    })
}

fn calls(name: &str, count: usize, mut arguments: impl FnMut(usize, Alphabet) -> String) -> String {
    let call = |turn| {
        let (alphabet, option) =
            if turn % 5 == 4 { (Alphabet::Bytes, "[u8], bytes") } else { (Alphabet::Unicode, "str") };
        format!("    {name}!({alphabet:?} {option}; {}),\n", arguments(turn, alphabet))
    };
    format!("&[\n{}]\n", (0..count).map(call).collect::<String>())
}

/// The union of the patterns, then each one's number, variant, pattern and fields.
fn variants(patterns: &[String], alphabet: Alphabet, spell: fn(&str) -> String) -> String {
    let union: Vec<_> = patterns.iter().map(|pattern| format!("(?:{pattern})")).collect();
    let variant = |(index, pattern): (usize, &String)| {
        format!(" {index} V{index} {:?} {}", spell(pattern), fields(pattern, alphabet, "Option"))
    };
    format!("{:?};{}", union.join("|"), patterns.iter().enumerate().map(variant).collect::<String>())
}

/// Patterns with unnamed groups, over the whole dialect on odd turns. Each matches a text that none before it
/// does, and none matches everything, since a macro refuses a choice that can never win.
fn choices(rng: &mut Rng, count: usize, turn: usize, alphabet: Alphabet) -> Vec<String> {
    let (mut patterns, mut judges) = (Vec::new(), Vec::new());
    let accepts = |judge: &PikeVM, text: &[u8]| judge.is_match(&mut judge.create_cache(), text);
    while patterns.len() < count {
        let pattern = match turn % 2 {
            0 => field_pattern(rng, alphabet, Extra::LazyRuns),
            _ => without_names(&grouped_pattern(rng, alphabet)),
        };
        if group_starts(&pattern).count() == 0 {
            continue;
        }
        let whole = parse(&format!(r"\A(?:{pattern})\z"), alphabet);
        let nfa =
            thompson::Compiler::new().configure(thompson::Config::new().utf8(false)).build_from_hir(&whole);
        let judge = PikeVM::new_from_nfa(nfa.expect("a small pattern")).expect("Unicode data is built in");
        let sample = InputGenerator::new(&pattern, alphabet).sample(rng);
        let can_win = accepts(&judge, &sample) && !judges.iter().any(|earlier| accepts(earlier, &sample));
        if can_win && !sample.is_empty() && !accepts(&judge, b"~\n~") {
            patterns.push(pattern);
            judges.push(judge);
        }
    }
    patterns
}

/// The offsets just inside the unnamed groups. No drawn pattern has a literal parenthesis.
fn group_starts(pattern: &str) -> impl DoubleEndedIterator<Item = usize> {
    pattern.match_indices('(').map(|(at, _)| at + 1).filter(|&at| !pattern[at..].starts_with('?'))
}

fn with_names(pattern: &str) -> String {
    let (mut named, numbers) = (pattern.to_owned(), 1..=group_starts(pattern).count());
    for (at, number) in group_starts(pattern).rev().zip(numbers.rev()) {
        named.insert_str(at, &format!("?<g{number}>"));
    }
    named
}

fn without_names(pattern: &str) -> String {
    let mut pieces = pattern.split("(?<");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |pattern, piece| pattern + "(" + piece.split_once('>').expect("a name ends").1)
}

/// A field for each group. `Option` wraps those that may be absent, and `Vec` wraps all.
fn fields(pattern: &str, alphabet: Alphabet, wrapper: &str) -> String {
    let hir = parse(pattern, alphabet);
    let text = if alphabet == Alphabet::Bytes { "&'a [u8]" } else { "&'a str" };
    let field = |number: usize| match wrapper != "Vec" && always_has(&hir, number as u32) {
        true => format!("g{number}: {text}"),
        false => format!("g{number}: {wrapper}<{text}>"),
    };
    let fields: Vec<_> = (1..=group_starts(pattern).count()).map(field).collect();
    format!("({})", fields.join(", "))
}

fn always_has(hir: &Hir, number: u32) -> bool {
    match hir.kind() {
        HirKind::Capture(group) => group.index == number || always_has(&group.sub, number),
        HirKind::Repetition(repeat) => repeat.min > 0 && always_has(&repeat.sub, number),
        HirKind::Concat(parts) => parts.iter().any(|part| always_has(part, number)),
        _ => false,
    }
}
