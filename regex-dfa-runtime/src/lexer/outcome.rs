//! What a rule leads to.

use super::LexErrorKind;

/// What became of a matched rule.
#[derive(Debug)]
pub enum Outcome<T, E> {
    /// A token.
    Emit(T),
    /// Nothing.
    Skip,
    /// An error of the lexer's.
    Fault(LexErrorKind),
    /// An error of the callback's.
    Fail(E),
    /// The callback needs input that has not arrived.
    Starved,
}
