//! Trying a match at each start that the filters leave.
//!
//! That alone could be quadratic. So failed attempts run up a debt, which progress pays off; when it
//! is too high, a DFA that tries all starts at once takes over for a while.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{Before, Searcher, Tags};

use super::found::{Found, after};
use super::lazy::{self, Scanned};
use super::places::Places;
use super::sieve::{next_place, sought};
use super::slots::Slots;
use super::threads;
use super::walk::{self, Attempt, FEW_REGISTERS, MOST_REGISTERS};
use crate::vector::{BLOCK, Isa, Kernel, Level, Portable, dispatch, run_end_with, run_start_with};

/// Debts are in steps of a DFA: the most that is allowed, and what it costs to start an attempt.
const MOST_DEBT: usize = 96;
const ATTEMPT_COST: usize = 6;

/// With look-around, what takes over is slower by about this factor, so attempts may cost that much more.
const THREAD_STEP: usize = 16;

/// How far the DFA for all starts goes before attempts get another chance: at first, and at most.
const PATIENCE: (usize, usize) = (64, 1 << 14);

/// A way back from a factor that is longer than this is checked with a DFA.
const LONGEST_GUESS: usize = 40;

/// In a line that holds the factor, the first start is tried before any way back is worked out.
const LONGEST_HOPE: usize = 200;

/// Where a search begins.
#[derive(Clone, Copy)]
pub(super) enum Start {
    From(usize),
    /// No match can start anywhere else.
    Only(usize),
}

/// Adds the matches from `at` on to `found`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn hunt(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: Start,
    places: &mut Places,
    found: &mut Found<'_>,
    tagged: Option<(&Tags<'_>, &mut Slots)>,
) {
    match tagged {
        None => dispatch(&mut Hunt::<0> { searcher, at, places, found, tagged }, haystack),
        Some((tags, _)) if tags.registers <= FEW_REGISTERS => {
            dispatch(&mut Hunt::<FEW_REGISTERS> { searcher, at, places, found, tagged }, haystack)
        }
        Some(_) => Hunt::<MOST_REGISTERS> { searcher, at, places, found, tagged }.portably(haystack),
    }
}

struct Hunt<'a, 'f, const REGISTERS: usize> {
    searcher: &'a Searcher<'a>,
    at: Start,
    places: &'a mut Places,
    found: &'a mut Found<'f>,
    tagged: Option<(&'a Tags<'a>, &'a mut Slots)>,
}

impl<const REGISTERS: usize> Hunt<'_, '_, REGISTERS> {
    #[inline(never)]
    fn portably(&mut self, haystack: &[u8]) {
        self.run(Portable, haystack);
    }
}

impl<const REGISTERS: usize> Kernel for &mut Hunt<'_, '_, REGISTERS> {
    type Output = ();

    /// The scans that take most of the time pick their own instructions, so rarer cases share a copy.
    const WANTS_SSSE3: bool = false;

