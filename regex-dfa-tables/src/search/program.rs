//! A pattern as an NFA whose size is linear in the pattern's, for whatever has no static DFA.

use super::Columns;
use crate::automaton::{Cells, word};
use crate::describe::{by_reference, formats};

formats! {
    /// The instructions for the pattern, and after them those for the pattern read backward.
    pub struct Program<'a> {
        /// What it reads.
        pub columns: Columns<'a>,
        /// Two cells for each instruction.
        pub code: Cells<'a>,
        /// Where the pattern starts.
        pub forward: u32,
        /// The first instruction of the reverse half.
        pub middle: u32,
        /// Where the reversed pattern starts.
        pub reverse: u32,
        /// For each class, a bit for each set that holds it.
        pub members: &'a [u8],
        /// The bytes of one class in `members`.
        pub member_bytes: usize,
        /// A little-endian `u64` for each condition.
        pub conditions: &'a [u8],
        /// For each switch, where each class and the end of the haystack lead.
        pub switches: Cells<'a>,
        /// The number of the pattern's groups that it finds, without group 0.
        pub groups: usize,
        /// The size of a run of all threads of the forward half.
        pub thread_bounds: ThreadBounds,
    }
}

by_reference!(Program);

formats! {
    /// The most that a Pike VM holds at one time.
    pub struct ThreadBounds {
        /// The threads that wait for a symbol.
        pub threads: usize,
        /// The words on the stack of its closure.
        pub stack_words: usize,
    }
}

/// One step of a [`Program`]. `next` is the instruction after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields are named in each variant's sentence")]
pub enum Instruction {
    /// Reads a symbol of `set`.
    Read { set: u32, next: u32 },
    /// Tries `first`, and then `next`.
    Fork { first: u32, next: u32 },
    /// Goes where the row at `row` of the switches says for the coming symbol, without reading it.
    Switch { row: u32 },
    /// Goes on if the `condition` holds.
    Assert { condition: u32, next: u32 },
    /// Notes the offset in `slot`.
    Save { slot: u32, next: u32 },
    /// A match ends.
    Accept,
    /// Nothing matches.
    Fail,
}

impl Instruction {
    /// Its two cells.
    #[must_use]
    pub const fn encoded(self) -> [u32; 2] {
        let (kind, argument, next) = match self {
            Self::Read { set, next } => (0, set, next),
            Self::Fork { first, next } => (1, first, next),
            Self::Switch { row } => (2, 0, row),
            Self::Assert { condition, next } => (3, condition, next),
            Self::Save { slot, next } => (4, slot, next),
            Self::Accept => (5, 0, 0),
            Self::Fail => (6, 0, 0),
        };
        [argument << 3 | kind, next]
    }
}

impl Program<'_> {
    /// The number of the one [`Instruction::Fail`].
    pub const FAIL: u32 = 0;
    /// The number of the one [`Instruction::Accept`].
    pub const ACCEPT: u32 = 1;

    /// The number of instructions.
    #[inline(always)]
    #[must_use]
    pub const fn size(&self) -> usize {
        self.code.len() / 2
    }

    /// The instruction with number `index`.
    #[inline(always)]
    #[must_use]
    pub const fn get(&self, index: u32) -> Instruction {
        let (head, next) =
            (self.code.get(index as usize * 2) as u32, self.code.get(index as usize * 2 + 1) as u32);
        match head % 8 {
            0 => Instruction::Read { set: head / 8, next },
            1 => Instruction::Fork { first: head / 8, next },
            2 => Instruction::Switch { row: next },
            3 => Instruction::Assert { condition: head / 8, next },
            4 => Instruction::Save { slot: head / 8, next },
            5 => Instruction::Accept,
            _ => Instruction::Fail,
        }
    }

    /// The most instructions in one direction, and so the most threads of a state.
    #[inline]
    #[must_use]
    pub fn most_threads(&self) -> usize {
        (self.middle as usize).max(self.size() - self.middle as usize + 2)
    }

    /// The fewest words of a cache for its lazy DFA: a header, the work of a step, two states of any size,
    /// and their hash buckets.
    #[inline]
    #[must_use]
    pub fn lazy_words(&self) -> usize {
        let words = 56 + 4 * self.most_threads() + 2 * (2 + self.columns.count());
        words + words / 32 + 2
    }

    /// The words of a cache for a Pike VM that tracks so many `groups`: a header, marks, the stack, two
    /// lists, the thread at work and the best. An offset takes two words.
    #[inline]
    #[must_use]
    pub const fn pike_words(&self, groups: usize) -> usize {
        let ThreadBounds { threads, stack_words } = self.thread_bounds;
        (2 * threads + 2)
            .saturating_mul(1 + 4 * groups)
            .saturating_add(1 + self.middle as usize + stack_words)
    }

    /// Whether `set` holds `class`. No set holds the end of the haystack.
    #[inline(always)]
    #[must_use]
    pub const fn holds(&self, set: u32, class: usize) -> bool {
        self.members[class * self.member_bytes + set as usize / 8] >> (set % 8) & 1 == 1
    }

    /// Whether `slot` may be written `at` an offset, if the match is the last group and `must_end` somewhere.
    #[inline(always)]
    #[must_use]
    pub fn may_save(&self, slot: u32, at: usize, must_end: Option<usize>) -> bool {
        must_end.is_none_or(|end| end == at || slot as usize != 2 * self.groups + 1)
    }

    /// Whether `condition` holds between two kinds of symbol.
    #[inline(always)]
    #[must_use]
    pub const fn allows(&self, condition: u32, behind: usize, ahead: usize) -> bool {
        word(self.conditions, condition as usize) >> (behind * 8 + ahead) & 1 == 1
    }
}
