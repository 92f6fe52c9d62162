//! A pattern that starts with `\G`. The strategy for the rest of it is tried only where the search starts.

use super::interface::{DynStrategy, Strategy};
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::slots::Slots;

/// Holds the strategy for the rest.
pub(in crate::search) struct Sticky<'a>(pub &'a dyn DynStrategy);

impl Strategy for Sticky<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, _: Goal) -> Option<Span> {
        Some((at, self.0.match_at(parts, haystack, at, &mut Behind::default())?))
    }

    #[inline]
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize> {
        self.0.match_at(parts, haystack, at, behind)
    }

    #[inline]
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        if let Some(end) = self.0.match_at(parts, haystack, at, batch.behind) {
            batch.push_only((at, end));
        }
    }

    #[inline]
    fn captures(
        &self,
        parts: &Parts<'_>,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        behind: &mut Behind,
    ) -> Option<Span> {
        self.0.match_at(parts, haystack, at, behind)?;
        self.0.captures(parts, haystack, at, slots, behind)
    }
}
