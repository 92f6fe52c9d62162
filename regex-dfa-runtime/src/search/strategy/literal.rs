//! One string: a prefilter finds its rarest bytes, and the rest is compared.

use regex_dfa_tables::search::{Literal, Prefilter};

use super::interface::Strategy;
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::prefilter::Places;

impl Strategy for Literal<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, _: Goal) -> Option<Span> {
        let start = next(self, parts, haystack, at, &mut { Places::NONE })?;
        Some((start, start + self.len))
    }

    #[inline]
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, _: &mut Behind) -> Option<usize> {
        Some(self.find(parts, &haystack[..at + self.len], at, Goal::Span)?.1)
    }

    #[inline]
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], mut at: usize, batch: &mut Batch<'_>) {
        let (mut text, mut places) = (haystack, Places::NONE);
        while let Some(start) = next(self, parts, text, at, &mut places) {
            at = start + self.len;
            if batch.push((start, at)) {
                return;
            }
            text = &haystack[..haystack.len().min(batch.horizon.saturating_add(Prefilter::LONGEST))];
        }
        batch.has_more = text.len() < haystack.len();
    }
}

/// The first start from `at` on. `places` are those of the last scan.
#[inline(always)]
fn next(
    literal: &Literal<'_>,
    parts: &Parts<'_>,
    haystack: &[u8],
    at: usize,
    places: &mut Places,
) -> Option<usize> {
    let mut from = at + literal.offset;
    loop {
        *places = places.from(from);
        if places.is_empty() {
            *places = (parts.scans.factor)(&literal.prefilter, haystack, from);
        }
        let place = places.first()?;
        if is_at(literal, haystack.get(place - literal.offset..)?)? {
            return Some(place - literal.offset);
        }
        from = place + 1;
    }
}

/// Whether `text` starts with the literal; `None` if it is too short for that.
#[inline(always)]
fn is_at(literal: &Literal<'_>, text: &[u8]) -> Option<bool> {
    let Literal { values, ignored, len, .. } = *literal;
    if text.len() < len {
        return None;
    } else if text.len() < values.len() {
        return Some((0..len).all(|at| text[at] | ignored[at] == values[at]));
    }
    let word =
        |bytes: &[u8], at: usize| bytes[at..].first_chunk().map_or(0, |&word| u64::from_ne_bytes(word));
    let mut offset = 0;
    while offset < values.len() {
        // The last word overlaps the one before it.
        let at = offset.min(values.len() - 8);
        if word(text, at) | word(ignored, at) != word(values, at) {
            return Some(false);
        }
        offset += 8;
    }
    Some(true)
}
