//! The table-driven path, which holds all of the lexer's semantics. The generated fast path hands
//! over to it at the end of partial input, after a long failure, and for the rarer kinds of error.
//!
//! Rewinding is quadratic if failed attempts can run on without bound. So the states of long
//! failures are kept as a set that moves along beside later attempts, and an attempt that joins the
//! set stops: it would fail in the same way. Long look-aheads are kept alike, with their outcomes.

use core::num::NonZeroU32;

use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::{Grammar, LookAhead, Unmatched};
use regex_dfa_tables::utf8;

use super::failures::{KINDS, Sets, action, advance, has, insert, insert_with_verdict, outcome};

/// A shorter failure is cheaper to repeat than to remember.
pub(super) const LONG_FAILURE: usize = 32;
/// Whether nothing that follows can change what `state` accepts.
fn is_settled(grammar: &Grammar<'_>, state: usize) -> bool {
    (0..grammar.neighbours.kinds.len()).all(|class| grammar.table.step(state, class) == DEAD)
        && (1..KINDS).all(|ahead| action(grammar, state, ahead) == action(grammar, state, 0))
        && grammar.look_ahead.is_none_or(|ahead| action(grammar, state, 0) < ahead.first_open)
}

/// A search for the longest match. Its offsets are from the token's start.
#[derive(Clone, Copy, Debug)]
struct Attempt {
    state: usize,
    len: usize,
    /// The best match so far; 0 for none.
    action: usize,
    matched: usize,
    is_guarded: bool,
    is_over: bool,
    /// How far look-aheads have read.
    seen: usize,
    /// The verdict of a look-ahead that has run into the end of partial input, and how far it has read.
    open: Option<(NonZeroU32, usize)>,
}

/// What the general path keeps from token to token.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Memory {
    /// An attempt that ran into the end of partial input.
    paused: Option<Attempt>,
    /// The offset that the set of failed states stands at, unless it is empty.
    pub failures_at: Option<usize>,
    /// The length of a run of unmatched characters that the end of partial input has cut off.
    unmatched: usize,
}

impl Memory {
    #[inline(always)]
    pub(super) fn holds_anything(&self) -> bool {
        self.failures_at.is_some() || self.paused.is_some()
    }

    /// Whether the lexer waits for input with nothing to do over.
    #[cfg(feature = "std")]
    pub(super) fn is_paused(&self) -> bool {
        self.paused.is_some()
    }

    /// Forgets the work on the next token, which now starts elsewhere.
    #[inline(always)]
    pub(super) fn interrupt(&mut self) {
        (self.paused, self.unmatched) = (None, 0);
    }
}

/// A token or an error.
#[derive(Clone, Copy)]
pub(super) struct Found {
    /// 0 for an error.
    pub action: usize,
    pub len: usize,
    /// How many bytes were read to find it.
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a `Reader` has a limit"))]
    pub examined: usize,
    /// Whether it is a byte-order mark to pass over.
    pub is_mark: bool,
}

pub(super) struct General<'a> {
    pub grammar: &'a Grammar<'a>,
    pub memory: &'a mut Memory,
    /// The words of [`Sets`].
    pub sets: &'a mut [u64],
    pub input: &'a [u8],
    pub is_partial: bool,
}

