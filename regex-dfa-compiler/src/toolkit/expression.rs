//! A regular expression, as it was written.

use alloc::{format, vec};

use super::{Automaton, CharSet, Error};
use crate::construction::Budget;
use crate::construction::{Dialect, Expr, Symbols, minimal_dfa, parse_as_written, textbook};

/// Parsed expressions stay below this, which bounds all recursion.
const DEEPEST: usize = 1000;

/// A notation for expressions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// The regex crate's.
    Rust,
    /// The textbook's, where `+` is union.
    Textbook,
}

/// A regular expression over characters. Equal values have the same structure; for the same
/// language, compare their automata.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    pub(crate) expr: Expr,
}

impl Expression {
    /// Parses the regex crate's syntax, keeping a leaf for each literal and class.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn parse(pattern: &str) -> Result<Self, Error> {
        Ok(Self { expr: parse_as_written(pattern, Dialect::Rust, &mut Budget::default())? })
    }

    /// Parses PCRE2's syntax, as `syntax = pcre` does.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed, not regular or over a limit.
    pub fn pcre(pattern: &str) -> Result<Self, Error> {
        Ok(Self { expr: parse_as_written(pattern, Dialect::Pcre, &mut Budget::default())? })
    }

    /// Parses textbook notation, over `alphabet` or else over the symbols used.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or over a limit.
    pub fn textbook(pattern: &str, alphabet: Option<&str>) -> Result<Self, Error> {
        Ok(Self { expr: textbook::parse(pattern, alphabet, &mut Budget::default())? })
    }

    /// `∅`, which matches nothing.
    #[must_use]
    pub fn empty() -> Self {
        Self { expr: Expr::Union(vec![]) }
    }

    /// `ε`, which matches the empty string.
    #[must_use]
    pub fn epsilon() -> Self {
        Self { expr: Expr::EMPTY }
    }

    /// Any one character of `set`.
    pub fn symbols(set: impl Into<CharSet>) -> Self {
        Self { expr: Expr::Set(set.into().0) }
    }

    /// This or `other`.
    ///
    /// # Errors
    ///
    /// If the result is nested more than 1,000 levels deep.
    pub fn union(self, other: Self) -> Result<Self, Error> {
        let mut choices =
            if let Expr::Union(choices) = self.expr { choices } else { vec![shallow(self.expr)?] };
        choices.push(shallow(other.expr)?);
        Ok(Self { expr: Expr::Union(choices) })
    }

    /// This, and then `other`.
    ///
    /// # Errors
    ///
    /// As for [`union`](Self::union).
    pub fn concat(self, other: Self) -> Result<Self, Error> {
        let mut parts = if let Expr::Concat(parts) = self.expr { parts } else { vec![shallow(self.expr)?] };
        parts.push(shallow(other.expr)?);
        Ok(Self { expr: Expr::Concat(parts) })
    }

    /// Any number of copies.
    ///
    /// # Errors
    ///
    /// As for [`union`](Self::union).
    pub fn star(self) -> Result<Self, Error> {
        Ok(Self { expr: shallow(self.expr)?.at_least(0) })
    }

    /// The characters that the expression mentions.
    #[must_use]
    pub fn alphabet(&self) -> CharSet {
        let (mut pending, mut ranges) = (vec![&self.expr], vec![]);
        while let Some(expr) = pending.pop() {
            pending.extend(expr.children());
            if let Expr::Set(set) = expr {
                ranges.extend(set.chars().map(|(first, last)| first..=last));
            }
        }
        ranges.into_iter().collect()
    }

    /// Whether it has look-around. Then it has a minimal DFA, but none of the textbook's earlier stages.
    #[must_use]
    pub fn looks_around(&self) -> bool {
        self.expr.looks_around()
    }

    /// The expression, if the textbook's constructions take it.
    pub(super) fn classical(&self) -> Result<&Expr, Error> {
        if self.looks_around() {
            let cause = "the textbook's constructions have no step for look-around".into();
            return Err(Error::unsupported(cause, "go straight to the minimal DFA"));
        }
        Ok(&self.expr)
    }

    /// The minimal DFA, by the construction that `dfa!` runs.
    ///
    /// # Errors
    ///
    /// If it is over a limit.
    pub fn minimal_dfa(&self) -> Result<Automaton, Error> {
        Ok(Automaton::plain(minimal_dfa(&self.expr, Symbols::Chars, &mut Budget::default())?))
    }
}

/// `expr`, if another level can go on top of it.
fn shallow(expr: Expr) -> Result<Expr, Error> {
    fn depth(expr: &Expr) -> usize {
        1 + expr.children().iter().map(depth).max().unwrap_or(0)
    }
    if depth(&expr) < DEEPEST {
        return Ok(expr);
    }
    Err(Error::limit(
        format!("the expression is nested more than {DEEPEST} levels deep"),
        "build it with fewer levels",
    ))
}
