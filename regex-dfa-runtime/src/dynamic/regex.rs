//! Search for a run-time pattern.

use alloc::sync::Arc;
use core::str::FromStr;

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, Options, PatternError};
use regex_dfa_compiler::search::{Effort, SearchOptions, plan};
use regex_dfa_tables::search::{MOST_CACHE_WORDS, Plan};
use self_cell::MutBorrow;

use super::options::{Fallback, shared_methods};
use crate::search::{
    BytesRegex, Cache, Handle, Owned, Owner, Regex, Searcher, Validator, replacen, search_methods,
};

macro_rules! dynamic {
    ($(#[$doc:meta])* $name:ident, $haystack:ty, $build:ident, $compiled:ident) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name(pub(super) Owner);

        /// Builds and copies nothing.
        impl From<$compiled> for $name {
            fn from(compiled: $compiled) -> Self {
                Self(compiled.handle().owner())
            }
        }

        impl $name {
            /// Builds `pattern` with the default limits.
            ///
            /// # Errors
            ///
            /// If the pattern is malformed or over a limit, with the text that `regex!` would give.
            pub fn new(pattern: &str) -> Result<Self, PatternError> {
                Self::builder().$build(pattern)
            }

            /// A builder, for other limits.
            #[must_use]
            pub fn builder() -> RegexBuilder {
                RegexBuilder::default()
            }

            #[inline(always)]
            fn handle(&self) -> Handle<'_> {
                self.0.handle()
            }

            #[inline(always)]
            fn validator(&self) -> Option<Validator> {
                None
            }
        }

        impl FromStr for $name {
            type Err = PatternError;

            fn from_str(pattern: &str) -> Result<Self, PatternError> {
                Self::new(pattern)
            }
        }

        search_methods!($name, $haystack);
    };
}

dynamic! {
    /// A [`Regex`] for a pattern that is known only at run time. Clones and
    /// threads share its automata.
    DynamicRegex, str, build, Regex
}

dynamic! {
    /// A [`DynamicRegex`] for any bytes. Unicode is off unless `(?u)` turns it on.
    DynamicBytesRegex, [u8], build_bytes, BytesRegex
}

/// Options and limits for a [`DynamicRegex`], a [`DynamicBytesRegex`] or a set, named as in `regex!`.
#[derive(Clone, Debug, Default)]
pub struct RegexBuilder {
    options: Options,
    fallback: Fallback,
    line_terminator: Option<u8>,
    is_unfiltered: bool,
}

impl RegexBuilder {
    shared_methods!();

    /// The byte that ends a line for `.`, `(?m:^)` and `(?m:$)`; `\n` unless set.
    #[must_use]
    pub fn line_terminator(mut self, byte: u8) -> Self {
        self.line_terminator = Some(byte);
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn __prefilter(mut self, yes: bool) -> Self {
        self.is_unfiltered = !yes;
        self
    }

    /// Builds `pattern` for text.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn build(&self, pattern: &str) -> Result<DynamicRegex, PatternError> {
        self.engine(pattern, &self.search_options(Haystack::Text)).map(DynamicRegex)
    }

    /// Builds `pattern` for bytes.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn build_bytes(&self, pattern: &str) -> Result<DynamicBytesRegex, PatternError> {
        self.engine(pattern, &self.search_options(Haystack::Bytes)).map(DynamicBytesRegex)
    }

    pub(super) fn engine(&self, pattern: &str, search: &SearchOptions) -> Result<Owner, PatternError> {
        let owned = Owned::try_new(MutBorrow::new(Arena::default()), |arena| {
            plan(pattern, search, arena.borrow_mut()).map(|plan| self.link(plan))
        });
        Ok(Owner::Shared(Arc::new(owned?)))
    }

    pub(super) fn search_options(&self, input: Haystack) -> SearchOptions {
        let effort = match self.fallback.is_allowed {
            false => Effort::Insist,
            true if self.options.limits == Options::default().limits => Effort::Brief,
            true => Effort::Full,
        };
        SearchOptions {
            options: Options { input, ..self.options.clone() },
            line_terminator: self.line_terminator,
            effort,
            is_unfiltered: self.is_unfiltered,
            ..SearchOptions::default()
        }
    }

    pub(super) fn link<'a>(&self, plan: Plan<'a>) -> Searcher<'a> {
        Searcher::new(plan, plan.steps.map(|steps| steps as _), self.cache(plan.least_cache_words()))
    }

    pub(super) fn cache(&self, least_words: usize) -> Cache {
        Cache::on_heap(least_words, (self.fallback.cache_bytes / 4).min(MOST_CACHE_WORDS as usize))
    }
}
