//! Searching for the members of a set.

use regex_dfa_tables::automaton::Cells;
use regex_dfa_tables::search::Set;

use super::atoms::Scan;
use super::flags::Flags;
use crate::search::automata::lazy;
use crate::search::batch::Goal;
use crate::search::{Cache, Searcher};

/// How much text is read for atoms before the first candidates are tried, if any match will do.
const FIRST_STRETCH: usize = 512;

/// The atoms take as long for a byte as vector scans for so many members, and such a scan as long to start as
/// for so many bytes.
const SCANS_PER_PASS: usize = 16;
const SCAN_START: usize = 300;

/// A set's tables and its members.
pub(crate) trait Members: Sync + core::panic::RefUnwindSafe {
    fn shared(&self) -> &Set<'_>;
    fn count(&self) -> usize;
    fn member(&self, index: usize) -> &Searcher<'_>;
    fn union(&self, index: usize) -> Option<&Searcher<'_>>;
    /// For the states of the pass.
    fn cache(&self) -> &Cache;
}

#[inline]
pub(super) fn indices(list: Cells<'_>) -> impl Iterator<Item = usize> {
    (0..list.len()).map(move |index| list.get(index))
}

#[inline]
fn is_match(searcher: &Searcher<'_>, haystack: &[u8], at: usize) -> bool {
    searcher.find(haystack, at, Goal::Verdict).is_some()
}

/// Shows `found` the members of the pass that match from `at` on, some more than once, until it says stop.
pub(super) fn run_pass(members: &dyn Members, haystack: &[u8], at: usize, found: impl FnMut(usize) -> bool) {
    if let Some(pass) = members.shared().pass.as_ref().filter(|pass| at == 0 || !pass.is_anchored) {
        lazy::members(pass, members.cache(), haystack, at, found);
    }
}

/// How many members are in the pass.
#[inline]
fn passed(set: &Set<'_>) -> usize {
    set.pass.as_ref().map_or(0, |pass| pass.members.len())
}

/// Whether any member matches from `at` on.
#[inline]
pub(crate) fn any(members: &dyn Members, haystack: &[u8], at: usize) -> bool {
    let (set, mut is_found) = (members.shared(), false);
    if let (true, Some(union)) = (set.is_union_quick, members.union(0)) {
        return is_match(union, haystack, at);
    }
    run_pass(members, haystack, at, |_| {
        is_found = true;
        true
    });
    if let (Some(atoms), false) = (&set.atoms, is_found) {
        let (mut scan, mut tried) = (Scan::new(atoms, members.count()), Flags::new(members.count()));
        let (text, mut read) = (&haystack[at..], 0);
        while !is_found && read < text.len() {
            let (end, mut candidates) =
                (text.len().min(read.saturating_mul(4).max(FIRST_STRETCH)), Flags::new(members.count()));
            scan.read(&text[..end], core::mem::replace(&mut read, end));
            scan.add_candidates(&mut candidates);
            is_found = candidates
                .iter()
                .any(|index| tried.insert(index) && is_match(members.member(index), haystack, at));
        }
    }
    is_found || indices(set.direct).any(|index| is_match(members.member(index), haystack, at))
}

/// An offset from `at` on before which no member matches; `None` if none does at all. A union with a
/// prefilter tells that sooner than the atoms would, but is only more work beside the other ways.
#[inline]
fn first_start(members: &dyn Members, haystack: &[u8], at: usize) -> Option<usize> {
    let set = members.shared();
    if set.is_union_filtered && passed(set) + set.direct.len() == 0 {
        Some(members.union(0)?.find(haystack, at, Goal::Start)?.0)
    } else {
        Some(at)
    }
}

/// Adds the members that are not in the pass, unless their atoms rule them out.
#[inline]
pub(super) fn add_candidates(members: &dyn Members, text: &[u8], candidates: &mut Flags) {
    let set = members.shared();
    indices(set.direct).for_each(|index| _ = candidates.insert(index));
    let Some(atoms) = &set.atoms else { return };
    if atoms.members.len().saturating_mul(SCAN_START + text.len()) < text.len().saturating_mul(SCANS_PER_PASS)
    {
        return indices(atoms.members).for_each(|index| _ = candidates.insert(index));
    }
    let mut scan = Scan::new(atoms, members.count());
    scan.read(text, 0);
    scan.add_candidates(candidates);
}

/// Sets the flag of each member that matches from `at` on. All are clear before.
#[inline]
pub(crate) fn all(members: &dyn Members, haystack: &[u8], at: usize, matched: &mut Flags) {
    let Some(at) = first_start(members, haystack, at) else { return };
    add_candidates(members, &haystack[at..], matched);
    for (first, word) in (0..).step_by(64).zip(matched.words_mut()) {
        let mut left = *word;
        while left != 0 {
            let bit = left.trailing_zeros();
            *word ^= u64::from(!is_match(members.member(first + bit as usize), haystack, at)) << bit;
            left &= left - 1;
        }
    }
    let mut left = passed(members.shared());
    run_pass(members, haystack, at, |index| {
        left -= usize::from(matched.insert(index));
        left == 0
    });
}

/// The first member that matches.
#[inline]
pub(crate) fn first(members: &dyn Members, haystack: &[u8]) -> Option<usize> {
    let (at, mut first) = (first_start(members, haystack, 0)?, None::<usize>);
    run_pass(members, haystack, at, |index| {
        first = Some(first.map_or(index, |first| first.min(index)));
        index == 0
    });
    if passed(members.shared()) == members.count() {
        return first;
    }
    let mut candidates = Flags::new(members.count());
    add_candidates(members, &haystack[at..], &mut candidates);
    let mut earlier = candidates.iter().take_while(|&index| first.is_none_or(|first| index < first));
    earlier.find(|&index| is_match(members.member(index), haystack, at)).or(first)
}
