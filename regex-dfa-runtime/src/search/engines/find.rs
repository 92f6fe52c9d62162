//! The ways into the engine. Most searches of a list of rules end here, so little is set up before the
//! first test.

use regex_dfa_tables::search::{Anchor, Searcher, Tagging};

use super::found::{Found, Span, Wanted};
use super::hunt::{Start, hunt};
use super::places::Places;
use super::sieve::{next_place, sought};
use super::slots::Slots;
use super::{backtrack, lazy, repeat, threads};

/// An anchored pattern is first tested for what it needs, if that is between these distances.
const FAR_NEED: (usize, usize) = (16, 1024);

/// The first match from `at` on, which is inside `haystack`, and for text at a character boundary.
#[inline]
pub(crate) fn find(searcher: &Searcher<'_>, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
    let mut span = [(0, 0)];
    let mut found = Found::new(&mut span, wanted);
    search(searcher, haystack, at, &mut found, None);
    (found.count > 0).then_some(span[0])
}

/// One or more successive matches, if there is any. The pattern must have no empty match.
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
) -> Option<Span> {
    let mut span = [(0, 0)];
    let mut found = Found::new(&mut span, Wanted::Span);
    search(searcher, haystack, at, &mut found, Some((first_group, slots)));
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
                    threads::groups(searcher, haystack, span[0], slots);
                }
            }
        }
        _ => hunt(searcher, haystack, start, places, found, None),
    }
}

#[inline(always)]
fn lacks_a_need(searcher: &Searcher<'_>, haystack: &[u8]) -> bool {
    let Some(need) = searcher.needs.first() else { return false };
    need.before.most > FAR_NEED.0
        && need.before.most.min(haystack.len()) <= FAR_NEED.1
        && sought(&need.sought, haystack, need.before.least, need.before.most).is_none()
}
