//! What tells a search where to try, and where not.

use super::Prefilter;
use crate::ByteSet;
use crate::describe::formats;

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
    /// The tests that rule out most starts.
    pub struct Filters<'a> {
        /// What is looked for first. Absent if a match can be empty, or nothing in it is rare.
        pub factor: Option<Factor<'a>>,
        /// How far the factor lies before the latest start, if it is part of a look-behind.
        pub lead: usize,
        /// What else every match holds; at most [`MOST_REQUIRED`](Self::MOST_REQUIRED). These are looked
        /// for once an attempt has failed.
        pub required: &'a [Factor<'a>],
        /// What the first byte of a match can be.
        pub first_set: ByteSet,
        /// The bytes of an unbounded repeat at the pattern's start. Where an attempt fails, so would all in
        /// the same run of them.
        pub leading_run: Option<ByteSet>,
        /// No match starts after one of these bytes, because of an assertion.
        pub never_after: Option<ByteSet>,
    }
}

impl Filters<'_> {
    /// Two factors and a run.
    pub const MOST_REQUIRED: usize = 3;
}

formats! {
    /// A few consecutive bytes that every match holds.
    pub struct Factor<'a> {
        /// How they are found.
        pub prefilter: Prefilter<'a>,
        /// What comes before them.
        pub before: Before,
    }
}

formats! {
    /// What a match holds before a factor.
    pub struct Before {
        /// The fewest bytes.
        pub least: usize,
        /// The most.
        pub most: usize,
        /// What they can be.
        pub set: ByteSet,
        /// Whether going back over `set` mostly finds the start. Otherwise a long way back needs a DFA.
        pub is_run: bool,
    }
}
