//! Search for a run-time pattern.

use alloc::sync::Arc;
use core::str::FromStr;

use super::compiled::CompiledEngine;
use super::on_demand::OnDemandEngine;
use crate::construction::{Input, Options, PatternError};
use crate::engine::Engine;
use crate::search::{Handle, replacen, search_methods};
use crate::search_plan::{Analysis, Prefiltering, SearchPlan};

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
    fallback: super::Fallback,
    prefiltering: Prefiltering,
}

impl RegexBuilder {
    super::limit_methods!();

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
        self.engine(pattern, Input::Text).map(DynamicRegex)
    }

    /// Builds `pattern` for bytes.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn build_bytes(&self, pattern: &str) -> Result<DynamicBytesRegex, PatternError> {
        self.engine(pattern, Input::Bytes).map(DynamicBytesRegex)
    }

    fn engine(&self, pattern: &str, input: Input) -> Result<Arc<dyn Engine>, PatternError> {
        let analysis = Analysis::new(pattern, &Options { input, ..self.options.clone() }, self.prefiltering)?;
        match SearchPlan::new(&analysis) {
            Ok(plan) => Ok(Arc::new(CompiledEngine::new(pattern, analysis, plan))),
            Err(_) if self.fallback.is_allowed => {
                let engine = OnDemandEngine::new(pattern, analysis, self.fallback.cache_bytes);
                Ok(Arc::new(engine.map_err(|exceeded| exceeded.in_pattern(pattern))?))
            }
            Err(exceeded) => Err(exceeded.suggesting_fallback(pattern)),
        }
    }
}
