//! A search by static DFAs.
//!
//! The prefilter says where a match can start, and an anchored DFA tries there, so the start is
//! known without a reverse pass. Attempts can overlap, which would be quadratic. So they keep an
//! account, and when they have wasted more than they have gained, one unanchored scan takes over.

use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::search::{Anchor, Offset, Searcher, Starts, Tagged, Tagging, Tags, Walk};
use regex_dfa_tables::utf8;

use super::walk::{self, Walked};
use super::{Span, Step, UNSET, Wanted, prefilter};
use crate::vector::{Isa, Kernel, dispatch};

/// A failed attempt costs about as much as scanning this many bytes.
const ATTEMPT_COST: usize = 6;
/// What attempts may waste at first.
const ALLOWANCE: usize = 256;
/// How far a scan goes before the prefilter gets another chance.
const PROBATION: usize = 2048;

#[inline(always)]
pub(super) fn find<'a>(source: impl Source<'a>, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
    match wanted {
        Wanted::Verdict => dispatch(Find::<_, false> { source, at }, haystack),
        Wanted::Span => dispatch(Find::<_, true> { source, at }, haystack),
    }
}

#[inline(always)]
pub(super) fn capture<'a>(
    source: impl Source<'a>,
    haystack: &[u8],
    at: usize,
    first_slot: usize,
    slots: &mut [usize],
    registers: &mut [usize],
) -> Option<Span> {
    let Tagging::Fixed(offsets) = &source.searcher().tagging else {
        return dispatch(Capture { source, at, first_slot, slots, registers }, haystack);
    };
    let (start, end) = find(source, haystack, at, Wanted::Span)?;
    for (slot, offset) in slots.iter_mut().zip(&offsets[first_slot..]) {
        *slot = match *offset {
            Offset::AfterStart(distance) => start + distance,
            Offset::BeforeEnd(distance) => end - distance,
        };
    }
    Some((start, end))
}

struct Find<S, const SPAN: bool> {
    source: S,
    at: usize,
}

impl<'a, S: Source<'a>, const SPAN: bool> Kernel for Find<S, SPAN> {
    type Output = Option<Span>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<Span> {
        let wanted = if SPAN { Wanted::Span } else { Wanted::Verdict };
        let walk = &self.source.searcher().anchored;
        Search { isa, source: self.source, walk, tagged: None, haystack, wanted }
            .run(self.at)
            .map(|(span, _)| span)
    }
}

struct Capture<'s, S> {
    source: S,
    at: usize,
    first_slot: usize,
    slots: &'s mut [usize],
    registers: &'s mut [usize],
}

impl<'a, S: Source<'a>> Kernel for Capture<'_, S> {
    type Output = Option<Span>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<Span> {
        let Tagging::Tagged(Tagged { walk, tags }) = &self.source.searcher().tagging else { return None };
        let registers = &mut self.registers[..tags.registers];
        let mut search = Search {
            isa,
            source: self.source,
            walk,
            tagged: Some((tags, &mut *registers)),
            haystack,
            wanted: Wanted::Span,
        };
        let ((start, end), last_final) = search.run(self.at)?;
        let last_final = match last_final {
            Some(known) => known,
            None => search.attempt(start, end).last_final?,
        };
        registers[0] = end;
        let list = tags.finals.get(last_final) + self.first_slot;
        for (index, slot) in self.slots.iter_mut().enumerate() {
            *slot = registers[tags.lists.get(list + index)];
        }
        Some((start, end))
    }
}

struct Search<'a, 's, I, S> {
    isa: I,
    source: S,
    walk: &'a Walk<'a>,
    tagged: Option<(&'a Tags<'a>, &'s mut [usize])>,
    haystack: &'s [u8],
    wanted: Wanted,
}

impl<'a, I: Isa, S: Source<'a>> Search<'a, '_, I, S> {
    #[inline(always)]
    fn attempt(&mut self, start: usize, limit: usize) -> Walked {
        let tagged = match &mut self.tagged {
            Some((tags, registers)) => {
                registers.fill(UNSET);
                Some((*tags, S::STEP, &mut **registers))
            }
            None => None,
        };
        walk::forward(
            self.walk,
            self.isa,
            self.haystack,
            (walk::start(self.walk, self.haystack, start), start),
            limit,
            self.wanted,
            tagged,
        )
    }

