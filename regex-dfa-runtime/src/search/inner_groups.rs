//! A group inside look-around, found from the offset at which the match passed that.

use regex_dfa_tables::search::{InnerGroup, Look};

use super::automata::pike;
use super::batch::Span;
use super::behind::Behind;
use super::cache::{Cache, lend_unshared};
use super::slots::{Group, Slots};
use crate::split::{Fields, Log};

/// Gives the span of a group, from that of the group or its marker in the match.
pub(super) type Resolve = fn(&[InnerGroup<'_>], &Cache, &[u8], usize, Span) -> Option<Span>;

#[inline]
pub(super) fn resolve(
    inner: &[InnerGroup<'_>],
    cache: &Cache,
    haystack: &[u8],
    index: usize,
    span: Span,
) -> Option<Span> {
    let looks = inner.iter().find(|group| group.index == index).map_or(&[][..], |group| group.looks);
    looks.iter().try_fold(span, |(at, _), look| inside(look, cache, haystack, at))
}

/// Replaces the markers among `fields`. It needs `WORDS` of working memory.
#[inline(never)]
pub fn resolve_fields<const WORDS: usize, const N: usize>(
    inner: &[InnerGroup<'_>],
    haystack: &[u8],
    fields: &mut Fields<N, impl Log>,
) -> bool {
    let cache = &Cache::new(lend_unshared::<WORDS>);
    fields.change_spans(|field, span| resolve(inner, cache, haystack, field, span));
    true
}

/// The one group of a look-around that holds `at` an offset.
#[inline]
fn inside(&Look { nfa, reach }: &Look<'_>, cache: &Cache, haystack: &[u8], at: usize) -> Option<Span> {
    let classifier = &nfa.program.columns.classifier;
    let start = reach.map_or(at, |reach| classifier.next_boundary(haystack, at.saturating_sub(reach)));
    let span = (start, if reach.is_none() || nfa.reads_on { haystack.len() } else { at });
    let (entry, mut slots) =
        (nfa.entries.get(Behind::default().context(nfa, haystack, start)) as u32, Slots::new(0));
    slots.begin(span);
    pike::groups(nfa.program, cache, entry, haystack, span, reach.map(|_| at), &mut slots);
    if let Group::At(span) = slots.get(0) { Some(span) } else { None }
}
