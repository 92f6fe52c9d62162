//! Searching for the members of a set.

use regex_dfa_tables::automaton::Cells;
use regex_dfa_tables::search::{Anchor, MOST_SOURCES, Searcher, Set};

use super::atoms::Scan;
use super::behind::Behind;
use super::find::{find, match_at};
use super::flags::Flags;
use super::found::{Span, Wanted};
use super::lazy;

/// How much text is read for atoms before the first candidates are tried, if any match will do.
const FIRST_STRETCH: usize = 512;

/// A set's tables and its members.
pub(crate) trait Members: Sync + core::panic::RefUnwindSafe {
    fn shared(&self) -> &Set<'_>;
    fn count(&self) -> usize;
    fn member(&self, index: usize) -> &Searcher<'_>;
}

fn indices(list: Cells<'_>) -> impl Iterator<Item = usize> {
    (0..list.len()).map(move |index| list.get(index))
}

fn is_match(searcher: &Searcher<'_>, haystack: &[u8], at: usize) -> bool {
    find(searcher, haystack, at, Wanted::Verdict, &mut Behind::default()).is_some()
}

fn pass<'a>(set: &Set<'a>, at: usize) -> Option<&'a Searcher<'a>> {
    set.pass.filter(|pass| at == 0 || pass.anchor != Anchor::Start)
}

/// Whether any member matches from `at` on.
pub(crate) fn any(members: &dyn Members, haystack: &[u8], at: usize) -> bool {
    let (set, mut is_found) = (members.shared(), false);
    if let Some(pass) = pass(set, at) {
        lazy::members(pass, haystack, at, &mut |_| {
            is_found = true;
            true
        });
    }
    if let (Some(atoms), false) = (&set.atoms, is_found) {
        let (mut scan, mut tried) = (Scan::new(atoms, members.count()), Flags::new(members.count()));
        let (mut rest, mut len) = (&haystack[at..], FIRST_STRETCH);
        while !is_found && !rest.is_empty() {
            let (stretch, mut candidates) = (rest.len().min(len), Flags::new(members.count()));
            scan.read(&rest[..stretch]);
            scan.add_candidates(&mut candidates);
            is_found = candidates
                .iter()
                .any(|index| tried.insert(index) && is_match(members.member(index), haystack, at));
            (rest, len) = (&rest[stretch..], len.saturating_mul(4));
        }
    }
    is_found || indices(set.direct).any(|index| is_match(members.member(index), haystack, at))
}

/// Adds the members that are not in the pass, unless their atoms rule them out.
fn add_candidates(members: &dyn Members, text: &[u8], candidates: &mut Flags) {
    let set = members.shared();
    indices(set.direct).for_each(|index| _ = candidates.insert(index));
    if let Some(atoms) = &set.atoms {
        let mut scan = Scan::new(atoms, members.count());
        scan.read(text);
        scan.add_candidates(candidates);
    }
}

/// Sets the flag of each member that matches from `at` on. All are clear before.
pub(crate) fn all(members: &dyn Members, haystack: &[u8], at: usize, matched: &mut Flags) {
    add_candidates(members, &haystack[at..], matched);
    for (first, word) in (0..).step_by(64).zip(matched.words_mut()) {
        let mut left = *word;
        while left != 0 {
            let bit = left.trailing_zeros();
            *word ^= u64::from(!is_match(members.member(first + bit as usize), haystack, at)) << bit;
            left &= left - 1;
        }
    }
    let set = members.shared();
    if let Some(pass) = pass(set, at) {
        let mut left = set.passed.len();
        lazy::members(pass, haystack, at, &mut |index| {
            left -= usize::from(matched.insert(index));
            left == 0
        });
    }
}

/// The first member that matches.
pub(crate) fn first(members: &dyn Members, haystack: &[u8]) -> Option<usize> {
    let (set, mut passed) = (members.shared(), None::<usize>);
    if let Some(pass) = set.pass {
        lazy::members(pass, haystack, 0, &mut |index| {
            passed = Some(passed.map_or(index, |first| first.min(index)));
            index == 0
        });
    }
    if set.passed.len() == members.count() {
        return passed;
    }
    let mut candidates = Flags::new(members.count());
    add_candidates(members, haystack, &mut candidates);
    let mut earlier = candidates.iter().take_while(|&index| passed.is_none_or(|first| index < first));
    earlier.find(|&index| is_match(members.member(index), haystack, 0)).or(passed)
}

/// Finds the leftmost match of any member, again and again.
pub(crate) struct Leftmost {
    candidates: Flags,
    /// Whether the sources are the set's unions, since too many members are candidates.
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
        add_candidates(members, haystack, &mut candidates);
        match set.pass {
            // This pass soon ends, and leaves few.
            Some(pass) if pass.anchor == Anchor::Start => lazy::members(pass, haystack, 0, &mut |index| {
                candidates.insert(index);
                false
            }),
            _ => indices(set.passed).for_each(|index| _ = candidates.insert(index)),
        }
        let is_by_unions = candidates.count() > MOST_SOURCES;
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
        let mut first = None::<(usize, usize)>;
        for slot in &mut self.sources {
            let Some(source) = slot else { continue };
            if source.start < Some(at) {
                let searcher = if self.is_by_unions {
                    members.shared().unions[source.index]
                } else {
                    members.member(source.index)
                };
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
        let matched = |index| Some((index, (start, match_at(members.member(index), haystack, start)?)));
        if self.is_by_unions { self.candidates.iter().find_map(matched) } else { matched(index) }
    }
}
