//! What every strategy can do.

use core::panic::RefUnwindSafe;

use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::slots::Slots;

/// A way to search, implemented by its tables. `at` is inside the haystack, and for text at a character
/// boundary; what is left has a length that a match allows.
pub(super) trait Strategy: Sync + RefUnwindSafe {
    /// The first match from `at` on.
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span>;

    /// The end of the match that starts at `at`, if one does.
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize>;

    /// One or more successive matches, if there is any. An empty one may come right after another.
    #[inline]
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        if let Some(span) = self.find(parts, haystack, at, batch.goal) {
            batch.push_only(span);
        }
    }

    /// The first match, with its groups in `slots`.
    #[inline]
    fn captures(
        &self,
        parts: &Parts<'_>,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        _: &mut Behind,
    ) -> Option<Span> {
        let span = self.find(parts, haystack, at, Goal::Span)?;
        parts.find_groups(haystack, span, slots);
        Some(span)
    }
}

/// [`Strategy`] as a trait object. Its methods are generic, so a crate has one copy of each however many of
/// its modules have patterns; an `#[inline]` method would have one for each code generation unit.
pub(in crate::search) trait DynStrategy: Sync + RefUnwindSafe {
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span>;
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize>;
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>);
    fn captures(
        &self,
        parts: &Parts<'_>,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        behind: &mut Behind,
    ) -> Option<Span>;
}

impl<S: Strategy> DynStrategy for S {
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        Strategy::find(self, parts, haystack, at, goal)
    }

    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize> {
        Strategy::match_at(self, parts, haystack, at, behind)
    }

    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        Strategy::find_many(self, parts, haystack, at, batch);
    }

    fn captures(
        &self,
        parts: &Parts<'_>,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        behind: &mut Behind,
    ) -> Option<Span> {
        Strategy::captures(self, parts, haystack, at, slots, behind)
    }
}
