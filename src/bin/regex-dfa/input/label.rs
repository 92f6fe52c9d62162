//! What a file writes on a move.

use regex_dfa::automata::CharSet;

#[derive(Clone)]
pub struct Label {
    /// What a picture shows.
    pub text: String,
    /// The symbols that the move reads in turn, none for ε.
    pub steps: Vec<CharSet>,
}

impl Label {
    pub fn epsilon() -> Self {
        Self { text: "ε".into(), steps: Vec::new() }
    }

    pub fn new(written: &str, steps: Vec<CharSet>) -> Self {
        // A blank must be seen, and the symbol `ε` must not pass for an ε-move.
        let text = match written.parse::<char>() {
            Ok(symbol) => CharSet::from(symbol).to_string(),
            Err(_) => written.replace(' ', "␣"),
        };
        Self { text, steps }
    }
}

/// The characters of a range written as `a-z` or `[a-z]`.
pub fn range(text: &str) -> Option<CharSet> {
    match text.chars().collect::<Vec<_>>()[..] {
        [first, '-', last] | ['[', first, '-', last, ']'] if first <= last => Some((first..=last).into()),
        _ => None,
    }
}
