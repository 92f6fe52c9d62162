//! A pattern as an NFA whose size is linear in the pattern's, for whatever has no static DFA.

use crate::automaton::{Cells, word};
use crate::describe::formats;

formats! {
    /// The instructions for the pattern, and after them those for the pattern read backward.
    pub struct Program<'a> {
        /// Two cells for each instruction.
        pub code: Cells<'a>,
        /// Where the pattern starts.
        pub forward: u32,
        /// The first instruction of the backward half.
        pub middle: u32,
        /// Where the backward pattern starts.
        pub backward: u32,
        /// For each class, a bit for each set that holds it.
        pub members: &'a [u8],
        /// The bytes of one class in `members`.
        pub member_bytes: usize,
        /// A little-endian `u64` for each condition.
        pub conditions: &'a [u8],
        /// For each switch, where each class and the end of the haystack lead.
        pub switches: Cells<'a>,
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

    /// For running all threads of the forward half at once: the most threads, and the most words of stack.
    #[must_use]
    pub fn thread_bounds(&self) -> (usize, usize) {
        (0..self.middle).fold((1, 0), |(threads, stack), index| match self.get(index) {
            Instruction::Read { .. } => (threads + 1, stack),
            Instruction::Fork { .. } => (threads, stack + 2),
            Instruction::Save { .. } => (threads, stack + 4),
            _ => (threads, stack),
        })
    }

    /// The words of working memory for that, with `groups` groups, given those bounds.
    #[must_use]
    pub const fn thread_words(&self, (threads, stack): (usize, usize), groups: usize) -> usize {
        // Marks, the stack, two lists, the thread at work and the best. An offset takes two words.
        (2 * threads + 2).saturating_mul(1 + 4 * groups).saturating_add(self.middle as usize + stack)
    }

    /// Whether `set` holds `class`. No set holds the end of the haystack.
    #[inline(always)]
    #[must_use]
    pub const fn holds(&self, set: u32, class: usize) -> bool {
        self.members[class * self.member_bytes + set as usize / 8] >> (set % 8) & 1 == 1
    }

    /// Whether `condition` holds between two kinds of symbol.
    #[inline(always)]
    #[must_use]
    pub const fn allows(&self, condition: u32, behind: usize, ahead: usize) -> bool {
        word(self.conditions, condition as usize) >> (behind * 8 + ahead) & 1 == 1
    }
}
