//! One DFA, run forward or backward from an offset.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{Tags, Walk};

use super::{UNSET, Wanted};
use crate::vector::{Isa, run_end, run_end_with};

/// Takes a state, and the class, offset and width of a unit of the text. Sets the registers, and
/// gives the next state and the offset after its run.
pub type Step = fn(usize, usize, usize, usize, &[u8], &mut [usize]) -> (usize, usize);

/// Where the run of `set` ends that follows the unit at `at`. After a wide one, more are likelier.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn past_run(set: &ByteSet, text: &[u8], at: usize, width: usize) -> usize {
    if width == 1 { run_end(set, text, at + 1) } else { at + width }
}

/// How a forward walk ended.
#[derive(Clone, Copy)]
pub(super) struct Walked {
    /// The end of the last match, or [`UNSET`].
    pub end: usize,
    /// Where it stopped, and in which state.
    pub at: usize,
    pub state: usize,
    /// The index into [`Tags::finals`] for `end`, unless later moves have changed the registers.
    pub last_final: Option<usize>,
}

#[inline(always)]
pub(super) fn start(walk: &Walk<'_>, haystack: &[u8], at: usize) -> usize {
    match walk.starts {
        Some(starts) => starts.get(walk.neighbours.before(&walk.table.classifier, haystack, at)),
        None => walk.table.start,
    }
}

#[inline(always)]
fn accepts(walk: &Walk<'_>, state: usize, kind: usize) -> bool {
    let label = walk.table.labels.get(state);
    if walk.looks_ahead { label >> kind & 1 == 1 } else { label != 0 }
}

/// Walks from `from`, a state and an offset, until the automaton dies or has looked at what
/// follows `limit`.
#[inline(always)]
pub(super) fn forward<I: Isa>(
    walk: &Walk<'_>,
    isa: I,
    haystack: &[u8],
    from: (usize, usize),
    limit: usize,
    wanted: Wanted,
    mut tagged: Option<(&Tags<'_>, Option<Step>, &mut [usize])>,
) -> Walked {
    let ((mut state, mut at), table) = (from, &walk.table);
    let (mut end, mut last_final) = (UNSET, 0);
    loop {
        let is_end = at >= haystack.len();
        let (class, width) = if is_end { (0, 0) } else { table.classifier.class_at(haystack, at) };
        let kind =
            if is_end || !walk.looks_ahead { Kind::Edge as usize } else { walk.neighbours.ahead(class) };
        let accepts = self::accepts(walk, state, kind);
        end = core::hint::select_unpredictable(accepts, at, end);
        last_final = core::hint::select_unpredictable(accepts, state * Kind::ALL.len() + kind, last_final);
        if is_end || at >= limit || (wanted == Wanted::Verdict && accepts) {
            break;
        }
        if let Some((_, Some(step), registers)) = &mut tagged {
            (state, at) = step(state, class, at, width, &haystack[..limit], registers);
            if state == DEAD {
                break;
            }
            continue;
        }
        let cell = class * table.stride + state;
        state = table.next.get(cell);
        if state == DEAD {
            break;
        }
        if let Some((tags, _, registers)) = &mut tagged
            && let list @ 1.. = tags.moves.get(cell)
        {
            registers[0] = at;
            let mut pair = list + 1;
            while pair <= list + 2 * tags.lists.get(list) {
                registers[tags.lists.get(pair)] = registers[tags.lists.get(pair + 1)];
                pair += 2;
            }
        }
        at += width;
        if !walk.run_sets.is_empty()
            && width == 1
            && let run @ 1.. = usize::from(walk.runs[state])
        {
            let set = if let [only] = walk.run_sets { only } else { &walk.run_sets[run - 1] };
            at = run_end_with(isa, set, &haystack[..limit], at);
        }
    }
    let has_moved = tagged.is_some_and(|(_, _, registers)| registers[0] != UNSET && registers[0] >= end);
    Walked { end, at, state, last_final: (!has_moved).then_some(last_final) }
}

/// The least offset from `floor` on where the reversed pattern, read back from `at`, matches.
#[inline(always)]
pub(super) fn backward(walk: &Walk<'_>, haystack: &[u8], mut at: usize, floor: usize) -> Option<usize> {
    let classifier = &walk.table.classifier;
    let mut state = match walk.starts {
        Some(starts) if at < haystack.len() => {
            starts.get(walk.neighbours.ahead(classifier.class_at(haystack, at).0))
        }
        _ => walk.table.start,
    };
    let mut start = None;
    while at > 0 {
        let (class, width) = classifier.class_before(haystack, at);
        if self::accepts(walk, state, walk.neighbours.behind(class)) {
            start = Some(at);
        }
        state = walk.table.step(state, class);
        if state == DEAD || at < floor + width {
            return start;
        }
        at -= width;
    }
    if self::accepts(walk, state, Kind::Edge as usize) { Some(0) } else { start }
}
