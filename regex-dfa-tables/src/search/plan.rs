//! How one pattern is searched for.

use super::{
    Anchor, AnchoredDfa, Columns, Dfas, Factor, Filters, Groups, InnerGroup, LookAround, Prefilter, Program,
    StepSearch, Tagging, Transitions,
};
use crate::ByteSet;
use crate::describe::{by_reference, formats};

/// The most words of working memory that a search can have.
pub const MOST_CACHE_WORDS: u32 = 2 << 20;

/// With the frames around it, a larger cache takes over 4 KB of stack.
pub const MOST_DEVICE_STACK_WORDS: usize = 640;

formats! {
    /// A compiled pattern.
    pub struct Plan<'a> {
        /// How matches are found.
        pub strategy: Strategy<'a>,
        /// How their groups are.
        pub tagging: Tagging<'a>,
        /// The quick way to the groups.
        pub steps: Option<&'a StepSearch<'a>>,
        /// Whether they are tried at offset 0 before anything else, since no match starts later.
        pub starts_with_steps: bool,
        /// The haystacks that can hold a match.
        pub lengths: Lengths,
        /// Whether a match must start where the search does, which the strategy leaves out.
        pub is_sticky: bool,
        /// Whether a match can be empty.
        pub can_be_empty: bool,
        /// Whether every match is the whole haystack.
        pub is_whole: bool,
        /// The groups.
        pub groups: Groups<'a>,
        /// Those of them that are inside look-around.
        pub inner_groups: &'a [InnerGroup<'a>],
        /// The pattern as it was written.
        pub pattern: &'a str,
        /// Whether the construction of the anchored DFA was given up.
        pub is_fallback: bool,
    }
}

formats! {
    /// Bounds on the bytes from where a search starts to the end of the haystack.
    pub struct Lengths {
        /// The shortest match, with what a look-ahead at its end needs.
        pub least: usize,
        /// Unbounded, unless a match is the whole haystack.
        pub most: usize,
    }
}

formats! {
    /// The compiler picks one, and a program links only the code for that.
    #[expect(missing_docs, reason = "each payload is documented")]
    pub enum Strategy<'a> {
        Literal(&'a Literal<'a>),
        Run(&'a Run<'a>),
        Prefix(&'a Prefix<'a>),
        Suffix(&'a Suffix<'a>),
        Unfiltered(&'a Dfas<'a>),
        Filtered(&'a Filtered<'a>),
        Lazy(&'a Lazy<'a>),
        LookAround(&'a LookAround<'a>),
    }
}

formats! {
    /// One string, perhaps with letters in either case, or a short row of classes.
    pub struct Literal<'a> {
        /// Finds where it may start.
        pub prefilter: Prefilter<'a>,
        /// How far into it the prefilter's factor starts.
        pub offset: usize,
        /// Its length in bytes.
        pub len: usize,
        /// Its bytes, with their `ignored` bits set and padded to eight. Empty if the prefilter tests them all.
        pub values: &'a [u8],
        /// The bits that do not count, for each of `values`.
        pub ignored: &'a [u8],
    }
}

formats! {
    /// A greedy repeat of one class, such as `\w+`, whose matches are read off masks.
    pub struct Run<'a> {
        /// The bytes that are members by themselves, or in valid UTF-8 always parts of one.
        pub bytes: ByteSet,
        /// The fewest members.
        pub least: usize,
        /// The most.
        pub most: usize,
        /// Whether members can have several bytes.
        pub is_wide: bool,
        /// Whether only whole runs match, as between word boundaries.
        pub is_whole: bool,
        /// Present unless `bytes` says all.
        pub chars: Option<&'a RunChars<'a>>,
    }
}

formats! {
    /// The members of a [`Run`] among all characters.
    pub struct RunChars<'a> {
        /// Maps characters to classes.
        pub columns: Columns<'a>,
        /// 1 for each class that is a member.
        pub classes: &'a [u8],
        /// A bit for each character of two bytes that is a member.
        pub two_bytes: &'a [u8; 256],
    }
}

formats! {
    /// A pattern that is anchored at the start.
    pub struct Prefix<'a> {
        /// Decides the match.
        pub dfa: AnchoredDfa<'a>,
        /// Something rare that may lie far inside a match, and is quicker to look for.
        pub required: Option<&'a Factor<'a>>,
    }
}

formats! {
    /// A pattern that is anchored only at the end, and so is read from there.
    pub struct Suffix<'a> {
        /// What it reads.
        pub columns: Columns<'a>,
        /// From the end of the haystack to the start of the match.
        pub reverse: Transitions<'a>,
        /// For a member of a set, which is also tried at given starts.
        pub anchored: Option<&'a AnchoredDfa<'a>>,
    }
}

formats! {
    /// Filters, and DFAs that are built ahead.
    pub struct Filtered<'a> {
        /// Where to try.
        pub filters: Filters<'a>,
        /// What decides.
        pub dfas: &'a Dfas<'a>,
        /// From anywhere inside a match to its start, if the factor needs that and it is small.
        pub reverse_inside: Option<Transitions<'a>>,
    }
}

formats! {
    /// A pattern with a DFA that is too large, whose states are built when a haystack first needs them.
    pub struct Lazy<'a> {
        /// Where matches lie.
        pub anchor: Anchor,
        /// Where to try.
        pub filters: Filters<'a>,
        /// Present if only the other DFAs are too large.
        pub anchored: Option<AnchoredDfa<'a>>,
        /// What the states are built from.
        pub program: &'a Program<'a>,
    }
}

by_reference!(Factor, Filtered, Lazy, Literal, Prefix, Run, RunChars, Suffix);

impl Plan<'_> {
    /// The fewest words of working memory that a search needs; 0 if it needs none.
    #[must_use]
    pub fn least_cache_words(&self) -> usize {
        let for_groups = if let Tagging::Program(program) = self.tagging { program.pike_words(1) } else { 0 };
        for_groups.max(InnerGroup::least_cache_words(self.inner_groups)).max(match self.strategy {
            Strategy::Lazy(lazy) => lazy.program.lazy_words(),
            Strategy::LookAround(around) => match around.tagged {
                Some(tagged)
                    if around.anchor == Anchor::Start && tagged.groups == around.nfa.program.groups =>
                {
                    0
                }
                _ => around.relaxed.lazy_words().max(around.nfa.program.pike_words(1)),
            },
            _ => 0,
        })
    }
}
