//! Whole-input matching for a run-time pattern.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::fmt;
use core::str::FromStr;

use super::on_demand::OnDemandDfa;
use crate::construction::{
    ErrorKind, Exceeded, Input, Notation, Options, PatternError, compile, positions_of,
};
use crate::dfa::{Cursor, Language, whole_input_methods};
use crate::plan::{Coverage, Plan, Runner, Shortcut};

/// A [`Dfa`](crate::Dfa) for a pattern that is known only at run time: the same construction, the
/// same methods and the same answers.
#[derive(Clone)]
pub struct DynamicDfa {
    pattern: Box<str>,
    engine: Engine,
}

#[derive(Clone)]
enum Engine {
    Planned(Arc<Plan>),
    OnDemand(Arc<OnDemandDfa>),
}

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
        !matches!(&self.engine, Engine::Planned(plan) if !plan.machine.trust.covers(input)) && self.run(input)
    }

    whole_input_methods!();

    /// As [`Dfa::longest_prefix`](crate::Dfa::longest_prefix).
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
        matches!(self.engine, Engine::OnDemand(_))
    }

    /// The pattern as it was given.
    #[must_use]
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// A cursor at the start, for input that arrives in chunks.
    #[must_use]
    pub fn cursor(&self) -> Cursor<'_> {
        Cursor::new(&self.language())
    }

    fn language(&self) -> Language<'_> {
        match &self.engine {
            Engine::Planned(plan) => plan.language.view(),
            Engine::OnDemand(dfa) => dfa.language(),
        }
    }

    fn run(&self, input: &[u8]) -> bool {
        let plan = match &self.engine {
            Engine::Planned(plan) => plan,
            Engine::OnDemand(dfa) => return dfa.matches(input),
        };
        let accepted = match &plan.shortcut {
            Some(Shortcut::FixedRun(run)) => run.view().matches(input),
            Some(Shortcut::WordSet(words)) => words.view().matches(input),
            _ => return Self::run_machine(plan, input),
        };
        accepted || (plan.coverage == Coverage::Ascii && !input.is_ascii() && Self::run_machine(plan, input))
    }

    fn run_machine(plan: &Plan, input: &[u8]) -> bool {
        let Plan { lengths, machine, language, .. } = plan;
        (lengths.least..=lengths.most.unwrap_or(usize::MAX)).contains(&input.len())
            && machine.matches(&language.table, input)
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
    fallback: super::Fallback,
}

impl DfaBuilder {
    /// Lets the pattern match invalid UTF-8, and turns Unicode off by default.
    #[must_use]
    pub fn bytes(mut self, yes: bool) -> Self {
        self.options.input = if yes { Input::Bytes } else { Input::Text };
        self
    }

    /// Reads the pattern in textbook notation, over `alphabet` or else over the symbols that it
    /// uses. Such a pattern always matches text.
    #[must_use]
    pub fn textbook(mut self, alphabet: Option<&str>) -> Self {
        self.options.notation = Notation::Textbook(alphabet.map(Into::into));
        self
    }

    super::limit_methods!();

    /// Builds `pattern`.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn build(&self, pattern: &str) -> Result<DynamicDfa, PatternError> {
        let planned = |compiled| Engine::Planned(Plan::new(&compiled, Runner::Dynamic).into());
        let engine = match compile(pattern, &self.options) {
            Err(error) if self.fallback.is_allowed && error.__has_fallback() => {
                let (positions, mut budget) = positions_of(pattern, &self.options)?;
                match OnDemandDfa::new(positions, self.fallback.cache_bytes, &mut budget) {
                    Ok(dfa) => Engine::OnDemand(dfa.into()),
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
        };
        Ok(DynamicDfa { pattern: pattern.into(), engine })
    }
}
