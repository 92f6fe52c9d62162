//! What callbacks may return.

use core::any::{type_name, type_name_of_val};
use core::marker::PhantomData;

use regex_dfa_tables::utf8;

use super::{LexErrorKind, Lexer, Outcome, Tokens};
use crate::text::Text as _;

/// Returned by the callback of a unit variant to drop the token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that decides whether there is a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter<T> {
    /// There is, with this value.
    Emit(T),
    /// There is none; lexing goes on after the text.
    Skip,
}

/// Returned by a callback that decides whether there is a token, and can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FilterResult<T, E> {
    /// There is a token, with this value.
    Emit(T),
    /// There is none; lexing goes on after the text.
    Skip,
    /// There is an error.
    Error(E),
}

impl<T, E> FilterResult<T, E> {
    #[inline(always)]
    fn into_result(self) -> Result<Filter<T>, E> {
        match self {
            Self::Emit(value) => Ok(Filter::Emit(value)),
            Self::Skip => Ok(Filter::Skip),
            Self::Error(error) => Err(error),
        }
    }
}

/// A callback that drops its token.
#[inline]
pub fn skip<'s, T: Tokens<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// Whether a callback is [`skip`] itself, which need not be called. The optimiser knows the answer.
#[inline(always)]
pub fn is_skip<'s, T: Tokens<'s>, F>(_: &F) -> bool {
    type_name::<F>() == type_name_of_val(&skip::<T>)
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// Runs the callback of a variant that holds a `V`.
    #[doc(hidden)]
    #[inline(always)]
    pub fn call_for_value<V, R>(&mut self, callback: impl FnOnce(&mut Self) -> R) -> Returned<V, R> {
        Returned(callback(self), PhantomData)
    }

    /// Runs the callback of a unit variant or a skip rule.
    #[doc(hidden)]
    #[inline(always)]
    pub fn call_for_token<R: TokenResult<'s, T>>(
        &mut self,
        callback: impl FnOnce(&mut Self) -> R,
        plain: Outcome<T, T::LexError>,
    ) -> Outcome<T, T::LexError> {
        TokenResult::outcome(callback(self), plain)
    }

    /// Makes a token with named fields. `split` takes the source, its bytes, and the token's place in them.
    /// If it `looks_ahead`, partial input must hold a character after the token.
    #[doc(hidden)]
    #[inline(always)]
    pub fn split_token(
        &self,
        looks_ahead: bool,
        split: impl FnOnce(&'s T::LexSource, &[u8], (usize, usize)) -> Option<T>,
    ) -> Outcome<T, T::LexError> {
        let progress = &self.progress;
        if looks_ahead && self.is_partial && utf8::unfinished_start(self.source.bytes()) <= progress.end {
            self.saw_end.set(true);
            return Outcome::Starved;
        }
        // A skipped byte-order mark is no context: `^` holds after it.
        let first =
            if T::LEX_KEEPS_CONTEXT && progress.before_origin.1 == 0 { progress.origin.offset } else { 0 };
        let source = self.source.part(first..self.source.bytes().len());
        split(source, source.bytes(), (progress.start - first, progress.end - first))
            .map_or(rejected(), Outcome::Emit)
    }

    /// Runs the error callback.
    #[doc(hidden)]
    #[inline(always)]
    pub fn call_for_error<R: Into<T::LexError>>(
        &mut self,
        callback: impl FnOnce(&mut Self) -> R,
    ) -> T::LexError {
        callback(self).into()
    }
}

/// What the callback for a `V` has returned.
pub struct Returned<V, R>(R, PhantomData<V>);

impl<V, F> Returned<V, Result<V, F>> {
    /// Method look-up tries this before [`AnyResult`], which settles what a bare `parse()` gives.
    #[inline(always)]
    pub fn into_outcome<T, E>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E>
    where
        F: Into<E>,
    {
        ValueResult::<V, E>::outcome(self.0, variant)
    }
}

/// Turns any other result into its outcome.
pub trait AnyResult<V, R> {
    /// The outcome, with `variant` making the token.
    fn into_outcome<T, E>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E>
    where
        R: ValueResult<V, E>;
}

impl<V, R> AnyResult<V, R> for Returned<V, R> {
    #[inline(always)]
    fn into_outcome<T, E>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E>
    where
        R: ValueResult<V, E>,
    {
        self.0.outcome(variant)
    }
}

