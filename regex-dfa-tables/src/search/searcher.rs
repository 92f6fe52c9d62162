//! The static automata of a search.

use super::attempts::{capture, find};
use super::{Prefilter, Span, Tags, Walk, Wanted};

/// Where all matches of a pattern lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// Anywhere.
    None,
    /// At the start of the haystack.
    Start,
    /// At its end.
    End,
}

/// The unanchored search.
#[derive(Clone, Copy, Debug)]
pub struct Scan<'a> {
    /// Finds the end of the first match.
    pub forward: Walk<'a>,
    /// Finds its start.
    pub starts: Starts<'a>,
}

/// The way from a match's end to its start.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "a constant cannot box")]
pub enum Starts<'a> {
    /// All matches have this length.
    Fixed(usize),
    /// The DFA of the reversed pattern.
    Reverse(Walk<'a>),
}

/// A slot's distance from one end of the match.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Offset {
    AfterStart(usize),
    BeforeEnd(usize),
}

/// How groups are found.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "a constant cannot box")]
pub enum Tagging<'a> {
    /// Each slot is at a fixed offset.
    Fixed(&'a [Offset]),
    /// A tagged DFA takes the place of the anchored one. If the pattern is one-pass, it has one
    /// register for each slot.
    Tagged(Walk<'a>, Tags<'a>),
}

/// All that a search needs.
#[derive(Clone, Copy, Debug)]
pub struct Searcher<'a> {
    /// Whether haystacks are valid UTF-8, in which no match may start inside a character.
    pub is_text: bool,
    /// Where matches lie.
    pub anchor: Anchor,
    /// Matches from a given start.
    pub anchored: Walk<'a>,
    /// Absent only if attempts are bounded, by the anchor or by the longest match.
    pub scan: Option<Scan<'a>>,
    /// Absent if a match can be empty, or no factor is rare enough.
    pub prefilter: Option<Prefilter<'a>>,
    /// The groups.
    pub tagging: Tagging<'a>,
}

/// Gives a [`Searcher`]: a constant one, which the optimiser then specialises for, or a borrowed one.
pub trait Source<'a>: Copy {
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
