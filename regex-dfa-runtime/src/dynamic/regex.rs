//! Search for a run-time pattern.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::str::FromStr;

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, Options, PatternError};
use regex_dfa_compiler::search::{Analysis, Prefiltering, searcher};
use regex_dfa_tables::search::Groups;
use self_cell::MutBorrow;

use super::compiled::CompiledEngine;
use super::on_demand::OnDemandEngine;
use super::options::{Fallback, limit_methods};
use crate::search::engines::{Engine, Span, Wanted};
use crate::search::{Handle, replacen, search_methods};

macro_rules! dynamic {
    ($(#[$doc:meta])* $name:ident, $haystack:ty, $build:ident) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name(Arc<dyn Engine>);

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
    prefiltering: Prefiltering,
}

impl RegexBuilder {
    limit_methods!();

    #[doc(hidden)]
    #[must_use]
    pub fn __prefilter(mut self, yes: bool) -> Self {
        self.prefiltering = if yes { Prefiltering::On } else { Prefiltering::Off };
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

    fn engine(&self, pattern: &str, input: Haystack) -> Result<Arc<dyn Engine>, PatternError> {
        let owned = Owned::try_new(MutBorrow::new(Arena::default()), |arena| {
            self.engine_in(pattern, input, arena.borrow_mut())
        });
        Ok(Arc::new(owned?))
    }

    fn engine_in<'a>(
        &self,
        pattern: &str,
        input: Haystack,
        arena: &'a Arena,
    ) -> Result<Boxed<'a>, PatternError> {
        let analysis =
            Analysis::new(pattern, &Options { input, ..self.options.clone() }, self.prefiltering, arena)?;
        let pattern = arena.text(pattern);
        match searcher(&analysis, arena) {
            Ok(searcher) => Ok(Box::new(CompiledEngine { pattern, groups: analysis.groups, searcher })),
            Err(_) if self.fallback.is_allowed => {
                let engine = OnDemandEngine::new(pattern, &analysis, self.fallback.cache_bytes, arena);
                Ok(Box::new(engine.map_err(|exceeded| exceeded.in_pattern(pattern))?))
            }
            Err(exceeded) => Err(exceeded.suggesting_fallback(pattern)),
        }
    }
}

type Boxed<'a> = Box<dyn Engine + 'a>;

self_cell::self_cell! {
    struct Owned {
        owner: MutBorrow<Arena>,
        #[covariant]
        dependent: Boxed,
    }
}

// The arena is never touched once the engine is built.
impl RefUnwindSafe for Owned {}
impl UnwindSafe for Owned {}

impl Engine for Owned {
    fn pattern(&self) -> &str {
        self.borrow_dependent().pattern()
    }

    fn groups(&self) -> Groups<'_> {
        self.borrow_dependent().groups()
    }

    fn is_fallback(&self) -> bool {
        self.borrow_dependent().is_fallback()
    }

    fn find(&self, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
        self.borrow_dependent().find(haystack, at, wanted)
    }

    fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> Option<Span> {
        self.borrow_dependent().capture(haystack, at, first_slot, slots)
    }
}
