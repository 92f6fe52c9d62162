//! What a search is asked for, and where it puts its matches.

use super::behind::Behind;
use super::places::HORIZON;

/// The start and end of a match.
pub(crate) type Span = (usize, usize);

/// What a caller needs to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    /// Only whether there is a match; the span may then be any.
    Verdict,
    /// Where the match starts; its end may be any.
    Start,
    /// Where the match is.
    Span,
}

impl Wanted {
    /// What is left to find out once the start is given.
    pub(super) fn of_attempt(self) -> Self {
        if self == Self::Span { self } else { Self::Verdict }
    }
}

/// Successive matches. Finding several in one call spares dense ones the cost of starting.
pub(crate) struct Found<'a> {
    spans: &'a mut [Span],
    pub count: usize,
    pub(super) wanted: Wanted,
    /// No match starts after this offset, or none that the search should wait for.
    pub(super) horizon: usize,
    /// Whether there may be matches after these.
    pub has_more: bool,
    /// As of the last match, or of one before this search.
    pub behind: Behind,
}

impl<'a> Found<'a> {
    #[inline(always)]
    pub(crate) fn new(spans: &'a mut [Span], wanted: Wanted) -> Self {
        Self { spans, count: 0, wanted, horizon: usize::MAX, has_more: false, behind: Behind::default() }
    }

    /// Adds a match, and says whether that was the last there is room for.
    #[inline(always)]
    pub(super) fn push(&mut self, span: Span) -> bool {
        self.spans[self.count] = span;
        (self.count, self.horizon) = (self.count + 1, span.1.saturating_add(HORIZON));
        self.has_more = self.count == self.spans.len();
        self.has_more
    }

    pub(super) fn spans(&self) -> &[Span] {
        &self.spans[..self.count]
    }

    #[inline(always)]
    pub(super) fn capacity(&self) -> usize {
        self.spans.len()
    }
}

/// Where the search for the next match begins. At the offset of an empty one, it would find that again.
#[inline(always)]
pub(crate) fn after((start, end): Span) -> usize {
    end.max(start + 1)
}
