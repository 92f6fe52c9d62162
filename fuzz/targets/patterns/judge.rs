//! The regex crate's verdicts on one pattern.

use regex::bytes::{Regex, RegexBuilder};
use regex_syntax::ParserBuilder;
use regex_syntax::ast::ErrorKind::{FlagUnrecognized, UnsupportedLookAround};

use crate::case::{Alphabet, Case};
use crate::engine::{Engine, oracle};

/// Larger programs are too slow to simulate.
const SIZE_LIMIT: usize = 200_000;

pub struct Judge {
    alphabet: Alphabet,
    whole: Regex,
    search: Box<dyn Engine>,
    has_unicode_boundary: bool,
}

impl Judge {
    /// `None` if the pattern is too large, or ends in a comment that would swallow the anchor.
    /// Panics if it is malformed.
    pub fn new(pattern: &str, alphabet: Alphabet) -> Option<Self> {
        let unicode = alphabet == Alphabet::Unicode;
        let hir = ParserBuilder::new().unicode(unicode).utf8(unicode).build().parse(pattern);
        let hir = match hir {
            // The regex crate has neither look-around nor `(?>`.
            Err(regex_syntax::Error::Parse(error))
                if matches!(error.kind(), UnsupportedLookAround | FlagUnrecognized) =>
            {
                return None;
            }
            other => other.unwrap(),
        };
        let anchored = format!(r"\A(?:{pattern})\z");
        Some(Self {
            alphabet,
            whole: RegexBuilder::new(&anchored).unicode(unicode).size_limit(SIZE_LIMIT).build().ok()?,
            search: oracle(pattern, alphabet),
            has_unicode_boundary: hir.properties().look_set().contains_word_unicode(),
        })
    }

    /// At a Unicode word boundary the regex crate looks back past stray continuation bytes, against
    /// its own rule, so such a haystack is made valid first.
    pub fn haystack(&self, case: &Case) -> Box<[u8]> {
        let haystack = case.haystack(self.alphabet);
        let has_stray = haystack.utf8_chunks().any(|chunk| matches!(chunk.invalid(), [0x80..=0xBF]));
        if self.has_unicode_boundary && has_stray { case.haystack(Alphabet::Unicode) } else { haystack }
    }

    pub fn matches(&self, input: &[u8]) -> bool {
        self.whole.is_match(input)
    }

    pub fn check_searches(&self, engines: &[(&str, &dyn Engine)], case: &Case) {
        let haystack = self.haystack(case);
        let mut start = case.cut(&haystack);
        while self.alphabet == Alphabet::Unicode && matches!(haystack.get(start), Some(0x80..0xC0)) {
            start += 1;
        }
        let run = |engine: &dyn Engine| {
            (engine.groups(), engine.answers_at(&haystack, start), engine.answers(&haystack))
        };
        let expected = run(&*self.search);
        for &(name, engine) in engines {
            let (pattern, shown) = (&self.whole, haystack.escape_ascii());
            assert_eq!(run(engine), expected, "{name}: {pattern} on \"{shown}\" from {start}");
        }
    }
}

/// Checks each whole-input method of a `Dfa` or a `DynamicDfa`, which share no trait.
macro_rules! check_whole {
    ($name:expr, $dfa:expr, $judge:expr, $case:expr) => {{
        let (dfa, input) = ($dfa, $judge.haystack($case));
        let label = format!("{}: {dfa:?} on \"{}\"", $name, input.escape_ascii());
        let expected = $judge.matches(&input);
        assert_eq!(dfa.matches_bytes(&input), expected, "{label}");
        if let Ok(text) = str::from_utf8(&input) {
            assert_eq!(dfa.matches(text), expected, "text, {label}");
        }
        let mismatch = dfa.check_bytes(&input).err();
        assert_eq!(mismatch.is_none(), expected, "check, {label}");
        if let Some(mismatch) = mismatch {
            assert!(mismatch.offset() <= input.len(), "{mismatch}, {label}");
            assert!(!mismatch.to_string().is_empty());
        }
        assert_eq!(dfa.longest_prefix_bytes(&input) == Some(input.len()), expected, "prefix, {label}");

        let (head, tail) = input.split_at($case.cut(&input));
        let mut cursor = dfa.cursor();
        cursor.feed(Box::<[u8]>::from(head));
        assert!(!(expected && cursor.is_dead()), "dead cursor, {label}");
        cursor.feed(tail);
        assert_eq!(cursor.is_accepting(), expected, "cursor, {label}");
    }};
}
pub(crate) use check_whole;
