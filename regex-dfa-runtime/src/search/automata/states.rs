//! The states of a lazy DFA, inside one cache.
//!
//! A cache holds a header, the scratch of a step, hash buckets, and then the states. A state is two words,
//! a row of transitions, and the instructions that its threads wait at.

use regex_dfa_tables::search::{Mode, Program, StateKind, entry};

use super::scan::Table;
use crate::search::cache::{Memory, Outgrown};

/// A transition that has not been worked out.
const UNKNOWN: u32 = entry::TAGS;

/// In the header: where free space starts, and the start state of each kind.
const TOP: usize = 0;
const STARTS: usize = 1;
const HEADER: usize = STARTS + StateKind::COUNT;

/// Before a row: the next state in its bucket, and its number of threads above a byte for its kind.
const LINK: usize = 2;
const SUMMARY: usize = 1;

pub(super) struct States<'a> {
    program: &'a Program<'a>,
    words: &'a mut [u32],
    can_grow: bool,
    /// The automaton that a walk starts in.
    pub mode: Mode,
}

impl<'a> States<'a> {
    #[inline]
    pub(super) fn new(program: &'a Program<'a>, Memory { words, can_grow }: Memory<'a>, mode: Mode) -> Self {
        let mut states = Self { program, words, can_grow, mode };
        if states.words[TOP] == 0 {
            states.words[HEADER] = 0;
            states.clear();
        }
        states
    }

    /// Where the buckets start, and how many there are.
    #[inline]
    fn buckets(&self) -> (usize, usize) {
        (HEADER + self.program.step_words(), self.words.len() / 64 + 1)
    }

    #[cold]
    #[inline]
    fn clear(&mut self) {
        let (first, count) = self.buckets();
        self.words[STARTS..HEADER].fill(0);
        self.words[first..first + count].fill(0);
        self.words[TOP] = (first + count) as u32;
    }

    /// Where the threads of the next new state go.
    #[inline]
    fn free_list(&self) -> usize {
        self.words[TOP] as usize + LINK + self.program.columns.count()
    }

    /// Makes sure that one more state fits, and says whether that has dropped all others.
    #[inline]
    fn reserve(&mut self) -> Result<bool, Outgrown> {
        if self.free_list() + self.program.most_threads() <= self.words.len() {
            return Ok(false);
        } else if self.can_grow {
            return Err(Outgrown);
        }
        self.clear();
        Ok(true)
    }

    #[inline]
    pub(super) fn is_known(&self, row: usize, column: usize) -> bool {
        self.words[row + column] != UNKNOWN
    }

    /// The members of a set that have matched just before the state at `row`.
    #[inline]
    pub(super) fn members(&self, row: usize) -> impl Iterator<Item = usize> {
        let list =
            &self.words[row + self.program.columns.count()..][..self.words[row - SUMMARY] as usize >> 8];
        list.iter().filter(|&item| item & Program::MEMBER != 0).map(|item| (item & !Program::MEMBER) as usize)
    }

    #[cold]
    #[inline]
    fn build_start(&mut self, kind: StateKind) -> Result<usize, Outgrown> {
        self.reserve()?;
        let (list, threads) = (self.free_list(), self.program.start_threads(self.mode));
        let count = self.words[list..].iter_mut().zip(threads).map(|(word, thread)| *word = thread).count();
        let row = self.intern(kind, count);
        self.words[STARTS + kind.0 as usize] = row as u32;
        Ok(row)
    }

    /// Works out the transition from `row` in `column`. That may move or drop every state.
    #[cold]
    #[inline]
    fn build(&mut self, mut row: usize, column: usize) -> Result<u32, Outgrown> {
        let (summary, columns) = (self.words[row - SUMMARY], self.program.columns.count());
        let (kind, count) = (StateKind(summary & 0xFF), (summary >> 8) as usize);
        if self.reserve()? {
            let list = self.free_list();
            self.words.copy_within(row + columns..row + columns + count, list);
            row = self.intern(kind, count);
        }
        let (used, moved) = self.words.split_at_mut(self.free_list());
        let (scratch, threads) = used.split_at_mut(row + columns);
        let step =
            self.program.step(kind, threads[..count].iter().copied(), column, &mut scratch[HEADER..], moved);
        let value = step.flags | step.target.map_or(0, |kind| self.intern(kind, step.threads) as u32);
        self.words[row + column] = value;
        Ok(value)
    }

    /// The row of the state whose `count` threads are listed in free space.
    #[inline]
    fn intern(&mut self, kind: StateKind, count: usize) -> usize {
        let (columns, summary) = (self.program.columns.count(), (count as u32) << 8 | kind.0);
        let (row, (first_bucket, buckets)) = (self.words[TOP] as usize + LINK, self.buckets());
        let list = &self.words[row + columns..][..count];
        let hash = list.iter().fold(summary.wrapping_mul(0x85EB_CA6B), |hash, thread| {
            (hash.rotate_left(5) ^ thread).wrapping_mul(0x9E37_79B9)
        });
        let bucket = first_bucket + ((u64::from(hash) * buckets as u64) >> 32) as usize;
        let mut known = self.words[bucket] as usize;
        while known != 0 {
            if self.words[known - SUMMARY] == summary && self.words[known + columns..][..count] == *list {
                return known;
            }
            known = self.words[known - LINK] as usize;
        }
        self.words[row - LINK] = core::mem::replace(&mut self.words[bucket], row as u32);
        self.words[row - SUMMARY] = summary;
        self.words[row..row + columns].fill(UNKNOWN);
        self.words[TOP] = (row + columns + count) as u32;
        row
    }
}

impl Table for States<'_> {
    type Error = Outgrown;

    #[inline(always)]
    fn start(&mut self, kind: usize) -> Result<usize, Outgrown> {
        let kind = StateKind::new(self.mode, kind);
        match self.words[STARTS + kind.0 as usize] {
            0 => self.build_start(kind),
            row => Ok(row as usize),
        }
    }

    #[inline(always)]
    fn peek(&self, row: usize, column: usize) -> u32 {
        // The column is known long before the row, so it is added first.
        self.words[column..][row]
    }

    #[inline(always)]
    fn get(&mut self, row: usize, column: usize) -> Result<u32, Outgrown> {
        match self.words[row + column] {
            UNKNOWN => self.build(row, column),
            value => Ok(value),
        }
    }

    #[inline(always)]
    fn is_idle(&self, row: usize) -> bool {
        self.words[row - SUMMARY] >> 8 == 0
    }
}
