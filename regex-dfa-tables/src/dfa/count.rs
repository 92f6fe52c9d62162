//! A bound on the length of the whole input.

use crate::automaton::Cells;
use crate::describe::{by_reference, formats};
use crate::utf8;

formats! {
    /// How many symbols an input can have.
    pub struct Count {
        /// The fewest.
        pub least: u32,
        /// The most.
        pub most: u32,
        /// Whether they are characters, rather than bytes.
        pub is_of_chars: bool,
        /// Whether a last line feed is not counted. There is then no other.
        pub skips_line_feed: bool,
    }
}

impl Count {
    /// Whether `input` has such a length. For input that the pattern rejects anyway, the answer is any.
    #[inline]
    #[must_use]
    pub fn allows(&self, input: &[u8]) -> bool {
        let input = input.strip_suffix(b"\n").filter(|_| self.skips_line_feed).unwrap_or(input);
        let (least, most, len) = (u64::from(self.least), u64::from(self.most), input.len() as u64);
        // A character has from one to four bytes.
        if !self.is_of_chars || (len <= most && len + 3 >= 4 * least) || len > 4 * most {
            return (least..=most).contains(&len);
        }
        (least..=most).contains(&(input.iter().filter(|&&byte| !utf8::is_continuation(byte)).count() as u64))
    }
}

formats! {
    /// A [`Count`] beside a DFA.
    pub struct Counter<'a> {
        /// What it allows.
        pub count: Count,
        /// The class of a line feed, if that can occur and is not counted.
        pub uncounted: Option<usize>,
        /// For each state, the fewest symbols that a match still needs.
        pub distances: Cells<'a>,
    }
}

by_reference!(Counter);
