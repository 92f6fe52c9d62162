//! Search with a list of positions, in order of preference, as the state.
//!
//! A thread carries two offsets only, so that its memory does not grow with the groups: first where
//! it started, and then, in one more pass over the match for each group, that group's ends.

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{Anchor, Simulator};

use super::prefilter::next_start;
use super::{Span, UNSET, Wanted};

/// What threads keep track of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tracking {
    Start(Wanted),
    /// The group with this first slot, in the match that starts where the pass does.
    Group(usize),
}

/// The first match from `at` on.
#[inline]
pub fn simulate(
    simulator: &Simulator<'_>,
    haystack: &[u8],
    at: usize,
    wanted: Wanted,
    room: &mut [usize],
) -> Option<Span> {
    run(simulator, haystack, at, Tracking::Start(wanted), room).map(|([start, _], end)| (start, end))
}

/// Fills in `slots`, from `first_slot` on, for the match at `start`.
#[inline]
pub fn simulate_groups(
    simulator: &Simulator<'_>,
    haystack: &[u8],
    start: usize,
    first_slot: usize,
    slots: &mut [usize],
    room: &mut [usize],
) {
    for (index, group) in slots.as_chunks_mut().0.iter_mut().enumerate() {
        *group = run(simulator, haystack, start, Tracking::Group(first_slot + 2 * index), room)
            .map_or([UNSET; 2], |found| found.0);
    }
}

/// The tracked offsets and the end of the preferred match.
#[inline]
fn run(
    simulator: &Simulator<'_>,
    haystack: &[u8],
    mut at: usize,
    tracking: Tracking,
    room: &mut [usize],
) -> Option<([usize; 2], usize)> {
    let (table, marker) = (simulator.table, simulator.table.marker());
    let (stamps, lists) = room.split_at_mut(marker + 1);
    let (mut threads, mut next) = lists.as_chunks_mut::<3>().0.split_at_mut(marker + 1);
    stamps.fill(UNSET);
    let floats = matches!(tracking, Tracking::Start(_)) && simulator.anchor != Anchor::Start;
    let (mut count, mut found, mut may_start, mut skip_from) = (0, None, true, 0);
    loop {
        if count == 0 {
            if !may_start {
                return found;
            }
            if let Some(prefilter) = simulator.prefilter.as_ref().filter(|_| floats && at >= skip_from) {
                (at, skip_from) = next_start(prefilter, haystack, at)?;
            }
            at = table.classifier.next_boundary(haystack, at);
        }
        if may_start {
            threads[count] = [marker, if let Tracking::Start(_) = tracking { at } else { UNSET }, UNSET];
            count += 1;
        }
        let symbol = (at < haystack.len()).then(|| table.classifier.class_at(haystack, at));
        let behind = table.neighbours.before(&table.classifier, haystack, at);
        let ahead = symbol.map_or(Kind::Edge as usize, |(class, _)| table.neighbours.ahead(class));
        let mut next_count = 0;
        'threads: for &[position, first, second] in &threads[..count] {
            for edge in table.bounds.get(position)..table.bounds.get(position + 1) {
                let Some(target) = table.target(edge, behind, ahead).filter(|&target| stamps[target] != at)
                else {
                    continue;
                };
                stamps[target] = at;
                let [first, second] = tagged(simulator, edge, tracking, [first, second], at);
                if target == marker {
                    found = Some(([first, second], at));
                    break 'threads;
                }
                next[next_count] = [target, first, second];
                next_count += usize::from(symbol.is_some_and(|(class, _)| table.reads(target, class)));
            }
        }
        let Some((_, width)) =
            symbol.filter(|_| found.is_none() || tracking != Tracking::Start(Wanted::Verdict))
        else {
            return found;
        };
        core::mem::swap(&mut threads, &mut next);
        (count, at, may_start) = (next_count, at + width, floats && found.is_none());
    }
}

#[inline(always)]
fn tagged(
    simulator: &Simulator<'_>,
    edge: usize,
    tracking: Tracking,
    mut offsets: [usize; 2],
    at: usize,
) -> [usize; 2] {
    if let Tracking::Group(first_slot) = tracking {
        let (tags, list) = (simulator.table.tags, simulator.table.edges.get(edge * 3 + 2));
        for slot in (list + 1..=list + tags.get(list)).map(|index| tags.get(index)) {
            if let Some(offset) = offsets.get_mut(slot.wrapping_sub(first_slot)) {
                *offset = at;
            }
        }
    }
    offsets
}
