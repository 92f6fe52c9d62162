//! The successive matches of a set.

use regex_dfa_tables::automaton::word;
use regex_dfa_tables::search::MOST_SOURCES;

use super::flags::Flags;
use super::members::{Members, add_candidates, indices, run_pass};
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;

/// For so many members with look-around, an iterator over a union keeps what that has read.
const MOST_CONTEXTS: usize = 8;

/// Finds the leftmost match of any member, again and again.
pub(crate) struct Leftmost {
    candidates: Flags,
    /// Whether the sources are the set's unions, since one is quick or too many members are candidates.
    is_by_unions: bool,
    sources: [Option<Source>; MOST_SOURCES],
    /// Some members that have been tried at a union's starts, each with its context.
    contexts: [(usize, Behind); MOST_CONTEXTS],
}

#[derive(Clone, Copy)]
struct Source {
    index: usize,
    /// Where its next match starts, once that has been looked for.
    start: Option<usize>,
    behind: Behind,
}

impl Leftmost {
    #[inline]
    pub(crate) fn new(members: &dyn Members, haystack: &[u8]) -> Self {
        let (set, mut candidates) = (members.shared(), Flags::new(members.count()));
        match &set.pass {
            _ if set.is_union_quick => candidates.words_mut().fill(u64::MAX),
            // This pass soon ends, and leaves few.
            Some(pass) if pass.is_anchored => {
                add_candidates(members, haystack, &mut candidates);
                run_pass(members, haystack, 0, |index| {
                    candidates.insert(index);
                    false
                });
            }
            pass => {
                add_candidates(members, haystack, &mut candidates);
                pass.iter()
                    .flat_map(|pass| indices(pass.members))
                    .for_each(|index| _ = candidates.insert(index));
            }
        }
        let is_by_unions = set.is_union_quick || candidates.count() > MOST_SOURCES;
        let (mut unions, mut few) =
            ((0..).take_while(|&index| members.union(index).is_some()), candidates.iter());
        let sources = core::array::from_fn(|_| {
            let index = if is_by_unions { unions.next() } else { few.next() }?;
            Some(Source { index, start: None, behind: Behind::default() })
        });
        drop(few);
        Self { candidates, is_by_unions, sources, contexts: [(usize::MAX, Behind::default()); MOST_CONTEXTS] }
    }

    /// The first member among those whose match starts first from `at` on, which never gets less.
    #[inline]
    pub(crate) fn find(
        &mut self,
        members: &dyn Members,
        haystack: &[u8],
        at: usize,
    ) -> Option<(usize, Span)> {
        let mut first = None::<(usize, usize)>;
        if let (true, [Some(source), None, ..]) =
            (self.is_by_unions && members.union(1).is_none(), &mut self.sources)
        {
            let union = members.union(0)?;
            let (start, end) =
                Batch::one(Goal::Span, &mut source.behind, |batch| union.find_many(haystack, at, batch))?;
            return self.first_at(members, haystack, start, Some(end));
        }
        for (number, slot) in self.sources.iter_mut().enumerate() {
            let Some(source) = slot else { continue };
            if source.start < Some(at) {
                let searcher = if self.is_by_unions {
                    members.union(source.index)?
                } else {
                    members.member(source.index)
                };
                let found = Batch::one(Goal::Start, &mut source.behind, |batch| {
                    searcher.find_many(haystack, at, batch)
                });
                source.start = found.map(|span| span.0);
            }
            match source.start {
                None => *slot = None,
                Some(start) if first.is_none_or(|first| start < first.0) => first = Some((start, number)),
                Some(_) => {}
            }
        }
        let (start, number) = first?;
        if self.is_by_unions {
            return self.first_at(members, haystack, start, None);
        }
        let Source { index, behind, .. } = self.sources[number].as_mut()?;
        Some((*index, (start, members.member(*index).match_at(haystack, start, behind)?)))
    }

    /// The first member that matches at `start`, as one does. If its `end` is known, the last need not be tried.
    #[inline]
    fn first_at(
        &mut self,
        members: &dyn Members,
        haystack: &[u8],
        start: usize,
        end: Option<usize>,
    ) -> Option<(usize, Span)> {
        let (starters, words) = (members.shared().starters, self.candidates.words());
        let (contexts, mut untried) = (&mut self.contexts, None);
        let mut match_at = |index: usize| {
            let kept = contexts.iter_mut().find(|(member, _)| *member == index || *member == usize::MAX);
            let (member, behind) = match kept {
                Some(kept) => kept,
                None => &mut (index, Behind::default()),
            };
            let end = members.member(index).match_at(haystack, start, behind);
            if !behind.is_blank() {
                *member = index;
            }
            end
        };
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
                    && let Some(end) = match_at(earlier)
                {
                    return Some((earlier, (start, end)));
                }
                left &= left - 1;
            }
        }
        let last = untried?;
        Some((last, (start, end.or_else(|| match_at(last))?)))
    }
}
