//! From a pattern to its minimal DFA, for all three products. `formula.rs` is the whole pipeline.
//!
//! Macros run unoptimised, so the inner loops here keep to slices, indices and dense vectors.

mod alphabet;
pub(crate) mod around;
mod automaton;
mod budget;
mod classes;
mod counter;
mod ending;
mod error;
mod expr;
pub(crate) mod followpos;
mod formula;
mod interner;
mod minimize;
mod ordered;
mod positions;
mod product;
mod rule;
mod subset;
mod symbols;
mod syntax;
#[cfg(test)]
mod tests;
pub(crate) mod thompson;
mod tree;
mod witness;

pub use alphabet::{Alphabet, ClassId};
pub use automaton::{Automaton, Label, StateId};
pub use budget::{Budget, Exceeded, Limits};
pub(crate) use classes::{Classes, numbers};
pub(crate) use counter::{Counter, Reach};
pub use error::{ErrorKind, PatternError};
pub use expr::{Expr, LookAround};
pub use formula::{
    Compiled, FormulaError, Notation, Operator, Options, Term, compile, compile_counted, compile_formula,
    compile_prefix, minimal_dfa, positions_of,
};
pub use interner::Interner;
#[cfg(feature = "toolkit")]
pub(crate) use minimize::blocks;
pub use positions::{Choice, Edge, Positions, Root, RuleId};
pub(crate) use product::labelled_product;
pub use product::product;
pub use subset::{Gather, Item};
pub(crate) use subset::{Start, classes, determinize, determinize_over};
pub use symbols::{Haystack, SymbolSet, Symbols};
#[cfg(feature = "toolkit")]
pub(crate) use syntax::parse_as_written;
pub(crate) use syntax::textbook;
pub use syntax::{Case, Composition, Dialect, Flags, Subpatterns, escape, parse, parse_with};
pub use syntax::{Count, Group, Surroundings, parse_with_groups};
pub(crate) use syntax::{has_look_around, operator, without_groups, without_look_around};
#[cfg(feature = "toolkit")]
pub(crate) use tree::{NodeKind, Tree};
pub use witness::{Paths, quoted};
