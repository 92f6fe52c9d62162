//! The strategy for a pattern with look-around.

use super::{Anchor, AnchoredDfa, Filters, Program, TaggedDfa};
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
        /// Where a match ends, once that DFA has found that there is one.
        pub match_end: MatchEnd,
        /// Present if a look-ahead can read any distance, and there can be several matches.
        pub obligations: Option<&'a Obligations<'a>>,
    }
}

formats! {
    /// How the end of a match is known.
    #[derive(PartialEq, Eq)]
    pub enum MatchEnd {
        /// It is so many bytes after the start.
        AfterStart(usize),
        /// It is so many symbols before the DFA reports the match, unless that is at the end of the haystack.
        BeforeStop(usize),
        /// Only a register knows.
        InRegister,
    }
}

formats! {
    /// What the look-aheads ask of the text after a match. A thread that has only that left to read *waits*.
    pub struct Obligations<'a> {
        /// It has a row for each obligation, and matches if that is met.
        pub dfa: AnchoredDfa<'a>,
        /// Within so many bytes, a walk has ended or gone round a cycle.
        pub reach: usize,
        /// For each instruction of the NFA, the row that it waits for, or 0.
        pub of_instructions: Cells<'a>,
        /// For each state of the tagged DFA, where its list is in `lists`.
        pub of_states: Cells<'a>,
        /// A list has a state's first threads, as far as they wait: for each its row, and where the list of its
        /// registers is. Then comes 0, and 1 if the state has no other threads.
        pub lists: Cells<'a>,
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

by_reference!(LookAround, Obligations, SpanNfa);
