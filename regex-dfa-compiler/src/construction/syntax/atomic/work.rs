//! The limits on a rewrite, whose copies can multiply.

use alloc::format;

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::construction::{Budget, ErrorKind, Limits, PatternError};

pub(crate) type Outcome<T> = Result<T, PatternError>;

const PER_NODE: usize = 200;
const SUBJECT: &str = "the pattern's atomic groups, possessive repeats and loops that can be empty";
const HELP: &str = "lower the counts in them, nest fewer of them, or write `(?:...)` and plain repeats";

/// Of which rounds of a repeat the groups are read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rounds {
    /// The last that sets each, as in a search.
    Last,
    /// All, as for a `Vec` field.
    All,
}

pub(super) struct Work<'a> {
    pub pattern: &'a str,
    pub budget: &'a mut Budget,
    pub rounds: Rounds,
}

impl Work<'_> {
    pub(super) fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.budget.spend(steps).map_err(|exceeded| {
            let (kind, cause, _) = exceeded.describe(SUBJECT);
            PatternError::new(kind, self.pattern, 0..self.pattern.len(), cause, HELP)
        })
    }

    pub(super) fn check_depth(&self, depth: u32) -> Outcome<()> {
        if depth <= Limits::NESTING {
            return Ok(());
        }
        let cause = format!("written out, {SUBJECT} are nested more than {} levels deep", Limits::NESTING);
        Err(PatternError::new(ErrorKind::TooDeep, self.pattern, 0..self.pattern.len(), cause, HELP))
    }

    /// Pays for one copy of `hir`, and checks its depth.
    pub(super) fn charge(&mut self, hir: &Hir) -> Outcome<()> {
        self.charge_at(hir, 0)
    }

    pub(super) fn copy(&mut self, hir: &Hir) -> Outcome<Hir> {
        self.charge(hir).map(|()| hir.clone())
    }

    fn charge_at(&mut self, hir: &Hir, depth: u32) -> Outcome<()> {
        self.check_depth(depth)?;
        let size = match hir.kind() {
            HirKind::Class(Class::Unicode(class)) => class.ranges().len() * 2,
            HirKind::Literal(literal) => literal.0.len(),
            _ => 0,
        };
        self.spend(PER_NODE + size)?;
        hir.kind().subs().iter().try_for_each(|part| self.charge_at(part, depth + 1))
    }
}
