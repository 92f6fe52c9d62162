//! Successive matches, and the text between them.

use core::iter::FusedIterator;
use core::ops::Range;

use super::batch::{Batch, Goal, Span, after};
use super::behind::Behind;
use super::parts::GroupFinder;
use super::{Captures, Handle, Match};
use crate::text::Text;

/// The most matches that are found ahead.
const BATCH: usize = 16;

/// Successive matches that do not overlap.
#[derive(Debug)]
pub struct Matches<'r, 'h, H: ?Sized = str> {
    handle: Handle<'r>,
    haystack: &'h H,
    at: usize,
    last_end: Option<usize>,
    behind: Behind,
    spans: [Span; BATCH],
    /// Those of `spans` that are still to be given.
    ready: Range<usize>,
}

impl<'r, 'h, H: Text + ?Sized> Matches<'r, 'h, H> {
    #[inline(always)]
    pub(crate) fn new(handle: Handle<'r>, haystack: &'h H) -> Self {
        Self {
            handle,
            haystack,
            at: 0,
            last_end: None,
            behind: Behind::default(),
            spans: [(0, 0); BATCH],
            ready: 0..0,
        }
    }

    /// Finds the next matches, and gives the first.
    fn refill(&mut self) -> Option<Match<'h, H>> {
        let (searcher, haystack) = (self.handle.searcher(), self.haystack);
        loop {
            // The first match may be all that is wanted.
            let spans = &mut self.spans[..if self.at == 0 { 1 } else { BATCH }];
            let mut batch = Batch::new(spans, Goal::Span, &mut self.behind);
            searcher.find_many(haystack.bytes(), Handle::start(haystack, self.at)?, &mut batch);
            let (mut count, has_more, resume) = (batch.count, batch.has_more, batch.resume);
            self.at = if has_more { after(self.spans[count - 1]).max(resume) } else { usize::MAX };
            if searcher.can_be_empty {
                count = self.drop_adjacent(count);
            }
            if count > 0 {
                self.ready = 1..count;
                return Some(Match { haystack, start: self.spans[0].0, end: self.spans[0].1 });
            }
        }
    }

    /// Drops each empty match right after another among the first `count`, and says how many are left.
    fn drop_adjacent(&mut self, count: usize) -> usize {
        let mut kept = 0;
        for index in 0..count {
            self.spans[kept] = self.spans[index];
            kept += usize::from(self.last_end.replace(self.spans[index].1) != Some(self.spans[index].1));
        }
        kept
    }
}

impl<'h, H: Text + ?Sized> Iterator for Matches<'_, 'h, H> {
    type Item = Match<'h, H>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let Some(index) = self.ready.next() else { return self.refill() };
        let (start, end) = self.spans[index % BATCH];
        Some(Match { haystack: self.haystack, start, end })
    }
}

/// The groups of successive matches.
#[derive(Debug)]
pub struct CaptureMatches<'r, 'h, H: ?Sized = str>(pub(crate) Matches<'r, 'h, H>);

impl<'h, H: Text + ?Sized> Iterator for CaptureMatches<'_, 'h, H> {
    type Item = Captures<'h, H>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let GroupFinder::Fixed(_) = self.0.handle.searcher().parts.groups {
            return Some(Captures::at_fixed_offsets(self.0.handle, self.0.next()?));
        }
        let Matches { handle, haystack, at, last_end, behind, .. } = &mut self.0;
        // Until a match is found, the search is over.
        let from = core::mem::replace(at, usize::MAX);
        Captures::search_after(*handle, *haystack, from, behind, |(_, end)| {
            // An empty match right after another match does not count.
            if last_end.replace(end) == Some(end) {
                return Some(end + 1);
            }
            *at = end;
            None
        })
    }
}

/// The parts of a haystack between matches.
#[derive(Debug)]
pub struct Split<'r, 'h, H: ?Sized = str> {
    matches: Matches<'r, 'h, H>,
    start: usize,
    parts_left: usize,
}

impl<'r, 'h, H: ?Sized> Split<'r, 'h, H> {
    pub(crate) fn new(matches: Matches<'r, 'h, H>, limit: usize) -> Self {
        Self { matches, start: 0, parts_left: limit }
    }
}

impl<'h, H: Text + ?Sized> Iterator for Split<'_, 'h, H> {
    type Item = &'h H;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.parts_left = self.parts_left.checked_sub(1)?;
        let haystack = self.matches.haystack;
        let Some(separator) = (self.parts_left > 0).then(|| self.matches.next()).flatten() else {
            self.parts_left = 0;
            return Some(haystack.part(self.start..haystack.bytes().len()));
        };
        Some(haystack.part(core::mem::replace(&mut self.start, separator.end)..separator.start))
    }
}

impl<H: Text + ?Sized> FusedIterator for Matches<'_, '_, H> {}
impl<H: Text + ?Sized> FusedIterator for CaptureMatches<'_, '_, H> {}
impl<H: Text + ?Sized> FusedIterator for Split<'_, '_, H> {}
