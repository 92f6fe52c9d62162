//! The table-driven path, which holds all of the lexer's semantics. The generated fast path hands
//! over to it at the end of the input, where a match must be rewound, and on errors.
//!
//! Rewinding is quadratic if failed attempts can run on without bound. So the states of long
//! failures are kept as a set that moves along beside later attempts, and an attempt that joins the
//! set stops: it would fail in the same way.

use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::Grammar;

/// A shorter failure is cheaper to repeat than to remember.
const LONG_FAILURE: usize = 32;
pub(super) const KINDS: usize = Kind::ALL.len();

fn action(grammar: &Grammar<'_>, state: usize, ahead: usize) -> usize {
    grammar.actions.get(grammar.table.labels.get(state) * KINDS + ahead)
}

/// Whether nothing that follows can change what `state` accepts.
fn is_settled(grammar: &Grammar<'_>, state: usize) -> bool {
    (0..grammar.neighbours.kinds.len()).all(|class| grammar.table.step(state, class) == DEAD)
        && (1..KINDS).all(|ahead| action(grammar, state, ahead) == action(grammar, state, 0))
}

/// Moves every state of `set` over `class`, and says whether any is left.
fn advance(grammar: &Grammar<'_>, set: &mut [u64], scratch: &mut [u64], class: usize) -> bool {
    scratch.fill(0);
    for (index, &word) in set.iter().enumerate() {
        let mut word = word;
        while word != 0 {
            insert(scratch, grammar.table.step(index * 64 + word.trailing_zeros() as usize, class));
            word &= word - 1;
        }
    }
    scratch[0] &= !(1 << DEAD);
    set.copy_from_slice(scratch);
    set.iter().any(|&word| word != 0)
}

fn insert(set: &mut [u64], state: usize) {
    set[state / 64] |= 1 << (state % 64);
}

/// A search for the longest match. Its offsets are from the token's start.
#[derive(Clone, Copy, Debug)]
pub(super) struct Attempt {
    state: usize,
    pub len: usize,
    /// The best match so far; 0 for none.
    pub action: usize,
    pub matched: usize,
    is_guarded: bool,
}

/// What the general path keeps from token to token.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Memory {
    /// An attempt that ran into the end of partial input.
    pub paused: Option<Attempt>,
    /// The offset that the set of failed states stands at, unless it is empty.
    pub failures_at: Option<usize>,
}

pub(super) struct General<'a> {
    pub grammar: &'a Grammar<'a>,
    pub memory: &'a mut Memory,
    /// The failed states, their copy that moves with the attempt, and room to compute.
    pub sets: &'a mut [u64],
    pub input: &'a [u8],
}

impl General<'_> {
    /// The longest match at `start`; `None` if the input is partial and more of it could matter.
    pub(super) fn attempt(&mut self, start: usize, state: usize, is_partial: bool) -> Option<Attempt> {
        let (grammar, input) = (self.grammar, self.input);
        let paused = self.memory.paused.take().filter(|paused| start + paused.len <= input.len());
        let mut attempt = paused.unwrap_or_else(|| self.begin(start, state));
        let [_, beside, scratch] = split(self.sets);
        loop {
            let at = start + attempt.len;
            let next = (at < input.len()).then(|| grammar.table.classifier.class_at(input, at));
            if next.is_none() && is_partial && (attempt.len == 0 || !is_settled(grammar, attempt.state)) {
                self.memory.paused = Some(attempt);
                return None;
            }
            match self::action(
                grammar,
                attempt.state,
                next.map_or(Kind::Edge as usize, |(class, _)| grammar.neighbours.ahead(class)),
            ) {
                0 => {}
                action => (attempt.action, attempt.matched) = (action, attempt.len),
            }
            let Some((class, width)) = next else { break };
            if attempt.is_guarded {
                if beside[attempt.state / 64] >> (attempt.state % 64) & 1 == 1 {
                    break;
                }
                attempt.is_guarded = advance(grammar, beside, scratch, class);
            }
            match grammar.table.step(attempt.state, class) {
                DEAD => break,
                state => (attempt.state, attempt.len) = (state, attempt.len + width),
            }
        }
        if attempt.len - attempt.matched > LONG_FAILURE && !self.sets.is_empty() {
            self.remember(start, state, attempt.matched.max(1));
        }
        Some(attempt)
    }

    fn begin(&mut self, start: usize, state: usize) -> Attempt {
        self.catch_up(start);
        let is_guarded = self.memory.failures_at == Some(start);
        if is_guarded {
            let [failed, beside, _] = split(self.sets);
            beside.copy_from_slice(failed);
        }
        Attempt { state, len: 0, action: 0, matched: 0, is_guarded }
    }

    /// Moves the failed states on to `offset`.
    pub(super) fn catch_up(&mut self, offset: usize) {
        let [failed, _, scratch] = split(self.sets);
        while let Some(at) = self.memory.failures_at.filter(|&at| at < offset) {
            let (class, width) = self.grammar.table.classifier.class_at(self.input, at);
            self.memory.failures_at = advance(self.grammar, failed, scratch, class).then_some(at + width);
        }
    }

    /// Notes that nothing matches after the first `len` bytes of an attempt.
    fn remember(&mut self, start: usize, mut state: usize, len: usize) {
        let mut at = start;
        while at < start + len {
            let (class, width) = self.grammar.table.classifier.class_at(self.input, at);
            (state, at) = (self.grammar.table.step(state, class), at + width);
        }
        self.catch_up(at);
        insert(self.sets, state);
        self.memory.failures_at = Some(at);
    }
}

fn split(sets: &mut [u64]) -> [&mut [u64]; 3] {
    let (first, rest) = sets.split_at_mut(sets.len() / 3);
    let (second, third) = rest.split_at_mut(first.len());
    [first, second, third]
}
