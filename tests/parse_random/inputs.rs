//! Seeded inputs for a case, whose fields end on both sides of each vector's edge.

use regex_dfa_tests::{InputGenerator, Rng};

use crate::cases::Case;
use crate::judge::Judge;

const LONGEST: usize = 300;

/// Inputs to parse whole: the empty one, matches, near misses and a little noise.
pub fn lines(rng: &mut Rng, case: &Case, judge: &Judge) -> Vec<Vec<u8>> {
    let mut lines = Vec::new();
    for pattern in case.patterns {
        lines.extend(InputGenerator::new(pattern, case.alphabet).inputs(rng, 48));
        for longest_run in [8, 20, 70] {
            let pattern = with_longer_runs(rng, pattern, longest_run);
            lines.extend(InputGenerator::new(&pattern, case.alphabet).inputs(rng, 16));
        }
    }
    lines.retain(|line| line.len() <= LONGEST);
    lines.into_iter().map(|line| judge.admit(line)).collect()
}

/// Inputs to search: matches and near misses, with other text between them or none.
pub fn texts(rng: &mut Rng, case: &Case, judge: &Judge) -> Vec<Vec<u8>> {
    let generators: Vec<_> =
        case.patterns.iter().map(|pattern| InputGenerator::new(pattern, case.alphabet)).collect();
    let text = |length: usize| {
        let mut text = Vec::new();
        while text.len() < length {
            let generator = &generators[rng.usize(..generators.len())];
            text.extend(if rng.bool() { generator.sample(rng) } else { generator.near_miss(rng) });
            text.extend(rng.choice([" ", "~", "\n", "ж"]).unwrap().repeat(rng.usize(..4)).bytes());
        }
        text.truncate(LONGEST);
        judge.admit(text)
    };
    [0, 1, 1, 10, 30, 60, 120, 250].map(text).into()
}

/// A generator stretches the first run that it meets, so this gives each run a minimum of its own.
fn with_longer_runs(rng: &mut Rng, pattern: &str, longest: usize) -> String {
    let mut longer = String::new();
    for character in pattern.chars() {
        match character {
            '+' | '*' if longer.ends_with([']', '.']) => {
                longer += &format!("{{{},}}", rng.usize(1..=longest))
            }
            _ => longer.push(character),
        }
    }
    longer
}
