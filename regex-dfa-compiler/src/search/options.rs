//! What can be set for a search, and how much its DFAs may then cost.

use regex_syntax::hir::Hir;

use crate::construction::{Budget, Flags, Haystack, Limits, Options, PatternError, parse_with};

/// How hard to try for a static DFA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Effort {
    /// As long as that is quick and the table small.
    #[default]
    Brief,
    /// Up to the limits.
    Full,
    /// Up to the limits, past which the pattern is refused.
    Insist,
}

/// What the search will run on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Platform {
    /// A system with memory to spare for a cache.
    #[default]
    Hosted,
    /// A device on which a cache takes scarce stack, so that larger tables are worth their flash.
    Device,
}

/// What a user can set for one search pattern.
#[derive(Clone, Debug, Default)]
pub struct SearchOptions {
    /// The haystack and the limits.
    pub options: Options,
    /// What ends a line, if not `\n`.
    pub line_terminator: Option<u8>,
    /// How hard to try for a static DFA.
    pub effort: Effort,
    /// What the search will run on.
    pub platform: Platform,
    /// Whether the pattern is a member of a set.
    pub is_member: bool,
    /// Whether to leave out all that only looks for where to try. Tests do.
    pub is_unfiltered: bool,
}

/// What a static DFA may cost.
pub(super) struct Allowance {
    pub budget: Budget,
    pub most_cells: usize,
}

/// With [`Effort::Brief`]: the steps of work for any pattern and for each of its bytes, and the most cells.
const BRIEF_WORK: (u64, u64) = (700_000, 2500);
const BRIEF_CELLS: (usize, usize) = (6000, 24);

/// A device allows so many times more.
const DEVICE_FACTOR: usize = 3;

impl SearchOptions {
    pub(super) fn is_text(&self) -> bool {
        self.options.input == Haystack::Text
    }

    /// The budget for patterns of `len` bytes.
    pub(super) fn budget(&self, len: usize) -> Budget {
        // Reading takes time in proportion to the pattern, which a long list of words must have.
        let reading = if self.effort == Effort::Brief { (len as u64).min(1 << 20) * 110 } else { 0 };
        let limits = self.options.limits;
        Budget::new(Limits { max_work: limits.max_work.saturating_add(reading), ..limits })
    }

    pub(super) fn parse(&self, pattern: &str, budget: &mut Budget) -> Result<Hir, PatternError> {
        let input = self.options.input;
        let flags = Flags { line_terminator: self.line_terminator.unwrap_or(b'\n'), ..self.options.flags() };
        parse_with(pattern, input, flags, budget)
    }

    /// For the anchored DFA of a pattern of `len` bytes and so many `instructions`.
    pub(super) fn allowance(&self, budget: &Budget, len: usize, instructions: usize) -> Allowance {
        match self.effort {
            Effort::Brief => self.brief_allowance(budget, len, instructions),
            _ => Allowance { budget: budget.clone(), most_cells: usize::MAX },
        }
    }

    /// For each of its other DFAs, which a cache can stand in for at little cost where there is memory for one.
    pub(super) fn scan_allowance(&self, budget: &Budget, len: usize, instructions: usize) -> Allowance {
        match self.platform {
            Platform::Hosted => self.brief_allowance(budget, len.min(200), instructions),
            Platform::Device => self.allowance(budget, len, instructions),
        }
    }

    fn brief_allowance(&self, budget: &Budget, len: usize, instructions: usize) -> Allowance {
        let factor = if self.platform == Platform::Device { DEVICE_FACTOR } else { 1 };
        let work = (BRIEF_WORK.0 + BRIEF_WORK.1 * len.min(8000) as u64) * factor as u64;
        Allowance {
            budget: budget.capped(work, (300 + instructions * 2) * factor),
            most_cells: (BRIEF_CELLS.0 + BRIEF_CELLS.1 * len) * factor,
        }
    }
}
