//! The states of a lazy DFA, built from the program inside one room.
//!
//! A room holds a header, a mark for each instruction, a stack, hash buckets, and then the states. A
//! state is three words, a row of transitions, and the instructions that its threads wait at.

use regex_dfa_tables::search::{Instruction, Program, Searcher, entry};

use super::rooms::{Cramped, Room};
use super::walk::kind_ahead;

/// A transition that has not been worked out.
pub(super) const UNKNOWN: u32 = entry::TAGS;

/// In the header: where free space starts, the number of the last closure, and the start states.
const TOP: usize = 0;
const CLOCK: usize = 1;
const STARTS: usize = 2;
const HEADER: usize = STARTS + Mode::ALL.len() * 8;

/// Before a row: the next state in its bucket, its mode and kind, and its number of threads.
const LINK: usize = 3;
const FLAGS: usize = 2;
const COUNT: usize = 1;

/// Which automaton a state belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// From one start.
    Anchored,
    /// From every start, until one has matched.
    Floating,
    /// From the end of a match to its starts.
    Backward,
    /// From anywhere inside a match to its starts.
    Inside,
    /// Every member of a set, from one start.
    Set,
    /// The same from every start.
    FloatingSet,
}

impl Mode {
    const ALL: [Self; 6] =
        [Self::Anchored, Self::Floating, Self::Backward, Self::Inside, Self::Set, Self::FloatingSet];

    fn is_forward(self) -> bool {
        !matches!(self, Self::Backward | Self::Inside)
    }

    fn is_floating(self) -> bool {
        matches!(self, Self::Floating | Self::FloatingSet)
    }
}

/// In a set's state, marks a member that has matched rather than a thread.
const MEMBER: u32 = 1 << 31;

pub(super) struct States<'a> {
    searcher: &'a Searcher<'a>,
    pub words: &'a mut [u32],
    can_grow: bool,
}

/// The most instructions in one direction.
#[inline]
fn threads(program: &Program<'_>) -> usize {
    (program.middle as usize).max(program.size() - program.middle as usize + 2)
}

impl<'a> States<'a> {
    /// The fewest words that hold two states of any size.
    #[inline]
    pub(super) fn least_words(searcher: &Searcher<'_>) -> usize {
        let words =
            HEADER + 4 * threads(&searcher.program) + 2 * (LINK + searcher.neighbours.kinds.len() + 1);
        words + words / 32 + 2
    }

    #[inline]
    pub(super) fn new(searcher: &'a Searcher<'a>, room: Room<'a>, least_words: usize) -> Self {
        let allowed = usize::try_from(searcher.cache_words).unwrap_or(usize::MAX).max(least_words);
        let (can_grow, len) = (!room.is_largest && allowed > room.words.len(), allowed.min(room.words.len()));
        let mut states = Self { searcher, words: &mut room.words[..len], can_grow };
        if !room.is_kept {
            states.words[CLOCK] = u16::MAX.into();
            states.clear();
        }
        states
    }

    fn columns(&self) -> usize {
        self.searcher.neighbours.kinds.len() + 1
    }

    /// Where the buckets start, and how many there are.
    fn buckets(&self) -> (usize, usize) {
        (HEADER + 2 * threads(&self.searcher.program), self.words.len() / 64 + 1)
    }

    #[cold]
    fn clear(&mut self) {
        let (first, count) = self.buckets();
        self.words[STARTS..HEADER].fill(0);
        self.words[first..first + count].fill(0);
        self.words[TOP] = (first + count) as u32;
    }

    fn is_full(&self) -> bool {
        self.words[TOP] as usize + LINK + self.columns() + threads(&self.searcher.program) > self.words.len()
    }

    /// Whether no thread is under way in the floating state at `row`.
    pub(super) fn is_idle(&self, row: usize) -> bool {
        self.words[row - COUNT] == 0
    }

    /// The members of a set that have matched just before the state at `row`.
    pub(super) fn members(&self, row: usize) -> impl Iterator<Item = usize> {
        let list = &self.words[row + self.columns()..][..self.words[row - COUNT] as usize];
        list.iter().filter(|&item| item & MEMBER != 0).map(|item| (item & !MEMBER) as usize)
    }

    /// The row to start in, beside a symbol of some `kind`.
    #[inline]
    pub(super) fn start(&mut self, mode: Mode, kind: usize) -> Result<usize, Cramped> {
        match self.words[STARTS + mode as usize * 8 + kind] {
            0 => self.build_start(mode, kind),
            row => Ok(row as usize),
        }
    }

    #[cold]
    fn build_start(&mut self, mode: Mode, kind: usize) -> Result<usize, Cramped> {
        if self.is_full() {
            if self.can_grow {
                return Err(Cramped);
            }
            self.clear();
        }
        let (program, list) = (&self.searcher.program, self.words[TOP] as usize + LINK + self.columns());
        let (first, rest) = match mode {
            Mode::Anchored | Mode::Set => (Some(program.forward), 0..0),
            Mode::Floating | Mode::FloatingSet => (None, 0..0),
            Mode::Backward => (Some(program.backward), 0..0),
            Mode::Inside => (Some(Program::ACCEPT), program.middle..program.size() as u32),
        };
        let count = self.words[list..]
            .iter_mut()
            .zip(first.into_iter().chain(rest))
            .map(|(word, thread)| *word = thread)
            .count();
        let row = self.intern(mode, kind, count);
        self.words[STARTS + mode as usize * 8 + kind] = row as u32;
        Ok(row)
    }

