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
mod formula;
mod interner;
mod minimize;
mod ordered;
mod positions;
mod product;
pub mod sorted;
mod subset;
mod symbols;
mod syntax;
#[cfg(test)]
mod tests;
pub mod textbook;
mod tree;
mod witness;

pub use alphabet::{Alphabet, ClassId};
pub use automaton::{Automaton, Label, StateId};
pub use budget::{Budget, Exceeded, Limits};
pub(crate) use encode::class_ranges;
pub use encode::{CellsData, ClassifierData, LanguageData, TableData, TrieData, UnitData};
pub use error::{ErrorKind, PatternError};
pub use expr::Expr;
pub use formula::{Compiled, FormulaError, Notation, Operator, Term, compile, compile_formula, positions_of};
pub use positions::{Choice, Positions, RuleId};
pub use product::product;
pub(crate) use subset::{Start, Subsets, determinize};
pub use symbols::{SymbolSet, Symbols};
#[cfg(feature = "automata")]
pub use syntax::parse_as_written;
pub use syntax::{Case, Input, Subpatterns, escape, parse};
pub use witness::{Paths, quoted};

use crate::context::Kind;

/// The intermediate forms, for the constructions that build on them.
pub(crate) mod inside {
    #[cfg(feature = "dynamic")]
    pub(crate) use super::subset::Gather;
    #[cfg(feature = "automata")]
    pub(crate) use super::{
        followpos::compute as followpos,
        minimize::blocks,
        positions::Root,
        subset::Item,
        tree::{Operator, Tree},
    };
    pub(crate) use super::{interner::Interner, positions::Edge, subset::classes};
}

/// What a user can set for one pattern.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// How it is written.
    pub notation: Notation,
    /// What the pattern matches.
    pub input: Input,
    /// When to give up.
    pub limits: Limits,
}

/// The minimal DFA for the whole inputs that `expr` matches.
///
/// # Errors
///
/// If the budget runs out.
pub fn minimal_dfa(expr: &Expr, symbols: Symbols, budget: &mut Budget) -> Result<Automaton, Exceeded> {
    let positions = Positions::of(expr, symbols, Choice::Any, budget)?;
    let subsets = determinize(&positions, &[Start::first_rule(Kind::Edge)], budget)?;
    subsets.into_whole_input().minimized(budget)
}
