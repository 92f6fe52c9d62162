//! The starts that the filters leave.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{Before, Factor, Filters, Prefilter, Probes};

use crate::search::batch::{Batch, Span};
use crate::search::behind::Filtered;
use crate::search::parts::Parts;
use crate::search::prefilter::Places;
use crate::vector::{BLOCK, Isa, Level, run_end_with, run_start_with};

/// A way back from a factor that is longer than this is checked with a DFA.
const LONGEST_GUESS: usize = 40;

/// If the factor is this near, as in a line that holds it, the first start is tried before any way back is
/// worked out.
const NEAR_FACTOR: usize = 200;

/// Looking for what a match requires has paid if it rules out so many bytes.
const REQUIRED_GAIN: usize = 24;

/// What the candidates need to know of the automata that will try them.
pub(super) trait Narrowing {
    /// Whether an attempt takes no time to set up.
    fn has_quick_attempts(&self) -> bool;

    /// No match that reaches the end of `span` starts inside it before this offset.
    fn viable_start(&self, haystack: &[u8], span: Span) -> Option<usize>;
}

pub(super) struct Candidates<'a> {
    filters: &'a Filters<'a>,
    parts: &'a Parts<'a>,
    /// From the last scan for the factor.
    places: Places,
    /// The starts before this one have a factor within reach.
    untested: usize,
    /// Whether to look for what else a match requires, as it is once a candidate has come to nothing.
    wants_required: bool,
    has_tried_first_start: bool,
    required: Required,
}

/// The other factors are looked for less often while that rules little out.
struct Required {
    /// One more than where each was last found.
    seen: [usize; Filters::MOST_REQUIRED],
    failures_to_wait: u32,
    interval: u32,
}

impl<'a> Candidates<'a> {
    /// `None` if the factor does not occur from `at` on, which is where most searches of a line end.
    #[inline(always)]
    pub(super) fn new(
        filters: &'a Filters<'a>,
        parts: &'a Parts<'a>,
        haystack: &[u8],
        at: usize,
        filtered: Filtered,
    ) -> Option<Self> {
        let (mut places, mut untested) = (Places::NONE, usize::MAX);
        // Single bytes are found so much faster than sets that in a long text they come first.
        let is_bytes = |factor: &Factor<'_>| matches!(factor.prefilter.first, Probes::Bytes(_));
        let wants_required = at + 2 * BLOCK < haystack.len()
            && filters.required.first().is_some_and(is_bytes)
            && !filters.factor.as_ref().is_some_and(is_bytes);
        if (wants_required || at < filtered.by_factor) && filters.factor.is_some() {
            untested = at.max(filtered.by_factor);
        } else if let Some(factor) = &filters.factor {
            let from = (at + factor.before.least).saturating_sub(filters.lead);
            (places, untested) = ((parts.scans.factor)(&factor.prefilter, haystack, from), at);
            places.first()?;
        }
        let required = Required {
            seen: [filtered.by_required; Filters::MOST_REQUIRED],
            failures_to_wait: 0,
            interval: 0,
        };
        Some(Self {
            filters,
            parts,
            places,
            untested,
            wants_required,
            has_tried_first_start: false,
            required,
        })
    }

    /// How far the filters have looked.
    #[inline(always)]
    pub(super) fn filtered(&self) -> Filtered {
        Filtered { by_factor: self.untested, by_required: self.required.seen.into_iter().fold(0, usize::max) }
    }

