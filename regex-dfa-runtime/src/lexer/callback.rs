//! What callbacks may return.

use super::{Lex, LexErrorKind, Outcome};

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

/// A result for a unit variant of `T`, or for a skip rule.
#[diagnostic::on_unimplemented(
    message = "the callback returns `{Self}`, but its rule has no field to hold that",
    label = "this callback",
    note = "give the variant a field, or return `()`, `bool`, `Skip`, a token, or an `Option`, `Filter` or `Result` of these"
)]
pub trait TokenResult<'s, T: Lex<'s>> {
    /// The outcome, where `plain` is what the rule would give without a callback.
    fn outcome(self, plain: Outcome<T, T::Error>) -> Outcome<T, T::Error>;
}

macro_rules! token_results {
    ($([$($generics:tt)*] $result:ty => |$this:ident, $plain:pat_param| $outcome:expr;)*) => {$(
        impl<'s, T: Lex<'s>, $($generics)*> TokenResult<'s, T> for $result {
            #[inline(always)]
            fn outcome($this, $plain: Outcome<T, T::Error>) -> Outcome<T, T::Error> {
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
    [R: TokenResult<'s, T>, F: Into<T::Error>] Result<R, F> => |self, plain| match self {
        Ok(inner) => inner.outcome(plain),
        Err(error) => Outcome::Fail(error.into()),
    };
}
