//! What a search with look-around needs beside a [`Searcher`](super::Searcher), whose filters and program
//! then ignore look-around.

use super::{Program, Tags};
use crate::automaton::Cells;
use crate::describe::{Describe, Visitor, formats};

formats! {
    /// Automata that read on past a match until its look-aheads are settled. A *context* is all that
    /// look-behinds know of the text before an offset; context 0 is that at the start.
    pub struct Around<'a> {
        /// For each context, the one after each class.
        pub contexts: Cells<'a>,
        /// 1 for each class after which the context does not depend on earlier text.
        pub resets: &'a [u8],
        /// The most symbols that a context depends on.
        pub reach: usize,
        /// The NFA, with no backward half.
        pub program: Program<'a>,
        /// Its [`Program::thread_bounds`].
        pub thread_bounds: (usize, usize),
        /// Where it starts in each context.
        pub entries: Cells<'a>,
        /// The registers of the searcher's walk, if it has one.
        pub tags: Option<Tags<'a>>,
        /// The row in which that starts in each context.
        pub starts: Cells<'a>,
        /// The groups that the program finds. The match itself is one more.
        pub groups: usize,
        /// Those that the walk finds: all or none.
        pub tagged_groups: usize,
    }
}

impl Describe for &Around<'_> {
    #[inline]
    fn describe(&self, to: &mut dyn Visitor) {
        to.reference("Around", *self);
    }
}
