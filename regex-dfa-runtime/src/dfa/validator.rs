//! The value that `dfa!` makes.

use core::fmt;

use regex_dfa_tables::dfa::{Language, Trust};

use super::Cursor;
use super::language::Untuned;

/// A pattern compiled by `dfa!`. It tests whole inputs and never allocates.
///
/// Keep it in a `const` to let the optimiser inline the matcher; a `static` costs one indirect
/// call at most.
#[derive(Clone, Copy)]
pub struct Dfa {
    pattern: &'static str,
    language: &'static Language<'static>,
    matcher: fn(&[u8]) -> bool,
    trust: Trust,
}

/// Assembles a [`Dfa`] from generated parts.
#[must_use]
pub const fn new_dfa(
    pattern: &'static str,
    language: &'static Language<'static>,
    matcher: fn(&[u8]) -> bool,
    trust: Trust,
) -> Dfa {
    Dfa { pattern, language, matcher, trust }
}

/// The methods that [`Dfa`] and `DynamicDfa` share, given `matches`, `matches_bytes` and a private
/// `language`.
macro_rules! whole_input_methods {
    () => {
        /// Like [`matches`](Self::matches), but says where and why the input fails.
        ///
        /// # Errors
        ///
        /// A [`Mismatch`](crate::dfa::Mismatch) at the first character that no match can continue
        /// with, or at the end of an input that stops too early.
        #[inline]
        pub fn check(&self, input: &str) -> Result<(), $crate::dfa::Mismatch> {
            if self.matches(input) { Ok(()) } else { Err(self.language().mismatch(input.as_bytes())) }
        }

        /// [`check`](Self::check) for bytes.
        ///
        /// # Errors
        ///
        /// As for `check`. Invalid UTF-8 is reported as [`Found::Byte`](crate::dfa::Found::Byte).
        #[inline]
        pub fn check_bytes(&self, input: &[u8]) -> Result<(), $crate::dfa::Mismatch> {
            if self.matches_bytes(input) { Ok(()) } else { Err(self.language().mismatch(input)) }
        }
    };
}

impl Dfa {
    /// Whether the whole of `input` matches.
    #[inline(always)]
    #[must_use]
    pub fn matches(&self, input: &str) -> bool {
        (self.matcher)(input.as_bytes())
    }

    /// Whether the whole of `input` matches. Without the `bytes` option, invalid UTF-8 never does.
    #[inline(always)]
    #[must_use]
    pub fn matches_bytes(&self, input: &[u8]) -> bool {
        self.trust.covers(input) && (self.matcher)(input)
    }

    /// [`matches`](Self::matches) for `const` code. It walks the static table, so at run time it
    /// is the slower of the two.
    #[must_use]
    pub const fn const_matches(&self, input: &str) -> bool {
        self.const_matches_bytes(input.as_bytes())
    }

    /// [`matches_bytes`](Self::matches_bytes) for `const` code.
    #[must_use]
    pub const fn const_matches_bytes(&self, input: &[u8]) -> bool {
        self.language().matches(input)
    }

    whole_input_methods!();

    /// The length in bytes of the longest prefix that [`matches`](Self::matches).
    ///
    /// The prefix is judged as a whole input, so `$` and `\b` see its end as the end of the text.
    /// With the `bytes` option it can end inside a character.
    #[must_use]
    pub const fn longest_prefix(&self, input: &str) -> Option<usize> {
        self.longest_prefix_bytes(input.as_bytes())
    }

    /// [`longest_prefix`](Self::longest_prefix) for bytes.
    #[must_use]
    pub const fn longest_prefix_bytes(&self, input: &[u8]) -> Option<usize> {
        self.language().longest_prefix(input)
    }

    /// The number of states of the minimal DFA from which a match can still be reached; 0 for
    /// a [fallback](Self::is_fallback).
    #[must_use]
    pub const fn state_count(&self) -> usize {
        self.language().state_count()
    }

    /// Whether the `fallback` option took effect: the DFA was over a limit, and positions are
    /// simulated instead.
    #[must_use]
    pub const fn is_fallback(&self) -> bool {
        self.language().is_fallback()
    }

    /// The pattern as it was written.
    #[must_use]
    pub const fn pattern(&self) -> &'static str {
        self.pattern
    }

    /// A cursor at the start, for input that arrives in chunks.
    #[must_use]
    pub const fn cursor(&self) -> Cursor<'static> {
        Cursor::new(self.language())
    }

    const fn language(&self) -> Untuned<'static> {
        Untuned(self.language)
    }
}

impl fmt::Debug for Dfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Dfa").field(&self.pattern).finish()
    }
}

#[cfg(feature = "dynamic")]
pub(crate) use whole_input_methods;
