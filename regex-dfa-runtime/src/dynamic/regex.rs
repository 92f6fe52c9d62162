//! Search for a run-time pattern.

use alloc::sync::Arc;
use core::str::FromStr;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, Options, PatternError};
use regex_dfa_compiler::search::{Effort, SearchOptions, searcher};
use regex_dfa_tables::search::Searcher;
use self_cell::MutBorrow;

use super::options::{Fallback, limit_methods};
use crate::search::{Handle, Owned, replacen, search_methods};

macro_rules! dynamic {
    ($(#[$doc:meta])* $name:ident, $haystack:ty, $build:ident) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name(Arc<Owned>);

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
                Handle::Shared(&self.0)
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
    /// A [`Regex`](crate::search::Regex) for a pattern that is known only at run time. Clones and
    /// threads share its automata.
    DynamicRegex, str, build
}

dynamic! {
    /// A [`DynamicRegex`] for any bytes. Unicode is off unless `(?u)` turns it on.
    DynamicBytesRegex, [u8], build_bytes
}

/// Limits for a [`DynamicRegex`] or a [`DynamicBytesRegex`], named as in `regex!`.
#[derive(Clone, Debug, Default)]
pub struct RegexBuilder {
    options: Options,
    fallback: Fallback,
    is_unfiltered: bool,
}

impl RegexBuilder {
    limit_methods!();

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
        self.engine(pattern, Haystack::Text).map(DynamicRegex)
    }

    /// Builds `pattern` for bytes.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn build_bytes(&self, pattern: &str) -> Result<DynamicBytesRegex, PatternError> {
        self.engine(pattern, Haystack::Bytes).map(DynamicBytesRegex)
    }

    fn engine(&self, pattern: &str, input: Haystack) -> Result<Arc<Owned>, PatternError> {
        static BUILT: AtomicUsize = AtomicUsize::new(0);
        let effort = match self.fallback.is_allowed {
            false => Effort::Insist,
            true if self.options.limits == Options::default().limits => Effort::Brief,
            true => Effort::Full,
        };
        let options = SearchOptions {
            options: Options { input, ..self.options.clone() },
            effort,
            is_unfiltered: self.is_unfiltered,
        };
        let owned = Owned::try_new(MutBorrow::new(Arena::default()), |arena| {
            searcher(pattern, &options, arena.borrow_mut()).map(|searcher| Searcher {
                cache_words: u32::try_from(self.fallback.cache_bytes / 4).unwrap_or(u32::MAX),
                // Odd, and so the address of no static searcher.
                identity: BUILT.fetch_add(2, Relaxed) | 1,
                ..searcher
            })
        });
        Ok(Arc::new(owned?))
    }
}
