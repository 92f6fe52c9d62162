//! The ways from a group's text to a value. The traits exist for their error messages.

use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

use crate::text::Text;

/// A type that is parsed from text.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from the text of a group",
    label = "this type does not implement `FromStr`",
    note = "implement `FromStr` for it, or name a conversion with `#[pattern(with = function)]`"
)]
pub trait FromGroup: Sized {
    /// The value, if `text` is valid.
    fn from_group(text: &str) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromGroup for T {
    #[inline(always)]
    fn from_group(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

/// Converts `text` by `FromStr`.
#[inline(always)]
pub fn parsed<T: FromGroup, H: Text + ?Sized>(text: &H) -> Option<T> {
    T::from_group(text.as_utf8()?)
}

/// A reference to the text itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot borrow the text of a group",
    label = "this reference",
    note = "write `&str` or `&[u8]`, or name a conversion with `#[pattern(with = function)]`"
)]
pub trait BorrowGroup<'h>: Sized {
    /// The reference, unless it needs UTF-8 and `text` is none.
    fn borrow_group<H: Text + ?Sized>(text: &'h H) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<'h> BorrowGroup<'h> for &'h str {
    #[inline(always)]
    fn borrow_group<H: Text + ?Sized>(text: &'h H) -> Option<Self> {
        text.as_utf8()
    }
}

#[diagnostic::do_not_recommend]
impl<'h> BorrowGroup<'h> for &'h [u8] {
    #[inline(always)]
    fn borrow_group<H: Text + ?Sized>(text: &'h H) -> Option<Self> {
        Some(text.bytes())
    }
}

/// Converts `text` to `&str` or `&[u8]`.
#[inline(always)]
pub fn borrowed<'h, T: BorrowGroup<'h>, H: Text + ?Sized>(text: &'h H) -> Option<T> {
    T::borrow_group(text)
}

/// Converts to a `T` that may keep the text, such as `Cow<str>`: by `From` if it has that, else by `FromStr`.
/// Method look-up makes the choice, as it follows `Deref` only if the first `convert` does not apply.
pub struct Lent<T, H: ?Sized>(NotLent<T, H>);

/// The second choice of [`Lent`].
pub struct NotLent<T, H: ?Sized>(PhantomData<fn(&H) -> T>);

impl<T, H: ?Sized> Lent<T, H> {
    /// The only value.
    pub const NEW: Self = Self(NotLent(PhantomData));
}

impl<'h, T: From<&'h H>, H: Text + ?Sized> Lent<T, H> {
    /// Converts `text` by `From`.
    #[inline(always)]
    pub fn convert(&self, text: &'h H) -> Option<T> {
        Some(text.into())
    }
}

impl<T, H: ?Sized> Deref for Lent<T, H> {
    type Target = NotLent<T, H>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T, H: Text + ?Sized> NotLent<T, H> {
    /// Converts `text` by `FromStr`.
    #[inline(always)]
    pub fn convert(&self, text: &H) -> Option<T>
    where
        T: FromGroup,
    {
        parsed(text)
    }
}

/// What the user's conversion to a `T` may return.
#[diagnostic::on_unimplemented(
    message = "the conversion returns `{Self}`, which is no `Result` or `Option` of `{T}`",
    label = "this conversion",
    note = "return the value in `Ok` or `Some`; in an `Option` or a `Vec` field, that is one item"
)]
pub trait Converted<T> {
    /// The value, if there is one.
    fn value(self) -> Option<T>;
}

#[diagnostic::do_not_recommend]
impl<T, E> Converted<T> for Result<T, E> {
    #[inline(always)]
    fn value(self) -> Option<T> {
        self.ok()
    }
}

#[diagnostic::do_not_recommend]
impl<T> Converted<T> for Option<T> {
    #[inline(always)]
    fn value(self) -> Self {
        self
    }
}

/// Converts `text` by the user's function.
#[inline(always)]
pub fn converted<'h, T, H: ?Sized, R: Converted<T>>(text: &'h H, with: impl FnOnce(&'h H) -> R) -> Option<T> {
    with(text).value()
}