    /// Works out the transition from `row` in `column`. That may move or drop every state.
    #[cold]
    pub(super) fn build(&mut self, mut row: usize, column: usize) -> Result<u32, Cramped> {
        let (flags, count, columns) =
            (self.words[row - FLAGS] as usize, self.words[row - COUNT] as usize, self.columns());
        let (mode, kind) = (Mode::ALL[flags / 8], flags % 8);
        if self.is_full() {
            if self.can_grow {
                return Err(Cramped);
            }
            self.clear();
            let list = self.words[TOP] as usize + LINK + columns;
            self.words.copy_within(row + columns..row + columns + count, list);
            row = self.intern(mode, kind, count);
        }
        let (searcher, is_end) = (self.searcher, column + 1 == columns);
        let ahead = kind_ahead(searcher, column);
        let behind = if is_end { ahead } else { searcher.neighbours.behind(column) };
        let is_forward = mode.is_forward();
        let (between, next_kind) = if is_forward { ((kind, ahead), behind) } else { ((behind, kind), ahead) };
        let (count, is_match) = self.advance(row, mode, column, between);
        let mode = if mode == Mode::Floating && is_match { Mode::Anchored } else { mode };
        let target = if count == 0 && (is_end || !mode.is_floating()) {
            entry::DEAD
        } else {
            self.intern(mode, if searcher.program.conditions.is_empty() { 0 } else { next_kind }, count)
                as u32
        };
        self.words[row + column] =
            target | if is_match { entry::MATCH } else { 0 } | if is_end { entry::DEAD } else { 0 };
        Ok(self.words[row + column])
    }

    /// Lists, in free space, where the threads of `row` wait after `column`. Gives their number, and
    /// whether a match ends before it.
    fn advance(
        &mut self,
        row: usize,
        mode: Mode,
        column: usize,
        (behind, ahead): (usize, usize),
    ) -> (usize, bool) {
        let (program, columns) = (&self.searcher.program, self.columns());
        let (most, is_forward) = (threads(program), mode.is_forward());
        if self.words[CLOCK] == u16::MAX.into() {
            self.words[HEADER..HEADER + most].fill(0);
            self.words[CLOCK] = 0;
        }
        self.words[CLOCK] += 1;
        let (now, count, top) =
            (self.words[CLOCK], self.words[row - COUNT] as usize, self.words[TOP] as usize);
        let (used, free) = self.words.split_at_mut(top);
        let (work, state) = used.split_at_mut(row + columns);
        let ((marks, stack), list) = (work[HEADER..].split_at_mut(most), &mut free[LINK + columns..]);
        // A mark has the time of the last visit in its low half, and of the last listing in its high one.
        let mark_of =
            |index: u32| (if index >= program.middle { index - program.middle + 2 } else { index }) as usize;
        let (mut listed, mut is_match) = (0, false);
        for &thread in state[..count]
            .iter()
            .filter(|&thread| thread & MEMBER == 0)
            .chain(mode.is_floating().then_some(&program.forward))
        {
            let (mut index, mut depth) = (thread, 0);
            loop {
                let mark = &mut marks[mark_of(index)];
                let instruction = if *mark & 0xFFFF == now { Instruction::Fail } else { program.get(index) };
                *mark = *mark & !0xFFFF | now;
                index = match instruction {
                    Instruction::Fork { first, next } => {
                        (stack[depth], depth) = (next, depth + 1);
                        first
                    }
                    Instruction::Switch { row } => program.switches.get(row as usize + column) as u32,
                    Instruction::Save { slot, next } => {
                        if matches!(mode, Mode::Set | Mode::FloatingSet) {
                            (list[listed], listed, is_match) = (MEMBER | slot, listed + 1, true);
                        }
                        next
                    }
                    Instruction::Assert { condition, next } if program.allows(condition, behind, ahead) => {
                        next
                    }
                    // Later threads are less preferred.
                    Instruction::Accept if is_forward => return (listed, true),
                    other => {
                        is_match |= matches!(other, Instruction::Accept);
                        if let Instruction::Read { set, next } = other
                            && program.holds(set, column)
                            && marks[mark_of(next)] >> 16 != now
                        {
                            marks[mark_of(next)] = marks[mark_of(next)] & 0xFFFF | now << 16;
                            (list[listed], listed) = (next, listed + 1);
                        }
                        let Some(below) = depth.checked_sub(1) else { break };
                        depth = below;
                        stack[depth]
                    }
                };
            }
        }
        (listed, is_match)
    }

    /// The row of the state whose `count` threads are listed in free space.
    fn intern(&mut self, mode: Mode, kind: usize, count: usize) -> usize {
        let (columns, flags, (first_bucket, buckets)) =
            (self.columns(), (mode as usize * 8 + kind) as u32, self.buckets());
        let row = self.words[TOP] as usize + LINK;
        let list = &self.words[row + columns..][..count];
        let hash = list.iter().fold(flags.wrapping_mul(0x85EB_CA6B), |hash, thread| {
            (hash.rotate_left(5) ^ thread).wrapping_mul(0x9E37_79B9)
        });
        let bucket = first_bucket + ((u64::from(hash) * buckets as u64) >> 32) as usize;
        let mut known = self.words[bucket] as usize;
        while known != 0 {
            if self.words[known - FLAGS..known] == [flags, count as u32]
                && self.words[known + columns..][..count] == *list
            {
                return known;
            }
            known = self.words[known - LINK] as usize;
        }
        let link = core::mem::replace(&mut self.words[bucket], row as u32);
        self.words[row - LINK..row].copy_from_slice(&[link, flags, count as u32]);
        self.words[row..row + columns].fill(UNKNOWN);
        self.words[TOP] = (row + columns + count) as u32;
        row
    }
}
