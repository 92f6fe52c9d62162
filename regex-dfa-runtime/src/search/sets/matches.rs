//! The answers of a set.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::flags::Flags;
use super::leftmost::Leftmost;
use super::members::{self, Members};
use crate::search::{Handle, Match};
use crate::text::Text;

/// Which patterns of a set match a haystack.
#[derive(Clone)]
pub struct SetMatches(Flags);

impl SetMatches {
    #[inline]
    pub(crate) fn search<H: Text + ?Sized>(members: &dyn Members, haystack: &H, at: usize) -> Self {
        let mut matches = Self(Flags::new(members.count()));
        if let Some(at) = Handle::start(haystack, at) {
            members::all(members, haystack.bytes(), at, &mut matches.0);
        }
        matches
    }

    /// Whether any pattern matches.
    #[inline]
    #[must_use]
    pub fn matched_any(&self) -> bool {
        self.0.next(0).is_some()
    }

    /// Whether every pattern matches.
    #[must_use]
    pub fn matched_all(&self) -> bool {
        self.0.count() == self.len()
    }

    /// Whether the set has a pattern with this `index`, and it matches.
    #[inline]
    #[must_use]
    pub fn matched(&self, index: usize) -> bool {
        self.0.has(index)
    }

    /// The number of patterns in the set, whether they match or not.
    #[inline]
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "it would be taken for `!matched_any()`")]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The indices of the patterns that match, in order.
    #[inline]
    #[must_use]
    pub fn iter(&self) -> SetMatchesIter<'_> {
        SetMatchesIter(self, 0..self.len())
    }
}

impl fmt::Debug for SetMatches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SetMatches")?;
        f.debug_set().entries(self).finish()
    }
}

/// The indices in a borrowed [`SetMatches`].
#[derive(Clone, Debug)]
pub struct SetMatchesIter<'a>(&'a SetMatches, Range<usize>);

/// The indices in a [`SetMatches`].
#[derive(Clone, Debug)]
pub struct SetMatchesIntoIter(SetMatches, Range<usize>);

macro_rules! indices {
    ($([$($lifetime:tt)?] $matches:ty => $name:ident;)*) => {$(
        impl<$($lifetime)?> IntoIterator for $matches {
            type Item = usize;
            type IntoIter = $name<$($lifetime)?>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                let all = 0..self.len();
                $name(self, all)
            }
        }

        impl<$($lifetime)?> Iterator for $name<$($lifetime)?> {
            type Item = usize;

            #[inline]
            fn next(&mut self) -> Option<usize> {
                let index = self.0.0.next(self.1.start).filter(|index| self.1.contains(index))?;
                self.1.start = index + 1;
                Some(index)
            }
        }

        impl<$($lifetime)?> DoubleEndedIterator for $name<$($lifetime)?> {
            fn next_back(&mut self) -> Option<usize> {
                self.1.rfind(|&index| self.0.matched(index))
            }
        }

        impl<$($lifetime)?> FusedIterator for $name<$($lifetime)?> {}
    )*};
}

indices! {
    ['a] &'a SetMatches => SetMatchesIter;
    [] SetMatches => SetMatchesIntoIter;
}

/// Successive matches of a set that do not overlap, each after the index of its pattern.
pub struct IndexedMatches<'r, 'h, H: ?Sized = str> {
    members: &'r dyn Members,
    haystack: &'h H,
    at: usize,
    last_end: Option<usize>,
    leftmost: Leftmost,
}

impl<'r, 'h, H: Text + ?Sized> IndexedMatches<'r, 'h, H> {
    pub(crate) fn new(members: &'r dyn Members, haystack: &'h H) -> Self {
        Self { members, haystack, at: 0, last_end: None, leftmost: Leftmost::new(members, haystack.bytes()) }
    }
}

impl<'h, H: Text + ?Sized> Iterator for IndexedMatches<'_, 'h, H> {
    type Item = (usize, Match<'h, H>);

    fn next(&mut self) -> Option<Self::Item> {
        let haystack = self.haystack;
        loop {
            let (index, (start, end)) =
                self.leftmost.find(self.members, haystack.bytes(), Handle::start(haystack, self.at)?)?;
            self.at = end;
            // An empty match right after another match does not count.
            if self.last_end.replace(end) != Some(end) {
                return Some((index, Match { haystack, start, end }));
            }
            self.at += 1;
        }
    }
}

impl<H: Text + ?Sized> FusedIterator for IndexedMatches<'_, '_, H> {}

impl<H: ?Sized> fmt::Debug for IndexedMatches<'_, '_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IndexedMatches").field("at", &self.at).finish_non_exhaustive()
    }
}
