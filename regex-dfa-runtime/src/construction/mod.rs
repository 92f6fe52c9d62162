//! From a pattern to its minimal DFA. The macros and the run-time engines both call this.
//!
//! Macros run unoptimised, so the inner loops here keep to slices, indices and dense vectors.

mod alphabet;
mod automaton;
mod budget;
mod encode;
mod error;
mod expr;
mod followpos;
mod interner;
mod minimize;
mod ordered;
mod positions;
mod subset;
mod symbols;
mod syntax;
#[cfg(test)]
mod tests;
mod tree;
mod witness;

pub use alphabet::{Alphabet, ClassId};
pub use automaton::{Automaton, Label, StateId};
pub use budget::{Budget, Exceeded, Limits};
pub use encode::{CellsData, ClassifierData, LanguageData, TableData, TrieData, UnitData};
pub use error::{ErrorKind, PatternError};
pub use expr::Expr;
pub use positions::{Choice, Positions, RuleId};
pub(crate) use subset::{Start, Subsets, determinize};
pub use symbols::{SymbolSet, Symbols};
pub use syntax::{Case, Input, Subpatterns, escape, parse};
pub use witness::{Paths, quoted};

use crate::context::Kind;

/// What a user can set for one pattern.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// What the pattern matches.
    pub input: Input,
    /// When to give up.
    pub limits: Limits,
}

/// A pattern and the minimal DFA of its language.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// The pattern's structure, where the planner can use it.
    pub expr: Option<Expr>,
    /// The automaton, labelled [`Label::ACCEPT`] or [`Label::NONE`].
    pub automaton: Automaton,
}

/// The whole pipeline for a whole-input pattern.
///
/// # Errors
///
/// If the pattern is malformed or over a limit.
pub fn compile(pattern: &str, options: Options) -> Result<Compiled, PatternError> {
    let mut budget = Budget::new(options.limits);
    let hir = parse(pattern, options.input, &mut budget)?;
    let symbols = Symbols::fitting([&hir], options.input);
    let build = |budget: &mut Budget| {
        let expr = Expr::from_hir(&hir, symbols, budget)?;
        let automaton = minimal_dfa(&expr, symbols, budget)?;
        Ok(Compiled { expr: Some(expr), automaton })
    };
    build(&mut budget).map_err(|exceeded: Exceeded| exceeded.in_pattern(pattern))
}

/// The minimal DFA for the whole inputs that `expr` matches.
///
/// # Errors
///
/// If the budget runs out.
pub fn minimal_dfa(expr: &Expr, symbols: Symbols, budget: &mut Budget) -> Result<Automaton, Exceeded> {
    let mut positions = Positions::new(symbols);
    positions.add_rule(expr, Choice::Any, budget)?;
    let subsets = determinize(&positions, &[Start::first_rule(Kind::Edge)], budget)?;
    subsets.into_whole_input().minimized(budget)
}
