//! The compiled sets, and the methods that they share with the run-time ones.

use regex_dfa_tables::search::Set;

use super::flags::MOST_INLINE;
use super::members::{self, Members};
use crate::search::{BytesRegex, Cache, Handle, Regex, Searcher, new_bytes_regex, new_regex};
use crate::text::Text;

/// The interface of the regex crate's `RegexSet`, for a type with a private `members` and with `patterns`.
macro_rules! set_methods {
    ($name:ident, $haystack:ty) => {
        impl $name {
            /// Whether any pattern matches anywhere in `haystack`.
            #[inline]
            #[must_use]
            pub fn is_match(&self, haystack: &$haystack) -> bool {
                self.is_match_at(haystack, 0)
            }

            /// [`is_match`](Self::is_match) from `start` on. Assertions still see what comes before it.
            #[inline]
            #[must_use]
            pub fn is_match_at(&self, haystack: &$haystack, start: usize) -> bool {
                $crate::search::any_member(self.members(), haystack, start)
            }

            /// Which patterns match anywhere in `haystack`.
            #[inline]
            #[must_use]
            pub fn matches(&self, haystack: &$haystack) -> $crate::search::SetMatches {
                self.matches_at(haystack, 0)
            }

            /// [`matches`](Self::matches) from `start` on. Assertions still see what comes before it.
            #[inline]
            #[must_use]
            pub fn matches_at(&self, haystack: &$haystack, start: usize) -> $crate::search::SetMatches {
                $crate::search::SetMatches::search(self.members(), haystack, start)
            }

            /// The first index in [`matches`](Self::matches). It is quicker, since later patterns are not tried.
            #[inline]
            #[must_use]
            pub fn first_matching(&self, haystack: &$haystack) -> Option<usize> {
                $crate::search::first_member(self.members(), haystack.as_ref())
            }

            /// Successive matches that do not overlap, each after the index of its pattern. The leftmost
            /// wins, and of those the earliest pattern.
            #[inline]
            #[must_use]
            pub fn find_iter<'r, 'h>(
                &'r self,
                haystack: &'h $haystack,
            ) -> $crate::search::IndexedMatches<'r, 'h, $haystack> {
                $crate::search::IndexedMatches::new(self.members(), haystack)
            }

            /// The number of patterns.
            #[must_use]
            pub fn len(&self) -> usize {
                self.patterns().len()
            }

            /// Whether there are no patterns.
            #[must_use]
            pub fn is_empty(&self) -> bool {
                self.patterns().is_empty()
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.patterns()).finish()
            }
        }
    };
}

#[cfg(feature = "dynamic")]
pub(crate) use set_methods;

#[inline]
pub(crate) fn any_member<H: Text + ?Sized>(members: &dyn Members, haystack: &H, at: usize) -> bool {
    Handle::start(haystack, at).is_some_and(|at| members::any(members, haystack.bytes(), at))
}

/// What `regex_set!` generates.
#[derive(Debug)]
pub struct StaticSet {
    shared: Set<'static>,
    cache: Cache,
    members: &'static [&'static Searcher<'static>],
    unions: &'static [&'static Searcher<'static>],
    patterns: &'static [&'static str],
}

impl StaticSet {
    /// Assembles the generated parts.
    #[must_use]
    pub const fn new(
        shared: Set<'static>,
        cache: Cache,
        members: &'static [&'static Searcher<'static>],
        unions: &'static [&'static Searcher<'static>],
        patterns: &'static [&'static str],
    ) -> Self {
        assert!(
            cfg!(feature = "alloc") || members.len() <= MOST_INLINE,
            "a set of more than 2,048 patterns needs the feature `alloc`"
        );
        Self { shared, cache, members, unions, patterns }
    }
}

impl Members for StaticSet {
    fn shared(&self) -> &Set<'_> {
        &self.shared
    }

    fn count(&self) -> usize {
        self.members.len()
    }

    fn member(&self, index: usize) -> &Searcher<'_> {
        self.members[index]
    }

    fn union(&self, index: usize) -> Option<&Searcher<'_>> {
        self.unions.get(index).copied()
    }

    fn cache(&self) -> &Cache {
        &self.cache
    }
}

macro_rules! compiled {
    ($(#[$doc:meta])* $name:ident, $haystack:ty, $new:ident, $regex:ident, $new_regex:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name(&'static StaticSet);

        /// Wraps generated tables.
        #[must_use]
        pub const fn $new(set: &'static StaticSet) -> $name {
            $name(set)
        }

        impl $name {
            /// The patterns as they were written.
            #[must_use]
            pub const fn patterns(&self) -> &'static [&'static str] {
                self.0.patterns
            }

            /// The pattern with this `index` by itself, for its groups.
            ///
            /// # Panics
            ///
            /// If the set has no such pattern.
            #[must_use]
            #[track_caller]
            pub const fn regex(&self, index: usize) -> $regex {
                $new_regex(self.0.members[index], None)
            }

            #[inline(always)]
            fn members(&self) -> &dyn Members {
                self.0
            }
        }

        set_methods!($name, $haystack);
    };
}

compiled! {
    /// Patterns compiled by `regex_set!`, which are searched for together.
    RegexSet, str, new_regex_set, Regex, new_regex
}

compiled! {
    /// Patterns compiled by `regex_set!` with the `bytes` option: a [`RegexSet`] for any bytes.
    BytesRegexSet, [u8], new_bytes_regex_set, BytesRegex, new_bytes_regex
}
