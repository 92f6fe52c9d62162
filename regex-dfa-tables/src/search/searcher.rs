//! The static automata of a search.

use super::{Prefilter, Tags, Walk};
use crate::automaton::PositionTable;
use crate::describe::formats;

formats! {
    /// All that a search needs.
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
}

formats! {
    /// Where all matches of a pattern lie.
    #[derive(PartialEq, Eq)]
    pub enum Anchor {
        /// Anywhere.
        None,
        /// At the start of the haystack.
        Start,
        /// At its end.
        End,
    }
}

formats! {
    /// The unanchored search.
    pub struct Scan<'a> {
        /// Finds the end of the first match.
        pub forward: Walk<'a>,
        /// Finds its start.
        pub starts: Starts<'a>,
    }
}

formats! {
    /// The way from a match's end to its start.
    #[expect(clippy::large_enum_variant, reason = "a constant cannot box")]
    pub enum Starts<'a> {
        /// All matches have this length.
        Fixed(usize),
        /// The DFA of the reversed pattern.
        Reverse(Walk<'a>),
    }
}

formats! {
    /// A slot's distance from one end of the match.
    #[expect(missing_docs, reason = "the names say it")]
    pub enum Offset {
        AfterStart(usize),
        BeforeEnd(usize),
    }
}

formats! {
    /// How groups are found.
    #[expect(clippy::large_enum_variant, reason = "a constant cannot box")]
    pub enum Tagging<'a> {
        /// Each slot is at a fixed offset.
        Fixed(&'a [Offset]),
        /// A tagged DFA takes the place of the anchored one. If the pattern is one-pass, it has one
        /// register for each slot.
        Tagged(Tagged<'a>),
    }
}

formats! {
    /// A tagged DFA.
    pub struct Tagged<'a> {
        /// Its states.
        pub walk: Walk<'a>,
        /// What its moves do to the registers.
        pub tags: Tags<'a>,
    }
}

formats! {
    /// A search that needs no DFA.
    pub struct Simulator<'a> {
        /// The automaton, with tags.
        pub table: PositionTable<'a>,
        /// Where matches lie.
        pub anchor: Anchor,
        /// Passes over text while no thread is alive.
        pub prefilter: Option<Prefilter<'a>>,
    }
}

impl Simulator<'_> {
    /// The words of room that each position needs: a stamp, and a thread in each of two lists.
    pub const ROOM: usize = 7;
}
