//! One attempt by a static DFA, from a given start.

use regex_dfa_tables::search::{AnchoredDfa, entry};

use crate::search::batch::Goal;
use crate::vector::{IS_SMALL_DEVICE, Isa, Kernel, dispatch, run_end_with};

/// So many bytes of a run take the time of one step.
const RUN_BYTES_PER_STEP: usize = 8;

pub(in crate::search) struct Attempt {
    /// Where the match ends.
    pub end: Option<usize>,
    /// If there is none, about how many steps it took to find that out.
    pub cost: usize,
}

/// Where an attempt begins.
#[derive(Clone, Copy)]
pub(in crate::search) struct Start {
    pub at: usize,
    pub row: usize,
}

impl Start {
    #[inline(always)]
    pub(in crate::search) fn of(dfa: &AnchoredDfa<'_>, haystack: &[u8], at: usize) -> Self {
        Self { at, row: dfa.transitions.starts[dfa.columns.kind_before(haystack, at)] as usize }
    }
}

/// Is shown the moves of a walk.
pub(super) trait Observer {
    /// The boundary between symbols at which the walk pauses, if that is before the end of the haystack.
    #[inline(always)]
    fn pause(&self) -> Option<usize> {
        None
    }

    /// The walk has paused, and can go on from `here`.
    #[inline(always)]
    fn pauses(&mut self, _here: Start) {}

    /// The move in `cell`, which is `value`, reads the symbol at `at`.
    #[inline(always)]
    fn moves(&mut self, _cell: usize, _value: u32, _at: usize) {}

    /// A match ends in `row`, before a symbol in `column`.
    #[inline(always)]
    fn matches(&mut self, _row: usize, _column: usize) {}
}

impl Observer for () {}

/// Makes a walk pause.
pub(super) struct Pausing<'a, O> {
    pub inner: &'a mut O,
    pub pause: usize,
    pub paused: Option<Start>,
}

impl<O: Observer> Observer for Pausing<'_, O> {
    #[inline(always)]
    fn pause(&self) -> Option<usize> {
        Some(self.pause)
    }

    #[inline(always)]
    fn pauses(&mut self, here: Start) {
        self.paused = Some(here);
    }

    #[inline(always)]
    fn moves(&mut self, cell: usize, value: u32, at: usize) {
        self.inner.moves(cell, value, at);
    }

    #[inline(always)]
    fn matches(&mut self, row: usize, column: usize) {
        self.inner.matches(row, column);
    }
}

/// Tries a match, inside a kernel.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::search) fn attempt_with<I: Isa>(
    isa: I,
    dfa: &AnchoredDfa<'_>,
    haystack: &[u8],
    start: Start,
    goal: Goal,
) -> Attempt {
    walk(isa, dfa, haystack, start, if goal == Goal::Span { usize::MAX } else { 0 }, &mut ())
}

/// Tries a match inside a kernel, but reads nothing from `pause` on. If that cuts it short, it says where it is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn attempt_until<I: Isa>(
    isa: I,
    dfa: &AnchoredDfa<'_>,
    haystack: &[u8],
    start: Start,
    pause: usize,
    goal: Goal,
) -> (Attempt, Option<Start>) {
    let observer = &mut Pausing { inner: &mut (), pause, paused: None };
    (
        walk(isa, dfa, haystack, start, if goal == Goal::Span { usize::MAX } else { 0 }, observer),
        observer.paused,
    )
}

/// The end of the match from `start`, if there is one.
#[inline(always)]
pub(in crate::search) fn attempt(
    dfa: &AnchoredDfa<'_>,
    haystack: &[u8],
    start: Start,
    goal: Goal,
) -> Option<usize> {
    dispatch(Attempting { dfa, start, goal }, haystack)
}

struct Attempting<'a> {
    dfa: &'a AnchoredDfa<'a>,
    start: Start,
    goal: Goal,
}

impl Kernel for Attempting<'_> {
    type Output = Option<usize>;

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<usize> {
        attempt_with(isa, self.dfa, haystack, self.start, self.goal).end
    }
}

/// Runs `dfa` until it dies or pauses, or until a match ends at `enough` or later.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn walk<I: Isa>(
    isa: I,
    dfa: &AnchoredDfa<'_>,
    haystack: &[u8],
    start: Start,
    enough: usize,
    observer: &mut impl Observer,
) -> Attempt {
    let (next, classes) = (dfa.transitions.next.as_chunks::<4>().0, dfa.columns.classifier.bytes);
    let (Start { mut at, mut row }, mut end, mut skipped) = (start, None, 0);
    let near = observer.pause().and_then(|pause| haystack.get(..pause)).unwrap_or(haystack);
    'walk: loop {
        let (column, width, value) = loop {
            if at >= near.len() || near[at] >= 0x80 {
                if at >= near.len() && at < haystack.len() {
                    observer.pauses(Start { at, row });
                    break 'walk;
                }
                let (column, width) = dfa.columns.at(haystack, at);
                break (column, width, u32::from_le_bytes(next[row + column]));
            }
            let column = classes[near[at] as usize] as usize;
            let value = u32::from_le_bytes(next[row + column]);
            if value > entry::TARGET {
                break (column, 1, value);
            }
            observer.moves(row + column, value, at);
            (row, at) = (value as usize, at + 1);
        };
        if value & entry::MATCH != 0 {
            end = Some(at);
            observer.matches(row, column);
            if at >= enough {
                break;
            }
        }
        if value & entry::DEAD != 0 {
            break;
        }
        observer.moves(row + column, value, at);
        (row, at) = ((value & entry::TARGET) as usize, at + width);
        if const { !IS_SMALL_DEVICE } && value >> entry::RUN_SHIFT != 0 && width == 1 {
            let run_end = run_end_with(isa, &dfa.runs[(value >> entry::RUN_SHIFT) as usize - 1], near, at);
            (skipped, at) = (skipped + run_end - at, run_end);
        }
    }
    Attempt { end, cost: at - start.at - skipped + skipped / RUN_BYTES_PER_STEP }
}
