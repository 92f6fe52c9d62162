//! Patterns that are anchored: one attempt from the start of the haystack, or one walk back from its end.

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{Factor, Prefix, Suffix, entry};

use super::interface::Strategy;
use crate::search::automata::anchored::{Start, attempt};
use crate::search::automata::scan::{match_end, match_start};
use crate::search::batch::{Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::{GroupFinder, Parts};
use crate::search::slots::Slots;

/// What a match requires is looked for first only in so many bytes, since the attempt may well fail at once.
const LONGEST_LOOK: usize = 1024;

impl Strategy for Prefix<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        let start = viable_start(self, parts, haystack, at)?;
        Some((0, attempt(&self.dfa, haystack, start, goal)?))
    }

    #[inline]
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, _: &mut Behind) -> Option<usize> {
        Some(self.find(parts, haystack, at, Goal::Span)?.1)
    }

    #[inline]
    fn captures(
        &self,
        parts: &Parts<'_>,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        _: &mut Behind,
    ) -> Option<Span> {
        let start = viable_start(self, parts, haystack, at)?;
        if let GroupFinder::Tagged(tagged) = parts.groups {
            return Some((0, (parts.tagged_attempt)(tagged, haystack, start, Some(slots)).end?));
        }
        let span = (0, attempt(&self.dfa, haystack, start, Goal::Span)?);
        parts.find_groups(haystack, span, slots);
        Some(span)
    }
}

/// The start of the haystack, unless a quick test rules out a match.
#[inline(never)]
fn viable_start(prefix: &Prefix<'_>, parts: &Parts<'_>, haystack: &[u8], at: usize) -> Option<Start> {
    let Prefix { dfa, required } = prefix;
    let start = Start { at: 0, row: dfa.transitions.starts[Kind::Edge as usize] as usize };
    let is_dead = |&byte: &u8| {
        let column = usize::from(dfa.columns.classifier.bytes[usize::from(byte)]);
        let first = dfa.transitions.next.as_chunks().0.get(start.row + column);
        byte < 0x80 && first.is_some_and(|&first| u32::from_le_bytes(first) == entry::DEAD)
    };
    if at > 0 || haystack.first().is_some_and(is_dead) || lacks(*required, parts, haystack) {
        None
    } else {
        Some(start)
    }
}

/// Whether `haystack` lacks the factor that a match from its start requires.
#[inline(always)]
pub(super) fn lacks(required: Option<&Factor<'_>>, parts: &Parts<'_>, haystack: &[u8]) -> bool {
    let Some(Factor { prefilter, before }) = required else { return false };
    let end = haystack.len().min(before.most.saturating_add(prefilter.len.max(prefilter.reach + 1)));
    end <= LONGEST_LOOK && (parts.scans.required[0])(prefilter, &haystack[..end], before.least).is_empty()
}

impl Strategy for Suffix<'_> {
    #[inline]
    fn find(&self, _: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        Some((
            match_start(&self.reverse, &self.columns, haystack, (at, haystack.len()), goal)?,
            haystack.len(),
        ))
    }

    #[inline]
    fn match_at(&self, _: &Parts<'_>, haystack: &[u8], at: usize, _: &mut Behind) -> Option<usize> {
        match_end(self.anchored?, haystack, at)
    }
}
