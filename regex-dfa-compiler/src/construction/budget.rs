//! The limits that keep a build short, whatever the pattern.

use alloc::format;
use alloc::string::String;

use super::{ErrorKind, PatternError};

/// When a construction gives up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The most live states of a minimal DFA.
    pub max_states: usize,
    /// The most steps of work. A step takes about 30 ns in an unoptimised build, and stores at
    /// most a few bytes.
    pub max_work: u64,
}

impl Limits {
    /// The deepest nesting of groups, classes and repeats. It bounds all recursion.
    pub const NESTING: u32 = 250;
    /// The most positions, once counted repeats are written out.
    pub const POSITIONS: usize = 100_000;
}

impl Default for Limits {
    fn default() -> Self {
        Self { max_states: 10_000, max_work: 50_000_000 }
    }
}

/// The work that a construction may still do.
#[derive(Clone, Debug)]
pub struct Budget {
    limits: Limits,
    left: u64,
    /// The most states before minimisation, beyond what the limits imply.
    most_draft_states: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(Limits::default())
    }
}

impl Budget {
    /// A full budget.
    #[must_use]
    pub fn new(limits: Limits) -> Self {
        // Ids are 32 bits wide, and each costs several steps to make.
        let limits = Limits { max_work: limits.max_work.min(u32::MAX.into()), ..limits };
        Self { limits, left: limits.max_work, most_draft_states: usize::MAX }
    }

    /// A budget for a construction that can be done without, and so is given up early.
    pub(crate) fn capped(&self, steps: u64, most_draft_states: usize) -> Self {
        Self { left: self.left.min(steps), most_draft_states, ..self.clone() }
    }

    /// Takes `steps` from the budget.
    ///
    /// # Errors
    ///
    /// If there are not that many left.
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), Exceeded> {
        if steps as u64 > self.left {
            return Err(Exceeded::Work(self.limits.max_work));
        }
        self.left -= steps as u64;
        Ok(())
    }

    /// Checks the live states of a minimal DFA.
    pub(crate) fn check_states(&self, count: usize) -> Result<(), Exceeded> {
        if count > self.limits.max_states { Err(Exceeded::States(self.limits.max_states)) } else { Ok(()) }
    }

    /// Checks the states of a DFA that minimisation may still shrink.
    pub(crate) fn check_draft_states(&self, count: usize) -> Result<(), Exceeded> {
        if count > self.most_draft_states {
            Err(Exceeded::States(self.most_draft_states))
        } else if count <= 40_000 {
            Ok(())
        } else {
            self.check_states(count / 4)
        }
    }
}

/// The limit that a construction ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceeded {
    /// [`Limits::POSITIONS`].
    Positions,
    /// [`Limits::max_states`].
    States(usize),
    /// [`Limits::max_work`].
    Work(u64),
    /// The positions of a fallback that lives on the stack.
    FallbackPositions,
    /// The instructions of a search's program.
    Instructions(usize),
    /// The size of a search's static DFA.
    Table,
}

impl Exceeded {
    /// The error for `pattern` as a whole.
    #[must_use]
    pub fn in_pattern(self, pattern: &str) -> PatternError {
        let (kind, cause, help) = self.describe("the pattern");
        PatternError::new(kind, pattern, 0..pattern.len(), cause, help)
    }

    /// [`in_pattern`](Self::in_pattern) for an automaton that the fallback can do without.
    #[must_use]
    pub fn suggesting_fallback(self, pattern: &str) -> PatternError {
        let (kind, cause, help) = self.describe("the pattern");
        if matches!(self, Self::Positions | Self::Instructions(_)) {
            return self.in_pattern(pattern);
        }
        let help = format!("{help}; or turn on the option `fallback`, which is slower but needs no DFA");
        PatternError::new(kind, pattern, 0..pattern.len(), cause, help).marked_for_fallback()
    }

    /// The kind, cause and way out, with `subject` as what is too big.
    #[must_use]
    pub fn describe(self, subject: &str) -> (ErrorKind, String, &'static str) {
        match self {
            Self::Positions => (
                ErrorKind::TooManyPositions,
                format!(
                    "{subject} has more than {} positions once its counted repeats are written out",
                    Limits::POSITIONS
                ),
                "lower the counts, or use `*` or `+` and check the length in code",
            ),
            Self::States(limit) => (
                ErrorKind::TooManyStates,
                format!("the DFA for {subject} grows past the limit of {limit} states"),
                "raise `max_states`, or shorten a counted repeat that follows a loop",
            ),
            Self::FallbackPositions => (
                ErrorKind::TooManyPositions,
                format!(
                    "{subject} has more than the {} positions that the fallback can hold",
                    regex_dfa_tables::automaton::MOST_POSITIONS - 1
                ),
                "lower the counts, or raise `max_states` and `max_work` until its DFA fits",
            ),
            Self::Instructions(limit) => (
                ErrorKind::TooManyPositions,
                format!("{subject} has more than {limit} parts once its counted repeats are written out"),
                "lower the counts, or use `*` or `+` and check the length in code",
            ),
            Self::Table => (
                ErrorKind::TooManyStates,
                format!("the DFA for {subject} does not fit in a table"),
                "shorten a counted repeat, or write `(?:...)` for the groups that are not needed",
            ),
            Self::Work(limit) => (
                ErrorKind::TooMuchWork,
                format!("building {subject} takes more than the limit of {limit} steps of work"),
                "raise `max_work`, or use lower counts and fewer large classes",
            ),
        }
    }
}
