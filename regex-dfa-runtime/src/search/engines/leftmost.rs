//! The successive matches of a set.

use regex_dfa_tables::automaton::word;
use regex_dfa_tables::search::{Anchor, MOST_SOURCES};

use super::behind::Behind;
use super::find::{find, match_at};
use super::flags::Flags;
use super::found::{Span, Wanted};
use super::lazy;
use super::set::{Members, add_candidates, indices};

/// Finds the leftmost match of any member, again and again.
pub(crate) struct Leftmost {
    candidates: Flags,
    /// Whether the sources are the set's unions, since one is quick or too many members are candidates.
    is_by_unions: bool,
    sources: [Option<Source>; MOST_SOURCES],
}

#[derive(Clone, Copy)]
struct Source {
    index: usize,
    /// Where its next match starts, once that has been looked for.
    start: Option<usize>,
    behind: Behind,
}

impl Leftmost {
    pub(crate) fn new(members: &dyn Members, haystack: &[u8]) -> Self {
        let (set, mut candidates) = (members.shared(), Flags::new(members.count()));
        match set.pass {
            _ if set.is_union_quick => candidates.words_mut().fill(u64::MAX),
            // This pass soon ends, and leaves few.
            Some(pass) if pass.anchor == Anchor::Start => {
                add_candidates(members, haystack, &mut candidates);
                lazy::members(pass, haystack, 0, &mut |index| {
                    candidates.insert(index);
                    false
                });
            }
            _ => {
                add_candidates(members, haystack, &mut candidates);
                indices(set.passed).for_each(|index| _ = candidates.insert(index));
            }
        }
        let is_by_unions = set.is_union_quick || candidates.count() > MOST_SOURCES;
        let (mut unions, mut few) = (0..set.unions.len(), candidates.iter());
        let sources = core::array::from_fn(|_| {
            let index = if is_by_unions { unions.next() } else { few.next() }?;
            Some(Source { index, start: None, behind: Behind::default() })
        });
        drop(few);
        Self { candidates, is_by_unions, sources }
    }

    /// The first member among those whose match starts first from `at` on, which never gets less.
    pub(crate) fn find(
        &mut self,
        members: &dyn Members,
        haystack: &[u8],
        at: usize,
    ) -> Option<(usize, Span)> {
        let (set, mut first) = (members.shared(), None::<(usize, usize)>);
        if let (true, [union], Some(source)) = (self.is_by_unions, set.unions, &mut self.sources[0]) {
            let (start, end) = find(union, haystack, at, Wanted::Span, &mut source.behind)?;
            return self.first_at(members, haystack, start, Some(end));
        }
        for slot in &mut self.sources {
            let Some(source) = slot else { continue };
            if source.start < Some(at) {
                let searcher =
                    if self.is_by_unions { set.unions[source.index] } else { members.member(source.index) };
                source.start =
                    find(searcher, haystack, at, Wanted::Start, &mut source.behind).map(|span| span.0);
            }
            match source.start {
                None => *slot = None,
                Some(start) if first.is_none_or(|first| start < first.0) => {
                    first = Some((start, source.index))
                }
                Some(_) => {}
            }
        }
        let (start, index) = first?;
        if self.is_by_unions {
            self.first_at(members, haystack, start, None)
        } else {
            Some((index, (start, match_at(members.member(index), haystack, start)?)))
        }
    }

    /// The first member that matches at `start`, as one does. If its `end` is known, the last need not be tried.
    fn first_at(
        &self,
        members: &dyn Members,
        haystack: &[u8],
        start: usize,
        end: Option<usize>,
    ) -> Option<(usize, Span)> {
        let (starters, words) = (members.shared().starters, self.candidates.words());
        let mut untried = None;
        for (number, &candidates) in words.iter().enumerate() {
            let mut left = candidates
                & haystack
                    .get(start)
                    .map_or(u64::MAX, |&byte| word(starters, usize::from(byte) * words.len() + number));
            while left != 0
                && let index = 64 * number + left.trailing_zeros() as usize
                && index < members.count()
            {
                if let Some(earlier) = untried.replace(index)
                    && let Some(end) = match_at(members.member(earlier), haystack, start)
                {
                    return Some((earlier, (start, end)));
                }
                left &= left - 1;
            }
        }
        let last = untried?;
        Some((last, (start, end.or_else(|| match_at(members.member(last), haystack, start))?)))
    }
}