impl General<'_> {
    /// What comes at `start`; `None` at the end of the input, or if more input could matter. Without `LOOKS_AHEAD`,
    /// the grammar has no look-ahead, and the program needs no code for it.
    #[cold]
    pub(super) fn next<const LOOKS_AHEAD: bool>(
        &mut self,
        start: usize,
        mode: usize,
        behind: usize,
        may_skip_mark: bool,
    ) -> Option<Found> {
        const MARK: &[u8] = "\u{FEFF}".as_bytes();
        let (grammar, input) = (self.grammar, self.input);
        if start + self.memory.unmatched > input.len() {
            self.memory.interrupt();
        }
        // A run is held until the attempt after it ends, so the two count together.
        let mut examined = 0;
        loop {
            let (run, at) = (self.memory.unmatched, start + self.memory.unmatched);
            let error = |examined| Found { action: 0, len: run, examined, is_mark: false };
            if at == input.len() && !self.is_partial {
                self.memory.interrupt();
                return (run > 0).then(|| error(examined));
            }
            let behind = if run == 0 { behind } else { grammar.entry_after(input, at) };
            let attempt =
                self.attempt::<LOOKS_AHEAD>(at, grammar.starts.get(mode * grammar.entries + behind))?;
            examined = examined.max(run + attempt.len.max(attempt.seen));
            if attempt.action != 0 && run > 0 {
                (self.memory.paused, self.memory.unmatched) = (Some(attempt), 0);
                return Some(error(examined));
            }
            let one = if grammar.is_text { utf8::width(input[at]) } else { 1 };
            let is_mark = attempt.action == 0 && may_skip_mark && run == 0 && input.starts_with(MARK);
            let len = match grammar.unmatched {
                _ if attempt.action != 0 => attempt.matched,
                Unmatched::Attempt if !is_mark => {
                    one.max(attempt.len + self.live_bytes(attempt.state, at + attempt.len))
                }
                Unmatched::Run if !is_mark => {
                    self.memory.unmatched += one;
                    continue;
                }
                _ => one,
            };
            return Some(Found { action: attempt.action, len, examined, is_mark });
        }
    }

    /// How many bytes of the character at `at`, which `state` cannot read, start one that it can.
    fn live_bytes(&self, state: usize, at: usize) -> usize {
        let table = &self.grammar.table;
        let can_read = |class| table.step(state, class) != DEAD;
        let is_live = |&len: &usize| match self.input.get(at..at + len).and_then(utf8::completions) {
            // A first byte stands for too many characters to try them all.
            Some(_) if len == 1 => (self.grammar.leads.iter().enumerate())
                .any(|(class, leads)| leads >> (self.input[at] % 64) & 1 == 1 && can_read(class)),
            Some((first, last)) => table.classifier.wide.any(first, last, can_read),
            None => false,
        };
        (1..4).take_while(is_live).count()
    }

    /// The longest match at `start`; `None` if the input is partial and more of it could matter.
    fn attempt<const LOOKS_AHEAD: bool>(&mut self, start: usize, state: usize) -> Option<Attempt> {
        let (grammar, input) = (self.grammar, self.input);
        let paused = self.memory.paused.take().filter(|paused| start + paused.len <= input.len());
        let mut attempt = paused.unwrap_or_else(|| self.begin(start, state));
        while !attempt.is_over {
            let at = start + attempt.len;
            let next = (at < input.len()).then(|| grammar.table.class_at(input, at));
            if next.is_none() && self.is_partial && (attempt.len == 0 || !is_settled(grammar, attempt.state))
            {
                self.memory.paused = Some(attempt);
                return None;
            }
            let mut verdict = action(
                grammar,
                attempt.state,
                next.map_or(Kind::Edge as usize, |(class, _)| grammar.neighbours.ahead(class)),
            );
            if let Some(ahead) =
                grammar.look_ahead.as_ref().filter(|ahead| LOOKS_AHEAD && verdict >= ahead.first_open)
            {
                let Some(settled) = self.look_ahead(ahead, &mut attempt, verdict, start) else {
                    self.memory.paused = Some(attempt);
                    return None;
                };
                verdict = settled;
            }
            if verdict != 0 {
                (attempt.action, attempt.matched) = (verdict, attempt.len);
                self.keep_outcomes::<LOOKS_AHEAD>(&attempt, start);
            }
            let Some((class, width)) = next else { break };
            if attempt.is_guarded {
                // An error that covers the whole attempt pays for it.
                let Sets { beside, scratch, .. } = Sets::new(grammar, self.sets);
                let must_read_on = attempt.action == 0 && grammar.unmatched == Unmatched::Attempt;
                if has(grammar, beside, attempt.state) && !must_read_on {
                    break;
                }
                if grammar.table.step(attempt.state, class) != DEAD {
                    attempt.is_guarded = advance(grammar, beside, scratch, class);
                }
            }
            match grammar.table.step(attempt.state, class) {
                DEAD => break,
                state => (attempt.state, attempt.len) = (state, attempt.len + width),
            }
        }
        if !core::mem::replace(&mut attempt.is_over, true) {
            if attempt.action == 0 && grammar.unmatched == Unmatched::Attempt {
                self.keep_outcomes::<LOOKS_AHEAD>(&attempt, start);
            } else if attempt.len.max(attempt.seen) - attempt.matched > LONG_FAILURE && grammar.can_fail_long
            {
                self.remember(start, state, &attempt);
            }
        }
        Some(attempt)
    }

    /// Settles the open `verdict` at the end of `attempt`; `None` if that takes more input.
    fn look_ahead(
        &mut self,
        table: &LookAhead<'_>,
        attempt: &mut Attempt,
        verdict: usize,
        start: usize,
    ) -> Option<usize> {
        let (grammar, input) = (self.grammar, self.input);
        let Sets { beside, scratch, ahead, .. } = Sets::new(grammar, self.sets);
        let paused = attempt.open.take().filter(|&(_, len)| start + len <= input.len());
        let (mut current, mut len) =
            paused.map_or((verdict, attempt.len), |(verdict, len)| (verdict.get() as usize, len));
        let mut is_guarded = attempt.is_guarded;
        if is_guarded && paused.is_none() {
            ahead.copy_from_slice(beside);
        }
        while current >= table.first_open {
            if let Some(&mut known @ 1..) = outcome(grammar, ahead, current).filter(|_| is_guarded) {
                current = known as usize - 1;
            } else if start + len < input.len() {
                let (class, width) = grammar.table.class_at(input, start + len);
                is_guarded = is_guarded && advance(grammar, ahead, scratch, class);
                (current, len) = (table.step(current, class, grammar.neighbours.kinds.len()), len + width);
            } else if self.is_partial {
                attempt.open = NonZeroU32::new(current as u32).map(|verdict| (verdict, len));
                return None;
            } else {
                current = table.at_end.get(current - table.first_open);
            }
        }
        attempt.seen = attempt.seen.max(len);
        if len - attempt.len > LONG_FAILURE && outcome(grammar, beside, verdict).is_some() {
            if !core::mem::replace(&mut attempt.is_guarded, true) {
                beside.fill(0);
            }
            *outcome(grammar, beside, verdict)? = current as u64 + 1;
        }
        Some(current)
    }

    /// Hands what the look-aheads of `attempt` have found out to the tokens that start at its end or later.
    fn keep_outcomes<const LOOKS_AHEAD: bool>(&mut self, attempt: &Attempt, start: usize) {
        if LOOKS_AHEAD && attempt.is_guarded && attempt.seen > 0 {
            let Sets { failed, beside, .. } = Sets::new(self.grammar, self.sets);
            failed.copy_from_slice(beside);
            self.memory.failures_at = Some(start + attempt.len);
        }
    }

    fn begin(&mut self, start: usize, state: usize) -> Attempt {
        self.catch_up(start);
        let is_guarded = self.memory.failures_at == Some(start);
        if is_guarded {
            let Sets { failed, beside, .. } = Sets::new(self.grammar, self.sets);
            beside.copy_from_slice(failed);
        }
        Attempt { state, len: 0, action: 0, matched: 0, is_guarded, is_over: false, seen: 0, open: None }
    }

    /// Moves the failed states on to `offset`.
    pub(super) fn catch_up(&mut self, offset: usize) {
        let Sets { failed, scratch, .. } = Sets::new(self.grammar, self.sets);
        while let Some(at) = self.memory.failures_at.filter(|&at| at < offset) {
            let (class, width) = self.grammar.table.class_at(self.input, at);
            self.memory.failures_at = advance(self.grammar, failed, scratch, class).then_some(at + width);
        }
    }

    /// Notes that nothing matches after the match of `attempt`, or else from its first symbol on.
    fn remember(&mut self, start: usize, mut state: usize, attempt: &Attempt) {
        let (mut at, len) = (start, attempt.matched.max(1));
        while at < start + len {
            let (class, width) = self.grammar.table.class_at(self.input, at);
            (state, at) = (self.grammar.table.step(state, class), at + width);
        }
        self.catch_up(at);
        // After a callback was undone, the set may stand further on.
        if self.memory.failures_at.is_none_or(|known| known == at) {
            let failed = Sets::new(self.grammar, self.sets).failed;
            if attempt.action == 0 {
                insert_with_verdict(self.grammar, failed, state)
            } else {
                insert(self.grammar, failed, state)
            }
            self.memory.failures_at = Some(at);
        }
    }
}
