//! What is known about a pattern's groups.

use super::{Program, SpanNfa, TaggedDfa};
use crate::automaton::Cells;
use crate::describe::{by_reference, formats};
use crate::steps::Steps;

formats! {
    /// The groups of a pattern.
    pub struct Groups<'a> {
        /// One for each group, from group 0.
        pub names: Names<'a>,
        /// How many take part in each match, if that is fixed.
        pub static_len: Option<usize>,
    }
}

formats! {
    /// Names, one after another; a group without one has the empty name.
    pub struct Names<'a> {
        /// All of them.
        pub text: &'a str,
        /// Where each starts, and last where they end.
        pub bounds: Cells<'a>,
    }
}

impl<'a> Names<'a> {
    /// The number of groups.
    #[inline(always)]
    #[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
    pub fn len(self) -> usize {
        self.bounds.len() - 1
    }

    /// Each name in turn.
    #[inline]
    pub fn iter(self) -> impl ExactSizeIterator<Item = Option<&'a str>> + Clone {
        (0..self.len()).map(move |index| {
            self.text.get(self.bounds.get(index)..self.bounds.get(index + 1)).filter(|name| !name.is_empty())
        })
    }

    /// The group called `name`.
    #[inline]
    pub fn position(self, name: &str) -> Option<usize> {
        self.iter().position(|other| other == Some(name))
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
    /// How groups are found. Group 1 has the slots 0 and 1.
    pub enum Tagging<'a> {
        /// Each slot is at a fixed offset.
        Fixed(&'a [Offset]),
        /// The plan's steps find them, and never give up.
        Steps,
        /// The static DFA finds them in the same pass as the match.
        Tagged(&'a TaggedDfa<'a>),
        /// The program finds them inside the match.
        Program(&'a Program<'a>),
        /// The automata that decide a match with look-around find them too.
        LookAround,
    }
}

formats! {
    /// The steps that are tried before any automaton that finds groups.
    pub struct StepSearch<'a> {
        /// For a match from one start.
        pub steps: Steps<'a>,
        /// The number of groups, without group 0.
        pub groups: usize,
    }
}

by_reference!(StepSearch);

impl StepSearch<'_> {
    /// A pattern with more groups has no steps.
    pub const MOST_GROUPS: usize = 16;
}

formats! {
    /// A group inside look-around. In the match it has an empty span, where the look-around was passed.
    pub struct InnerGroup<'a> {
        /// Its number, from 0 for group 1.
        pub index: usize,
        /// The look-arounds that hold it, from the outermost.
        pub looks: &'a [Look<'a>],
    }
}

formats! {
    /// The body of a look-around, with one group.
    pub struct Look<'a> {
        /// For a look-behind, it starts with any text.
        pub nfa: &'a SpanNfa<'a>,
        /// For a look-behind, its most bytes.
        pub reach: Option<usize>,
    }
}

impl InnerGroup<'_> {
    /// The fewest words of working memory that it takes to find any of `groups`.
    #[must_use]
    pub fn least_cache_words(groups: &[Self]) -> usize {
        groups
            .iter()
            .flat_map(|group| group.looks)
            .map(|look| look.nfa.program.pike_words(1))
            .max()
            .unwrap_or(0)
    }
}
