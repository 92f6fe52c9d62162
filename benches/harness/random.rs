//! A seeded source of text, so that every run sees the same inputs.

use std::ops::RangeInclusive;

pub struct Random(fastrand::Rng);

impl Default for Random {
    fn default() -> Self {
        Self(fastrand::Rng::with_seed(0x5EED))
    }
}

impl Random {
    pub fn number(&mut self, range: RangeInclusive<usize>) -> usize {
        // Through `u64`, so that the sequence does not depend on the width of `usize`.
        self.0.u64(*range.start() as u64..=*range.end() as u64) as usize
    }

    pub fn percent(&mut self, chance: usize) -> bool {
        self.number(1..=100) <= chance
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.number(0..=choices.len() - 1)]
    }

    /// Characters of `alphabet`, as many as a number drawn from `length`.
    pub fn word(&mut self, alphabet: &str, length: RangeInclusive<usize>) -> String {
        let alphabet: Vec<char> = alphabet.chars().collect();
        (0..self.number(length)).map(|_| self.pick(&alphabet)).collect()
    }

    /// Results of `part`, as many as a number drawn from `count`, with `separator` between them.
    pub fn joined(
        &mut self,
        count: RangeInclusive<usize>,
        separator: &str,
        part: impl Fn(&mut Self) -> String,
    ) -> String {
        let parts: Vec<_> = (0..self.number(count)).map(|_| part(self)).collect();
        parts.join(separator)
    }
}
