//! The lexer benchmark's grammars, compiled by logos.

#[macro_use]
mod derive;
#[macro_use]
mod peek;
#[path = "../../grammars/mod.rs"]
pub mod grammars;

use std::ops::Range;

/// A token's variant, or `None` for an error, and its span.
pub type Item = (Option<usize>, Range<usize>);

/// A compiled grammar, whichever crate compiled it.
pub struct Scanner {
    /// Lists the tokens, to compare them.
    pub items: fn(&str) -> Vec<Item>,
    /// The loop that is timed: it folds every token's kind and span into a checksum.
    pub checksum: fn(&str) -> usize,
}
