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

/// What the fast path has done.
#[derive(Debug)]
pub enum Step<T, E> {
    /// `next` returns this.
    Item(Option<Result<T, E>>),
    /// It has skipped some text.
    Skipped,
    /// It has found a token, and leaves its action to the driver.
    Act(usize),
    /// The general path must look for the token at this offset.
    General(usize),
}
