//! The ways into the engine. Most searches of a list of rules end here, so little is set up before the
//! first test.

use regex_dfa_tables::search::{Anchor, Around, Searcher, Tagging};

use super::behind::Behind;
use super::found::{Found, Span, Wanted};
use super::hunt::{Start, hunt};
use super::lazy::Scanned;
use super::places::Places;
use super::sieve::{next_place, sought};
use super::slots::Slots;
use super::{backtrack, lazy, repeat, threads};

/// An anchored pattern is first tested for what it needs, if that is between these distances.
const FAR_NEED: (usize, usize) = (16, 1024);

/// The first match from `at` on, which is inside `haystack`, and for text at a character boundary.
#[inline]
pub(crate) fn find(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: usize,
    wanted: Wanted,
    behind: &mut Behind,
) -> Option<Span> {
    one(searcher, haystack, at, wanted, behind, None)
}

/// The end of the match that starts at `start`, if one does.
pub(super) fn match_at(searcher: &Searcher<'_>, haystack: &[u8], start: usize) -> Option<usize> {
    if haystack.get(start).is_some_and(|&byte| !searcher.first_set.contains(byte))
        || (start > 0 && matches!(searcher.anchor, Anchor::Start | Anchor::Both))
    {
        return None;
    }
    let (mut span, start, places) = ([(0, 0)], Start::Only(start), &mut Places::new(1));
    let mut found = Found::new(&mut span, Wanted::Span);
    match searcher.around {
        Some(around) => hunt_around(searcher, around, haystack, start, places, &mut found, None),
        None => hunt(searcher, haystack, start, places, &mut found, None),
    }
    found.spans().first().map(|span| span.1)
}

/// The least end of a match from `at` on; with look-around, the end of the first.
pub(crate) fn earliest_end(searcher: &Searcher<'_>, haystack: &[u8], at: usize) -> Option<usize> {
    let wanted = if searcher.around.is_some() { Wanted::Span } else { Wanted::Verdict };
    let (start, end) = find(searcher, haystack, at, wanted, &mut Behind::default())?;
    if searcher.around.is_some() || searcher.anchor == Anchor::End {
        return Some(end);
    }
    // No match starts earlier, but one that starts later may end first.
    match lazy::scan(searcher, haystack, start, usize::MAX, Wanted::Verdict) {
        Scanned::Match((_, end)) => Some(end),
        _ => None,
    }
}

/// One or more successive matches, if there is any. An empty one may come right after another.
#[inline]
pub(crate) fn find_many(searcher: &Searcher<'_>, haystack: &[u8], at: usize, found: &mut Found<'_>) {
    search(searcher, haystack, at, found, None);
}

/// [`find`], which also gives the groups from `first_group` on (0 for group 1), unless their offsets are fixed.
#[inline]
pub(crate) fn capture(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: usize,
    first_group: usize,
    slots: &mut Option<Slots>,
    behind: &mut Behind,
) -> Option<Span> {
    one(searcher, haystack, at, Wanted::Span, behind, Some((first_group, slots)))
}

#[inline(always)]
fn one(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: usize,
    wanted: Wanted,
    behind: &mut Behind,
    groups: Option<(usize, &mut Option<Slots>)>,
) -> Option<Span> {
    let mut span = [(0, 0)];
    let mut found = Found::new(&mut span, wanted);
    found.behind = *behind;
    search(searcher, haystack, at, &mut found, groups);
    *behind = found.behind;
    (found.count > 0).then_some(span[0])
}

fn search(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    mut at: usize,
    found: &mut Found<'_>,
    groups: Option<(usize, &mut Option<Slots>)>,
) {
    let ((least, most), len) = (searcher.lengths, haystack.len());
    if len - at < least {
        return;
    }
    let places = &mut Places::new(found.capacity());
    let start = match searcher.anchor {
        Anchor::None if searcher.prefilter.is_some() => {
            let Some(place) = next_place(searcher, haystack, at + searcher.before.least, usize::MAX, places)
            else {
                return;
            };
            if searcher.is_exact && found.capacity() == 1 && matches!(searcher.tagging, Tagging::Fixed(_)) {
                found.push((place, place + least));
                return;
            }
            Start::From(at)
        }
        Anchor::None => Start::From(at),
        Anchor::Start | Anchor::Both => {
            if at > 0 || (searcher.anchor == Anchor::Both && len > most) || lacks_a_need(searcher, haystack) {
                return;
            }
            Start::Only(0)
        }
        Anchor::End if most == least => {
            at = searcher.classifier.next_boundary(haystack, at.max(len.saturating_sub(most)));
            Start::From(at)
        }
        Anchor::End => {
            let Some(start) = lazy::match_start(searcher, haystack, at, len, found.wanted) else { return };
            if groups.is_none() {
                found.push((start, len));
                return;
            }
            Start::Only(start)
        }
    };
    if let Some(around) = searcher.around {
        return hunt_around(searcher, around, haystack, start, places, found, groups);
    }
    match (&searcher.repeat, &searcher.tagging, groups) {
        (Some(repeat), ..) => repeat::find(searcher, repeat, haystack, at, found),
        (_, Tagging::Tagged(tags), Some((first_group, slots))) => {
            hunt(
                searcher,
                haystack,
                start,
                places,
                found,
                Some((tags, slots.insert(Slots::new(first_group)))),
            );
        }
        (_, Tagging::Program, Some((first_group, slots))) => {
            let mut span = [(0, 0)];
            let mut one = Found::new(&mut span, Wanted::Span);
            hunt(searcher, haystack, start, places, &mut one, None);
            if one.count > 0 {
                found.push(span[0]);
                let slots = slots.insert(Slots::new(first_group));
                slots.begin(span[0]);
                if !backtrack::groups(searcher, haystack, span[0], slots) {
                    threads::groups(
                        searcher,
                        &searcher.program,
                        searcher.program.forward,
                        haystack,
                        span[0],
                        slots,
                    );
                }
            }
        }
        _ => hunt(searcher, haystack, start, places, found, None),
    }
}

#[inline(never)]
fn hunt_around(
    searcher: &Searcher<'_>,
    around: &Around<'_>,
    haystack: &[u8],
    start: Start,
    places: &mut Places,
    found: &mut Found<'_>,
    groups: Option<(usize, &mut Option<Slots>)>,
) {
    let (is_wanted, mut unwanted) = (groups.is_some() && around.groups > 0, None);
    let (first_group, slots) = groups.filter(|_| is_wanted).unwrap_or((usize::MAX, &mut unwanted));
    let slots = slots.insert(Slots::new(first_group));
    hunt(searcher, haystack, start, places, found, around.tags.as_ref().map(|tags| (tags, &mut *slots)));
    if let (0, true, &[span]) = (around.tagged_groups, is_wanted, found.spans()) {
        let entry = around.entries.get(found.behind.context(searcher, around, haystack, span.0)) as u32;
        slots.begin(span);
        threads::groups(searcher, &around.program, entry, haystack, (span.0, haystack.len()), slots);
    }
}

#[inline(always)]
fn lacks_a_need(searcher: &Searcher<'_>, haystack: &[u8]) -> bool {
    let Some(need) = searcher.needs.first() else { return false };
    need.before.most > FAR_NEED.0
        && need.before.most.min(haystack.len()) <= FAR_NEED.1
        && sought(&need.sought, haystack, need.before.least, need.before.most).is_none()
}