    /// The first candidate from `start` on. Past the batch's horizon it gives up, and notes that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next<I: Isa>(
        &mut self,
        isa: I,
        automata: &impl Narrowing,
        haystack: &[u8],
        mut start: usize,
        batch: &mut Batch<'_>,
    ) -> Option<usize> {
        while start + self.parts.least <= haystack.len() {
            if start > batch.horizon {
                batch.has_more = true;
                return None;
            }
            if core::mem::take(&mut self.wants_required)
                && !self.filters.required.is_empty()
                && batch.count == 0
                && (start + BLOCK < haystack.len() || !automata.has_quick_attempts())
            {
                start = self.before_required(isa, haystack, start)?;
                continue;
            }
            if start >= self.untested
                && let Some(factor) = &self.filters.factor
            {
                let place = self.next_place(factor, haystack, start, batch)?;
                start = self.back_up(isa, automata, &factor.before, haystack, (start, place));
                if start >= self.untested {
                    // What lies before this place is too short for a match.
                    (start, self.wants_required) = (self.untested, true);
                    continue;
                }
            }
            let possible = self.by_neighbours(isa, haystack, start);
            if possible == start {
                return Some(start);
            }
            (start, self.wants_required) = (possible, possible >= self.untested);
        }
        None
    }

    /// Where to go on once the attempt at `start` has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn after_failure<I: Isa>(&mut self, isa: I, haystack: &[u8], start: usize) -> usize {
        self.wants_required = true;
        match &self.filters.leading_run {
            Some(set) => run_end_with(isa, set, haystack, start).max(start + 1),
            None => start + 1,
        }
    }

    /// The first place of the factor for a match from `start` on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_place(
        &mut self,
        factor: &Factor<'_>,
        haystack: &[u8],
        start: usize,
        batch: &mut Batch<'_>,
    ) -> Option<usize> {
        let from = (start + factor.before.least).saturating_sub(self.filters.lead);
        self.places = self.places.from(from);
        if self.places.is_empty() {
            self.places = places_from(factor, self.parts, haystack, from, batch);
        }
        // A look-behind that the haystack cuts short would put the place past its end.
        Some((self.places.first()? + self.filters.lead).min(haystack.len()))
    }

    /// The first start from `floor` on of a match that has its factor at `place` or later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn back_up<I: Isa>(
        &mut self,
        isa: I,
        automata: &impl Narrowing,
        before: &Before,
        haystack: &[u8],
        (floor, place): Span,
    ) -> usize {
        self.untested = place - before.least + 1;
        if before.least == before.most {
            return place - before.least;
        }
        if !before.is_run
            && place - floor <= NEAR_FACTOR
            && automata.has_quick_attempts()
            && !core::mem::replace(&mut self.has_tried_first_start, true)
        {
            self.untested = floor + 1;
            return floor;
        }
        let (far, mut limit) = (floor.max(place.saturating_sub(before.most)), floor);
        if !before.is_run {
            limit = floor.max(place.saturating_sub(LONGEST_GUESS));
        }
        loop {
            let start = earliest(isa, before, haystack, limit, place);
            if start > limit || limit <= far {
                return start;
            } else if let Some(start) = automata.viable_start(haystack, (far, place)) {
                return start;
            }
            limit = far;
        }
    }

    /// `start` if the bytes on both sides of it allow a match; else a later offset, before which they do not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn by_neighbours<I: Isa>(&self, isa: I, haystack: &[u8], start: usize) -> usize {
        let Filters { first_set, never_after, .. } = self.filters;
        if let Some(set) = never_after
            && start > 0
            && set.contains(haystack[start - 1])
        {
            run_end_with(isa, set, haystack, start) + 1
        } else if start < haystack.len() && !first_set.contains(haystack[start]) {
            (start + outsiders(isa, first_set, &haystack[start..])).min(self.untested)
        } else {
            start
        }
    }

    /// The first start from `floor` on that all required factors allow, if it is time to look for them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn before_required<I: Isa>(&mut self, isa: I, haystack: &[u8], floor: usize) -> Option<usize> {
        let (required, mut start) = (&mut self.required, floor);
        if required.failures_to_wait > 0 {
            required.failures_to_wait -= 1;
            return Some(floor);
        }
        for (index, Factor { prefilter, before }) in self.filters.required.iter().enumerate() {
            if required.seen[index] <= start + before.least {
                let place =
                    (self.parts.scans.required[index])(prefilter, haystack, start + before.least).first()?;
                (required.seen[index], start) = (place + 1, earliest(isa, before, haystack, start, place));
            }
        }
        required.interval =
            if start - floor >= REQUIRED_GAIN { 0 } else { (required.interval * 2 + 1).min(63) };
        required.failures_to_wait = required.interval;
        Some(start)
    }
}

/// The first places of the main factor from `from` on. Past the batch's horizon it gives up, and notes that.
#[inline(always)]
pub(super) fn places_from(
    factor: &Factor<'_>,
    parts: &Parts<'_>,
    haystack: &[u8],
    from: usize,
    batch: &mut Batch<'_>,
) -> Places {
    let end = haystack.len().min(batch.horizon.saturating_add(BLOCK + Prefilter::LONGEST));
    let places = (parts.scans.factor)(&factor.prefilter, &haystack[..end], from);
    if end < haystack.len() && places.first().is_none_or(|place| place > batch.horizon) {
        (batch.has_more, batch.resume) = (true, batch.horizon.saturating_sub(factor.before.most));
        return Places::NONE;
    }
    places
}

/// How many bytes at the start of `text` are sure not to be in `set`, of which the first is not.
#[cfg_attr(not(debug_assertions), inline(always))]
fn outsiders<I: Isa>(isa: I, set: &ByteSet, text: &[u8]) -> usize {
    if I::LEVEL == Level::Portable {
        return 1;
    }
    let (block, inside) = isa.load_up_to(text);
    (isa.members(block, &set.in_general_form()) | !inside).trailing_zeros() as usize
}

/// The least start from `floor` on of a match that has, at `place` or later, what comes after `before`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn earliest<I: Isa>(isa: I, before: &Before, haystack: &[u8], floor: usize, place: usize) -> usize {
    run_start_with(isa, &before.set, haystack, floor.max(place.saturating_sub(before.most)), place)
}