    /// The match, and its [`Walked::last_final`] if the registers are that match's.
    #[inline(always)]
    fn run(&mut self, at: usize) -> Option<(Span, Option<usize>)> {
        let (searcher, haystack) = (self.source.searcher(), self.haystack);
        // Starts from `start` to `last` are worth an attempt; none before `start` is.
        let (mut start, mut last) = (at, haystack.len());
        match searcher.anchor {
            Anchor::Start if at > 0 => return None,
            Anchor::Start => last = 0,
            Anchor::End => {
                start = start_of(self.source, haystack, haystack.len(), at)?;
                last = start;
            }
            Anchor::None => {}
        }
        let (mut base, mut places, mut next_block) = (0, 0, at);
        let (mut wasted, mut scanned_from) = (0, UNSET);
        loop {
            if let Some(prefilter) = &searcher.prefilter {
                if places == 0 {
                    (base, places) = prefilter::next_places(
                        prefilter,
                        self.isa,
                        haystack,
                        next_block.max(start + prefilter.before.0),
                    )?;
                    next_block = base + 64;
                }
                let place = base + places.trailing_zeros() as usize;
                places &= places - 1;
                if prefilter.is_exact && self.tagged.is_none() {
                    return Some(((place, place + prefilter.len), None));
                }
                if place < start + prefilter.before.0 {
                    continue;
                }
                (start, last) = (
                    prefilter::earliest_start(prefilter, haystack, place, start),
                    place - prefilter.before.0,
                );
            }
            while start <= last {
                let is_hopeless = |&byte: &u8| match &searcher.prefilter {
                    Some(prefilter) => !prefilter::can_start(prefilter, byte),
                    None => searcher.is_text && utf8::is_continuation(byte),
                };
                if haystack.get(start).is_some_and(is_hopeless) {
                    start += 1;
                    continue;
                }
                let walked = self.attempt(start, haystack.len());
                if walked.end != UNSET && (scanned_from == UNSET || self.wanted == Wanted::Verdict) {
                    return Some(((start, walked.end), walked.last_final));
                }
                let mut end = walked.end;
                if end == UNSET {
                    wasted += walked.at - start + ATTEMPT_COST;
                    start += 1;
                    let is_in_debt = wasted > start - at + ALLOWANCE;
                    // One scan is also cheaper than several more attempts before one factor.
                    if searcher.scan.is_none() || !(is_in_debt || start + 2 < last) || start > haystack.len()
                    {
                        continue;
                    }
                    scanned_from = scanned_from.min(start);
                    let until = if is_in_debt {
                        last.max(start + PROBATION.max(wasted - (start - at)))
                    } else {
                        last
                    };
                    (end, start) = scan(self.source, haystack, start, until, self.wanted)?;
                }
                if end != UNSET {
                    let start = if self.wanted == Wanted::Span {
                        start_of(self.source, haystack, end, scanned_from)?
                    } else {
                        end
                    };
                    return Some(((start, end), None));
                }
            }
            searcher.prefilter.as_ref()?;
        }
    }
}

/// Scans from `at`. It gives a match's end, or else an offset after `until` from which a new search
/// finds the same end as this one would. That search's match may start earlier than it seems to.
#[inline(never)]
fn scan<'a>(
    source: impl Source<'a>,
    haystack: &[u8],
    mut at: usize,
    until: usize,
    wanted: Wanted,
) -> Option<(usize, usize)> {
    let searcher = source.searcher();
    let forward = &searcher.scan.as_ref()?.forward;
    at = forward.table.classifier.next_boundary(haystack, at);
    let (mut state, mut limit, mut end) =
        (walk::start(forward, haystack, at), until.saturating_add(1), UNSET);
    loop {
        let walked =
            walk::forward(forward, crate::vector::Portable, haystack, (state, at), limit, wanted, None);
        (state, at) = (walked.state, walked.at);
        if walked.end != UNSET {
            end = walked.end;
        }
        if state == DEAD || at == haystack.len() || (end != UNSET && wanted == Wanted::Verdict) {
            return (end != UNSET).then_some((end, at));
        }
        if end == UNSET && state == walk::start(forward, haystack, at) {
            return Some((UNSET, at));
        }
        limit = if end == UNSET { at + 4 } else { haystack.len() };
    }
}

/// The leftmost start, from `floor` on, of a match that ends at `end`.
#[inline(never)]
fn start_of<'a>(source: impl Source<'a>, haystack: &[u8], end: usize, floor: usize) -> Option<usize> {
    let searcher = source.searcher();
    match &searcher.scan.as_ref()?.starts {
        Starts::Fixed(len) => end.checked_sub(*len).filter(|&start| start >= floor),
        Starts::Reverse(reverse) => walk::backward(reverse, haystack, end, floor),
    }
}

/// Gives a [`Searcher`]: a constant one, which the optimiser then specialises for, or a borrowed one.
pub trait Source<'a>: Copy {
    /// The moves of the tagged DFA as code.
    const STEP: Option<Step> = None;

    /// The searcher.
    fn searcher(self) -> &'a Searcher<'a>;

    /// The first match from `at` on.
    #[inline(always)]
    fn find(self, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
        find(self, haystack, at, wanted)
    }

    /// [`find`](Self::find), which also fills in `slots` from `first_slot` on. `registers` is room
    /// to work in.
    #[inline(always)]
    fn capture(
        self,
        haystack: &[u8],
        at: usize,
        first_slot: usize,
        slots: &mut [usize],
        registers: &mut [usize],
    ) -> Option<Span> {
        capture(self, haystack, at, first_slot, slots, registers)
    }
}

/// One copy of the engine for all searchers. It is generic so that only a crate that searches
/// spends time on compiling it.
impl<'a, S: core::borrow::Borrow<Searcher<'a>>> Source<'a> for &'a S {
    #[inline(always)]
    fn searcher(self) -> &'a Searcher<'a> {
        S::borrow(self)
    }

    #[inline(never)]
    fn find(self, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
        find(self, haystack, at, wanted)
    }

    #[inline(never)]
    fn capture(
        self,
        haystack: &[u8],
        at: usize,
        first_slot: usize,
        slots: &mut [usize],
        registers: &mut [usize],
    ) -> Option<Span> {
        capture(self, haystack, at, first_slot, slots, registers)
    }
}
