//! Patterns aimed at each of the planner's shapes.

use std::collections::BTreeSet;

use regex_dfa_tests::{Oracle, at_every_level};

use crate::differential::check_cases;
use crate::engines::Case;

/// What `style = auto` chooses from.
const SHAPES: [&str; 11] = [
    "length bounds",
    "fixed run",
    "word set",
    "bit-parallel",
    "self-loops",
    "shift DFA",
    "shuffle DFA",
    "pair shuffle",
    "pair table",
    "table",
    "character table",
];

static SHAPED_CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/shaped_cases.rs"));

#[test]
fn shaped_patterns_agree_with_the_oracle() {
    check_cases(SHAPED_CASES, 160);
}

#[test]
fn the_shaped_patterns_reach_every_shape() {
    macro_rules! case {
        ($($arguments:tt)+) => { regex_dfa::inspect_dfa!($($arguments)+) };
    }
    let expansions = include!(concat!(env!("OUT_DIR"), "/shaped_cases.rs"));
    let reached: BTreeSet<_> = expansions.iter().flat_map(|expansion| expansion.plan().split(", ")).collect();
    assert_eq!(reached, BTreeSet::from(SHAPES));
}

/// A kernel that skips a lane or overruns a tail is wrong at only a few lengths and offsets.
#[test]
fn one_wrong_byte_is_seen_at_every_length_and_offset() {
    let cases = [
        (case!("[0-9a-f]+"), b"09af", b'g'),
        (case!("[^\"]*"), b"a b!", 0xC3),
        (case!("(ab|cd)*[ac]?"), b"abcd", b'e'),
        (case!(r"[\x80-\xFE]{0,130}", bytes), b"\x80\xFE\xA0\xC1", 0xFF),
    ];
    for (case, unit, wrong) in cases {
        let oracle = Oracle::new(case.pattern(), case.alphabet);
        let mut buffer = unit.repeat(34);
        let mut verdicts = Vec::new();
        for length in 0..=buffer.len() {
            verdicts.push((buffer[..length].to_vec(), oracle.matches(&buffer[..length])));
            for offset in 0..length {
                let right = std::mem::replace(&mut buffer[offset], wrong);
                verdicts.push((buffer[..length].to_vec(), false));
                buffer[offset] = right;
            }
        }
        let (_, planned) = &case.styles[0];
        at_every_level(|level| {
            for (input, matches) in &verdicts {
                let (pattern, shown) = (case.pattern(), input.escape_ascii());
                let answer = planned.matches_bytes(input);
                assert_eq!(answer, *matches, "{pattern:?}, {level}, on \"{shown}\"");
            }
        });
    }
}
