//! A search by steps: the quick way to the groups of a line.

use core::panic::RefUnwindSafe;

use regex_dfa_tables::search::Starts;

use super::batch::Span;
use super::slots::{FewSlots, Slots};
use crate::split::{Fields, Masks, Walk, Walker};

/// In a longer text, the strategy's filters are worth setting up before any start is tried.
const LONGEST_LINE: usize = 256;

/// A pattern's steps, as a search holds them.
pub trait StepSearcher: Sync + RefUnwindSafe {
    /// Looks for a match from `at` on, by [`try_starts`].
    fn search(&self, haystack: &[u8], at: usize, receiver: Receiver<'_>) -> Outcome;
}

#[cfg(feature = "dynamic")]
impl StepSearcher for regex_dfa_tables::search::StepSearch<'_> {
    fn search(&self, haystack: &[u8], at: usize, receiver: Receiver<'_>) -> Outcome {
        try_starts::<{ Starts::MOST_GROUPS }>(&self.steps, &self.starts, haystack, at, receiver)
    }
}

/// What the steps have found out.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    /// The receiver has the match.
    Match,
    /// There is none.
    NoMatch,
    /// An automaton must go on from this offset.
    Unknown(usize),
}

/// Where the groups of a match go.
pub enum Receiver<'a> {
    /// For a search.
    Few(&'a mut FewSlots),
    /// For a match that is known to start at the offset.
    Any(&'a mut Slots),
}

/// Tries `steps`, which have `N` groups at most, at the first few starts from `at` on.
#[inline(always)]
pub fn try_starts<const N: usize>(
    steps: impl Walk,
    starts: &Starts,
    haystack: &[u8],
    at: usize,
    receiver: Receiver<'_>,
) -> Outcome {
    let is_only_start = starts.is_anchored || matches!(receiver, Receiver::Any(_));
    if starts.is_anchored && at > 0 {
        return Outcome::NoMatch;
    } else if !is_only_start && (starts.tries == 0 || haystack.len() - at > LONGEST_LINE) {
        return Outcome::Unknown(at);
    }
    let (mut masks, mut tries_left) = (Masks::default(), starts.tries);
    let mut walker = Walker::new(haystack, at, steps, &mut masks);
    let class = |index: Option<u32>| steps.classes().get(index? as usize);
    loop {
        if !is_only_start {
            walker.pass_over(class(starts.never_first));
        }
        let (start, mut fields) = (walker.at, Fields::<N>::new());
        match steps.walk(&mut walker, &mut fields) {
            Ok(true) => return give(receiver, (start, walker.at), &fields, starts.groups),
            Ok(false) if is_only_start || start >= haystack.len() => return Outcome::NoMatch,
            Ok(false) if haystack[start].is_ascii() => {}
            _ => return Outcome::Unknown(start),
        }
        walker.at = start;
        walker.pass_over(class(starts.leading_run));
        (walker.at, tries_left) = (walker.at.max(start + 1), tries_left - 1);
        if tries_left == 0 {
            return Outcome::Unknown(walker.at);
        }
    }
}

#[inline(always)]
fn give<const N: usize>(receiver: Receiver<'_>, span: Span, fields: &Fields<N>, groups: usize) -> Outcome {
    match receiver {
        Receiver::Few(slots) => {
            if !slots.set(span, (0..groups).map(|group| fields.span(group))) {
                return Outcome::Unknown(span.0);
            }
        }
        Receiver::Any(slots) => {
            slots.set_all(span, &core::array::from_fn::<_, N, _>(|group| fields.span(group)))
        }
    }
    Outcome::Match
}
