//! Seeded patterns as `regex!` calls.

use fastrand::Rng;

use crate::pattern::Alphabet;
use crate::search_pattern::{grouped_pattern, literal_pattern};

const EVERYDAY: [&str; 7] = [
    r"([a-z0-9._]+)@([a-z0-9]+)\.([a-z]{2,})",
    r"(?:[0-9]{1,3}\.){3}[0-9]{1,3}",
    r"(?<year>[0-9]{4})-(?<month>[0-9]{2})-(?<day>[0-9]{2})",
    r#"(?m)^([^ ]+) \[([A-Z]+)\] "([^"\n]*)"(?: ([0-9]+))?$"#,
    r"\b\w+ing\b",
    r"(?i)привет|你好|kiss",
    r"(a|ab)(c|bcd)(d*)",
];

/// A reference to the constant for `pattern`.
pub fn regex_call(pattern: &str, alphabet: Alphabet, options: &str) -> String {
    let bytes = if alphabet == Alphabet::Bytes { ", bytes" } else { "" };
    format!("&regex_dfa::regex!({pattern:?}{bytes}{options})")
}

/// Patterns over the whole dialect.
pub fn random(rng: &mut Rng) -> String {
    cases((0..120).map(|turn| (grouped_pattern(rng, alphabet(turn)), alphabet(turn))))
}

/// Patterns for each kind of prefilter, and with more groups than are stored inline.
pub fn shaped(rng: &mut Rng) -> String {
    let many_groups = ["([ab])".repeat(15), "([ab])".repeat(20), "([a-c]+)(,)?;".repeat(9)];
    let fixed = EVERYDAY.map(String::from).into_iter().chain(many_groups);
    let drawn = (0..52).map(|turn| (literal_pattern(rng, turn), alphabet(turn)));
    cases(fixed.map(|pattern| (pattern, Alphabet::Unicode)).chain(drawn))
}

fn alphabet(turn: usize) -> Alphabet {
    if turn % 4 == 3 { Alphabet::Bytes } else { Alphabet::Unicode }
}

/// A slice expression of `Generated` values.
fn cases(patterns: impl Iterator<Item = (String, Alphabet)>) -> String {
    let case = |(pattern, alphabet): (String, Alphabet)| {
        let engines = ["", ", __no_prefilter"].map(|options| regex_call(&pattern, alphabet, options));
        format!(
            "Generated {{ pattern: {pattern:?}, alphabet: {alphabet:?}, engines: [{}] }},\n",
            engines.join(", ")
        )
    };
    format!("&[\n{}]\n", patterns.map(case).collect::<String>())
}
