//! What the regex crate gives for a list of patterns, of which the first that matches wins.

use regex::bytes::{Regex, RegexBuilder};
use regex_dfa_tests::{Alphabet, Oracle};

use crate::backtrack::Backtracker;
use crate::cases::Value;

/// Which rounds of a repeated group a field holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Rounds {
    Last,
    Every,
}

pub struct Judge {
    /// Each pattern is a group of these two, followed by its own groups.
    whole: Regex,
    search: Regex,
    fields: &'static [usize],
    /// For `Rounds::Every`, which the regex crate cannot report.
    backtracker: Option<Backtracker>,
    /// For bytes, on some of which the regex crate breaks its own rule.
    byte_oracle: Option<Oracle>,
}

impl Judge {
    pub fn new(patterns: &[&str], alphabet: Alphabet, fields: &'static [usize], rounds: Rounds) -> Self {
        // Names repeat from one arm to the next, so each gets its arm's number.
        let group = |(index, pattern): (usize, &&str)| {
            format!("({})", pattern.replace("(?<", &format!("(?<a{index}")))
        };
        let union = patterns.iter().enumerate().map(group).collect::<Vec<_>>().join("|");
        let build = |pattern: &str| {
            RegexBuilder::new(pattern).unicode(alphabet == Alphabet::Unicode).build().unwrap()
        };
        Self {
            whole: build(&format!(r"\A(?:{union})\z")),
            search: build(&union),
            fields,
            backtracker: (rounds == Rounds::Every).then(|| Backtracker::new(patterns[0], alphabet)),
            byte_oracle: (alphabet == Alphabet::Bytes).then(|| Oracle::new(&union, alphabet)),
        }
    }

    /// `input`, made valid UTF-8 unless the patterns are for bytes and it can be judged as it is.
    pub fn admit(&self, input: Vec<u8>) -> Vec<u8> {
        match &self.byte_oracle {
            Some(oracle) if oracle.can_judge(&input) => input,
            _ => String::from_utf8_lossy(&input).into_owned().into(),
        }
    }

    pub fn parse(&self, input: &[u8]) -> Option<Value> {
        Some(self.value(&self.whole.captures(input)?, input))
    }

    pub fn find_iter(&self, input: &[u8]) -> Vec<Value> {
        // A search of bytes also finds empty matches inside a character.
        let is_text = self.byte_oracle.is_none();
        let splits_character = |at: usize| is_text && matches!(input.get(at), Some(0x80..0xC0));
        let matches = self.search.captures_iter(input);
        let matches = matches.filter(|groups| !splits_character(groups.get_match().start()));
        matches.map(|groups| self.value(&groups, input)).collect()
    }

    fn value(&self, groups: &regex::bytes::Captures, input: &[u8]) -> Value {
        if let Some(backtracker) = &self.backtracker {
            return Value { choice: 0, fields: backtracker.rounds(input, groups.get_match().range()) };
        }
        let (mut choice, mut first) = (0, 1);
        while groups.get(first).is_none() {
            first += 1 + self.fields[choice];
            choice += 1;
        }
        let spans = |field| Vec::from_iter(groups.get(first + field).map(|group| group.range()));
        Value { choice, fields: (1..=self.fields[choice]).map(spans).collect() }
    }
}
