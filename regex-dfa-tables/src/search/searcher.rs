//! All that a search needs.

use super::{Around, Before, Groups, Need, Prefilter, Program, Tagging, Walk};
use crate::ByteSet;
use crate::automaton::{Classifier, Neighbours};
use crate::describe::{Describe, Visitor, formats};

/// The most words of working memory that a search can have.
pub const MOST_ROOM: u32 = 2 << 20;

formats! {
    /// A compiled pattern. What a search reads first comes first.
    #[repr(C)]
    pub struct Searcher<'a> {
        /// The fewest and the most bytes of a match, with what a look-ahead at its end needs.
        pub lengths: (usize, usize),
        /// Where matches lie.
        pub anchor: Anchor,
        /// Absent if a match can be empty, or is anchored at the start, or no factor is rare enough.
        pub prefilter: Option<Prefilter<'a>>,
        /// What comes before its factor.
        pub before: Before,
        /// How far before that place the prefilter looks, into a look-behind. The place is then the latest start.
        pub lead: usize,
        /// Whether a match can be empty.
        pub can_be_empty: bool,
        /// Whether the factor is the whole pattern, and the prefilter tests all of it.
        pub is_exact: bool,
        /// Unless empty, the pattern is eight or more single bytes or letters in either case: first each
        /// with its ignored bits set, then those bits.
        pub literal: &'a [u8],
        /// Present if that is the whole pattern.
        pub repeat: Option<Repeat<'a>>,
        /// Looked for once an attempt has failed.
        pub needs: &'a [Need<'a>],
        /// What the first byte of a match can be.
        pub first_set: ByteSet,
        /// The bytes of an unbounded repeat at the pattern's start. Where an attempt fails, so would all in
        /// the same run of them.
        pub head: Option<ByteSet>,
        /// No match starts after one of these bytes, because of an assertion.
        pub barred: Option<ByteSet>,
        /// Maps input to classes.
        pub classifier: Classifier<'a>,
        /// The kinds of the classes.
        pub neighbours: Neighbours<'a>,
        /// Absent if it would be too large; then its states are built on demand.
        pub walk: Option<Walk<'a>>,
        /// The NFA behind everything that is built on demand.
        pub program: Program<'a>,
        /// Present if the pattern has look-around.
        pub around: Option<&'a Around<'a>>,
        /// How groups are found.
        pub tagging: Tagging<'a>,
        /// The groups.
        pub groups: Groups<'a>,
        /// The pattern as it was written.
        pub pattern: &'a str,
        /// Whether the construction of the DFA was given up.
        pub is_fallback: bool,
        /// The most words for states built on demand.
        pub cache_words: u32,
        /// Tells its cached states from those of other patterns; 0 if its address does.
        pub identity: usize,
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
        /// From its start to its end.
        Both,
    }
}

formats! {
    /// A greedy repeat of one class, such as `\w+`, whose matches are read off masks.
    pub struct Repeat<'a> {
        /// The bytes that are members by themselves, or in valid UTF-8 always parts of one.
        pub bytes: ByteSet,
        /// Unless `bytes` says all, 1 for each class that is a member.
        pub classes: &'a [u8],
        /// Beside `classes`, a bit for each character of two bytes that is a member.
        pub two_bytes: &'a [u8],
        /// The fewest and the most members.
        pub counts: (usize, usize),
        /// Whether members can have several bytes.
        pub is_wide: bool,
        /// Whether only whole runs match, as between word boundaries.
        pub is_whole: bool,
    }
}

impl Describe for &Searcher<'_> {
    #[inline]
    fn describe(&self, to: &mut dyn Visitor) {
        to.reference("Searcher", *self);
    }
}