/// A field that takes its token's text when there is no callback.
#[diagnostic::on_unimplemented(
    message = "this field cannot hold the token's text",
    label = "this field",
    note = "add a callback that makes the value, such as `|lex| lex.slice().parse().ok()`"
)]
pub trait FromSlice<S> {
    /// The field's value.
    fn from_slice(slice: S) -> Self;
}

impl<'s, S: ?Sized> FromSlice<&'s S> for &'s S {
    #[inline(always)]
    fn from_slice(slice: Self) -> Self {
        slice
    }
}

/// Puts a token's text in a field of type `F`.
#[inline(always)]
pub fn hold<F: FromSlice<S>, S>(slice: S) -> F {
    F::from_slice(slice)
}

const fn rejected<T, E>() -> Outcome<T, E> {
    Outcome::Fault(LexErrorKind::Rejected)
}

/// A result for a variant that holds a `V`.
#[diagnostic::on_unimplemented(
    message = "the callback returns `{Self}`, but its variant holds `{V}`",
    label = "this callback",
    note = "return the value itself, or an `Option`, `Filter` or `Result` of it; an error must convert to the lexer's error type"
)]
pub trait ValueResult<V, E> {
    /// The outcome, with `variant` making the token.
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E>;
}

impl<V, E> ValueResult<V, E> for V {
    #[inline(always)]
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E> {
        Outcome::Emit(variant(self))
    }
}

impl<V, E> ValueResult<V, E> for Option<V> {
    #[inline(always)]
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E> {
        self.map_or(rejected(), |value| Outcome::Emit(variant(value)))
    }
}

impl<V, E> ValueResult<V, E> for Filter<V> {
    #[inline(always)]
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E> {
        match self {
            Self::Emit(value) => Outcome::Emit(variant(value)),
            Self::Skip => Outcome::Skip,
        }
    }
}

impl<V, E, F: Into<E>> ValueResult<V, E> for Result<V, F> {
    #[inline(always)]
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E> {
        self.map_or_else(|error| Outcome::Fail(error.into()), |value| Outcome::Emit(variant(value)))
    }
}

impl<V, E, F: Into<E>> ValueResult<V, E> for Result<Filter<V>, F> {
    #[inline(always)]
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E> {
        self.map_or_else(
            |error| Outcome::Fail(error.into()),
            |filter| ValueResult::<V, E>::outcome(filter, variant),
        )
    }
}

impl<V, E, F: Into<E>> ValueResult<V, E> for FilterResult<V, F> {
    #[inline(always)]
    fn outcome<T>(self, variant: impl FnOnce(V) -> T) -> Outcome<T, E> {
        ValueResult::<V, E>::outcome(self.into_result(), variant)
    }
}

/// A result for a unit variant of `T`, or for a skip rule.
#[diagnostic::on_unimplemented(
    message = "the callback returns `{Self}`, but its rule has no field to hold that",
    label = "this callback",
    note = "give the variant a field, or return `()`, `bool`, `Skip`, a token, or an `Option`, `Filter` or `Result` of these"
)]
pub trait TokenResult<'s, T: Tokens<'s>> {
    /// The outcome, where `plain` is what the rule would give without a callback.
    fn outcome(self, plain: Outcome<T, T::LexError>) -> Outcome<T, T::LexError>;
}

macro_rules! token_results {
    ($([$($generics:tt)*] $result:ty => |$this:ident, $plain:pat_param| $outcome:expr;)*) => {$(
        impl<'s, T: Tokens<'s>, $($generics)*> TokenResult<'s, T> for $result {
            #[inline(always)]
            fn outcome($this, $plain: Outcome<T, T::LexError>) -> Outcome<T, T::LexError> {
                $outcome
            }
        }
    )*};
}

token_results! {
    [] () => |self, plain| plain;
    [] bool => |self, plain| if self { plain } else { rejected() };
    [] Skip => |self, _| Outcome::Skip;
    [] T => |self, _| Outcome::Emit(self);
    [R: TokenResult<'s, T>] Option<R> => |self, plain| self.map_or(rejected(), |inner| inner.outcome(plain));
    [R: TokenResult<'s, T>] Filter<R> => |self, plain| match self {
        Self::Emit(inner) => inner.outcome(plain),
        Self::Skip => Outcome::Skip,
    };
    [R: TokenResult<'s, T>, F: Into<T::LexError>] FilterResult<R, F> => |self, plain| TokenResult::outcome(self.into_result(), plain);
    [R: TokenResult<'s, T>, F: Into<T::LexError>] Result<R, F> => |self, plain| match self {
        Ok(inner) => inner.outcome(plain),
        Err(error) => Outcome::Fail(error.into()),
    };
}
