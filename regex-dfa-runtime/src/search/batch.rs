//! What a search is asked for, and where it puts its matches.

use super::behind::Behind;

/// The start and end of a match.
pub(crate) type Span = (usize, usize);

/// How far past one match a search looks for another that nobody has asked for yet.
const HORIZON: usize = 8192;

/// What a caller needs to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Only whether there is a match; the span may then be any.
    Verdict,
    /// The first offset at which any match ends; the start may be any.
    EarliestEnd,
    /// Where the match starts; its end may be any.
    Start,
    /// Where the match is.
    Span,
}

impl Goal {
    /// Whether the start of the span must be right.
    #[inline(always)]
    pub(super) fn needs_start(self) -> bool {
        matches!(self, Self::Start | Self::Span)
    }
}

/// Successive matches. Finding several in one call spares dense ones the cost of starting.
pub(crate) struct Batch<'a> {
    spans: &'a mut [Span],
    pub count: usize,
    pub(super) goal: Goal,
    /// The search need not wait for a match that starts after this offset.
    pub(super) horizon: usize,
    /// Whether there may be matches after these.
    pub has_more: bool,
    /// If so, none of those starts before this offset.
    pub(super) resume: usize,
    /// As of the last match, or of one before this search.
    pub behind: &'a mut Behind,
}

impl<'a> Batch<'a> {
    #[inline(always)]
    pub(crate) fn new(spans: &'a mut [Span], goal: Goal, behind: &'a mut Behind) -> Self {
        Self { spans, count: 0, goal, horizon: usize::MAX, has_more: false, resume: 0, behind }
    }

    /// The match that `search` puts in a batch of one.
    #[inline(always)]
    pub(super) fn one(goal: Goal, behind: &mut Behind, search: impl FnOnce(&mut Batch<'_>)) -> Option<Span> {
        let mut span = [(0, 0)];
        let mut batch = Batch::new(&mut span, goal, behind);
        search(&mut batch);
        if batch.count > 0 { Some(span[0]) } else { None }
    }

    /// Adds a match, and says whether the batch is now full.
    #[inline(always)]
    pub(super) fn push(&mut self, span: Span) -> bool {
        self.spans[self.count] = span;
        (self.count, self.horizon) = (self.count + 1, span.1.saturating_add(HORIZON));
        self.has_more = self.count == self.spans.len();
        self.has_more
    }

    /// Adds the match of a search that finds one at a time.
    #[inline(always)]
    pub(super) fn push_only(&mut self, span: Span) {
        if let [first, ..] = self.spans {
            (*first, self.count, self.has_more) = (span, 1, true);
        }
    }

    #[inline(always)]
    pub(super) fn capacity(&self) -> usize {
        self.spans.len()
    }
}

/// Where the search for the next match begins. At the offset of an empty one, it would find that again.
#[inline(always)]
pub(crate) fn after((start, end): Span) -> usize {
    if end > start { end } else { start + 1 }
}
