//! What a file writes on a move.

use regex_dfa::automata::CharSet;

/// The characters of a range written as `a-z` or `[a-z]`.
pub fn range(text: &str) -> Option<CharSet> {
    match text.chars().collect::<Vec<_>>()[..] {
        [first, '-', last] | ['[', first, '-', last, ']'] if first <= last => Some((first..=last).into()),
        _ => None,
    }
}
