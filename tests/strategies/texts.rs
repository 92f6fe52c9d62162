//! Long texts of near misses, with a match in none, one or many places.

use regex_dfa_tests::{Alphabet, InputGenerator, Rng};

const BYTES: usize = 3000;
/// Word characters and others, of one to three bytes.
const FILLERS: [&str; 6] = [" ", "~", "x", "\n", "ж", "—"];
/// How often a random choice is made again before the last one has to do.
const TRIES: usize = 30;

pub struct Texts {
    rng: Rng,
    generator: InputGenerator,
    oracle: regex::Regex,
}

impl Texts {
    pub fn new(pattern: &str, seed: u64) -> Self {
        let generator = InputGenerator::new(pattern, Alphabet::Unicode);
        Self { rng: Rng::with_seed(seed), generator, oracle: regex::Regex::new(pattern).unwrap() }
    }

    /// A text of each layout.
    pub fn all(&mut self) -> Vec<String> {
        let long_match = self.long_match();
        vec![
            // Dense near misses make a search give up its prefilter; sparse ones do not.
            self.near_misses(1, 0),
            self.near_misses(1, 0) + " " + &self.sample(),
            self.near_misses(200, 0) + " " + &self.sample(),
            self.sample() + " " + &self.near_misses(8, 0),
            self.sprinkled(),
            self.spoiled(&long_match),
            long_match,
            // The only match that a bounded `^...$` has is short.
            self.sample(),
        ]
    }

    /// Matches and near misses side by side.
    pub fn sprinkled(&mut self) -> String {
        self.sample() + &self.near_misses(3, 30) + &self.sample()
    }

    /// An offset in `text` that splits no character.
    pub fn offset(&mut self, text: &str) -> usize {
        (self.rng.usize(..=text.len())..).find(|&offset| text.is_char_boundary(offset)).unwrap()
    }

    /// A short match.
    pub fn sample(&mut self) -> String {
        String::from_utf8(self.generator.sample(&mut self.rng)).unwrap()
    }

    /// Most edits of a match leave a match in it, so this draws until one does not.
    fn near_miss(&mut self) -> String {
        let draw = |_| String::from_utf8_lossy(&self.generator.near_miss(&mut self.rng)).into_owned();
        (0..TRIES).map(draw).find(|text| !self.oracle.is_match(text)).unwrap_or_default()
    }

    fn near_misses(&mut self, widest_gap: usize, percent_of_matches: u8) -> String {
        let misses: Vec<_> = (0..16).map(|_| self.near_miss()).collect();
        let mut text = String::new();
        while text.len() < BYTES {
            if self.rng.u8(..100) < percent_of_matches {
                text += &self.sample();
            } else {
                text += self.rng.choice(&misses).unwrap();
            }
            // Without matches a gap is never empty, as two near misses often join into one.
            let gap = self.rng.usize(usize::from(percent_of_matches == 0)..=widest_gap);
            text += &self.rng.choice(FILLERS).unwrap().repeat(gap);
        }
        text
    }

    /// One match of the full length, by pumping a part of a short one. Failing that, many in a row.
    fn long_match(&mut self) -> String {
        for _ in 0..TRIES {
            let sample = self.sample();
            let (a, b) = (self.offset(&sample), self.offset(&sample));
            let (head, part, tail) = (&sample[..a.min(b)], &sample[a.min(b)..a.max(b)], &sample[a.max(b)..]);
            let text = format!("{head}{}{tail}", part.repeat(BYTES / part.len().max(1)));
            if !part.is_empty() && self.oracle.find(&text).is_some_and(|found| found.len() == text.len()) {
                return text;
            }
        }
        let sample = self.sample();
        sample.repeat(BYTES / sample.len().max(1))
    }

    fn spoiled(&mut self, text: &str) -> String {
        let (head, tail) = text.split_at(self.offset(text));
        format!("{head}\0{tail}")
    }
}
