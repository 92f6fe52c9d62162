//! One step of the subset construction over a [`Program`]. The compiler takes all steps of a small DFA, and
//! a lazy DFA those that a haystack needs.

use super::{Instruction, Program, entry};

/// Which automaton a state belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// From one start.
    Anchored,
    /// From every start, until one has matched.
    Unanchored,
    /// From the end of a match to its starts.
    Reverse,
    /// From anywhere inside a match to its starts.
    ReverseInside,
    /// Every member of a set, from one start.
    AnchoredSet,
    /// The same from every start.
    UnanchoredSet,
}

impl Mode {
    /// Every mode, in order.
    pub const ALL: [Self; 6] = [
        Self::Anchored,
        Self::Unanchored,
        Self::Reverse,
        Self::ReverseInside,
        Self::AnchoredSet,
        Self::UnanchoredSet,
    ];

    #[inline(always)]
    fn is_forward(self) -> bool {
        !matches!(self, Self::Reverse | Self::ReverseInside)
    }

    #[inline(always)]
    fn is_unanchored(self) -> bool {
        matches!(self, Self::Unanchored | Self::UnanchoredSet)
    }
}

/// What a state is beside its threads: its mode, and the kind of the last symbol that it has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateKind(pub u32);

impl StateKind {
    /// All are below this.
    pub const COUNT: usize = Mode::ALL.len() * 8;

    /// For `mode`, after a symbol of `kind`.
    #[inline(always)]
    #[must_use]
    pub fn new(mode: Mode, kind: usize) -> Self {
        Self(mode as u32 * 8 + kind as u32)
    }
}

/// Where a state goes over one symbol.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    /// The kind of the next state, unless it is dead.
    pub target: Option<StateKind>,
    /// How many threads that has.
    pub threads: usize,
    /// [`entry::MATCH`] and [`entry::DEAD`], as they hold.
    pub flags: u32,
    /// How many instructions the step took.
    pub work: usize,
}

impl Program<'_> {
    /// In a set's state, marks a member that has matched rather than a thread.
    pub const MEMBER: u32 = 1 << 31;

    /// The threads that `mode` starts with. An unanchored one adds the start at every step instead.
    #[inline]
    pub fn start_threads(&self, mode: Mode) -> impl Iterator<Item = u32> {
        let (first, rest) = match mode {
            Mode::Anchored | Mode::AnchoredSet => (Some(self.forward), 0..0),
            Mode::Unanchored | Mode::UnanchoredSet => (None, 0..0),
            Mode::Reverse => (Some(self.reverse), 0..0),
            Mode::ReverseInside => (Some(Self::ACCEPT), self.middle..self.size() as u32),
        };
        first.into_iter().chain(rest)
    }

    /// The words that [`step`](Self::step) works in: a clock, a mark for each instruction, and a stack.
    #[inline]
    #[must_use]
    pub fn step_words(&self) -> usize {
        1 + 2 * self.most_threads()
    }

    /// Lists in `moved` where the `threads` of a state wait after `column`. `scratch` must be as the last
    /// step left it, or else start with 0.
    #[inline]
    pub fn step(
        &self,
        from: StateKind,
        threads: impl Iterator<Item = u32>,
        column: usize,
        scratch: &mut [u32],
        moved: &mut [u32],
    ) -> Step {
        let (mode, kind) = (Mode::ALL[from.0 as usize / 8], from.0 as usize % 8);
        let (behind, ahead) = (self.columns.kind_behind(column), self.columns.kind_ahead(column));
        let (between, next_kind) =
            if mode.is_forward() { ((kind, ahead), behind) } else { ((behind, kind), ahead) };
        let mut closure = Closure::new(self, mode, column, between, scratch, moved);
        for thread in threads.chain(mode.is_unanchored().then_some(self.forward)) {
            if thread & Self::MEMBER == 0 && closure.follow(thread) {
                break;
            }
        }
        let mode = if mode == Mode::Unanchored && closure.is_match { Mode::Anchored } else { mode };
        let is_edge = column == self.columns.edge();
        let is_alive = closure.listed > 0 || (mode.is_unanchored() && !is_edge);
        let next_kind = if self.columns.has_assertions { next_kind } else { 0 };
        Step {
            target: is_alive.then(|| StateKind::new(mode, next_kind)),
            threads: closure.listed,
            flags: if closure.is_match { entry::MATCH } else { 0 }
                | if is_edge || !is_alive { entry::DEAD } else { 0 },
            work: closure.work,
        }
    }
}

/// Follows threads to the instructions that read a symbol.
struct Closure<'a> {
    program: &'a Program<'a>,
    mode: Mode,
    column: usize,
    /// The kinds of the symbols behind and ahead.
    between: (usize, usize),
    now: u32,
    /// Each has the time of its instruction's last visit in its low half, and of its last listing in the high one.
    marks: &'a mut [u32],
    stack: &'a mut [u32],
    moved: &'a mut [u32],
    listed: usize,
    is_match: bool,
    work: usize,
}

impl<'a> Closure<'a> {
    #[inline]
    fn new(
        program: &'a Program<'a>,
        mode: Mode,
        column: usize,
        between: (usize, usize),
        scratch: &'a mut [u32],
        moved: &'a mut [u32],
    ) -> Self {
        let (clock, rest) = scratch.split_at_mut(1);
        let (marks, stack) = rest.split_at_mut(program.most_threads());
        if clock[0] == 0 {
            marks.fill(0);
        }
        let now = clock[0] + 1;
        clock[0] = now % 0xFFFF;
        Self { program, mode, column, between, now, marks, stack, moved, listed: 0, is_match: false, work: 0 }
    }

    /// Both halves of the program share the marks.
    #[inline(always)]
    fn mark(&mut self, index: u32) -> &mut u32 {
        let middle = self.program.middle;
        &mut self.marks[(if index >= middle { index - middle + 2 } else { index }) as usize]
    }

    #[inline(always)]
    fn list(&mut self, item: u32) {
        self.moved[self.listed] = item;
        self.listed += 1;
    }

    /// Says whether the thread has matched and so made all later ones void, which are less preferred.
    #[inline]
    fn follow(&mut self, mut index: u32) -> bool {
        let (program, now, mut depth) = (self.program, self.now, 0);
        loop {
            self.work += 1;
            let mark = self.mark(index);
            let instruction = if *mark & 0xFFFF == now { Instruction::Fail } else { program.get(index) };
            *mark = *mark & !0xFFFF | now;
            index = match instruction {
                Instruction::Fork { first, next } => {
                    (self.stack[depth], depth) = (next, depth + 1);
                    first
                }
                Instruction::Switch { row } => program.switches.get(row as usize + self.column) as u32,
                Instruction::Save { slot, next } => {
                    if matches!(self.mode, Mode::AnchoredSet | Mode::UnanchoredSet) {
                        self.list(Program::MEMBER | slot);
                        self.is_match = true;
                    }
                    next
                }
                Instruction::Assert { condition, next }
                    if program.allows(condition, self.between.0, self.between.1) =>
                {
                    next
                }
                other => {
                    match other {
                        Instruction::Accept => {
                            self.is_match = true;
                            if self.mode.is_forward() {
                                return true;
                            }
                        }
                        Instruction::Read { set, next } if program.holds(set, self.column) => {
                            let mark = self.mark(next);
                            if *mark >> 16 != now {
                                *mark = *mark & 0xFFFF | now << 16;
                                self.list(next);
                            }
                        }
                        _ => {}
                    }
                    if depth == 0 {
                        return false;
                    }
                    depth -= 1;
                    self.stack[depth]
                }
            };
        }
    }
}
