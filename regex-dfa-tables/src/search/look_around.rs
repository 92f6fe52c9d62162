//! The strategy for a pattern with look-around.

use super::{Anchor, Filters, Program, TaggedDfa};
use crate::automaton::Cells;
use crate::describe::{by_reference, formats};
use crate::dfa::Count;

formats! {
    /// Automata that read on past a match until its look-aheads are settled.
    pub struct LookAround<'a> {
        /// The start of the haystack, or none.
        pub anchor: Anchor,
        /// A bound on the haystack of an anchored pattern, which the automata leave out.
        pub count: Option<Count>,
        /// They ignore look-around, apart from text that it requires.
        pub filters: Filters<'a>,
        /// The pattern without look-around, whose lazy DFA rules out much text.
        pub relaxed: &'a Program<'a>,
        /// Decides where no DFA does.
        pub nfa: SpanNfa<'a>,
        /// Absent if it would be too large. It finds all groups or none.
        pub tagged: Option<&'a TaggedDfa<'a>>,
        /// The row in which that starts in each context.
        pub starts: Cells<'a>,
    }
}

formats! {
    /// An NFA that also notes where the match ends, since it may read on.
    pub struct SpanNfa<'a> {
        /// What look-behinds know.
        pub contexts: Contexts<'a>,
        /// It has no reverse half. The match itself is its last group.
        pub program: &'a Program<'a>,
        /// Where it starts in each context.
        pub entries: Cells<'a>,
        /// Whether it can read past the match.
        pub reads_on: bool,
    }
}

formats! {
    /// A *context* is all that look-behinds know of the text before an offset. Context 0 is that at the start.
    pub struct Contexts<'a> {
        /// How many there are.
        pub count: usize,
        /// For each, the one after each class.
        pub next: Cells<'a>,
        /// 1 for each class after which the context does not depend on earlier text.
        pub resets: &'a [u8],
        /// The most symbols that a context depends on.
        pub reach: usize,
    }
}

by_reference!(LookAround, SpanNfa);
