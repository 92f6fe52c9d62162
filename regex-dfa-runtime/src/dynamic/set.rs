//! Sets of run-time patterns.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::panic::{RefUnwindSafe, UnwindSafe};

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, PatternError};
use regex_dfa_compiler::search::{SearchOptions, SetPlan, plan_set};
use regex_dfa_tables::search::Set;
use self_cell::MutBorrow;

use super::regex::{DynamicBytesRegex, DynamicRegex, RegexBuilder};
use crate::search::{Cache, Members, Owner, Searcher, set_methods};

struct Linked<'a> {
    set: Set<'a>,
    cache: Cache,
    unions: Vec<Searcher<'a>>,
}

self_cell::self_cell! {
    struct Shared {
        owner: MutBorrow<Arena>,
        #[covariant]
        dependent: Linked,
    }
}

// The arena is never touched once the set is built.
impl RefUnwindSafe for Shared {}
impl UnwindSafe for Shared {}

struct Parts {
    shared: Shared,
    members: Vec<Owner>,
    patterns: Vec<String>,
}

impl Members for Parts {
    fn shared(&self) -> &Set<'_> {
        &self.shared.borrow_dependent().set
    }

    fn count(&self) -> usize {
        self.members.len()
    }

    fn member(&self, index: usize) -> &Searcher<'_> {
        self.members[index].searcher()
    }

    fn union(&self, index: usize) -> Option<&Searcher<'_>> {
        self.shared.borrow_dependent().unions.get(index)
    }

    fn cache(&self) -> &Cache {
        &self.shared.borrow_dependent().cache
    }
}

impl RegexBuilder {
    fn parts(&self, patterns: Vec<String>, input: Haystack) -> Result<Arc<Parts>, PatternError> {
        let as_member = SearchOptions { is_member: true, ..self.search_options(input) };
        let members =
            patterns.iter().map(|pattern| self.engine(pattern, &as_member)).collect::<Result<_, _>>()?;
        let shared = Shared::try_new(MutBorrow::new(Arena::default()), |arena| {
            let patterns: Vec<_> = patterns.iter().map(String::as_str).collect();
            let SetPlan { set, unions } =
                plan_set(&patterns, &self.search_options(input), arena.borrow_mut())?;
            let cache = self.cache(set.pass.map_or(0, |pass| pass.program.lazy_words()));
            Ok(Linked { set, cache, unions: unions.into_iter().map(|union| self.link(union)).collect() })
        })?;
        Ok(Arc::new(Parts { shared, members, patterns }))
    }
}

macro_rules! dynamic {
    ($(#[$doc:meta])* $name:ident, $haystack:ty, $input:ident, $build:ident, $regex:ident) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name(Arc<Parts>);

        impl RegexBuilder {
            #[doc = concat!("Builds a [`", stringify!($name), "`].")]
            ///
            /// # Errors
            ///
            /// For the first pattern that is malformed or over a limit.
            pub fn $build(&self, patterns: impl IntoIterator<Item: AsRef<str>>) -> Result<$name, PatternError> {
                self.parts(patterns.into_iter().map(|pattern| pattern.as_ref().into()).collect(), Haystack::$input).map($name)
            }
        }

        impl $name {
            /// Builds `patterns` with the default limits.
            ///
            /// # Errors
            ///
            /// For the first pattern that is malformed or over a limit.
            pub fn new(patterns: impl IntoIterator<Item: AsRef<str>>) -> Result<Self, PatternError> {
                Self::builder().$build(patterns)
            }

            /// The set that matches nothing.
            #[must_use]
            pub fn empty() -> Self {
                Self::new([""; 0]).expect("no pattern is at fault")
            }

            /// A builder, for other options and limits.
            #[must_use]
            pub fn builder() -> RegexBuilder {
                RegexBuilder::default()
            }

            /// The patterns as they were given.
            #[must_use]
            pub fn patterns(&self) -> &[String] {
                &self.0.patterns
            }

            /// The pattern with this `index` by itself, for its groups. It shares the set's automata.
            ///
            /// # Panics
            ///
            /// If the set has no such pattern.
            #[must_use]
            #[track_caller]
            pub fn regex(&self, index: usize) -> $regex {
                $regex(self.0.members[index].clone())
            }

            #[inline(always)]
            fn members(&self) -> &dyn Members {
                &*self.0
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::empty()
            }
        }

        set_methods!($name, $haystack);
    };
}

dynamic! {
    /// A [`RegexSet`](crate::search::RegexSet) for patterns that are known only at run time.
    DynamicRegexSet, str, Text, build_set, DynamicRegex
}

dynamic! {
    /// A [`DynamicRegexSet`] for any bytes. Unicode is off unless `(?u)` turns it on.
    DynamicBytesRegexSet, [u8], Bytes, build_bytes_set, DynamicBytesRegex
}
