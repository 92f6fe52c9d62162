//! Mixes valid and invalid samples into the inputs of a workload.

use std::collections::HashSet;

use regex::Regex;

use crate::harness::Result;
use crate::harness::random::Random;

const SHORT_COUNT: usize = 20_000;
const LONG_COUNT: usize = 4;
pub const LONG_BYTES: usize = 64 * 1024;
/// Replacements that are legal in some patterns, so that not every fault is a foreign byte.
const TYPOS: &str = " !\"#+-./09:=@G\\_gzé\t";

type Sample = fn(&mut Random) -> String;

pub enum Source {
    /// Different short strings, of which a random tenth have a typo that makes them invalid.
    Short(Sample),
    /// Short strings just as they come, valid or not, repeats included.
    Stream(Sample),
    /// Strings of a given size. One has a fault close to its end.
    Long(fn(&mut Random, usize) -> String),
}

/// Strings end to end in one buffer, as the fields of a file would be.
pub struct Inputs {
    text: String,
    lengths: Vec<usize>,
}

impl Inputs {
    pub fn slices(&self) -> Vec<&str> {
        let mut rest = self.text.as_str();
        let next = |&length: &usize| {
            let input;
            (input, rest) = rest.split_at(length);
            input
        };
        self.lengths.iter().map(next).collect()
    }
}

impl Source {
    pub fn generate(&self, oracle: &Regex, long_bytes: usize) -> Result<Inputs> {
        let random = &mut Random::default();
        let strings = match *self {
            Self::Short(sample) => short(random, sample, oracle)?,
            Self::Stream(sample) => (0..SHORT_COUNT).map(|_| sample(random)).collect(),
            Self::Long(sample) => {
                let samples = (0..LONG_COUNT).map(|_| valid(sample(random, long_bytes), oracle));
                let mut strings = samples.collect::<Result<Vec<_>>>()?;
                strings[0] = spoil(random, &strings[0], long_bytes - 64, oracle);
                strings
            }
        };
        Ok(Inputs { text: strings.concat(), lengths: strings.iter().map(String::len).collect() })
    }
}

fn short(random: &mut Random, sample: Sample, oracle: &Regex) -> Result<Vec<String>> {
    let mut seen = HashSet::new();
    let mut strings = Vec::new();
    while strings.len() < SHORT_COUNT {
        let mut string = valid(sample(random), oracle)?;
        if random.percent(10) {
            string = spoil(random, &string, 0, oracle);
        }
        if seen.insert(string.clone()) {
            strings.push(string);
        }
    }
    Ok(strings)
}

fn valid(sample: String, oracle: &Regex) -> Result<String> {
    if oracle.is_match(&sample) {
        Ok(sample)
    } else {
        Err(format!("`{oracle}` rejects its own sample `{sample:.120}`").into())
    }
}

/// Replaces, drops or inserts one character, at byte `from` or later, so that the oracle rejects.
fn spoil(random: &mut Random, valid: &str, from: usize, oracle: &Regex) -> String {
    loop {
        let Some((head, tail)) = valid.split_at_checked(random.number(from..=valid.len())) else {
            continue;
        };
        let (added, dropped) = random.pick(&[(1, 1), (1, 1), (0, 1), (1, 0)]);
        let mut spoilt = head.to_owned() + &random.word(TYPOS, added..=added);
        spoilt.extend(tail.chars().skip(dropped));
        if !oracle.is_match(&spoilt) {
            return spoilt;
        }
    }
}
