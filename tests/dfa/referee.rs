//! Holds an engine's answers against the oracle's.

use regex_dfa::Found;
use regex_dfa_tests::{Alphabet, InputGenerator, Oracle, Rng, random_chunks};

use crate::engines::{Engine, Failure};

/// Asking the oracle about every prefix is quadratic, so it is asked about this many.
const PREFIXES_TRIED: usize = 24;

/// Inputs for one pattern, each with the oracle's verdict.
pub struct Referee {
    oracle: Oracle,
    alphabet: Alphabet,
    pub verdicts: Vec<(Vec<u8>, bool)>,
}

impl Referee {
    pub fn new(pattern: &str, alphabet: Alphabet, rng: &mut Rng, input_count: usize) -> Self {
        let oracle = Oracle::new(pattern, alphabet);
        let mut inputs = InputGenerator::new(pattern, alphabet).inputs(rng, input_count);
        inputs.retain(|input| oracle.can_judge(input));
        let judge = |input: Vec<u8>| {
            let matches = oracle.matches(&input);
            (input, matches)
        };
        let verdicts = inputs.into_iter().map(judge).collect();
        Self { oracle, alphabet, verdicts }
    }

    pub fn check_matches(&self, name: &str, engine: &dyn Engine) {
        for (input, matches) in &self.verdicts {
            let shown = input.escape_ascii();
            assert_eq!(engine.accepts(input), *matches, "{name} on \"{shown}\"");
        }
    }

    pub fn check_other_methods(&self, name: &str, engine: &dyn Engine, rng: &mut Rng) {
        for (input, matches) in &self.verdicts {
            let context = format!("{name} on \"{}\"", input.escape_ascii());
            self.check_prefix(&context, input, engine.prefix(input));

            let failure = engine.failure(input);
            assert_eq!(failure.is_none(), *matches, "check: {context}");
            if let Some(failure) = failure {
                self.check_failure(&context, input, &failure, engine);
            }

            let chunks = random_chunks(rng, input);
            let state = engine.after(&chunks);
            assert_eq!(state.accepting, *matches, "cursor: {context}, {chunks:?}");
            assert_eq!(state, engine.after(&[input]), "{context}, {chunks:?}");
        }
    }

    fn check_prefix(&self, context: &str, input: &[u8], prefix: Option<usize>) {
        let longer = (prefix.unwrap_or(0)..input.len()).take(PREFIXES_TRIED);
        let longest = longer.chain([input.len()]).rfind(|&length| self.oracle.matches(&input[..length]));
        assert_eq!(prefix, longest, "longest_prefix: {context}");
    }

    fn check_failure(&self, context: &str, input: &[u8], failure: &Failure, engine: &dyn Engine) {
        let (before, rest) = input.split_at(failure.offset);
        let width = match failure.found {
            Found::Char(found) => {
                assert_eq!(first_character(rest), Some(found), "found: {context}");
                found.len_utf8()
            }
            Found::Byte(found) => {
                assert_eq!(rest.first(), Some(&found), "found: {context}");
                let is_text = self.alphabet == Alphabet::Unicode && first_character(rest).is_some();
                assert!(!is_text, "a character is reported as a byte: {context}");
                // A cursor may wait for the rest of a character before it gives up.
                rest.len().min(4)
            }
            found => {
                assert_eq!((found, rest.len()), (Found::End, 0), "found: {context}");
                0
            }
        };
        // Such a pattern may read a character's first bytes although no character can follow.
        let splits_character_at_boundary =
            self.oracle.has_unicode_boundary_among_bytes && matches!(rest.first(), Some(0x80..=0xBF));
        if !before.is_empty() && !splits_character_at_boundary {
            assert!(!engine.after(&[before]).dead, "late offset: {context}");
        }
        if width == 4 || matches!(failure.found, Found::Char(_)) {
            let state = engine.after(&[before, &rest[..width]]);
            assert!(state.dead, "early offset: {context}");
        }
        // The oracle's side: no input that matches starts with the text up to the fault.
        let hopeless = &input[..failure.offset + width];
        let mut accepted = self.verdicts.iter().filter(|(_, matches)| *matches);
        let may_go_on = width == 0 || (matches!(failure.found, Found::Byte(_)) && width < 4);
        assert!(
            may_go_on || !accepted.any(|(other, _)| other.starts_with(hopeless)),
            "a match goes on past the offset: {context}"
        );
    }
}

fn first_character(bytes: &[u8]) -> Option<char> {
    let head = &bytes[..bytes.len().min(4)];
    head.utf8_chunks().next()?.valid().chars().next()
}