    #[inline(always)]
    fn run_portably(self, haystack: &[u8]) {
        self.portably(haystack);
    }

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) {
        let (searcher, found, places) = (self.searcher, &mut *self.found, &mut *self.places);
        let (before, least) = (&searcher.before, searcher.lengths.0);
        let mut registers = [walk::UNSET; REGISTERS];
        let (Start::From(at) | Start::Only(at), is_only) = (self.at, matches!(self.at, Start::Only(_)));
        // No match starts before `start`, and the filters have passed all starts up to `untested`.
        let (mut start, mut untested) = (at, at + usize::from(is_only));
        let (mut debt, mut paid_to, mut patience, mut needs) = (0_usize, start, PATIENCE.0, Needs::NEW);
        let (mut has_failed, mut is_hopeful, mut behind) = (false, true, found.behind);
        while start + least <= haystack.len() {
            // A place that has come to nothing is a reason to look for what else a match needs.
            if has_failed
                && !searcher.needs.is_empty()
                && found.count == 0
                && (start + BLOCK < haystack.len() || searcher.walk.is_none())
            {
                if needs.are_due() {
                    let Some(next) = dispatch(NextStart(searcher, start, &mut needs), haystack) else {
                        return;
                    };
                    start = next;
                }
                has_failed = false;
                continue;
            }
            if start >= untested && least > 0 {
                let Some(place) = next_place(searcher, haystack, start + before.least, found.horizon, places)
                else {
                    found.has_more = found.count > 0 && found.horizon < haystack.len();
                    return;
                };
                untested = place - before.least + 1;
                start = if before.least == before.most {
                    untested - 1
                } else if place - start <= LONGEST_HOPE
                    && searcher.walk.is_some()
                    && !before.is_run
                    && core::mem::take(&mut is_hopeful)
                {
                    untested = start + 1;
                    start
                } else if before.is_run || place - start <= LONGEST_GUESS {
                    earliest(isa, before, haystack, start, place)
                } else {
                    match earliest(isa, before, haystack, place - LONGEST_GUESS, place) {
                        guess if guess > place - LONGEST_GUESS => guess,
                        _ => lazy::viable_start(
                            searcher,
                            haystack,
                            start.max(place.saturating_sub(before.most)),
                            place,
                        ),
                    }
                };
            }
            if !is_only {
                if let Some(barred) = &searcher.barred
                    && start > 0
                    && barred.contains(haystack[start - 1])
                {
                    start = run_end_with(isa, barred, haystack, start) + 1;
                    has_failed = start >= untested;
                    continue;
                }
                if least == 0 {
                    if haystack.get(start).is_some_and(|&byte| !searcher.first_set.contains(byte)) {
                        start += others(isa, &searcher.first_set, &haystack[start..]);
                        continue;
                    }
                } else if start >= untested || !searcher.first_set.contains(haystack[start]) {
                    start = (start + others(isa, &searcher.first_set, &haystack[start..])).min(untested);
                    has_failed = start >= untested;
                    continue;
                }
            }
            let progress = start - core::mem::replace(&mut paid_to, start);
            debt = debt.saturating_sub(progress.saturating_add(progress / 2));
            if debt > MOST_DEBT {
                found.has_more = start > found.horizon;
                if found.has_more {
                    return;
                }
                (debt, patience) = (MOST_DEBT / 2, (patience * 2).min(PATIENCE.1));
                let scanned = match searcher.around {
                    Some(around) => {
                        threads::scan(searcher, around, haystack, start, patience, &mut behind, found.wanted)
                    }
                    None => lazy::scan(searcher, haystack, start, patience, found.wanted),
                };
                match scanned {
                    Scanned::Nothing => return,
                    Scanned::NothingBefore(offset) => (start, paid_to) = (offset, offset),
                    Scanned::Match(span) if REGISTERS > 0 => (start, untested) = (span.0, span.0 + 1),
                    Scanned::Match(span) => {
                        found.behind = behind;
                        if found.push(span) {
                            return;
                        }
                        (start, paid_to, debt) = (after(span), after(span), MOST_DEBT + 1);
                    }
                }
                continue;
            }
            let Attempt { end, cost } = match &searcher.walk {
                _ if REGISTERS == 0 && searcher.is_exact && !is_only => {
                    Attempt { end: Some(start + least), cost: 0 }
                }
                _ if REGISTERS == 0 && !searcher.literal.is_empty() => {
                    walk::compare(searcher.literal, haystack, start)
                }
                Some(walk) => {
                    let row = match searcher.around {
                        Some(around) if REGISTERS > 0 => {
                            around.starts.get(behind.context(searcher, around, haystack, start))
                        }
                        _ => walk.starts[walk::kind_behind(searcher, haystack, start)] as usize,
                    };
                    walk::attempt(
                        isa,
                        searcher,
                        walk,
                        haystack,
                        (start, row),
                        found.wanted,
                        &mut registers,
                        &mut self.tagged,
                    )
                }
                None => match searcher.around {
                    Some(around) => {
                        threads::attempt(searcher, around, haystack, start, &mut behind, found.wanted)
                    }
                    None => lazy::attempt(searcher, haystack, start, found.wanted),
                },
            };
            if let Some(end) = end {
                found.behind = behind;
                if found.push((start, end)) || is_only {
                    return;
                }
                start = after((start, end));
                continue;
            } else if is_only {
                return;
            }
            debt += if searcher.around.is_some() { cost / THREAD_STEP } else { cost + ATTEMPT_COST };
            start = match &searcher.head {
                Some(head) => run_end_with(isa, head, haystack, start).max(start + 1),
                None => start + 1,
            };
            has_failed = true;
        }
    }
}

/// How many bytes at the start of `text` are sure not to be in `set`; without vectors, one is taken to be.
#[cfg_attr(not(debug_assertions), inline(always))]
fn others<I: Isa>(isa: I, set: &ByteSet, text: &[u8]) -> usize {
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

/// What is known of the other things that a match needs. They are looked for less often while that
/// rules little out.
struct Needs {
    /// One more than where each was last found.
    seen: [usize; 3],
    failures_to_wait: u32,
    interval: u32,
}

impl Needs {
    const NEW: Self = Self { seen: [0; 3], failures_to_wait: 0, interval: 0 };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn are_due(&mut self) -> bool {
        let is_due = self.failures_to_wait == 0;
        self.failures_to_wait = self.failures_to_wait.saturating_sub(1);
        is_due
    }
}

/// The first start from an offset on that all needs allow.
struct NextStart<'a>(&'a Searcher<'a>, usize, &'a mut Needs);

impl Kernel for NextStart<'_> {
    type Output = Option<usize>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<usize> {
        let Self(searcher, floor, needs) = self;
        let mut start = floor;
        for (need, seen) in searcher.needs.iter().zip(&mut needs.seen) {
            if *seen <= start + need.before.least {
                let place = sought(&need.sought, haystack, start + need.before.least, usize::MAX)?;
                (*seen, start) = (place + 1, earliest(isa, &need.before, haystack, start, place));
            }
        }
        needs.interval = if start - floor >= 24 { 0 } else { (needs.interval * 2 + 1).min(63) };
        needs.failures_to_wait = needs.interval;
        Some(start)
    }
}
