//! Walks of the DFA whose states are built when a haystack first needs them. A step costs at most one
//! pass over the program, so a walk is linear however often the states are dropped.

use regex_dfa_tables::search::{Anchor, Searcher, entry};

use super::found::{Span, Wanted};
use super::rooms::{Cramped, Tenant, with_room};
use super::states::{Mode, States, UNKNOWN};
use super::walk::{Attempt, kind_ahead, kind_behind, symbol_at};

/// How often a scan that has gone far enough looks for a place to stop. A prime, to miss no period.
const STOP_INTERVAL: usize = 13;

/// What a scan from every start has found.
pub(super) enum Scanned {
    Nothing,
    NothingBefore(usize),
    Match(Span),
}

#[inline(always)]
fn with_states<R>(searcher: &Searcher<'_>, mut work: impl FnMut(&mut States<'_>) -> Result<R, Cramped>) -> R {
    let tenant =
        Tenant(if searcher.identity == 0 { core::ptr::from_ref(searcher).addr() } else { searcher.identity });
    let least = States::least_words(searcher);
    with_room(tenant, least, |room| work(&mut States::new(searcher, room, least)))
}

/// Tries a match at `start`.
#[inline(never)]
pub(super) fn attempt(searcher: &Searcher<'_>, haystack: &[u8], start: usize, wanted: Wanted) -> Attempt {
    let (end, stop) = with_states(searcher, |states| {
        forward(states, searcher, haystack, Mode::Anchored, start, usize::MAX, wanted.of_attempt())
    });
    Attempt { end, cost: stop - start }
}

/// Tries all starts from `at` on, for at least `patience` bytes.
#[inline(never)]
pub(super) fn scan(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: usize,
    patience: usize,
    wanted: Wanted,
) -> Scanned {
    let at = searcher.classifier.next_boundary(haystack, at);
    with_states(searcher, |states| {
        Ok(
            match forward(
                states,
                searcher,
                haystack,
                Mode::Floating,
                at,
                at.saturating_add(patience),
                wanted,
            )? {
                (Some(end), _) if wanted == Wanted::Verdict => Scanned::Match((at, end)),
                (Some(end), _) => Scanned::Match((
                    backward(states, searcher, haystack, Mode::Backward, at, end, wanted)?.unwrap_or(at),
                    end,
                )),
                (None, stop) if stop < haystack.len() => Scanned::NothingBefore(stop),
                (None, _) => Scanned::Nothing,
            },
        )
    })
}

/// The least start from `floor` on of a match that ends at `end`.
pub(super) fn match_start(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    floor: usize,
    end: usize,
    wanted: Wanted,
) -> Option<usize> {
    with_states(searcher, |states| backward(states, searcher, haystack, Mode::Backward, floor, end, wanted))
}

/// No match that reaches `place` starts between `floor` and this offset.
#[inline(never)]
pub(super) fn viable_start(searcher: &Searcher<'_>, haystack: &[u8], floor: usize, place: usize) -> usize {
    let end = searcher.classifier.next_boundary(haystack, place);
    with_states(searcher, |states| {
        backward(states, searcher, haystack, Mode::Inside, floor, end, Wanted::Span)
    })
    .unwrap_or(floor)
}

/// Shows `found` the members of a set's pass that match from `at` on, some more than once, until it says stop.
pub(super) fn members(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: usize,
    found: &mut dyn FnMut(usize) -> bool,
) {
    let mode = if searcher.anchor == Anchor::Start { Mode::Set } else { Mode::FloatingSet };
    with_states(searcher, |states| {
        let mut at = searcher.classifier.next_boundary(haystack, at);
        let (mut row, mut shown) = (states.start(mode, kind_behind(searcher, haystack, at))?, 0);
        loop {
            (row, at) = glide(states, searcher, haystack, row, at);
            let (column, width) = symbol_at(searcher, haystack, at);
            let mut value = states.words[row + column];
            if value == UNKNOWN {
                (value, shown) = (states.build(row, column)?, 0);
            }
            (row, at) = ((value & entry::TARGET) as usize, at + width);
            let is_news = value & entry::MATCH != 0 && core::mem::replace(&mut shown, row) != row;
            if (is_news && states.members(row).any(&mut *found)) || value & entry::DEAD != 0 {
                return Ok(());
            }
        }
    });
}

/// Takes the known moves on which nothing happens, and gives the row and the offset after them.
#[inline(always)]
fn glide(
    states: &States<'_>,
    searcher: &Searcher<'_>,
    text: &[u8],
    mut row: usize,
    mut at: usize,
) -> (usize, usize) {
    let (next, classes, is_ascii_only) =
        (&*states.words, searcher.classifier.bytes, searcher.classifier.decodes());
    while at < text.len() && (text[at] < 0x80 || !is_ascii_only) {
        // The column is known long before the row, so it is added first.
        let value = next[classes[text[at] as usize] as usize..][row];
        if value > entry::TARGET {
            break;
        }
        (row, at) = (value as usize, at + 1);
    }
    (row, at)
}

/// The end of the preferred match, and where the walk stopped: past `pause`, wherever it is idle.
fn forward(
    states: &mut States<'_>,
    searcher: &Searcher<'_>,
    haystack: &[u8],
    mode: Mode,
    mut at: usize,
    mut pause: usize,
    wanted: Wanted,
) -> Result<(Option<usize>, usize), Cramped> {
    let (mut row, mut end) = (states.start(mode, kind_behind(searcher, haystack, at))?, None);
    loop {
        (row, at) = glide(states, searcher, &haystack[..haystack.len().min(pause)], row, at);
        if at >= pause && at < haystack.len() {
            if states.is_idle(row) {
                return Ok((end, at));
            }
            pause = at + STOP_INTERVAL;
        }
        let (column, width) = symbol_at(searcher, haystack, at);
        let mut value = states.words[row + column];
        if value == UNKNOWN {
            value = states.build(row, column)?;
        }
        if value & entry::MATCH != 0 {
            end = Some(at);
        }
        if value & entry::DEAD != 0 || (end.is_some() && wanted == Wanted::Verdict) {
            return Ok((end, at));
        }
        (row, at) = ((value & entry::TARGET) as usize, at + width);
    }
}

fn backward(
    states: &mut States<'_>,
    searcher: &Searcher<'_>,
    haystack: &[u8],
    mode: Mode,
    floor: usize,
    mut at: usize,
    wanted: Wanted,
) -> Result<Option<usize>, Cramped> {
    let ahead = if searcher.program.conditions.is_empty() {
        0
    } else {
        kind_ahead(searcher, symbol_at(searcher, haystack, at).0)
    };
    let (mut row, mut start) = (states.start(mode, ahead)?, None);
    loop {
        let (column, width) = match haystack[..at].last() {
            Some(&byte @ ..0x80) => (searcher.classifier.bytes[byte as usize] as usize, 1),
            Some(_) => searcher.classifier.class_before(haystack, at),
            None => (searcher.neighbours.kinds.len(), 0),
        };
        let mut value = states.words[row + column];
        if value > entry::TARGET {
            if value == UNKNOWN {
                value = states.build(row, column)?;
            }
            if value & entry::MATCH != 0 {
                start = Some(at);
            }
            if value & entry::DEAD != 0 || (start.is_some() && wanted == Wanted::Verdict) {
                return Ok(start);
            }
            value &= entry::TARGET;
        }
        if at < floor + width {
            return Ok(start);
        }
        (row, at) = (value as usize, at - width);
    }
}
