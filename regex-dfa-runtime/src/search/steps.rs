//! The groups of a match by steps, which is the quick way.

use core::panic::RefUnwindSafe;

#[cfg(feature = "dynamic")]
use regex_dfa_tables::search::StepSearch;

use super::slots::{FewSlots, Slots};
use crate::split::{Fields, Masks, Walk, Walker};

/// A pattern's steps, as a search holds them.
pub trait StepSearcher: Sync + RefUnwindSafe {
    /// Tries a match at `start`, by [`try_start`].
    fn attempt(&self, haystack: &[u8], start: usize, receiver: Receiver<'_>) -> Outcome;
}

#[cfg(feature = "dynamic")]
impl StepSearcher for StepSearch<'_> {
    fn attempt(&self, haystack: &[u8], start: usize, receiver: Receiver<'_>) -> Outcome {
        try_start::<{ StepSearch::MOST_GROUPS }>(&self.steps, self.groups, haystack, start, receiver)
    }
}

/// What the steps have found out.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    /// The receiver has the match.
    Match,
    /// There is none.
    NoMatch,
    /// An automaton must decide.
    Unknown,
}

/// Where the groups of a match go.
pub enum Receiver<'a> {
    /// For a short match.
    Few(&'a mut FewSlots),
    /// For any.
    Any(&'a mut Slots),
}

/// Tries `steps` at `start`. They find so many `groups`, which are `N` at most.
#[inline(always)]
pub fn try_start<const N: usize>(
    steps: impl Walk,
    groups: usize,
    haystack: &[u8],
    start: usize,
    receiver: Receiver<'_>,
) -> Outcome {
    let (mut masks, mut fields) = (Masks::default(), Fields::<N>::new());
    let mut walker = Walker::new(haystack, start, steps, &mut masks);
    match steps.walk(&mut walker, &mut fields) {
        Ok(true) => {}
        Ok(false) => return Outcome::NoMatch,
        Err(_) => return Outcome::Unknown,
    }
    let span = (start, walker.offset(0));
    match receiver {
        Receiver::Few(slots) => {
            if !slots.set(span, (0..groups).map(|group| fields.span(group))) {
                return Outcome::Unknown;
            }
        }
        Receiver::Any(slots) => {
            slots.set_all(span, &core::array::from_fn::<_, N, _>(|group| fields.span(group)))
        }
    }
    Outcome::Match
}
