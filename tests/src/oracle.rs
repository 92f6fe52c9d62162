//! The regex crate as an independent judge.

use regex::bytes::{Regex, RegexBuilder};

use crate::Alphabet;

/// Decides whole-input matches with the regex crate.
pub struct Oracle {
    anchored: Regex,
    /// Whether this is a `bytes` pattern that decodes characters to decide a word boundary.
    pub has_unicode_boundary_among_bytes: bool,
}

impl Oracle {
    /// Panics if the regex crate rejects `pattern`.
    pub fn new(pattern: &str, alphabet: Alphabet) -> Self {
        let anchored = RegexBuilder::new(&format!(r"\A(?:{pattern})\z"))
            .unicode(alphabet == Alphabet::Unicode)
            .build()
            .unwrap_or_else(|error| panic!("the oracle rejects {pattern:?}: {error}"));
        let has_unicode_boundary_among_bytes = alphabet == Alphabet::Bytes
            && crate::input::parse(pattern, alphabet).properties().look_set().contains_word_unicode();
        Self { anchored, has_unicode_boundary_among_bytes }
    }

    /// Whether the regex crate follows its own rule on `input`.
    ///
    /// Invalid UTF-8 is no word character, but at a Unicode word boundary the regex crate looks
    /// back past stray continuation bytes and judges the character before them.
    pub fn can_judge(&self, input: &[u8]) -> bool {
        let has_stray_continuation = || {
            input
                .utf8_chunks()
                .any(|chunk| !chunk.valid().is_empty() && matches!(chunk.invalid(), [0x80..=0xBF]))
        };
        !(self.has_unicode_boundary_among_bytes && has_stray_continuation())
    }

    /// Whether all of `input` matches.
    pub fn matches(&self, input: &[u8]) -> bool {
        self.anchored.is_match(input)
    }
}
