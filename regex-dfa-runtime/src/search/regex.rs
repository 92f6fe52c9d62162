//! The compiled searchers, and the methods that they share with the run-time ones.

use super::Handle;
#[cfg(feature = "alloc")]
use super::replace::replacen;
use super::searcher::Searcher;

/// For a pattern that is anchored at both ends, `is_match` in the code of `dfa!`.
pub(crate) type Validator = fn(&[u8]) -> bool;

/// The interface of the regex crate, for a type with a private `handle` and `validator`.
macro_rules! search_methods {
    ($name:ident, $haystack:ty) => {
        impl $name {
            /// The pattern as it was written.
            #[inline]
            #[must_use]
            pub fn as_str(&self) -> &str {
                self.handle().searcher().pattern
            }

            /// Whether the pattern matches anywhere in `haystack`.
            #[inline(always)]
            #[must_use]
            pub fn is_match(&self, haystack: &$haystack) -> bool {
                match self.validator() {
                    Some(matches) => matches(haystack.as_ref()),
                    None => self.is_match_at(haystack, 0),
                }
            }

            /// [`is_match`](Self::is_match) from `start` on, as in [`find_at`](Self::find_at).
            #[inline(always)]
            #[must_use]
            pub fn is_match_at(&self, haystack: &$haystack, start: usize) -> bool {
                self.handle().is_match(haystack, start)
            }

            /// The first offset at which any match ends. With look-around, it is the end of [`find`](Self::find).
            #[inline]
            #[must_use]
            pub fn shortest_match(&self, haystack: &$haystack) -> Option<usize> {
                self.shortest_match_at(haystack, 0)
            }

            /// [`shortest_match`](Self::shortest_match) from `start` on, as in [`find_at`](Self::find_at).
            #[inline]
            #[must_use]
            pub fn shortest_match_at(&self, haystack: &$haystack, start: usize) -> Option<usize> {
                self.handle().shortest_match(haystack, start)
            }

            /// The leftmost match; of those that start there, the one that the pattern prefers.
            #[inline(always)]
            #[must_use]
            pub fn find<'h>(&self, haystack: &'h $haystack) -> Option<$crate::search::Match<'h, $haystack>> {
                self.find_at(haystack, 0)
            }

            /// [`find`](Self::find) from `start` on. Assertions still see what comes before it.
            /// A start past the end finds nothing.
            #[inline(always)]
            #[must_use]
            pub fn find_at<'h>(
                &self,
                haystack: &'h $haystack,
                start: usize,
            ) -> Option<$crate::search::Match<'h, $haystack>> {
                self.handle().find(haystack, start)
            }

            /// Successive matches that do not overlap.
            #[inline(always)]
            #[must_use]
            pub fn find_iter<'r, 'h>(
                &'r self,
                haystack: &'h $haystack,
            ) -> $crate::search::Matches<'r, 'h, $haystack> {
                $crate::search::Matches::new(self.handle(), haystack)
            }

            /// The groups of the match that [`find`](Self::find) gives.
            #[inline(always)]
            #[must_use]
            pub fn captures<'h>(
                &self,
                haystack: &'h $haystack,
            ) -> Option<$crate::search::Captures<'h, $haystack>> {
                self.captures_at(haystack, 0)
            }

            /// The groups of the match that [`find_at`](Self::find_at) gives.
            #[inline(always)]
            #[must_use]
            pub fn captures_at<'h>(
                &self,
                haystack: &'h $haystack,
                start: usize,
            ) -> Option<$crate::search::Captures<'h, $haystack>> {
                $crate::search::Captures::search(self.handle(), haystack, start)
            }

            /// The groups of successive matches.
            #[inline(always)]
            #[must_use]
            pub fn captures_iter<'r, 'h>(
                &'r self,
                haystack: &'h $haystack,
            ) -> $crate::search::CaptureMatches<'r, 'h, $haystack> {
                $crate::search::CaptureMatches(self.find_iter(haystack))
            }

            /// The parts of `haystack` between matches.
            #[inline]
            #[must_use]
            pub fn split<'r, 'h>(
                &'r self,
                haystack: &'h $haystack,
            ) -> $crate::search::Split<'r, 'h, $haystack> {
                self.splitn(haystack, usize::MAX)
            }

            /// At most `limit` parts, the last of which is all that is left.
            #[inline]
            #[must_use]
            pub fn splitn<'r, 'h>(
                &'r self,
                haystack: &'h $haystack,
                limit: usize,
            ) -> $crate::search::Split<'r, 'h, $haystack> {
                $crate::search::Split::new(self.find_iter(haystack), limit)
            }

            /// Whether the pattern's DFA was given up, so that its states are built on demand.
            #[inline]
            #[must_use]
            pub fn is_fallback(&self) -> bool {
                self.handle().searcher().is_fallback
            }

            /// The number of groups, group 0 included.
            #[inline]
            #[must_use]
            pub fn captures_len(&self) -> usize {
                self.capture_names().len()
            }

            /// The number of groups that take part in each match, if it is always the same.
            #[inline]
            #[must_use]
            pub fn static_captures_len(&self) -> Option<usize> {
                self.handle().searcher().groups.static_len
            }

            /// The name of each group, from group 0.
            #[inline]
            pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
                self.handle().searcher().groups.names.iter()
            }
        }

        #[cfg(feature = "alloc")]
        impl $name {
            /// Room for [`captures_read`](Self::captures_read).
            #[inline]
            #[must_use]
            pub fn capture_locations(&self) -> $crate::search::CaptureLocations {
                $crate::search::CaptureLocations::new(self.captures_len())
            }

            /// [`find`](Self::find), which also puts the offsets of the groups in `locations`.
            #[inline]
            pub fn captures_read<'h>(
                &self,
                locations: &mut $crate::search::CaptureLocations,
                haystack: &'h $haystack,
            ) -> Option<$crate::search::Match<'h, $haystack>> {
                self.captures_read_at(locations, haystack, 0)
            }

            /// [`captures_read`](Self::captures_read) from `start` on, as in [`find_at`](Self::find_at).
            #[inline]
            pub fn captures_read_at<'h>(
                &self,
                locations: &mut $crate::search::CaptureLocations,
                haystack: &'h $haystack,
                start: usize,
            ) -> Option<$crate::search::Match<'h, $haystack>> {
                locations.read(self.handle(), haystack, start)
            }

            /// Replaces the first match.
            #[inline]
            pub fn replace<'h>(
                &self,
                haystack: &'h $haystack,
                with: impl $crate::search::Replacer<$haystack>,
            ) -> alloc::borrow::Cow<'h, $haystack> {
                self.replacen(haystack, 1, with)
            }

            /// Replaces every match.
            #[inline]
            pub fn replace_all<'h>(
                &self,
                haystack: &'h $haystack,
                with: impl $crate::search::Replacer<$haystack>,
            ) -> alloc::borrow::Cow<'h, $haystack> {
                self.replacen(haystack, 0, with)
            }

            /// Replaces the first `limit` matches, or every match if `limit` is 0.
            #[inline]
            pub fn replacen<'h>(
                &self,
                haystack: &'h $haystack,
                limit: usize,
                with: impl $crate::search::Replacer<$haystack>,
            ) -> alloc::borrow::Cow<'h, $haystack> {
                replacen(self.handle(), haystack, limit, with)
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(self.as_str())
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.as_str()).finish()
            }
        }
    };
}
#[cfg(feature = "dynamic")]
pub(crate) use search_methods;

macro_rules! compiled {
    ($(#[$doc:meta])* $name:ident, $haystack:ty, $new:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name {
            searcher: &'static Searcher<'static>,
            /// It is here and not in the searcher so that a constant inlines it.
            validator: Option<Validator>,
        }

        /// Wraps a generated searcher.
        #[inline]
        #[must_use]
        pub const fn $new(searcher: &'static Searcher<'static>, validator: Option<Validator>) -> $name {
            $name { searcher, validator }
        }

        impl $name {
            #[inline(always)]
            pub(crate) fn handle(&self) -> Handle<'static> {
                Handle::Static(self.searcher, core::marker::PhantomData)
            }

            #[inline(always)]
            fn validator(&self) -> Option<Validator> {
                self.validator
            }
        }

        search_methods!($name, $haystack);
    };
}

compiled! {
    /// A pattern compiled by `regex!`. It searches text with the answers of the regex crate, and
    /// allocates only to replace.
    Regex, str, new_regex
}

compiled! {
    /// A pattern compiled by `regex!` with the `bytes` option: a [`Regex`] for any bytes.
    BytesRegex, [u8], new_bytes_regex
}
