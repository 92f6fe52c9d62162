//! Whole-input matching for a run-time pattern.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::fmt;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::str::FromStr;

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{
    ErrorKind, Exceeded, Haystack, Notation, Options, PatternError, compile, positions_of,
};
use regex_dfa_compiler::dfa::{Coverage, Plan, Runner, Shortcut};
use self_cell::MutBorrow;

use super::on_demand::OnDemandDfa;
use super::options::{Fallback, shared_methods};
use crate::dfa::language::Untuned;
use crate::dfa::{Cursor, shapes, whole_input_methods};

/// A [`Dfa`](crate::dfa::Dfa) for a pattern that is known only at run time: the same construction, the
/// same methods and the same answers.
#[derive(Clone)]
pub struct DynamicDfa {
    pattern: Box<str>,
    engine: Arc<Owned>,
}

enum Engine<'a> {
    Planned(Plan<'a>),
    OnDemand(OnDemandDfa<'a>),
}

self_cell::self_cell! {
    struct Owned {
        owner: MutBorrow<Arena>,
        #[covariant]
        dependent: Engine,
    }
}

// The arena is never touched once the engine is built.
impl RefUnwindSafe for Owned {}
impl UnwindSafe for Owned {}

impl DynamicDfa {
    /// Builds `pattern` with the default options.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit, with the text that `dfa!` would give.
    pub fn new(pattern: &str) -> Result<Self, PatternError> {
        Self::builder().build(pattern)
    }

    /// A builder, for other options and limits.
    #[must_use]
    pub fn builder() -> DfaBuilder {
        DfaBuilder::default()
    }

    /// Whether the whole of `input` matches.
    #[must_use]
    pub fn matches(&self, input: &str) -> bool {
        self.run(input.as_bytes())
    }

    /// Whether the whole of `input` matches. Without the `bytes` option, invalid UTF-8 never does.
    #[must_use]
    pub fn matches_bytes(&self, input: &[u8]) -> bool {
        !matches!(self.engine.borrow_dependent(), Engine::Planned(plan) if !plan.trust.covers(input))
            && self.run(input)
    }

    whole_input_methods!();

    /// As [`Dfa::longest_prefix`](crate::dfa::Dfa::longest_prefix).
    #[must_use]
    pub fn longest_prefix(&self, input: &str) -> Option<usize> {
        self.longest_prefix_bytes(input.as_bytes())
    }

    /// [`longest_prefix`](Self::longest_prefix) for bytes.
    #[must_use]
    pub fn longest_prefix_bytes(&self, input: &[u8]) -> Option<usize> {
        self.language().longest_prefix(input)
    }

    /// The number of states of the minimal DFA from which a match can still be reached; 0 for
    /// a [fallback](Self::is_fallback).
    #[must_use]
    pub fn state_count(&self) -> usize {
        self.language().state_count()
    }

    /// Whether the DFA was over a limit, so that its states are built on demand.
    #[must_use]
    pub fn is_fallback(&self) -> bool {
        matches!(self.engine.borrow_dependent(), Engine::OnDemand(_))
    }

    /// The pattern as it was given.
    #[must_use]
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// A cursor at the start, for input that arrives in chunks.
    #[must_use]
    pub fn cursor(&self) -> Cursor<'_> {
        Cursor::new(self.language())
    }

    fn language(&self) -> Untuned<'_> {
        match self.engine.borrow_dependent() {
            Engine::Planned(plan) => Untuned(&plan.language),
            Engine::OnDemand(dfa) => Untuned(&dfa.language),
        }
    }

    fn run(&self, input: &[u8]) -> bool {
        let plan = match self.engine.borrow_dependent() {
            Engine::Planned(plan) => plan,
            Engine::OnDemand(dfa) => return dfa.matches(input),
        };
        if plan.language.counter.is_some_and(|counter| !counter.count.allows(input)) {
            return false;
        }
        let accepted = match &plan.shortcut {
            Some(Shortcut::FixedRun(run)) => shapes::fixed_run(run, input),
            Some(Shortcut::WordSet(words)) => words.contains(input),
            _ => return Self::run_machine(plan, input),
        };
        accepted || (plan.coverage == Coverage::Ascii && !input.is_ascii() && Self::run_machine(plan, input))
    }

    fn run_machine(plan: &Plan, input: &[u8]) -> bool {
        let Plan { lengths, machine, .. } = plan;
        (lengths.least..=lengths.most.unwrap_or(usize::MAX)).contains(&input.len())
            && shapes::any_machine(machine, input)
    }
}

impl FromStr for DynamicDfa {
    type Err = PatternError;

    fn from_str(pattern: &str) -> Result<Self, PatternError> {
        Self::new(pattern)
    }
}

impl fmt::Debug for DynamicDfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DynamicDfa").field(&self.pattern).finish()
    }
}

/// Options and limits for a [`DynamicDfa`], named as in `dfa!`.
#[derive(Clone, Debug, Default)]
pub struct DfaBuilder {
    options: Options,
    fallback: Fallback,
}

impl DfaBuilder {
    /// Lets the pattern match invalid UTF-8, and turns Unicode off by default.
    #[must_use]
    pub fn bytes(mut self, yes: bool) -> Self {
        self.options.input = if yes { Haystack::Bytes } else { Haystack::Text };
        self
    }

    /// Reads the pattern in textbook notation, over `alphabet` or else over the symbols that it
    /// uses. Such a pattern always matches text.
    #[must_use]
    pub fn textbook(mut self, alphabet: Option<&str>) -> Self {
        self.options.notation = Notation::Textbook(alphabet.map(Into::into));
        self
    }

    shared_methods!();

    /// Builds `pattern`.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn build(&self, pattern: &str) -> Result<DynamicDfa, PatternError> {
        let engine = Owned::try_new(MutBorrow::new(Arena::default()), |arena| {
            self.engine(pattern, arena.borrow_mut())
        })?;
        Ok(DynamicDfa { pattern: pattern.into(), engine: engine.into() })
    }

    fn engine<'a>(&self, pattern: &str, arena: &'a Arena) -> Result<Engine<'a>, PatternError> {
        let planned = |compiled| Engine::Planned(Plan::new(&compiled, Runner::Dynamic, arena));
        Ok(match compile(pattern, &self.options) {
            Err(error) if self.fallback.is_allowed && error.__has_fallback() => {
                let (positions, mut budget) = positions_of(pattern, &self.options)?;
                match OnDemandDfa::new(positions, self.fallback.cache_bytes, &mut budget, arena) {
                    Ok(dfa) => Engine::OnDemand(dfa),
                    // A pattern that is merely long has many states, but little work for each.
                    Err(exceeded @ Exceeded::FallbackPositions)
                        if error.kind() == ErrorKind::TooManyStates =>
                    {
                        let mut options = self.options.clone();
                        options.limits.max_states = usize::MAX;
                        planned(compile(pattern, &options).map_err(|_| exceeded.in_pattern(pattern))?)
                    }
                    Err(exceeded) => return Err(exceeded.in_pattern(pattern)),
                }
            }
            other => planned(other?),
        })
    }
}
