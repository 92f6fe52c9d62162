//! The textbook constructions, as values.
//!
//! ```
//! # use regex_dfa_compiler::toolkit::{Error, Expression};
//! let expression = Expression::parse("(a|b)*abb")?;
//! let direct = expression.minimal_dfa()?;
//! let via_nfa = expression.thompson()?.determinize()?.minimize()?;
//! assert_eq!(direct.state_count(), 4);
//! assert_eq!(direct.counterexample(&via_nfa)?, None);
//! # Ok::<(), Error>(())
//! ```
//!
//! Everything here is about text. Each operation that can blow up has the limits of `dfa!`.

mod automaton;
mod boolean;
mod char_set;
mod eliminate;
mod epsilon;
mod error;
mod expression;
mod followpos;
mod generalized;
mod kleene;
mod nfa;
mod picture;
mod print;
mod simplify;
mod strings;
mod subset;
mod thompson;

pub use automaton::Automaton;
pub use char_set::CharSet;
pub use eliminate::{Elimination, EliminationStep, LabeledEdge};
pub use error::Error;
pub use expression::{Expression, Syntax};
pub use followpos::{Followpos, Node};
pub use kleene::KleeneTable;
pub use nfa::{Nfa, StateId};
pub use picture::Picture;

pub use crate::construction::{ErrorKind, PatternError};
