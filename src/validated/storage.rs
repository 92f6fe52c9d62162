//! Where a validated type may keep its text.

/// What a [`validated!`](crate::validated) type can keep its text in: `&str` and, with the `alloc`
/// feature, `String`, `Box<str>`, `Cow<str>`, `Rc<str>` and `Arc<str>`.
///
/// The trait is sealed, because another type could change its text after the check.
#[diagnostic::on_unimplemented(
    message = "a validated type cannot keep its text in `{Self}`",
    note = "use `&str`, or turn on the `alloc` feature of regex-dfa-kit and use `String`, `Box<str>`, \
            `Cow<str>`, `Rc<str>` or `Arc<str>`"
)]
pub trait Storage: AsRef<str> + Sealed {}

pub trait Sealed {}

macro_rules! storage {
    ($($storage:ty),*) => {$(
        impl Sealed for $storage {}
        impl Storage for $storage {}
    )*};
}

storage!(&str);
#[cfg(feature = "alloc")]
storage!(alloc::string::String, alloc::boxed::Box<str>, alloc::borrow::Cow<'_, str>, alloc::rc::Rc<str>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
storage!(alloc::sync::Arc<str>);
