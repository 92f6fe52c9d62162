//! One attempt by the tagged DFA of a pattern with look-around, which reads on past a match until its
//! look-aheads are settled. If that is far, it pauses to ask for their verdicts.

use regex_dfa_tables::search::{AnchoredDfa, LookAround, MatchEnd, TaggedDfa};

use super::anchored::{Attempt, Pausing, Start, attempt_until, walk};
use super::obligations::{FIRST_PAUSE, Verdicts};
use super::tagged::Registers;
use crate::search::batch::Goal;
use crate::search::slots::Slots;
use crate::vector::{Isa, Kernel};

/// An attempt with `N` registers. If it finds a match, it fills the slots.
pub(in crate::search) struct ReadingOn<'a, 'v, const N: usize> {
    pub tagged: &'a TaggedDfa<'a>,
    pub start: Start,
    pub slots: Option<&'a mut Slots>,
    pub verdicts: Option<Verdicts<'v>>,
}

impl<const N: usize> Kernel for ReadingOn<'_, '_, N> {
    type Output = Attempt;

    const IS_MOSTLY_SCALAR: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Attempt {
        let Self { tagged, start, slots, mut verdicts } = self;
        let mut registers = Registers::<N>::new(tagged);
        let (mut here, mut enough, mut stop, mut cost) = (start, usize::MAX, None, 0);
        let (list, stop) = loop {
            let pause =
                verdicts.as_ref().map_or(usize::MAX, |verdicts| verdicts.pause_after(haystack, here.at));
            let observer = &mut Pausing { inner: &mut registers, pause, paused: None };
            let attempt = walk(isa, &tagged.dfa, haystack, here, enough, observer);
            (stop, cost) = (attempt.end.or(stop), cost + attempt.cost);
            if let (Some(paused), Some(verdicts)) = (observer.paused, &mut verdicts) {
                here = paused;
                match winner(verdicts, haystack, paused) {
                    Winner::Unknown => continue,
                    Winner::Thread { registers } => break (registers, paused.at),
                    Winner::None => {}
                }
            }
            let Some(stop) = stop else { return Attempt { end: None, cost } };
            if let Some(list) = registers.of_last_match(tagged) {
                break (list, stop);
            }
            // The registers have changed since the match ended, so go again and stop there.
            (registers, here, enough, verdicts) = (Registers::new(tagged), start, stop, None);
        };
        Attempt { end: Some(registers.read(tagged, list, start.at, stop, slots)), cost: 0 }
    }
}

/// Which of the threads in a state will match.
enum Winner {
    /// With where the list of its registers is.
    Thread {
        registers: usize,
    },
    None,
    Unknown,
}

#[inline]
fn winner(verdicts: &mut Verdicts<'_>, haystack: &[u8], Start { at, row }: Start) -> Winner {
    let tables = verdicts.tables;
    let mut index = tables.of_states.get(row / tables.dfa.columns.count());
    while let row @ 1.. = tables.lists.get(index) {
        match verdicts.is_met(haystack, Start { at, row }) {
            Some(true) => return Winner::Thread { registers: tables.lists.get(index + 1) },
            Some(false) => index += 2,
            None => return Winner::Unknown,
        }
    }
    if tables.lists.get(index + 1) == 1 { Winner::None } else { Winner::Unknown }
}

/// An attempt that writes no registers, inside a kernel. `None` if it takes those, or verdicts, after all.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::search) fn untagged_attempt<I: Isa>(
    isa: I,
    tables: &LookAround<'_>,
    dfa: &AnchoredDfa<'_>,
    haystack: &[u8],
    start: Start,
    goal: Goal,
) -> Option<Attempt> {
    let pause = if tables.obligations.is_some() { start.at + FIRST_PAUSE } else { usize::MAX };
    let (Attempt { end, cost }, None) = attempt_until(isa, dfa, haystack, start, pause, goal) else {
        return None;
    };
    let end = match (end, tables.match_end) {
        (Some(_), MatchEnd::AfterStart(len)) => Some(start.at + len),
        (Some(stop), MatchEnd::BeforeStop(lag)) if stop < haystack.len() => {
            Some((0..lag).fold(stop, |end, _| end - dfa.columns.before(haystack, end).1))
        }
        (Some(_), _) if goal == Goal::Span => return None,
        (end, _) => end,
    };
    Some(Attempt { end, cost })
}
