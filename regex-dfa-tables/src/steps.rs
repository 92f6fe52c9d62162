//! A pattern as the steps of a hand-written parser, which is the quick way to its groups.
//!
//! The steps try choices in the pattern's order of preference, so the first match that they find is the right
//! one. They take a run of a class at once, and leave out each choice that the next byte rules out. Where that
//! is not enough they backtrack, but only a few times: then they give up, and an automaton decides.

use crate::ByteSet;
use crate::describe::formats;

formats! {
    /// The steps for a match from a given start.
    pub struct Steps<'a> {
        /// The first is where a match starts.
        pub list: &'a [Step],
        /// What the steps test.
        pub classes: &'a [Class],
        /// For each class whose runs are read off a mask, the bytes that are not in it.
        pub stop_sets: &'a [ByteSet],
        /// The least byte at each offset of the rows.
        pub low: &'a [u8],
        /// The greatest.
        pub high: &'a [u8],
    }
}

impl Steps<'_> {
    /// The most classes that have masks.
    pub const MOST_MASKED: usize = 8;

    /// Whether they ever go back.
    #[must_use]
    pub fn backtrack(&self) -> bool {
        self.list
            .iter()
            .any(|step| matches!(step, Step::Fork { .. } | Step::Retreat { .. } | Step::Advance { .. }))
    }

    /// Whether they can give up.
    #[must_use]
    pub fn can_give_up(&self) -> bool {
        let is_partial = |step: &Step| {
            matches!(step, Step::Row { is_partial: true, .. } | Step::Assert { is_partial: true, .. })
        };
        self.backtrack()
            || self.classes.iter().any(|class| class.is_partial)
            || self.list.iter().any(is_partial)
    }
}

formats! {
    /// A class of the pattern, as bytes.
    pub struct Class {
        /// Its members.
        pub bytes: ByteSet,
        /// Whether it cannot tell about a byte that is not ASCII. A step that meets one gives up.
        pub is_partial: bool,
        /// Its index among the stop sets, or else a larger number.
        pub mask: u32,
    }
}

formats! {
    /// One step. Classes and steps are named by their index.
    #[expect(missing_docs, reason = "the fields are named in each variant's sentence")]
    pub enum Step {
        /// Reads `len` bytes, each within its bounds from `start` on. `is_partial` is as for a [`Class`].
        Row { start: u32, len: u32, is_partial: bool, },
        /// Reads from `least` to `most` bytes of `class`, as many as there are. `u32::MAX` is no bound.
        Run { class: u32, least: u32, most: u32, },
        /// Gives back bytes of the last run until one that is not `skipped` comes next, or with `may_end` none.
        /// After a failure it gives back more.
        Retreat { skipped: u32, may_end: bool, },
        /// Adds up to `most` bytes of `class` to the last run, until one that is not `skipped` comes next.
        /// After a failure it adds more.
        Advance { class: u32, skipped: u32, most: u32, },
        /// Goes `to` another step unless a byte of `class` comes next, or with `may_end` none.
        Unless { class: u32, may_end: bool, to: u32, },
        /// Goes on, and after a failure goes `to` another step.
        Fork { to: u32, },
        /// Goes `to` another step.
        Jump { to: u32, },
        /// Notes in `slot` the offset so many bytes `back`. `is_undone` if a failure must restore the old one.
        Save { slot: u32, back: u32, is_undone: bool, },
        /// Goes on if the bits of a `condition` allow it. `is_partial` is as for a [`Class`].
        Assert { condition: u64, is_partial: bool, },
        /// Goes on at the end of the input.
        End,
        /// A match ends.
        Accept,
    }
}
